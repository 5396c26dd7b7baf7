title: A mass cancel takes only what its filters match
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: BID, by: BRA1, buy: 5, price: 1.00}
  - order: {id: OFFER, by: BRA1, sell: 5, price: 1.30}
  - order: {id: PUT, by: BRA1, series: XYZ 2026-03-20 50 P, buy: 5, price: 0.80}
  - order: {id: OTHER, by: BRA1, series: ABC 2026-03-20 100 C, buy: 5, price: 2.00}
  - massCancel: {by: BRA1, class: XYZ, side: buy}
  - expect:
      orders: {BID: {status: cancelled}, PUT: {status: cancelled}, OFFER: {status: open}, OTHER: {status: open}}
  - cancel: {id: OFFER}
  - cancel: {id: OFFER, refused: true}
---
title: Each quote of a block stands or falls alone, and a purge removes the rest
series: XYZ 2026-03-20 50 C
steps:
  - quotes:
      by: MMA1
      quotes:
        - {bid: 10@1.00, ask: 10@1.20}
        - {series: XYZ 2026-03-20 40 C, bid: 10@7.00, ask: 10@12.01}
  - expect:
      quotes:
        - {by: MMA1, status: accepted}
        - {by: MMA1, series: XYZ 2026-03-20 40 C, status: rejected, rule: Options 2 §4(c)(1)}
      bbo: {bid: 10@1.00, ask: 10@1.20}
  - purge: {by: MMA1, class: XYZ}
  - expect:
      bbo: {bid: none, ask: none}
      notices: [{to: MMA1, kind: purge}]
---
title: A Market Maker chooses what happens to a bid that would lock an away market
series: XYZ 2026-03-20 50 C
steps:
  - awayQuotes: {market: EAST, quotes: [{bid: 10@0.95, ask: 10@1.10}]}
  - quoting: {by: MMA1, awayLock: cancel}
  - quote: {by: MMA1, bid: 10@1.10, ask: 10@1.30}
  - expect:
      bbo: {bid: none}
  - quoting: {by: MMA1, awayLock: reprice}
  - quote: {by: MMA1, bid: 10@1.10, ask: 10@1.30}
  - expect:
      nbbo: {bid: 10@1.09, ask: 10@1.10}
---
title: A Reserve Order can wait until its displayed size is gone
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: R, by: BRA1, sell: 50, price: 1.20, display: 10, refresh: exhausted, attributable: true}
  - order: {id: A, by: BRB1, buy: 4, price: 1.20}
  - expect:
      orders: {R: {displayed: 6, leaves: 46}}
  - order: {id: B, by: BRB1, buy: 6, price: 1.20}
  - expect:
      orders: {R: {displayed: 10, leaves: 40}}
---
title: A random refresh repeats under the same seed
description: The seed picks the size, from 5 to 25.
seed: 7
series: XYZ 2026-03-20 50 C
steps:
  - order: {id: R, by: BRA1, sell: 100, price: 1.20, display: 10, refreshRange: {min: 5, max: 25}}
  - order: {id: A, by: BRB1, buy: 10, price: 1.20}
  - expect:
      orders: {R: {displayed: 8}}
---
title: Market Operations lists a class and admits its Lead Market Maker
series: NEW 2026-04-17 20 C
steps:
  - listClass: {symbol: NEW, name: Newcomer Inc, increments: penny}
  - listSeries: {class: NEW, expirations: [2026-04-17], strikes: [17.5, 20]}
  - underlying: {class: NEW, bid: 19.99, ask: 20.01}
  - firm: {id: MMD, name: Market Maker D, occ: 0205}
  - user: {id: MMD1, firm: MMD, role: market-maker}
  - quote: {by: MMD1, bid: 10@0.50, ask: 10@0.60, refused: true}
  - appoint: {firm: MMD, class: NEW, as: lead}
  - appoint: {firm: MMA, class: NEW, as: lead, refused: true}
  - quote: {by: MMD1, bid: 10@0.50, ask: 10@0.60}
  - expect:
      bbo: {bid: 10@0.50, ask: 10@0.60}
---
title: A setting applies at once, and only within its legal range
series: XYZ 2026-03-20 50 C
steps:
  - settings: {maxOrderSize: 9999, refused: true}
  - settings: {maxOrderSize: 10000}
  - order: {id: A, by: BRA1, buy: 10000, price: 1.00}
  - order: {id: B, by: BRA1, buy: 10001, price: 1.00}
  - expect:
      orders: {A: {status: open}, B: {status: rejected, rule: Options 3 §15(b)(2)}}
---
title: A quoted series opens just after 09:30, and is closed for good once it expires
start: pre-open
series: XYZ 2026-03-20 50 C
steps:
  - expect: {state: pre-open}
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.10}
  - at: 09:30:01
  - expect: {state: open}
  - at: 2026-03-23 10:00
  - expect:
      state: {XYZ 2026-03-20 50 C: closed, XYZ 2026-04-17 50 C: pre-open}
