title: MRX's Kill Switch reaches every user of the member
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 5, price: 1.00}
  - order: {id: B, by: BRA2, buy: 5, price: 1.01}
  - killSwitch: {by: BRA1, users: [BRA1]}
  - order: {id: C, by: BRA2, buy: 5, price: 1.02}
  - expect:
      bbo: {bid: none}
  - reenable: {firm: BRA}
  - order: {id: D, by: BRA2, buy: 5, price: 1.02}
  - expect:
      bbo: {bid: 5@1.02}
---
title: MRX's Market-Wide Parameter removes quotes in every class
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - rapidFire: {by: MMA1, period: 1s, percentage: 500, volume: 5, delta: 100, vega: 100}
  - multiTrigger: {by: MMA1, period: 5m, triggers: 0}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: MMA1, series: ABC 2026-03-20 100 C, bid: 10@1.00, ask: 10@1.20}
  - order: {id: A, by: BRA1, series: ABC 2026-03-20 100 C, buy: 6, price: 1.20}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20, reentry: true}
  - expect:
      bbo: {bid: none, ask: none}
  - reenable: {user: MMA1}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - expect:
      bbo: {bid: 10@1.00, ask: 10@1.20}
---
title: MRX rounds an opening mid-point towards the last close
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 1, price: 0.90}
  - order: {id: B, by: BRB1, sell: 1, price: 0.90}
  - expect:
      trades: [{buy: A, sell: B, qty: 1, price: 0.90}]
  - at: 2026-03-03 09:25
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: C, by: BRA1, buy: 10, price: 1.06}
  - order: {id: D, by: BRB1, sell: 10, price: 1.03}
  - at: '09:31'
  - expect:
      trades: [{buy: C, sell: D, qty: 10, price: 1.04}]
