title: A floor trade made in a Limit State can still be reviewed
# PHLX Options 3 §9(d)(5) shuts only electronic trades out of review.
series: XYZ 2026-03-20 50 C
steps:
  - luld: {class: XYZ, state: limit}
  - cross: {mechanism: floor, id: A, by: FLR1, buy: 10, price: 2.00, capacity: firm, contra: {id: B, capacity: firm}}
  - review: {order: A, by: FLR1, kind: obvious, theoretical: 1.00}
  - expect:
      orders: {A: {filled: 10, avgPrice: 1.15}}
---
title: A floor spread made in a Straddle State can still be reviewed
steps:
  - away: {series: XYZ 2026-03-20 50 C, bid: 10@1.00, ask: 10@3.00}
  - away: {series: XYZ 2026-03-20 55 C, bid: 10@0.50, ask: 10@0.60}
  - luld: {class: XYZ, state: straddle}
  - cross:
      mechanism: floor
      id: A
      by: FLR1
      legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C]
      buy: 10
      price: 1.50
      capacity: firm
      contra: {id: B, capacity: firm}
  - review: {order: A, kind: catastrophic}
  - expect:
      orders: {A: {filled: 10, avgPrice: 1.50}}
---
title: A Significant Market Event reaches an electronic trade in a Limit State, and adjusts it for a customer
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - quote: {by: MMA1, bid: 10@0.85, ask: 10@1.40}
  - luld: {class: XYZ, state: limit}
  - order: {id: A, by: BRA1, buy: 10, price: 1.40, tif: ioc, iso: true}
  - review: {order: A, kind: obvious, refused: true}
  - reviewSpan: {ground: market-event, from: "09:30", to: "16:00", refused: true}
  - reviewSpan: {ground: market-event, from: "09:30", to: "16:00", elsewhere: {contracts: 400000, trades: 7000}}
  - expect:
      orders: {A: {filled: 10, avgPrice: 1.15}}
  - appeal: {order: A, refused: true}
---
title: An Official reviews a span, and only the erroneous trades change
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - quote: {by: MMA1, bid: 10@0.85, ask: 20@1.40}
  - order: {id: A, by: BRA1, buy: 10, price: 1.40, tif: ioc, iso: true, capacity: firm}
  - order: {id: B, by: BRB1, buy: 10, price: 1.40, tif: ioc, iso: true}
  - order: {id: C, by: BRB1, sell: 5, price: 0.85, tif: ioc, iso: true}
  - wait: 1h
  - reviewSpan: {ground: obvious, ownMotion: true, from: "09:30", to: "16:00", class: XYZ}
  - expect:
      orders: {A: {avgPrice: 1.15}, B: {filled: 0}, C: {filled: 5, avgPrice: 0.85}}
---
title: A trade within a second of a nullified print in the underlying is undone, whatever its price
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - at: "11:00:01"
  - order: {id: A, by: BRA1, buy: 1, price: 1.20}
  - wait: 1ms
  - order: {id: B, by: BRA1, buy: 1, price: 1.20}
  - at: "12:30"
  - reviewSpan: {ground: underlying-print, class: XYZ, firm: BRA, from: "10:59", to: "11:00", notified: "11:59", refused: true}
  - reviewSpan: {ground: underlying-print, class: XYZ, firm: BRA, from: "10:59", to: "11:00", notified: "12:00"}
  - expect:
      orders: {A: {filled: 0}, B: {filled: 1}}
---
title: A trade made on an erroneous quote in the underlying is undone
series: XYZ 2026-03-20 50 C
steps:
  - underlying: {class: XYZ, bid: 49.90, ask: 50.10}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - at: "11:00"
  - underlying: {class: XYZ, bid: 49.50, ask: 50.50}
  - order: {id: A, by: BRA1, buy: 1, price: 1.20}
  - wait: 20s
  - underlying: {class: XYZ, bid: 49.90, ask: 50.10}
  - order: {id: B, by: BRA1, buy: 1, price: 1.20}
  - reviewSpan: {ground: underlying-quote, class: XYZ, firm: BRA, from: "11:00", to: "11:00:20", refused: true}
  - at: "11:02"
  - reviewSpan: {ground: underlying-quote, class: XYZ, firm: BRA, from: "11:00", to: "11:00:20"}
  - expect:
      orders: {A: {filled: 0}, B: {filled: 1}}
---
title: The panel overturns an adjustment, and its word is final
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - quote: {by: MMA1, bid: 10@0.85, ask: 10@1.40}
  - order: {id: A, by: BRA1, buy: 10, price: 1.40, tif: ioc, iso: true, capacity: firm}
  - review: {order: A, kind: obvious}
  - wait: 30m
  - appeal: {by: MMA1, trade: 1}
  - decideAppeal: {trade: 1, decision: overturn}
  - expect:
      orders: {A: {filled: 10, avgPrice: 1.40}}
  - appeal: {order: A, refused: true}
