title: Runaway algorithm and the Kill Switch
description: >
  Broker A's algorithm starts buying and does not stop. Every second that you wait costs 25 contracts.
  Stop it, see that the Kill Switch stops the whole Member, and bring its users back.
venue: mrx
series: XYZ 2026-03-20 50 C
protects: BRA
steps:
  - say: A Market Maker shows plenty of size, and two of Broker A's users have orders resting.
    quote: {by: MMA1, bid: 2000@1.00, ask: 2000@1.20}
  - order: {id: RESTING, by: BRA1, buy: 20, price: 0.95}
  - order: {id: COLLEAGUE, by: BRA2, buy: 10, price: 0.90}
  - wait: 3s
  - say: BRA1's algorithm lifts the offer, loses track of the fill, and tries again.
    order: {id: FIRST, by: BRA1, buy: 25, price: 1.20}
  - killSwitch: {by: BRA1, users: [BRA1]}
    trainee:
      prompt: BRA1's algorithm is buying 25 contracts a second. Pull the Kill Switch (Alt+K).
      until: {lockOuts: {BRA1: kill-switch}}
      after: 4s
      meanwhile:
        - order: {id: ALGO, by: BRA1, buy: 25, price: 1.20}
  - say: The algorithm is still sending, but the exchange now rejects it. The switch reaches the whole Member, so BRA2's order has gone too.
    order: {id: BLOCKED, by: BRA1, buy: 25, price: 1.20}
  - expect:
      orders:
        RESTING: {status: cancelled, rule: Options 3 §17}
        BLOCKED: {status: rejected}
        COLLEAGUE: {status: cancelled}
  - wait: 3s
  - say: The firm has shut the algorithm down and has telephoned the exchange. It cannot lift the block itself.
    reenable: {user: BRA1}
    trainee:
      prompt: Enable re-entry for BRA1, under Operations, Re-entry.
      until: {lockOuts: {BRA1: none}}
      within: 60s
  - say: Orders are taken again. The cancelled ones do not come back by themselves.
    order: {id: AGAIN, by: BRA1, buy: 20, price: 0.95}
  - expect:
      orders: {AGAIN: {status: open}}
