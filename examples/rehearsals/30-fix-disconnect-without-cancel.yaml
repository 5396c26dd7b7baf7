title: FIX disconnect without cancel
description: >
  Cancel on disconnect is off unless a firm elects it. The session drops, its orders stay, and sellers take
  10 contracts a second until you get back in and cancel them.
series: XYZ 2026-03-20 50 C
protects: BRA1
steps:
  - say: BRA1 logs on to FIX and makes no election.
    connect: {id: BRA1-FIX, by: BRA1, port: fix}
  - order: {id: BID, by: BRA1, buy: 1000, price: 1.00, connection: BRA1-FIX}
  - order: {id: LOWER, by: BRA1, buy: 200, price: 0.95, connection: BRA1-FIX}
  - wait: 3s
  - say: The line drops. The session is logged off, and both orders are still in the market.
    drop: BRA1-FIX
  - expect:
      connections: {BRA1-FIX: logged-off}
      live: {BRA1: {orders: 2}}
  - say: Bad news breaks, and sellers find the stale bid.
    connect: {id: BRA1-FIX, by: BRA1, port: fix}
    trainee:
      prompt: BRA1's FIX connection is down, and sellers are coming. Reconnect it on the Risk screen.
      until: {connections: {BRA1-FIX: connected}}
      within: 45s
      after: 5s
      meanwhile: &sellers
        - order: {id: SELLER, by: BRB1, sell: 10, price: 1.00, tif: ioc}
  - massCancel: {by: BRA1, connection: BRA1-FIX}
    trainee:
      prompt: Cancel all of BRA1's orders, with Mass cancel on the Trade screen (Alt+M).
      until: {live: {BRA1: {orders: 0}}}
      meanwhile: *sellers
  - say: Only now is the firm out of the market. With the election, it would have been out when the line dropped.
    expect:
      orders: {BID: {status: cancelled}, LOWER: {status: cancelled}}
