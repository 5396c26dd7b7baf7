title: A Limit State
description: >
  XYZ's stock falls to its limit. The options keep trading, but Market Orders are rejected and an elected Stop Order
  is cancelled. Pull a stop that no longer protects, so that a Limit Order can take its place.
series: XYZ 2026-03-20 50 C
protects: BRA1
steps:
  - say: Two brokers' customers each protect ten calls with a Stop Order at 0.90.
    quote: {by: MMA1, bid: 50@1.00, ask: 50@1.20}
  - order: {id: STOP, by: BRA1, sell: 10, stop: 0.90}
  - order: {id: UNWATCHED, by: BRC1, sell: 10, stop: 0.90}
  - wait: 2s
  - say: The stock enters a Limit State.
    luld: {class: XYZ, state: limit}
  - cancel: {id: STOP}
    trainee:
      prompt: XYZ is in a Limit State, where an elected Stop Order is cancelled unfilled. Cancel BRA1's stop on Trade.
      as: BRA1
      until: {orders: {STOP: {status: cancelled}}}
  - quote: {by: MMA1, bid: 50@0.70, ask: 50@0.90}
  - say: A trade at 0.70 elects Broker C's stop. It would become a Market Order, so it is cancelled.
    order: {id: OTHER, by: BRB1, sell: 5, price: 0.70}
  - say: A new Market Order is rejected too.
    order: {id: MARKET, by: BRA1, sell: 10}
  - expect:
      state: open
      orders:
        UNWATCHED: {status: cancelled, filled: 0, rule: Options 3 §9(d)}
        MARKET: {status: rejected, rule: Options 3 §9(d)}
  - say: A Limit Order at the bid gets Broker A's customer out.
    order: {id: LIMIT, by: BRA1, sell: 10, price: 0.70}
  - wait: 2s
  - say: The Limit State ends, and Market Orders are taken again. The cancelled stop does not come back.
    luld: {class: XYZ, state: normal}
  - order: {id: AFTER, by: BRB1, sell: 1}
  - expect:
      orders: {LIMIT: {status: filled}, AFTER: {status: filled}, UNWATCHED: {status: cancelled}}
