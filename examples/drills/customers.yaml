title: A customer's order is allocated whole by a saved split, and its Give Up is changed
series: XYZ 2026-03-20 50 C
steps:
  - customer: {firm: FLR, id: ACME, name: Acme Capital, subAccount: ACME, commission: 0.35}
  - savedSplit: {firm: FLR, name: Funds, splits: [{subAccount: FUNDA, percent: 60}, {subAccount: FUNDB, percent: 40}]}
  - quote: {by: MMA1, bid: 10@1.00, ask: 30@1.20}
  - quote: {by: MMB1, bid: 10@1.00, ask: 70@1.25}
  - order: {id: A, by: FLR1, buy: 100, price: 1.25, customer: ACME}
  - changeGiveUp: {by: FLR1, orders: [A], giveUp: "0500"}
  - allocateOrder: {by: FLR1, order: A, saved: Funds}
  - expect:
      orders: {A: {status: filled, avgPrice: 1.235}}
