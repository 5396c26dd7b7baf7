title: A halt and the reopening
description: >
  XYZ is halted on news. Quotes go, orders stay, and nothing trades until the series has been through an opening.
  Pull an order that the news has made stale, lift the halt, and see what the series still waits for.
venue: mrx
series: XYZ 2026-03-20 50 C
protects: BRA1
steps:
  - say: The Primary Market Maker quotes, and Broker A has a customer's offer resting.
    quote: {by: LMM1, bid: 20@1.00, ask: 20@1.20}
  - order: {id: STALE, by: BRA1, sell: 10, price: 1.25}
  - wait: 2s
  - say: XYZ is halted for news. The halt cancels every quote, but not the order.
    halt: {class: XYZ}
  - expect:
      state: halted
      live: {LMM1: {quotes: 0}}
      orders: {STALE: {status: open}}
  - say: The news is good. Orders are still taken, and they wait for the reopening.
    order: {id: BUYER, by: BRB1, buy: 15, price: 2.10}
  - cancel: {id: STALE}
    trainee:
      prompt: XYZ is halted on good news, and BRA1's offer at 1.25 would trade in the reopening. Cancel it on Trade.
      as: BRA1
      until: {orders: {STALE: {status: cancelled}}}
  - say: The customer offers again, at a price that fits the news.
    order: {id: SELLER, by: BRA1, sell: 10, price: 2.05}
  - resume: {class: XYZ}
    trainee:
      prompt: The stock trades again. Resume XYZ under Operations, Trading day.
      until: {state: pre-open}
      within: 60s
  - wait: 1s
  - say: Lifting the halt opens nothing. The series shows what would trade, and waits for a Valid Width Quote.
    expect:
      trades: []
      opening: {price: 2.10, matched: 10, buy: 5, rule: Options 3 §8(c)}
  - wait: 5s
  - say: The Primary Market Maker's quote is narrow enough to open the series.
    quote: {by: LMM1, bid: 20@2.00, ask: 20@2.20}
  - say: The series reopened with a trade at one price, and the stale offer was not in it.
    expect:
      orders: {SELLER: {status: filled}, STALE: {filled: 0}}
