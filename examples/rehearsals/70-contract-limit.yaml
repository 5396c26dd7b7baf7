title: Contract Limit
description: >
  Active Quote Protection counts contracts all day, however slowly they trade. Once the limit is passed, only
  a full decrement lets the badge quote again.
series: XYZ 2026-03-20 50 C
protects: MMA1
steps:
  - say: MMA1 chooses a Contract Limit of 100 in XYZ in place of Rapid Fire.
    contractLimit: {by: MMA1, class: XYZ, contracts: 100}
  - quote: &quote {by: MMA1, bid: 200@1.00, ask: 200@1.20}
  - wait: 2s
  - say: The Limit Counter rises to 60. Time does not lower it.
    order: {id: ONE, by: BRB1, buy: 60, price: 1.20}
  - wait: 2s
  - say: Having hedged half, MMA1 decrements the counter to 30.
    decrement: {by: MMA1, class: XYZ, contracts: 30}
  - wait: 2s
  - say: Buys and sells both count. This sale takes the counter to 110, and the class is purged.
    order: {id: TWO, by: BRC1, sell: 80, price: 1.00}
  - expect:
      lockOuts: {MMA1: contract-limit}
      live: {MMA1: {quotes: 0}}
  - decrement: {by: MMA1, class: XYZ, contracts: all}
    trainee:
      prompt: MMA1 has passed its Contract Limit in XYZ. Decrement the counter to zero on the Quotes screen.
      until: {lockOuts: {MMA1: none}}
      within: 45s
  - say: With the counter at zero, no re-entry indicator is needed.
    quote: *quote
  - expect:
      bbo: {bid: 200@1.00, ask: 200@1.20}
