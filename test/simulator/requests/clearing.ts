import { CENT, formatInstant } from '../../../engine/index.ts';
import { dollars, firmOf, USERS, type Scene } from '../scene.ts';
import { clearingOf } from './trading.ts';

const firm = ({ dice }: Scene) => firmOf(dice.pick(USERS));
const filing = ({ dice }: Scene) => ({ occ: dice.one('0900', '0500'), immediately: dice.chance(60) });

/** Makes a request about one side of a recent trade, named by its number or by its order. */
const aboutTrade = (make) => (x: Scene) => {
  const [trade, side] = [x.dice.pick(x.trades), x.side()];
  if (!trade) return undefined;
  const { id, user } = trade[side];
  const byOrder = id !== undefined && x.dice.chance(30);
  return make(x, { trade, side, user, choice: byOrder ? { order: id } : { trade: trade.tradeId } });
};

const near = ({ dice }: Scene, price: number) => dollars(Math.max(CENT, price + dice.int(-9, 9) * 10 * CENT));

function allocate(x: Scene, { trade: { qty }, user, choice }) {
  const first = x.dice.int(1, qty);
  const splits = [first, qty - first].filter(Boolean).map((part) => ({ qty: part, ...clearingOf(x) }));
  return { ...choice, by: user, splits };
}

const thirds = (x: Scene) => [33.33, 66.67].map((percent) => ({ percent, ...clearingOf(x) }));

const aboutOrder = (make) =>
  aboutTrade((x, { trade, side, user }) => trade[side].id && { by: user, ...make(x, trade[side].id) });

function review(x: Scene, { trade, side, user, choice }) {
  const ownMotion = choice.trade !== undefined && x.dice.chance(20);
  return {
    ...choice,
    ...(ownMotion ? { ownMotion, side } : { by: user }),
    kind: x.dice.one('obvious', 'obvious', 'catastrophic'),
    theoretical: x.dice.maybe(50, near(x, trade.price)),
  };
}

function reviewSpan(x: Scene, { trade, user }) {
  const ground = x.dice.one('obvious', 'catastrophic', 'market-event');
  return {
    ground,
    from: formatInstant(trade.at - x.dice.one(0, 1000)),
    to: formatInstant(trade.at),
    ...(x.dice.chance(50) ? { firm: firmOf(user) } : { ownMotion: true }),
    ...(ground === 'market-event' && { elsewhere: { penalty: 30_000_000 }, nullify: x.dice.chance(20) }),
    theoretical: x.dice.maybe(60, [{ series: trade.series, price: near(x, trade.price) }]),
  };
}

/** Appeals are rare, so it looks for a trade that has been ruled on. */
function appeal(x: Scene) {
  const trade =
    x.trades.findLast(({ tradeId }) => x.inspect.clearing.appeal(tradeId)) ?? x.dice.pick(x.trades);
  const side = x.side();
  return trade && { trade: trade.tradeId, side, by: trade[side].user };
}

function decideAppeal(x: Scene, { trade }) {
  const decision = x.dice.one('uphold', 'overturn', 'adjust', 'nullify');
  const [appealed = trade.tradeId] = x.inspect.clearing.appealed();
  return { trade: appealed, decision, price: decision === 'adjust' ? near(x, trade.price) : undefined };
}

const agreed = ({ user, choice }) => ({ ...choice, user: choice.order && user });

export const clearing = {
  clearingNumber: [1, (x) => ({ occ: `09${x.dice.int(0, 2)}1`, member: x.dice.one('CLM', 'CLM', 'BRA') })],
  restrict: [1, (x) => ({ ...filing(x), authorize: [firm(x)] })],
  unrestrict: [1, filing],
  guarantee: [8, (x) => ({ firm: x.dice.one('MMB', 'MMB', 'MMC', firm(x)), occ: x.dice.maybe(10, '0500') })],
  revokeGuarantee: [1, ({ dice }) => ({ firm: dice.one('MMB', 'MMB', 'MMC') })],
  clearingDefaults: [
    1,
    (x) => {
      const user = x.dice.pick(USERS);
      return { firm: firmOf(user), user: x.dice.maybe(50, user), ...clearingOf(x) };
    },
  ],
  ports: [1, (x) => ({ firm: firm(x), fix: x.dice.int(0, 3), sqf: x.dice.maybe(30, 1, 2) })],
  allocate: [4, aboutTrade(allocate)],
  customer: [
    1,
    (x) => ({
      ...{ firm: firm(x), id: x.dice.one('ACME', 'ZED'), remove: x.dice.chance(20) },
      ...{ giveUp: x.dice.maybe(30, '0500'), commission: x.dice.maybe(70, '0.35') },
    }),
  ],
  savedSplit: [1, (x) => ({ firm: firm(x), name: 'Thirds', splits: thirds(x), remove: x.dice.chance(20) })],
  allocateOrder: [
    3,
    aboutOrder((x, order) => (x.dice.chance(15) ? { order, saved: 'Thirds' } : { order, splits: thirds(x) })),
  ],
  changeGiveUp: [2, aboutOrder((x, order) => ({ orders: [order], giveUp: filing(x).occ }))],
  review: [8, aboutTrade(review)],
  reviewSpan: [3, aboutTrade(reviewSpan)],
  appeal: [4, appeal],
  decideAppeal: [4, aboutTrade(decideAppeal)],
  bust: [3, aboutTrade((x, about) => agreed(about))],
  adjust: [3, aboutTrade((x, about) => ({ ...agreed(about), price: near(x, about.trade.price) }))],
};
