title: The crowd shares a FLEX Order, whose positions are fungible once the series is listed
steps:
  - flexOrder: {id: F, by: FLR1, class: XYZ, buy: 100, expiration: 2026-06-10, strike: 51.25, right: call, price: 2.50, period: 10s}
  - flexResponse: {id: A, by: MMA1, to: F, sell: 100, price: 2.50}
  - flexResponse: {id: B, by: MMB1, to: F, sell: 100, price: 2.50}
  - flexResponse: {id: C, by: MMC1, to: F, sell: 20, price: 2.45}
  - wait: 10s
  - listSeries: {class: XYZ, series: [XYZ 2026-06-10 51.25 C]}
  - order: {id: BID, by: MMA1, buy: 15, series: XYZ 2026-06-10 51.25 C, price: 2.60}
  - order: {id: OUT, by: FLR1, sell: 15, series: XYZ 2026-06-10 51.25 C, price: 2.60}
  - expect:
      positions:
        FLR1: {XYZ 2026-06-10 51.25 C: 85}
        MMA1: {XYZ 2026-06-10 51.25 C: -25}
        MMB1: {XYZ 2026-06-10 51.25 C: -40}
        MMC1: {XYZ 2026-06-10 51.25 C: -20}
---
title: A FLEX series may not copy a listed one, or pass a position limit
steps:
  - flexOrder: {id: TWIN, by: FLR1, class: XYZ, buy: 10, expiration: 2026-03-20, strike: 50, right: call, price: 1.20, refused: true}
  - flexClass: {class: XYZ, standardLimit: 25000}
  - flexOrder: {id: HUGE, by: FLR1, class: XYZ, buy: 25001, expiration: 2026-03-20, strike: 50, right: call, style: european, price: 1.20, refused: true}
  - flexOrder: {id: FINE, by: FLR1, class: XYZ, buy: 25000, expiration: 2026-03-20, strike: 50, right: call, style: european, price: 1.20}
  - killSwitch: {by: FLR1, users: [FLR1]}
  - flexResponse: {id: LATE, by: MMA1, to: FINE, sell: 10, price: 1.20, refused: true}
  - expect: {trades: []}
---
title: A worthless FLEX position is closed at once as a cabinet trade, against closing interest first
steps:
  - flexOrder: {id: F, by: FLR1, class: XYZ, buy: 100, expiration: 2026-03-11, strike: 70, right: call, price: 0.05, period: 3s}
  - flexResponse: {id: A, by: MMA1, to: F, sell: 100, price: 0.05}
  - wait: 3s
  - flexCabinet: {id: DEAR, by: FLR1, sell: 100, series: XYZ 2026-03-11 70 C, perContract: 2.00, against: [{by: MMB1}], refused: true}
  - flexCabinet:
      id: CAB
      by: FLR1
      sell: 100
      series: XYZ 2026-03-11 70 C
      perContract: 0.50
      against:
        - {by: MMB1}
        - {by: MMA1, qty: 70, position: close}
  # An expectation can name only a listed series.
  - listSeries: {class: XYZ, series: [XYZ 2026-03-11 70 C]}
  - expect:
      positions:
        FLR1: {XYZ 2026-03-11 70 C: 0}
        MMA1: {XYZ 2026-03-11 70 C: -30}
        MMB1: {XYZ 2026-03-11 70 C: 30}
