title: OTTO disconnect
description: >
  An OTTO session times out and its orders are cancelled. The same user's FIX order is not, and it goes on
  trading until you notice.
series: XYZ 2026-03-20 50 C
protects: BRA1
steps:
  - say: BRA1 connects to OTTO with a time-out of three seconds and cancel on disconnect. It also uses FIX.
    connect: {id: BRA1-OTTO, by: BRA1, port: otto, timeout: 3s, cancelOnDisconnect: true}
  - order: {id: OTTO, by: BRA1, sell: 100, price: 1.20, port: otto, connection: BRA1-OTTO}
  - order: {id: FIX, by: BRA1, sell: 500, price: 1.25}
  - wait: 2s
  - say: The OTTO application hangs, and a buyer arrives before the time-out.
    silence: BRA1-OTTO
  - order: {id: EARLY, by: BRB1, buy: 20, price: 1.20}
  - wait: 3s
  - say: The loss takes only the orders that came through that connection.
    expect:
      orders:
        OTTO: {status: cancelled, filled: 20, rule: Options 3 §18}
        FIX: {status: open}
  - massCancel: {by: BRA1}
    trainee:
      prompt: OTTO has gone quiet, and buyers are coming. Cancel whatever BRA1 still has live, on the Trade screen.
      until: {live: {BRA1: {orders: 0}}}
      meanwhile:
        - order: {id: BUYER, by: BRB1, buy: 10, price: 1.25, tif: ioc}
  - connect: {id: BRA1-OTTO, by: BRA1, port: otto, timeout: 3s, cancelOnDisconnect: true}
    trainee:
      prompt: Reconnect BRA1's OTTO connection on the Risk screen.
      until: {connections: {BRA1-OTTO: connected}}
      within: 45s
  - say: The firm is connected again, with nothing in the market.
    expect:
      orders: {FIX: {status: cancelled}}
