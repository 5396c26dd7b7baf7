title: Automated Quotation Adjustment sweep
description: >
  A buyer sweeps a Market Maker's offers across the strikes. The Volume Threshold purges the class, but only
  after the order that passes it has traded in full.
venue: mrx
series: XYZ 2026-03-20 50 C
protects: MMA1
steps:
  - say: MMA1 allows 50 contracts in five seconds in XYZ, and quotes 20 in each of four strikes.
    rapidFire: {by: MMA1, class: XYZ, period: 5s, volume: 50}
  - quotes: &sheet
      by: MMA1
      quotes:
        - {series: XYZ 2026-03-20 45 C, bid: 20@5.10, ask: 20@5.40}
        - {bid: 20@1.00, ask: 20@1.20}
        - {series: XYZ 2026-03-20 55 C, bid: 20@0.30, ask: 20@0.40}
        - {series: XYZ 2026-03-20 60 C, bid: 20@0.05, ask: 20@0.15}
  - quote: {by: MMA1, series: ABC 2026-03-20 100 C, bid: 20@2.00, ask: 20@2.20}
  - wait: 3s
  - say: The sweep begins.
    order: {id: ONE, by: BRB1, series: XYZ 2026-03-20 45 C, buy: 20, price: 5.40, tif: ioc}
  - order: {id: TWO, by: BRB1, buy: 20, price: 1.20, tif: ioc}
  - say: The third order takes the count from 40 to 60. It trades in full, and then the class is purged.
    order: {id: THREE, by: BRB1, series: XYZ 2026-03-20 55 C, buy: 20, price: 0.40, tif: ioc}
  - say: The fourth finds nothing. The quote in ABC is untouched.
    order: {id: FOUR, by: BRB1, series: XYZ 2026-03-20 60 C, buy: 20, price: 0.15, tif: ioc}
  - expect:
      orders: {THREE: {filled: 20}, FOUR: {filled: 0}}
      lockOuts: {MMA1: rapid-fire}
      live: {MMA1: {quotes: 1}}
  - reentry: {by: MMA1, class: XYZ}
    trainee:
      prompt: Automated Quotation Adjustment has purged MMA1 in XYZ. Send the re-entry indicator on the Quotes screen.
      until: {lockOuts: {MMA1: none}}
      within: 45s
  - say: The counters start again from zero, and quotes are taken again.
    quotes: *sheet
  - expect:
      bbo: {bid: 20@1.00, ask: 20@1.20}
