title: An away market that fills half of a routed order leaves the rest to trade in the opening
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - awayMarket: {market: AWAY, fillPercent: 50}
  - away: {bid: 10@0.95, ask: 4@1.05}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: A, by: BRA1, buy: 8, price: 1.10, route: find}
  - at: 09:30:01
  - expect:
      trades:
        - {buy: A, sell: AWAY, qty: 2, price: 1.05}
        - {buy: A, sell: LMM1, qty: 6, price: 1.10}
---
title: A firm that so elects gets its Day orders back from a series that has not opened
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - orderHandling: {firm: BRA, returnUnopened: true}
  - order: {id: A, by: BRA1, buy: 1, price: 1.00}
  - order: {id: B, by: BRA1, buy: 1, price: 1.00, tif: gtc}
  - at: 09:35
  - expect:
      orders: {A: {status: cancelled, rule: Options 3 §8(l)}, B: {status: open}}
---
title: Trading goes on in a fast market, and a corporate action cancels GTC orders
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 5, price: 1.00, tif: gtc}
  - fastMarket: {class: XYZ}
  - order: {id: B, by: BRB1, sell: 2, price: 1.00}
  - corporateAction: {class: XYZ}
  - expect:
      trades: [{buy: A, sell: B, qty: 2, price: 1.00}]
      orders: {A: {status: cancelled}}
