title: A basket is staged, reworked and released once, at the open
start: pre-open
steps:
  - quote: {by: LMM1, series: XYZ 2026-03-20 50 C, bid: 50@1.00, ask: 50@1.20}
  - stage:
      by: FLR1
      basket: Morning
      tickets:
        - request: {buy: 5, series: XYZ 2026-03-20 50 C, price: 1.10}
          note: By telephone
  - editTicket: {by: FLR1, ticket: 1, request: {price: 1.20}}
  - scaleTickets: {by: FLR1, basket: Morning, percent: 200}
  - duplicateTickets: {by: FLR1, tickets: [1]}
  - removeTickets: {by: FLR1, tickets: [2]}
  - undoStaging: {by: FLR1}
  - moveTickets: {by: FLR1, tickets: [2], to: Later}
  - releaseTickets: {by: FLR1, tickets: [1, 2], when: open}
  - disarmTickets: {by: FLR1, basket: Later}
  - expect:
      live: {FLR1: {orders: 0}}
  - at: 09:33
  - expect:
      orders: {S1: {status: filled}}
      trades: {series: XYZ 2026-03-20 50 C, buy: S1, sell: LMM1, qty: 10, price: 1.20}
  - releaseTickets: {by: FLR1, tickets: [1], refused: true}
  - editTicket: {by: FLR1, ticket: 2, request: {id: LATE}}
  - releaseTickets: {by: FLR1, basket: Later}
  - expect:
      orders: {LATE: {status: filled}}
      positions:
        FLR1: {XYZ 2026-03-20 50 C: 20}
