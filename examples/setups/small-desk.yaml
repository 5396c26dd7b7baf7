# outcry serve --setup examples/setups/small-desk.yaml
date: 2026-06-01

settings:
  maxOrderSize: 25000

classes:
  - symbol: NORD
    name: Nordvik Shipping
    increments: penny
    underlying: {bid: 24.98, ask: 25.01}
    expirations: [2026-06-18, 2026-07-17]
    strikes: [22.5, 25, 27.5]
  - symbol: IDX
    name: Harbour 100 Index
    kind: index
    series: [IDX 2026-06-18 3100 C, IDXW 2026-06-05 3100 P]

firms:
  - id: DESK
    name: Société Côtière
    occ: 0417
    clearing: {member: CLR, notices: true}
    users: [ANA, {id: ALGO, account: AUTO}]
  - id: TIDE
    name: Tide Trading
    occ: 0233
    role: market-maker
    users: [TIDE1]
    appointments: {NORD: lead, IDX: market-maker}
  - id: CLR
    name: Quayside Clearing
    occ: 0500
