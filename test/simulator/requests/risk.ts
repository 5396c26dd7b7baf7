/** Protections and connections. What lifts a lock-out weighs more than what sets one, so trading goes on. */
import { needsOperations, VENUE_PROFILES } from '../../../engine/index.ts';
import { BADGES, firmOf, USERS, type Scene } from '../scene.ts';

const badge = (x: Scene) => ({ by: x.dice.pick(BADGES), class: x.dice.maybe(60, x.symbol) });
const firm = ({ dice }: Scene) => firmOf(dice.pick(USERS));

const aboutLockOut = (suits, make) => (x: Scene) => {
  const lockOut = x.dice.pick(x.inspect.lockOuts().filter(suits));
  return lockOut && make(lockOut, x);
};

const aboutConnection = (state: RegExp) => (x: Scene) => {
  const connection = x.dice.pick(x.inspect.risk.connections().filter((each) => state.test(each.state)));
  return connection && { id: connection.id };
};

function elections({ dice }: Scene, user: string) {
  return {
    port: BADGES.includes(user) ? dice.one('sqf', 'sqf', 'otto') : dice.one('fix', 'fix', 'otto'),
    timeout: dice.maybe(70, '1s', '2s'),
    cancelOnDisconnect: dice.maybe(60, true, true, false),
  };
}

function marketWideRisk(x: Scene) {
  const { dice } = x;
  const user = dice.pick(USERS);
  const program = { firm: firmOf(user), ...dice.maybe(30, { program: 'DESK' }) };
  if (dice.chance(35)) return { ...program, remove: true };
  const count = dice.pick(VENUE_PROFILES[x.exchange.venue].marketWideCounts);
  return {
    ...{ ...program, users: program.program && [user], period: dice.one('1s', '10s') },
    [count]: /orders$/i.test(count) ? dice.int(3, 20) : dice.int(20, 300),
    cancelOrders: dice.chance(50),
  };
}

export const risk = {
  killSwitch: [
    2,
    ({ dice }) => {
      const by = dice.pick(USERS);
      return { by, users: [by], port: dice.maybe(20, 'otto') };
    },
  ],
  reenable: [
    30,
    aboutLockOut(needsOperations, ({ user }, { dice }) => dice.one({ user }, { firm: firmOf(user) })),
  ],
  rapidFire: [
    3,
    (x) => ({
      ...badge(x),
      period: x.dice.one('100ms', '2s', '15s'),
      percentage: x.dice.maybe(50, 100, 400),
      volume: x.dice.maybe(70, 15, 60, 500),
      delta: x.dice.maybe(30, 20, 100),
      vega: x.dice.maybe(30, 20, 100),
    }),
  ],
  reentry: [
    15,
    aboutLockOut(
      ({ cause }) => cause === 'rapid-fire',
      (lockOut) => ({ by: lockOut.user, class: lockOut.class }),
    ),
  ],
  quoteProtection: [
    2,
    ({ dice }) => ({ by: dice.pick(BADGES), use: dice.one('rapid-fire', 'contract-limit') }),
  ],
  contractLimit: [3, (x) => ({ ...badge(x), contracts: x.dice.one(20, 100, 1000) })],
  decrement: [
    8,
    (x) => {
      const lockOut = x.inspect.lockOuts().find(({ cause }) => cause === 'contract-limit');
      const whose = lockOut ? { by: lockOut.user, class: lockOut.class } : badge(x);
      return { ...whose, contracts: x.dice.one('all', 'all', 10) };
    },
  ],
  multiTrigger: [
    2,
    ({ dice }) => ({
      ...dice.one({ by: dice.pick(BADGES) }, { by: 'MMA1', group: ['MMA1', 'MMA2'] }),
      period: '20s',
      triggers: dice.one(0, 1, 3, 'none'),
    }),
  ],
  marketWideRisk: [2, marketWideRisk],
  optionalLimits: [
    1,
    (x) => ({
      firm: firm(x),
      ...x.dice.maybe(
        50,
        { orderQty: 60 },
        { dailyQty: 5000 },
        { orderNotional: 20_000 },
        { dailyNotional: 900_000 },
      ),
    }),
  ],
  lodge: [
    1,
    (x) => {
      const user = x.dice.pick(USERS);
      return { user, ...elections(x, user) };
    },
  ],
  connect: [
    8,
    (x) => {
      const by = x.dice.pick(USERS);
      const elected = elections(x, by);
      return { id: `${by}-${elected.port}`, by, ...elected };
    },
  ],
  silence: [3, aboutConnection(/connected/)],
  heartbeat: [4, aboutConnection(/silent/)],
  drop: [2, aboutConnection(/connected|silent/)],
};
