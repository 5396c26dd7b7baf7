title: SQF disconnect
description: >
  A Market Maker's quoting application falls silent. Its quotes are firm until the time-out, and then go in
  every class. Its orders stay.
series: XYZ 2026-03-20 50 C
protects: MMA1
steps:
  - say: MMA1 connects to SQF with a time-out of four seconds, quotes two classes and rests a hedge through FIX.
    connect: {id: MMA1-SQF, by: MMA1, port: sqf, timeout: 4s}
  - quotes: &sheet
      by: MMA1
      connection: MMA1-SQF
      quotes:
        - {bid: 50@1.00, ask: 50@1.20}
        - {series: ABC 2026-03-20 100 C, bid: 50@2.00, ask: 50@2.20}
  - order: {id: HEDGE, by: MMA1, series: XYZ 2026-03-20 50 P, buy: 10, price: 0.80}
  - wait: 2s
  - say: The heartbeats stop, so the quotes no longer follow the stock.
    silence: MMA1-SQF
  - wait: 2s
  - say: A stale offer is lifted. A shorter time-out would have saved these contracts.
    order: {id: PICKOFF, by: BRB1, buy: 40, price: 1.20}
  - wait: 2s
  - say: Losing SQF always cancels the badge's quotes. It never cancels its orders.
    expect:
      connections: {MMA1-SQF: logged-off}
      live: {MMA1: {quotes: 0, orders: 1}}
  - connect: {id: MMA1-SQF, by: MMA1, port: sqf, timeout: 4s}
    trainee:
      prompt: MMA1's SQF connection has gone quiet. Reconnect it on the Risk screen.
      until: {connections: {MMA1-SQF: connected}}
      within: 45s
  - say: A disconnect needs no re-entry indicator. The application simply quotes again.
    quotes: *sheet
  - expect:
      bbo: {bid: 50@1.00, ask: 50@1.20}
