title: Pro-rata on the complex book
steps:
  - complexClass: {class: XYZ, allocation: pro-rata}
  - order: {id: A, by: BRA1, legs: &vertical [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 1.20}
  - order: {id: B, by: BRC1, legs: *vertical, buy: 30, price: 1.20}
  - order: {id: S, by: BRB1, legs: *vertical, sell: 8, price: 1.20}
  - expect:
      orders: {A: {filled: 2}, B: {filled: 6}, S: {status: filled}}
---
title: Rule 201 holds a short sale until the bid falls
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - shortSaleTest: {class: XYZ}
  - order: {id: A, by: BRA1, legs: &write [buy 100 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 1, price: 47.80}
  - order: {id: S, by: BRB1, legs: *write, sell: 1, price: 47.80, marking: short}
  - expect:
      trades: []
  - underlying: {class: XYZ, bid: 49.98, ask: 50.00}
  - expect:
      orders: {A: {status: filled, avgPrice: 47.80}, S: {status: filled}}
---
title: Do-Not-Trade-Through keeps a leg within the NBBO
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMB1, series: XYZ 2026-03-20 55 C, bid: 10@0.80, ask: 10@1.00}
  - away: {bid: 10@2.00, ask: 10@2.15}
  - order: {id: A, by: BRA1, legs: &vertical [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 1, price: 1.40, tif: ioc, dntt: true}
  - order: {id: B, by: BRA1, legs: *vertical, buy: 1, price: 1.40, tif: ioc}
  - expect:
      orders: {A: {status: cancelled}, B: {status: filled}}
---
title: The Kill Switch takes a Complex Order's Legging Orders with it
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMB1, series: XYZ 2026-03-20 55 C, bid: 10@0.80, ask: 10@1.00}
  - order: {id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.30}
  - expect:
      bbo: {bid: 5@2.10}
  - killSwitch: {by: BRA2, users: [BRA1]}
  - expect:
      orders: {A: {status: cancelled}}
      bbo: {bid: 10@2.00}
