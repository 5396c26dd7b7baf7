title: A floor cross inside the market executes, and one through it comes back
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 1.10, contra: {id: B, capacity: firm}}
  - cross: {mechanism: floor, id: C, by: FLR1, buy: 100, price: 1.25, contra: {id: D, capacity: firm}}
  - wait: 2s
  - expect:
      trades: [{buy: A, sell: B, qty: 100, price: 1.10}]
---
title: A customer on the book must be cleared first
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: S, by: BRA1, sell: 30, price: 1.10}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 1.10, contra: {id: B, capacity: firm}}
  - wait: 2s
  - expect:
      trades: []
  - cross: {mechanism: floor, id: C, by: FLR1, buy: 100, price: 1.10, contra: {id: D, capacity: firm}, clearBook: true}
  - expect:
      trades:
        - {buy: C, sell: S, qty: 30, price: 1.10}
        - {buy: C, sell: D, qty: 70, price: 1.10}
---
title: A Snapshot holds the market for the trade
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - snapshot: {by: FLR1}
  - quote: {by: MMA1, bid: 10@1.30, ask: 10@1.50}
  - wait: 20s
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 1.10, contra: {id: B, capacity: firm}, snapshot: true}
  - expect:
      trades: [{buy: A, sell: B, qty: 100, price: 1.10}]
---
title: A cancelled Snapshot serves no trade
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - snapshot: {by: FLR1}
  - snapshot: {by: FLR1, refused: true}
  - cancelSnapshot: {by: FLR1}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 1.10, contra: {id: B}, snapshot: true}
  - expect:
      trades: []
      orders:
        A: {status: rejected, rule: Options 8 §28(i)}
        B: {status: rejected}
---
title: The crowd shares a Not Held Market Order with the broker's own side
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      sell: 100
      price: 1.08
      market: true
      notHeld: true
      contra: {id: B}
      crowd: [{by: MMB1, size: 50, waive: 4}, {by: LMM1, size: 50}]
  - expect:
      trades:
        - {buy: B, sell: A, qty: 40, price: 1.08}
        - {buy: A/LMM1, sell: A, qty: 40, price: 1.08}
        - {buy: A/MMB1, sell: A, qty: 20, price: 1.08}
---
title: A spread trades at a customer's price in one leg by bettering the other
steps:
  - quote: {by: MMA1, series: XYZ 2026-03-20 50 C, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@0.80, ask: 10@1.00}
  - order: {id: S, by: BRA1, series: XYZ 2026-03-20 50 C, sell: 5, price: 2.20}
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C]
      buy: 20
      price: 1.39
      legPrices: [2.20, 0.81]
      aon: true
      contra: {id: B}
  - expect:
      orders:
        A: {status: filled, avgPrice: 1.39}
        S: {status: open, leaves: 5}
---
title: A split price passes a customer's bid with its second half
series: ABC 2026-03-20 100 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.05}
  - order: {id: S, by: BRA1, buy: 5, price: 1.00}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 1.025, split: true, contra: {id: B}}
  - expect:
      trades:
        - {buy: A, sell: B, qty: 50, price: 1.05}
        - {buy: A, sell: B, qty: 50, price: 1.00}
---
title: A stop that is not elected comes back, and an unlisted series is rejected
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 10, price: 1.10, stop: 1.05, tif: ioc, contra: {id: B}}
  - cross: {mechanism: floor, id: C, by: FLR1, series: XYZ 2026-03-20 51 C, buy: 10, price: 1.10, contra: {id: D}}
  - expect:
      orders:
        A: {status: cancelled, rule: Options 8 §32}
        C: {status: rejected}
        D: {status: rejected}
---
title: A cabinet trade closes a worthless position for nothing
series: XYZ 2026-03-20 60 C
steps:
  - cross: {mechanism: floor, id: A, by: FLR1, sell: 40, price: 0, cabinet: true, position: close, crowd: [{by: MMA1, size: 40}]}
  - expect:
      orders:
        A: {status: filled}
      positions:
        MMA1: {XYZ 2026-03-20 60 C: 40}
---
title: The best offer in the crowd trades first, at its own price
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      buy: 50
      price: 1.15
      crowd:
        - {by: LMM1, bid: 1.05, ask: 1.15, size: 50}
        - {by: MMB1, ask: 1.12, size: 20}
        - {by: MMC1, bid: 1.05, ask: 1.18, size: 50}
  - expect:
      trades:
        - {buy: A, sell: A/MMB1, qty: 20, price: 1.12}
        - {buy: A, sell: A/LMM1, qty: 30, price: 1.15}
---
title: A tied order is written as it is spoken
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@3.20, ask: 10@3.40}
  - underlying: {class: XYZ, bid: 49.86, ask: 49.88}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 100, price: 3.28, tied: {stock: 49.87, delta: 55}, marking: long, contra: {id: B}}
  - expect:
      orders:
        A: {status: filled, avgPrice: -24.1485}
