# Who may trade, and what is flagged: closing-only series, Letters of Authorization and the exposure of agency orders.
title: A closing-only series takes closing orders and Market Makers, and nothing that opens
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: OLD, by: BRA1, buy: 5, price: 0.90, tif: gtc}
  - order: {id: OUT, by: BRA1, sell: 5, price: 1.50, position: close}
  - closingOnly: {series: XYZ 2026-03-20 50 C}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: A, by: BRA1, buy: 1, price: 1.20}
  - order: {id: B, by: BRA1, sell: 2, price: 1.00, position: close}
  - order: {id: C, by: BRA1, series: XYZ 2026-03-20 55 C, buy: 1, price: 0.50}
  - expect:
      trades: [{buy: MMA1, sell: B, qty: 2, price: 1.00}]
      orders: {OLD: {status: cancelled}, OUT: {status: open}, A: {status: rejected, rule: Rule 1010(a)}, C: {status: open}}
  - closingOnly: {series: XYZ 2026-03-20 50 C, on: false}
  - order: {id: D, by: BRA1, buy: 1, price: 1.20}
  - expect: {orders: {D: {status: filled}}}
---
title: A roll may close the restricted leg and open the other, and not the other way round
steps:
  - closingOnly: {series: XYZ 2026-03-20 50 C}
  - order: {id: A, by: BRA1, legs: [sell 1 XYZ 2026-03-20 50 C, buy 1 XYZ 2026-04-17 50 C], buy: 1, price: 0.50, legPositions: [close, open]}
  - order: {id: B, by: BRA1, legs: [sell 1 XYZ 2026-03-20 50 C, buy 1 XYZ 2026-04-17 50 C], buy: 1, price: 0.50, legPositions: [open, close]}
  - expect: {orders: {A: {status: open}, B: {status: rejected}}}
---
title: In a closing-only class a firm may open only to facilitate a customer on the floor
series: XYZ 2026-03-20 50 C
steps:
  - closingOnly: {class: XYZ}
  - cross: {mechanism: floor, id: A, by: FLR1, sell: 10, price: 1.10, position: close, contra: {id: A2, capacity: firm}}
  - cross: {mechanism: floor, id: B, by: FLR1, sell: 10, price: 1.10, position: close, capacity: broker-dealer, contra: {id: B2, capacity: firm}}
  - cross: {mechanism: facilitation, id: C, by: BRA1, sell: 50, price: 1.10, position: close, contra: {id: C2, capacity: firm}}
  - listSeries: {class: XYZ, series: [XYZ 2026-12-18 50 C], refused: true}
  - expect: {orders: {A: {status: filled}, B: {status: rejected, rule: Rule 1010(a)}, C: {status: rejected, rule: Rule 1010(a)}}}
---
title: A Letter of Authorization that is revoked during the day lasts until the close
series: XYZ 2026-03-20 50 C
steps:
  - revokeAuthorization: {user: FLR1}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 10, price: 1.10, contra: {id: A2}}
  - at: 2026-03-03 10:00
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.20}
  - cross: {mechanism: floor, id: B, by: FLR1, buy: 10, price: 1.10, contra: {id: B2}}
  - authorizeBroker: {user: FLR1, occ: "0500", by: BRA1, refused: true}
  - authorizeBroker: {user: FLR1, occ: "0500"}
  - cross: {mechanism: floor, id: C, by: FLR1, buy: 10, price: 1.10, contra: {id: C2}}
  - expect: {orders: {A: {status: filled}, B: {status: rejected, rule: Options 8 §37(a)}, C: {status: filled}}}
---
title: A revocation that is filed an hour before the opening holds for that day
series: XYZ 2026-03-20 50 C
steps:
  - at: 2026-03-03 08:30
  - revokeAuthorization: {user: FLR1}
  - at: 10:00
  - order: {id: A, by: FLR1, buy: 1, price: 1.00}
  - expect: {orders: {A: {status: rejected, rule: Options 8 §37(a)}}}
---
title: A firm that trades with its customer's order inside a second is flagged, and the trade stands
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 10, price: 1.10}
  - wait: 999ms
  - order: {id: B, by: BRA2, sell: 4, price: 1.10, capacity: firm}
  - expect:
      trades: [{buy: A, sell: B, qty: 4, price: 1.10}]
      notices: [{to: BRA, kind: exposure}]
  - wait: 1ms
  - order: {id: C, by: BRA2, sell: 4, price: 1.10, capacity: firm}
  - expect: {notices: [], orders: {C: {status: filled}}}
---
title: A Complex Order is exposed from the reopening, and not during the halt
steps:
  - halt: {class: XYZ}
  - order: {id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.00}
  - wait: 5s
  - quote: {by: LMM1, series: XYZ 2026-03-20 50 C, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: LMM1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.20}
  - resume: {class: XYZ}
  - wait: 500ms
  - order: {id: B, by: BRA2, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 5, price: 1.00, capacity: firm}
  - expect: {orders: {B: {status: filled}}, notices: [{to: BRA, kind: exposure}]}
