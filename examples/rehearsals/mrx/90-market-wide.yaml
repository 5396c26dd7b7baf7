title: Market Wide trip and re-entry
description: >
  A burst of orders trips Broker A's Market Wide Risk Protection. New orders are blocked for the whole firm,
  but those already resting go on trading until you cancel them.
venue: mrx
series: XYZ 2026-03-20 50 C
protects: BRA
steps:
  - say: Broker A allows three orders in ten seconds, and does not ask for open orders to be cancelled.
    marketWideRisk: {firm: BRA, period: 10s, orders: 3}
  - wait: 3s
  - say: A faulty application sends the same bid again and again.
    order: {id: ONE, by: BRA1, buy: 200, price: 1.00}
  - order: {id: TWO, by: BRA1, buy: 200, price: 1.00}
  - order: {id: THREE, by: BRA1, buy: 200, price: 1.00}
  - say: The fourth order is taken, and trips the protection.
    order: {id: FOUR, by: BRA1, buy: 200, price: 1.00}
  - say: Every user of the firm is now blocked.
    order: {id: COLLEAGUE, by: BRA2, buy: 5, price: 0.95}
  - expect:
      orders: {COLLEAGUE: {status: rejected, rule: Options 3 §15(b)(1)(D)}}
      live: {BRA1: {orders: 4}}
  - say: Cancels still work while the firm is blocked.
    massCancel: {by: BRA1}
    trainee:
      prompt: Sellers are hitting BRA1's duplicate bids. Cancel them all on the Trade screen (Alt+M).
      until: {live: {BRA1: {orders: 0}}}
      meanwhile:
        - order: {id: SELLER, by: BRB1, sell: 15, price: 1.00, tif: ioc}
  - reenable: {firm: BRA}
    trainee:
      prompt: Broker A has mended its application. Enable its re-entry, under Operations, Re-entry.
      until: {lockOuts: {BRA1: none, BRA2: none}}
      within: 60s
  - say: Counting starts afresh, and the firm trades again.
    order: {id: AGAIN, by: BRA2, buy: 5, price: 0.95}
  - expect:
      orders: {AGAIN: {status: open}}
