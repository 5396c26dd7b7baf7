title: On MRX the Primary Market Maker gets 60% against one order
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: LMM1, bid: 50@1.00, ask: 50@1.20}
  - order: {id: F, by: BRA1, sell: 50, price: 1.20, capacity: firm}
  - order: {id: B, by: BRB1, buy: 20, price: 1.20}
  - expect:
      trades:
        - {buy: B, sell: LMM1, qty: 12, price: 1.20}
        - {buy: B, sell: F, qty: 8, price: 1.20}
---
title: On MRX a Preferred Market Maker at the NBBO displaces the Primary Market Maker
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: LMM1, bid: 50@1.00, ask: 50@1.20}
  - quote: {by: MMA1, bid: 50@1.00, ask: 50@1.20}
  - order: {id: B, by: BRB1, buy: 20, price: 1.20, directed: MMA}
  - expect:
      trades:
        - {buy: B, sell: MMA1, qty: 12, price: 1.20}
        - {buy: B, sell: LMM1, qty: 8, price: 1.20}
---
title: On MRX a Do-Not-Route Order that would lock an away market is cancelled
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@1.00, ask: 10@1.20}
  - order: {id: B, by: BRA1, buy: 5, price: 1.20}
  - expect:
      orders: {B: {status: cancelled, filled: 0}}
---
title: On MRX a Sweep Order trades here and away at once, and never rests
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@1.00, ask: 4@1.18}
  - quote: {by: MMA1, bid: 10@1.00, ask: 4@1.20}
  - order: {id: B, by: BRA1, buy: 10, price: 1.20, route: sweep}
  - expect:
      orders: {B: {status: cancelled, filled: 8, avgPrice: 1.19}}
---
title: On MRX the Acceptable Trade Range cancels what is left
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 2@1.20}
  - quote: {by: MMB1, bid: 10@1.00, ask: 10@1.80}
  - order: {id: B, by: BRA1, buy: 5, price: 2.00}
  - expect:
      orders: {B: {status: cancelled, filled: 2}}
---
title: A strategy with stock opens by uncrossing, the older order first
venue: mrx
start: pre-open
steps:
  - underlying: {class: XYZ, bid: 49.90, ask: 50.10}
  - quote: {by: LMM1, series: XYZ 2026-03-20 50 C, bid: 10@1.00, ask: 10@1.20}
  - order: {id: A, by: BRA1, legs: [buy 100 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 5, price: 48.96}
  - order: {id: B, by: BRB1, legs: [buy 100 XYZ, sell 1 XYZ 2026-03-20 50 C], sell: 5, price: 48.84}
  - at: 09:31
  - expect:
      orders: {A: {status: filled, avgPrice: 48.84}}
---
title: Only one Price Improvement Mechanism runs in a series
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross: {mechanism: pim, id: A, by: BRA1, buy: 10, price: 1.10, contra: {id: B}}
  - cross: {mechanism: pim, id: C, by: BRB1, buy: 10, price: 1.10, contra: {id: D}}
  - expect:
      orders: {A: {status: open}, C: {status: rejected}}
