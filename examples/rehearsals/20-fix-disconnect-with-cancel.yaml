title: FIX disconnect with cancel
description: >
  A FIX session that elected cancel on disconnect falls silent. Its orders can trade until the time-out ends,
  and an order that came through another port is not cancelled at all.
series: XYZ 2026-03-20 50 C
protects: BRA1
steps:
  - say: BRA1 logs on to FIX with a time-out of five seconds, and elects to have its orders cancelled.
    connect: {id: BRA1-FIX, by: BRA1, port: fix, timeout: 5s, cancelOnDisconnect: true}
  - order: {id: DAY, by: BRA1, buy: 100, price: 1.00, connection: BRA1-FIX}
  - order: {id: GTC, by: BRA1, buy: 50, price: 0.95, tif: gtc, connection: BRA1-FIX}
  - order: {id: OTTO, by: BRA1, buy: 10, price: 0.90, port: otto}
  - wait: 2s
  - say: The heartbeats stop. The exchange cannot yet tell a dead line from a slow one.
    silence: BRA1-FIX
  - wait: 2s
  - say: Until the time-out ends, the orders are firm.
    order: {id: SELLER, by: BRB1, sell: 30, price: 1.00}
  - wait: 3s
  - say: The session is logged off and its orders are cancelled, the GTC too. The OTTO order stays.
    expect:
      connections: {BRA1-FIX: logged-off}
      orders:
        DAY: {status: cancelled, filled: 30, rule: Options 3 §18}
        GTC: {status: cancelled}
        OTTO: {status: open}
  - connect: {id: BRA1-FIX, by: BRA1, port: fix, timeout: 5s, cancelOnDisconnect: true}
    trainee:
      prompt: BRA1's FIX connection has gone quiet. Reconnect it on the Risk screen.
      until: {connections: {BRA1-FIX: connected}}
      within: 45s
  - say: Reconnecting restores nothing. The broker sends the unfilled 70 again.
    order: {id: RESENT, by: BRA1, buy: 70, price: 1.00, connection: BRA1-FIX}
  - expect:
      orders: {RESENT: {status: open}}
