title: At expiry, calls and puts in the money become stock, and the others lapse
steps:
  - order: {id: S1, by: BRB1, sell: 3, series: XYZ 2026-03-20 50 C, price: 1.00}
  - order: {id: B1, by: BRA1, buy: 3, series: XYZ 2026-03-20 50 C, price: 1.00}
  - order: {id: S2, by: BRC1, sell: 1, series: XYZ 2026-03-20 55 P, price: 5.00}
  - order: {id: B2, by: BRA1, buy: 1, series: XYZ 2026-03-20 55 P, price: 5.00}
  - order: {id: S3, by: BRC1, sell: 7, series: XYZ 2026-03-20 55 C, price: 0.10}
  - order: {id: B3, by: BRA1, buy: 7, series: XYZ 2026-03-20 55 C, price: 0.10}
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - at: 2026-03-20 15:59
  - expect: {positions: {BRA1: {XYZ: 0, XYZ 2026-03-20 50 C: 3}}}
  - at: 16:00
  - expect:
      positions:
        BRA1: {XYZ: 200, XYZ 2026-03-20 50 C: 0, XYZ 2026-03-20 55 C: 0}
        BRB1: {XYZ: -300}
        BRC1: {XYZ: 100}
---
title: A bust after the expiry takes back the stock
venue: mrx
series: XYZ 2026-03-20 50 C
steps:
  - at: 2026-03-20 15:50
  - quote: {by: LMM1, bid: 10@1.00, ask: 10@1.20}
  - order: {id: A, by: BRA1, buy: 4, price: 1.20}
  - order: {id: B, by: BRA1, buy: 1, price: 1.20}
  - underlying: {class: XYZ, bid: 51.00, ask: 51.02}
  - at: 16:30
  - expect: {positions: {BRA1: {XYZ: 500}, LMM1: {XYZ: -500}}}
  - bust: {order: A, user: BRA1}
  - expect: {positions: {BRA1: {XYZ: 100}, LMM1: {XYZ: -100}}}
---
title: A FLEX put with physical settlement delivers stock
steps:
  - flexOrder: {id: F, by: FLR1, class: XYZ, buy: 10, expiration: 2026-03-03, strike: 51.25, right: put, style: european, price: 1.50, period: 3s}
  - flexResponse: {id: A, by: MMA1, to: F, sell: 10, price: 1.50}
  - underlying: {class: XYZ, bid: 50.00, ask: 50.02}
  - at: 2026-03-03 16:00
  - expect: {positions: {FLR1: {XYZ: -1000}, MMA1: {XYZ: 1000}}}
