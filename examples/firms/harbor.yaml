# A self-clearing Market Maker with an agency desk. It imports into the practice and demo workspaces.
firm:
  id: HARBOR
  name: Harbor Options
  occ: 0417
  users:
    - {id: HAR1, role: market-maker, account: QUOTES}
    - {id: HAR2, role: market-maker, account: QUOTES}
    - {id: HARDESK, role: order-entry, account: AGENCY}
  appointments: {XYZ: market-maker, ABC: market-maker}
ports: {fix: 2, sqf: 4, sqfPurge: 1}
lodge:
  - {user: HAR1, port: sqf, timeout: 500ms}
  - {user: HARDESK, port: fix, timeout: 5s, cancelOnDisconnect: true}
quoting:
  - {by: HAR1, antiInternalization: firm, postOnly: reprice}
rapidFire:
  - {by: HAR1, period: 2s, percentage: 300, volume: 250}
  - {by: HAR1, class: XYZ, period: 1s, volume: 100, delta: 60}
contractLimit:
  - {by: HAR2, contracts: 500}
multiTrigger:
  - {by: HAR1, period: 20s, triggers: 3, group: [HAR1, HAR2]}
marketWideRisk:
  - {orders: 500, contracts: 20000, period: 1s, periods: {contracts: 1m}}
  - {program: AGENCY, users: [HARDESK], orders: 50, period: 1s, cancelOrders: true}
optionalLimits: {orderQty: 1000, dailyNotional: 5000000}
orderHandling: {cancelMarketOrders: true}
clearingNumber: [0418]
restrict:
  - {occ: 0418, authorize: [BRA]}
guarantee: [default, 0500]
clearingDefaults:
  - {account: AGENCY, giveUp: 0500, cmta: 0123}
  - {user: HAR2, subAccount: 007}
