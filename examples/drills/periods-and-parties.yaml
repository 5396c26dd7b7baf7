title: 'Each execution begins a Rapid Fire period: Percentage'
# Options 3 §15(c)(2)(A). The period that begins with B holds 80% and 80% of calls sold. A is not in it.
series: XYZ 2026-03-20 50 C
steps:
  - rapidFire: { by: MMA1, class: XYZ, period: 1s, percentage: 100 }
  - quote: { by: MMA1, bid: 10@1.00, ask: 10@1.20 }
  - quote: { by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.20 }
  - order: { id: A, by: BRA1, sell: 8, price: 1.00 }
  - wait: 900ms
  - order: { id: B, by: BRA1, buy: 8, price: 1.20 }
  - wait: 50ms
  - order: { id: C, by: BRA1, series: XYZ 2026-03-20 55 C, buy: 8, price: 1.20 }
  - expect: { lockOuts: { MMA1: rapid-fire } }
---
title: An earlier purchase does not hide a run of sales from the Delta Threshold on MRX
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - rapidFire: { by: MMA1, class: XYZ, period: 1s, volume: 1000, delta: 10 }
  - quote: { by: MMA1, bid: 50@1.00, ask: 50@1.20 }
  - order: { id: A, by: BRA1, sell: 8, price: 1.00 }
  - order: { id: B, by: BRA1, buy: 10, price: 1.20 }
  - expect: { bbo: { ask: 40@1.20 } }
  - order: { id: C, by: BRA1, buy: 1, price: 1.20 }
  - expect: { lockOuts: { MMA1: rapid-fire }, bbo: { ask: none } }
---
title: With a single look-back, the earlier purchase offsets the run
series: XYZ 2026-03-20 50 C
steps:
  - settings: { singleLookBack: on }
  - rapidFire: { by: MMA1, class: XYZ, period: 1s, volume: 1000, vega: 10 }
  - quote: { by: MMA1, bid: 50@1.00, ask: 50@1.20 }
  - order: { id: A, by: BRA1, sell: 8, price: 1.00 }
  - order: { id: B, by: BRA1, buy: 11, price: 1.20 }
  - expect: { bbo: { ask: 39@1.20 } }
---
title: Badges of one firm are one interest in the crowd
# Options 8 §39, Advice E-8. Each firm takes 60.
series: XYZ 2026-03-20 50 C
steps:
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      buy: 120
      price: 1.10
      crowd: [{ by: MMA1, size: 120 }, { by: MMA2, size: 120 }, { by: MMB1, size: 120 }]
  - expect:
      trades:
        - { buy: A, sell: A/MMA1, qty: 30, price: 1.10 }
        - { buy: A, sell: A/MMA2, qty: 30, price: 1.10 }
        - { buy: A, sell: A/MMB1, qty: 60, price: 1.10 }
---
title: The odd contract of a split price favours a customer in the crowd
# Options 8 §22(a)(2)(E)(i). An order that a Floor Broker holds is a customer's unless it says otherwise.
series: ABC 2026-03-20 100 C
steps:
  - user: { id: FLR2, firm: FLR, role: floor-broker }
  - cross:
      { mechanism: floor, id: A, by: FLR1, buy: 101, capacity: firm, price: 1.075, split: true, crowd: [{ by: FLR2, size: 101 }] }
  - expect:
      trades:
        - { buy: A, sell: A/FLR2, qty: 50, price: 1.05 }
        - { buy: A, sell: A/FLR2, qty: 51, price: 1.10 }
---
title: Of two odd shares of a split price, the customer's is the one rounded in its favour
series: ABC 2026-03-20 100 C
steps:
  - user: { id: FLR2, firm: FLR, role: floor-broker }
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      sell: 102
      price: 1.075
      split: true
      crowd: [{ by: MMA1, size: 51 }, { by: FLR2, size: 51 }]
  - expect:
      trades:
        - { buy: A/MMA1, sell: A, qty: 26, price: 1.10 }
        - { buy: A/MMA1, sell: A, qty: 25, price: 1.05 }
        - { buy: A/FLR2, sell: A, qty: 25, price: 1.10 }
        - { buy: A/FLR2, sell: A, qty: 26, price: 1.05 }
---
title: An Away Market Maker and a joint back office rank behind this exchange's Market Makers
# Options 3 §10(a)(1)(E), (F). They share what the quote leaves, pro-rata.
series: XYZ 2026-03-20 50 C
steps:
  - order: { id: O, by: BRB1, sell: 30, price: 1.20, capacity: away-market-maker }
  - order: { id: J, by: BRC1, sell: 10, price: 1.20, capacity: joint-back-office }
  - quote: { by: MMA1, bid: 10@1.00, ask: 10@1.20 }
  - order: { id: A, by: BRA1, buy: 30, price: 1.20 }
  - expect:
      trades:
        - { buy: A, sell: MMA1, qty: 10, price: 1.20 }
        - { buy: A, sell: O, qty: 15, price: 1.20 }
        - { buy: A, sell: J, qty: 5, price: 1.20 }
  - order: { id: M, by: MMB1, sell: 1, price: 1.20, capacity: away-market-maker }
  - expect: { orders: { M: { status: rejected } } }
---
title: An obvious error between an Away Market Maker and a joint back office is adjusted
# Options 3 §20(c)(4)(A). Neither is a Customer, so the trade is not busted.
series: XYZ 2026-03-20 50 C
steps:
  - cross:
      mechanism: floor
      id: O
      by: FLR1
      buy: 10
      price: 2.00
      capacity: away-market-maker
      contra: { id: J, capacity: joint-back-office }
  - review: { order: O, by: FLR1, kind: obvious, theoretical: 1.00 }
  - expect: { orders: { O: { filled: 10, avgPrice: 1.15 } } }
---
title: An Away Market Maker has no cabinet order
# Options 8 §33(a).
series: XYZ 2026-03-20 50 C
steps:
  - cross:
      { mechanism: floor, id: A, by: FLR1, sell: 5, price: 0.01, cabinet: true, position: close, capacity: away-market-maker, contra: { id: B } }
  - expect: { orders: { A: { status: rejected } } }
---
title: MRX takes an Away Market Maker's order, and has no joint back office
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - order: { id: O, by: BRA1, buy: 10, price: 1.00, capacity: away-market-maker }
  - order: { id: J, by: BRA1, buy: 10, price: 1.00, capacity: joint-back-office, refused: true }
  - expect: { bbo: { bid: 10@1.00 } }
