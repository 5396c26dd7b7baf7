title: Multi-Trigger
description: >
  Two badges of one firm are purged within seconds. Multi-Trigger removes the whole Group's quotes in every
  class, and only Market Operations can let it back in.
series: XYZ 2026-03-20 50 C
protects: MMA
steps:
  - say: Each badge allows 20 contracts in five seconds. As a Group they allow one purge in twenty seconds.
    rapidFire: {by: MMA1, period: 5s, volume: 20}
  - rapidFire: {by: MMA2, period: 5s, volume: 20}
  - multiTrigger: {by: MMA1, group: [MMA2], period: 20s, triggers: 1}
  - quote: &quote {by: MMA1, bid: 50@1.00, ask: 50@1.20}
  - quote: {by: MMA1, series: ABC 2026-03-20 100 P, bid: 50@1.80, ask: 50@2.00}
  - quote: {by: MMA2, series: ABC 2026-03-20 100 C, bid: 50@2.00, ask: 50@2.20}
  - wait: 2s
  - say: The first purge takes only MMA1's quotes in XYZ.
    order: {id: ONE, by: BRB1, buy: 30, price: 1.20, tif: ioc}
  - wait: 3s
  - say: The second is one too many. MMA1's quote in ABC goes too, though it never traded.
    order: {id: TWO, by: BRB1, series: ABC 2026-03-20 100 C, buy: 30, price: 2.20, tif: ioc}
  - expect:
      lockOuts: {MMA1: [multi-trigger, rapid-fire], MMA2: [multi-trigger, rapid-fire]}
      live: {MMA1: {quotes: 0}, MMA2: {quotes: 0}}
  - reenable: {firm: MMA}
    trainee:
      prompt: Market Maker A has telephoned after a Multi-Trigger. Enable its re-entry, under Operations, Re-entry.
      until: {lockOuts: {MMA1: rapid-fire}}
      within: 60s
  - say: Each purged class still needs its own re-entry indicator.
    reentry: {by: MMA1, class: XYZ}
    trainee:
      prompt: Send MMA1's re-entry indicator for XYZ on the Quotes screen.
      until: {lockOuts: {MMA1: none}}
      within: 45s
  - say: MMA1 is back in XYZ. MMA2 has yet to re-enter ABC.
    quote: *quote
  - expect:
      bbo: {bid: 50@1.00, ask: 50@1.20}
      lockOuts: {MMA2: rapid-fire}
