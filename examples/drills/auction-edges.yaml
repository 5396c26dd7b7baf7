title: PIXL may not be stopped worse than an NBO that is a Legging Order
# §13(a)(2) needs a stop at or inside the NBBO, and §7(k) makes a Legging Order firm and part of the displayed best.
# §7(k)(4)(vi) removes it only once an auction starts, so this one never becomes eligible.
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: C, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 10, price: 1.10}
  - expect:
      nbbo: {ask: 10@2.20}
  - cross: {mechanism: pixl, id: A, by: BRA1, buy: 10, price: 2.35, contra: {id: I, capacity: firm}}
  - wait: 100ms
  - expect:
      trades: []
      orders: {A: {status: rejected}}
---
title: The option of a QCC with Stock crosses though the stock is priced outside its quote
# MRX §12(e)(1), (2), (6): the option is tested under §12(c) alone, and the stock is handed to a broker afterwards.
# 49.95 is also inside the ten cents of §16(a) and the range of the day. With the stock at 50.00 this passes.
venue: mrx
steps:
  - underlying: {class: XYZ, bid: 49.00, ask: 49.02}
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - orderHandling: {firm: BRA, stockBrokerage: true}
  - quote: {by: MMA1, series: XYZ 2026-03-20 50 C, bid: 10@2.00, ask: 10@2.20}
  - cross: {mechanism: qcc, id: A, by: BRA1, legs: [buy 100 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 1000, price: 47.85, legPrices: [49.95, 2.10], contra: {id: B}}
  - expect:
      orders: {A: {status: filled}}
---
title: An order that ends an exposure and can leg in also ends the PIM in that leg
# MRX §14 Supp. .01(b)(iii): the exposure ends, then the auction in the leg, and only then does the order leg in.
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - cross: {mechanism: pim, id: A, by: BRA1, buy: 10, price: 2.10, contra: {id: I, capacity: firm}}
  - order: {id: X, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.00, exposure: expose}
  - order: {id: Y, by: BRC1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.20}
  - expect:
      orders: {Y: {status: filled}, A: {status: filled}}
---
title: On PHLX a Complex Customer Cross meets Vertical Spread Protection
# PHLX 2025 §16(b) spares only orders that are being auctioned, and responses. It lacks the MRX words that spare
# Customer Crosses. A five-point vertical at 7.00 is rejected under (b)(1)(B).
steps:
  - cross: {mechanism: customer, id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 7.00, contra: {id: B, capacity: customer}}
  - expect:
      trades: []
      orders: {A: {status: rejected}}
---
title: An auction order filled at two prices is judged by the NBO when it was received
# §20(b): for one order filled at several prices, take the NBBO from before its receipt. That offer was 2.00, so
# neither fill is an error.
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@1.50, ask: 10@2.00}
  - cross: {mechanism: pixl, id: A, by: BRA1, buy: 100, price: 2.00, contra: {id: I, capacity: firm}}
  - respond: {id: R, by: MMB1, to: A, sell: 50, price: 1.90}
  - away: {bid: 10@1.30, ask: 10@1.50}
  - wait: 100ms
  - expect:
      trades: [{buy: A, sell: R, qty: 50, price: 1.90}, {buy: A, sell: I, qty: 50, price: 2.00}]
  - review: {order: A, by: BRA1, kind: obvious}
  - expect:
      orders: {A: {filled: 100, avgPrice: 1.95}}
---
title: An IOC that cannot trade does not cut an exposure short
# §14 Supp. .01(b)(ii)(B) ends it only for an order that would put it outside the best price on the Complex Order
# Book. An IOC never joins that book. The complex PIM, on near-identical words, already runs on.
steps:
  - order: {id: X, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.20, exposure: only}
  - order: {id: Y, by: BRC1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 5, price: 1.21, tif: ioc}
  - expect:
      orders: {Y: {status: cancelled}, X: {status: open}}
---
title: On PHLX a Complex Customer Cross may trade at the net price of quotes in its legs
# PHLX 2025 §14(b)(5) sends it to §12(b), which allows that price when no customer is in the legs. The stricter
# §13(f) is from 2021, and the newer text wins.
steps:
  - quote: {by: MMA1, series: XYZ 2026-03-20 50 C, bid: 10@2.00, ask: 10@2.20}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - cross: {mechanism: customer, id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 1.20, contra: {id: B, capacity: customer}}
  - expect:
      orders: {A: {status: filled}}
---
title: A replacement that is marketable ends a PIM and takes part in it
# MRX §7 Supp. .02 makes a replacement a new order, so §13(c)(5)(ii) and (d)(4) apply: midway between 1.10 and 1.00.
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: S, by: BRB1, sell: 10, price: 1.19}
  - cross: {mechanism: pim, id: A, by: BRA1, buy: 10, price: 1.10, contra: {id: I, capacity: firm}}
  - replace: {id: S, price: 1.00}
  - expect:
      trades: [{buy: A, sell: S, qty: 10, price: 1.05}]
---
title: A Legging Order is priced from the displayed price of the other leg
# §7(k)(1)(ii). The 55 call is displayed at 1.09, though it rests at 1.10, so the bid in the 50 call is 2.19.
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - away: {series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: H, by: BRC1, series: XYZ 2026-03-20 55 C, buy: 10, price: 1.10}
  - order: {id: C, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 1.10}
  - expect:
      bbo: [{series: XYZ 2026-03-20 55 C, bid: 10@1.09}, {bid: 10@2.19}]
---
title: When a quote ends PIXL, a lower quote does not worsen the best response
# §13(b)(3)(A): it trades at the best response price, and only a resting Limit Order moves that price.
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}
  - cross: {mechanism: pixl, id: A, by: BRA1, buy: 100, price: 1.10, contra: {id: I}}
  - respond: {id: R, by: MMB1, to: A, sell: 100, price: 1.03}
  - quote: {by: MMC1, bid: 10@1.08, ask: 10@1.20}
  - quote: {by: MMA1, bid: 10@1.12, ask: 10@1.20}
  - expect:
      trades: [{buy: A, sell: R, qty: 100, price: 1.03}]
---
title: A Block response counts at its whole size
# MRX §11(a)(2)(ii) shares by the size of each response, with none of the caps that (b)(2), (c)(6) and (e)(3) state.
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: A, by: BRA1, buy: 100, price: 1.10, auction: block}
  - respond: {id: R, by: MMB1, to: A, sell: 300, price: 1.10}
  - respond: {id: S, by: MMC1, to: A, sell: 100, price: 1.10}
  - wait: 100ms
  - expect:
      trades:
        - {buy: A, sell: R, qty: 75, price: 1.10}
        - {buy: A, sell: S, qty: 25, price: 1.10}
---
title: A PIM, a Facilitation and a Solicitation may not start through a Legging Order
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: C, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 10, price: 1.10}
  - cross: {mechanism: pim, id: A, by: BRA1, buy: 10, price: 2.35, contra: {id: A2}}
  - cross: {mechanism: facilitation, id: F, by: BRA1, buy: 50, price: 2.35, contra: {id: F2}}
  - cross: {mechanism: solicitation, id: S, by: BRA1, buy: 500, price: 2.35, contra: {id: S2}}
  - expect: {orders: {A: {status: rejected}, F: {status: rejected}, S: {status: rejected}}, nbbo: {ask: 10@2.20}}
---
title: A customer's PIXL Order must better a Legging Order on its own side
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: C, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 10, price: 1.10}
  - cross: {mechanism: pixl, id: A, by: BRA1, sell: 10, price: 2.20, contra: {id: A2}}
  - cross: {mechanism: pixl, id: B, by: BRA1, sell: 10, price: 2.19, contra: {id: B2}}
  - expect: {orders: {A: {status: rejected}, B: {status: open}}}
---
title: An auction order filled at one price is judged by the NBO at the trade
series: XYZ 2026-03-20 50 C
steps:
  - away: {bid: 10@1.50, ask: 10@2.00}
  - cross: {mechanism: pixl, id: A, by: BRA1, buy: 100, price: 2.00, contra: {id: I, capacity: firm}, capacity: firm}
  - away: {bid: 10@1.30, ask: 10@1.50}
  - wait: 100ms
  - review: {order: A, by: BRA1, kind: obvious}
  - expect: {orders: {A: {filled: 100, avgPrice: 1.80}}}
---
title: A marketable replacement ends a PIM in a strategy and takes part in it
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: S, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 10, price: 1.39}
  - cross: {mechanism: pim, id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 1.10, contra: {id: I}}
  - replace: {id: S, price: 0.90}
  - expect: {orders: {A: {status: filled, avgPrice: 1.00}, S: {status: filled, avgPrice: 1.00}}}
---
title: On MRX a Complex Customer Cross is spared Vertical Spread Protection
venue: mrx
steps:
  - cross: {mechanism: customer, id: A, by: BRA1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 10, price: 7.00, contra: {id: B, capacity: customer}}
  - expect: {orders: {A: {status: filled}}}
---
title: A response to a Solicitation in one series counts at its whole size
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - cross: {mechanism: solicitation, id: A, by: BRA1, buy: 500, price: 1.10, contra: {id: I}}
  - respond: {id: R, by: MMB1, to: A, sell: 1500, price: 1.05}
  - respond: {id: S, by: MMC1, to: A, sell: 500, price: 1.05}
  - wait: 100ms
  - expect: {trades: [{buy: A, sell: R, qty: 375, price: 1.05}, {buy: A, sell: S, qty: 125, price: 1.05}]}
---
title: The options of a Complex QCC with Stock may not trade through their own Complex Order Book
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - orderHandling: {firm: BRA, stockBrokerage: true}
  - orderHandling: {firm: BRB, stockBrokerage: true}
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - quote: {by: MMA1, series: XYZ 2026-03-20 55 C, bid: 10@1.00, ask: 10@1.10}
  - order: {id: C, by: BRB1, legs: [buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], sell: 10, price: 1.25}
  - cross: {mechanism: qcc, id: A, by: BRA1, legs: [sell 100 XYZ, buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 1000, price: -48.70, legPrices: [50.00, 2.33, 1.03], contra: {id: A2}}
  - cross: {mechanism: qcc, id: B, by: BRA1, legs: [sell 100 XYZ, buy 1 XYZ 2026-03-20 50 C, sell 1 XYZ 2026-03-20 55 C], buy: 1000, price: -48.80, legPrices: [50.00, 2.23, 1.03], contra: {id: B2}}
  - expect: {orders: {A: {status: cancelled}, B: {status: filled}}}
---
title: A QCC crosses with several contra orders, each of any size
series: XYZ 2026-03-20 50 C
steps:
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.40}
  - cross: {mechanism: qcc, id: X, by: BRA1, buy: 1000, price: 2.20, contras: [{id: B, qty: 700}, {id: C, qty: 200}], refused: true}
  - cross: {mechanism: qcc, id: A, by: BRA1, buy: 1000, price: 2.20, contras: [{id: B, qty: 700}, {id: C, qty: 300, capacity: customer}]}
  - expect: {trades: [{buy: A, sell: B, qty: 700, price: 2.20}, {buy: A, sell: C, qty: 300, price: 2.20}]}
---
title: A Trade Value Allowance lets an odd lot of stock trade, if both orders have one
# With the call at 2.00 or 2.01, no price of 47 shares in hundredths of a cent gives exactly 21.503.
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - orderHandling: {firm: BRA, stockBrokerage: true}
  - orderHandling: {firm: BRB, stockBrokerage: true}
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.01}
  - order: {id: S, by: BRB1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], sell: 10, price: 21.503, tradeValueAllowance: 0.03}
  - order: {id: A, by: BRA1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 10, price: 21.503, tif: ioc}
  - order: {id: B, by: BRA1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 10, price: 21.503, tif: ioc, tradeValueAllowance: 0.03}
  - expect: {orders: {A: {status: cancelled}, B: {status: filled}, S: {status: filled}}}
---
title: PHLX has no Trade Value Allowance
series: XYZ 2026-03-20 50 C
steps:
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - orderHandling: {firm: BRA, stockBrokerage: true}
  - orderHandling: {firm: BRB, stockBrokerage: true}
  - order: {id: S, by: BRB1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], sell: 10, price: 21.50, tradeValueAllowance: 0.03}
  - expect: {orders: {S: {status: rejected}}}
---
title: A Trade Value Allowance outlasts a replacement
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - orderHandling: {firm: BRA, stockBrokerage: true}
  - orderHandling: {firm: BRB, stockBrokerage: true}
  - order: {id: S, by: BRB1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], sell: 10, price: 21.60, tradeValueAllowance: 0.03}
  - replace: {id: S, price: 21.503}
  - quote: {by: MMA1, bid: 10@2.00, ask: 10@2.01}
  - order: {id: B, by: BRA1, legs: [buy 47 XYZ, sell 1 XYZ 2026-03-20 50 C], buy: 10, price: 21.503, tradeValueAllowance: 0.03}
  - expect: {orders: {B: {status: filled}}}
