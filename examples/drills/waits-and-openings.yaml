title: On PHLX, a firm that was behind the NBBO on receipt gains no directed entitlement by a route
venue: phlx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 5@1.10}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: MMB1, bid: 90@1.00, ask: 90@1.20}
  - order: {id: A, by: BRA1, buy: 25, price: 1.20, route: find, directed: MMA}
  - wait: 600ms
  - expect: {positions: {MMA1: {XYZ 2026-03-20 50 C: -2}, MMB1: {XYZ 2026-03-20 50 C: -18}}}
---
title: On MRX, a firm that was behind the NBBO on receipt gains no directed entitlement by a route
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 5@1.10}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: MMB1, bid: 90@1.00, ask: 90@1.20}
  - order: {id: A, by: BRA1, buy: 25, price: 1.20, route: find, directed: MMA}
  - wait: 600ms
  - expect: {positions: {MMA1: {XYZ 2026-03-20 50 C: -2}, MMB1: {XYZ 2026-03-20 50 C: -18}}}
---
title: The Lead Market Maker gains no entitlement from a Posting Period
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: S, by: BRB1, sell: 1, price: 2.00}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@2.60}
  - quote: {by: MMB1, bid: 90@1.00, ask: 90@2.60}
  - order: {id: A, by: BRA1, buy: 21, price: 2.60}
  - wait: 500ms
  - expect: {positions: {LMM1: {XYZ 2026-03-20 50 C: -2}, MMB1: {XYZ 2026-03-20 50 C: -18}}}
---
title: A quote that an away market held back gives no entitlement when it goes on
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 5@1.10}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: MMB1, bid: 90@1.00, ask: 90@1.20}
  - quote: {by: MMA1, bid: 20@1.20, ask: 10@1.40}
  - away: {bid: 10@0.90, ask: none}
  - expect: {positions: {LMM1: {XYZ 2026-03-20 50 C: -2}, MMB1: {XYZ 2026-03-20 50 C: -18}}}
---
title: A held Market Order pauses within the range of its receipt, even after it was posted lower
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - quote: {by: MMA1, bid: 10@0.80, ask: 10@4.00}
  - order: {id: A, by: BRA1, buy: 10}
  - away: {bid: 10@0.90, ask: 10@0.99}
  - away: {bid: 10@0.90, ask: none}
  - expect: {trades: [], bbo: {bid: 10@1.50}}
---
title: On PHLX, a held quote's range runs from the last price at which it was posted
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - order: {id: S, by: BRB1, sell: 10, price: 2.00}
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - away: {bid: 10@0.90, ask: 10@1.30}
  - away: {bid: 10@0.90, ask: none}
  - expect: {trades: [], bbo: {bid: 10@1.80}}
---
title: On MRX, a held quote's range runs from its receipt
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - order: {id: S, by: BRB1, sell: 10, price: 2.00}
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - away: {bid: 10@0.90, ask: 10@1.30}
  - away: {bid: 10@0.90, ask: none}
  - expect: {trades: [], bbo: {bid: none}}
---
title: On MRX, a Fill-or-Kill Order stays within the Acceptable Trade Range
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: B1, by: BRB1, buy: 5, price: 2.90}
  - order: {id: B2, by: BRB1, buy: 5, price: 2.00}
  - order: {id: A, by: BRA1, sell: 10, price: 2.00, tif: fok}
  - expect: {trades: [], orders: {A: {status: cancelled}}}
---
title: The trade range follows the category and the price, and falls back on the general range
series: XYZ 2026-03-20 50 C
steps:
  - settings: {tradeRange: 0.40, tradeRangeAllPennyLow: 0.15, tradeRangeStandardHigh: 1.00}
  - order: {id: S1, by: BRB1, sell: 1, price: 2.00}
  - order: {id: A, by: BRA1, buy: 2, price: 2.90}
  - expect: {bbo: {bid: 1@2.15}}
  - order: {id: S2, by: BRB1, series: XYZ 2026-03-20 55 C, sell: 1, price: 4.00}
  - order: {id: B, by: BRA1, series: XYZ 2026-03-20 55 C, buy: 2, price: 5.50}
  - expect: {bbo: {series: XYZ 2026-03-20 55 C, bid: 1@4.40}}
  - order: {id: S3, by: BRB1, series: ABC 2026-03-20 100 C, sell: 1, price: 4.00}
  - order: {id: C, by: BRA1, series: ABC 2026-03-20 100 C, buy: 2, price: 5.50}
  - expect: {bbo: {series: ABC 2026-03-20 100 C, bid: 1@5.00}}
---
title: On PHLX, Size Limitation rejects a quote
series: XYZ 2026-03-20 50 C
steps:
  - settings: {maxOrderSize: 10000}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10001@1.20}
  - expect: {quotes: {by: MMA1, status: rejected}}
---
title: On MRX, Size Limitation spares a quote
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - settings: {maxOrderSize: 10000}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10001@1.20}
  - expect: {bbo: {ask: 10001@1.20}}
---
title: On PHLX, Size Limitation spares an Opening Sweep
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - settings: {maxOrderSize: 10000}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: A, by: LMM1, buy: 10001, price: 1.05, sweep: true}
  - expect: {orders: {A: {status: open}}}
---
title: On MRX, Size Limitation rejects an Opening Sweep
venue: mrx
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - settings: {maxOrderSize: 10000}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: A, by: LMM1, buy: 10001, price: 1.05, sweep: true}
  - expect: {orders: {A: {status: rejected}}}
---
title: In a halt an Add Liquidity Order may shrink, but not arrive afresh
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 5, price: 1.00, addLiquidity: reprice}
  - halt: {class: XYZ}
  - replace: {id: A, price: 1.10, refused: true}
  - replace: {id: A, qty: 3}
  - expect: {orders: {A: {status: open}}}
---
title: On PHLX, a routable seller does not hold up a cross inside both markets
venue: phlx
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 30@1.05, ask: 30@1.10}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.25}
  - order: {id: S, by: BRA1, sell: 20, price: 1.00, route: srch}
  - order: {id: B, by: BRB1, buy: 10, price: 1.07, tif: opg}
  - at: 09:30:00.100
  - expect: {state: open, trades: [{buy: B, sell: S, qty: 10, price: 1.05}]}
---
title: On MRX, a routable seller does not hold up a cross inside both markets
venue: mrx
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 30@1.05, ask: 30@1.10}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.25}
  - order: {id: S, by: BRA1, sell: 20, price: 1.00, route: srch}
  - order: {id: B, by: BRB1, buy: 10, price: 1.07, tif: opg}
  - at: 09:30:00.100
  - expect: {state: open, trades: [{buy: B, sell: S, qty: 10, price: 1.05}]}
---
title: A PHLX opening routes Public Customers first, and the rest pro-rata
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@1.00, ask: 24@1.10}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.15}
  - order: {id: A, by: BRA1, buy: 10, price: 1.15, route: srch, capacity: firm}
  - order: {id: B, by: BRB1, buy: 30, price: 1.15, route: srch, capacity: firm}
  - order: {id: C, by: BRC1, buy: 4, price: 1.15, route: srch}
  - order: {id: D, by: BRC1, buy: 10, price: 1.16}
  - at: 09:30:00.900
  - expect: {orders: {A: {filled: 5}, B: {filled: 15}, C: {filled: 4}, D: {filled: 10}}}
---
title: With contracts left at every price, the larger side sets the Opening Price
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: S1, by: BRA1, sell: 10, price: 1.12}
  - order: {id: S2, by: BRA1, sell: 50, price: 1.15}
  - order: {id: B1, by: BRB1, buy: 10, price: 1.17}
  - order: {id: B2, by: BRB1, buy: 3, price: 1.14}
  - at: 09:30:02
  - expect: {trades: [{buy: B1, sell: S1, qty: 10, price: 1.15}]}
---
title: A badge's later Opening Sweep replaces its earlier one at that price, on either side
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: A, by: LMM1, sell: 5, price: 1.05, sweep: true}
  - order: {id: B, by: LMM1, buy: 5, price: 1.05, sweep: true}
  - expect: {orders: {A: {status: cancelled}, B: {status: open}}}
---
title: A repeated quote, here or away, does not end the Imbalance Timer
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.30}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - order: {id: S, by: BRB1, sell: 10, price: 1.15}
  - order: {id: B, by: BRA1, buy: 20, price: 1.15}
  - at: 09:30:00.150
  - away: {bid: 10@0.90, ask: 10@1.30}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - expect: {state: pre-open}
  - at: 09:30:00.350
  - expect: {state: open}
---
title: A market wider than its row of the Quality Opening Market table waits for price discovery
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - settings: {qualityPennyBelow2: 0.10}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.20}
  - quote: {by: LMM1, series: XYZ 2026-03-20 55 C, bid: 10@2.00, ask: 10@2.20}
  - order: {id: A, by: BRA1, buy: 5, price: 1.20}
  - order: {id: B, by: BRA1, series: XYZ 2026-03-20 55 C, buy: 5, price: 2.20}
  - at: 09:30:00.100
  - expect: {orders: {A: {status: open}, B: {status: filled}}}
  - at: 09:30:01
  - expect: {orders: {A: {status: filled}}}
---
title: On Christmas Eve, stock options close at 13:00 and ETF options at 13:15
series: XYZ 2027-01-15 50 C
steps:
  - listClass: {symbol: FUND, kind: etf}
  - listSeries: {class: XYZ, series: [XYZ 2027-01-15 50 C]}
  - listSeries: {class: FUND, series: [FUND 2027-01-15 50 C]}
  - at: 2026-12-24 12:59
  - order: {id: A, by: BRA1, buy: 5, price: 1.00}
  - order: {id: B, by: BRA1, series: FUND 2027-01-15 50 C, buy: 5, price: 1.00}
  - at: 13:00
  - expect: {state: closed, orders: {A: {status: expired}, B: {status: open}}}
  - at: 13:15
  - expect: {orders: {B: {status: expired}}}
---
title: A FIND Order still routes when the away offer moves beyond its trade range
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@0.90, ask: 10@1.00}
  - order: {id: A, by: BRA1, buy: 10, route: find}
  - wait: 100ms
  - away: {bid: 10@0.90, ask: 10@2.20}
  - wait: 1400ms
  - expect: {trades: [], bbo: {bid: 10@2.19}}
  - wait: 100ms
  - expect: {trades: [{buy: A, sell: AWAY, qty: 10, price: 2.20}]}
---
title: An Add Liquidity Order keeps its trade range when the away bid that held it goes
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@3.30, ask: 10@3.50}
  - order: {id: A, by: BRA1, sell: 1, price: 2.00, addLiquidity: cancel}
  - away: {bid: 10@1.00, ask: 10@3.50}
  - expect: {bbo: {ask: 1@2.80}}
  - wait: 1s
  - expect: {bbo: {ask: 1@2.00}}
---
title: On PHLX, an order sent before the opening gives the firm that it names no more than its share afterwards
venue: phlx
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@2.00, ask: 10@2.10}
  - quote: {by: LMM1, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@2.10}
  - quote: {by: MMB1, bid: 10@1.00, ask: 90@2.10}
  - order: {id: A, by: BRA1, buy: 20, price: 2.10, directed: MMA}
  - at: 09:30:05
  - expect:
      trades: [{buy: A, sell: MMA1, qty: 2, price: 2.10}, {buy: A, sell: MMB1, qty: 18, price: 2.10}]
---
title: On MRX, an order sent before the opening gives the firm that it names no more than its share afterwards
venue: mrx
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@2.00, ask: 10@2.10}
  - quote: {by: LMM1, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@2.10}
  - quote: {by: MMB1, bid: 10@1.00, ask: 90@2.10}
  - order: {id: A, by: BRA1, buy: 20, price: 2.10, directed: MMA, route: find, capacity: firm}
  - at: 09:30:05
  - expect:
      trades: [{buy: A, sell: MMA1, qty: 2, price: 2.10}, {buy: A, sell: MMB1, qty: 18, price: 2.10}]
