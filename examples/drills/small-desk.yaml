title: The desk's size limit and clearing number apply
setup: ../setups/small-desk.yaml
series: NORD 2026-06-18 25 C
steps:
  - quote: {by: TIDE1, bid: 20@0.85, ask: 20@0.90}
  - order: {id: BIG, by: ALGO, buy: 25001, price: 0.90}
  - order: {id: FITS, by: ANA, buy: 5, price: 0.90}
  - expect:
      orders:
        BIG: {status: rejected, rule: Options 3 §15(b)(2)}
        FITS: {status: filled, avgPrice: 0.90, occ: 0417}
      positions:
        ANA: {NORD 2026-06-18 25 C: 5}
        TIDE1: {NORD 2026-06-18 25 C: -5}
---
title: The Clearing Member hears of a re-entry
setup: ../setups/small-desk.yaml
steps:
  - killSwitch: {by: ANA, users: [ALGO]}
  - reenable: {firm: DESK}
  - expect:
      notices: [{to: ALGO, kind: reentry}, {to: CLR, kind: reentry}]
---
title: An index trades for a quarter of an hour after the stocks
setup: ../setups/small-desk.yaml
steps:
  - at: 16:05
  - expect:
      state: {NORD 2026-06-18 25 C: closed, IDX 2026-06-18 3100 C: open}
