/** Auctions, crosses, the floor and FLEX. */
import { addDays, CENT, opposite, parseLeg, VENUE_PROFILES } from '../../../engine/index.ts';
import { sign } from '../../engine/market/complex/fills.ts';
import { BADGES, BROKERS, dollars, USERS, type Scene } from '../scene.ts';
import { capacityOf, clearingOf } from './trading.ts';

const traded = (x: Scene) => (x.dice.chance(40) ? { legs: x.legs() } : { series: x.series() });

function nearValue(x: Scene, { series, legs }, side: string): number {
  const ticks = x.dice.int(-2, 3);
  return legs ? x.netPrice(legs, side, ticks) : x.price(series, side, ticks);
}

/** Priced where it can start, so that most do. */
function electronicCross(x: Scene) {
  const { dice } = x;
  const offered = VENUE_PROFILES[x.exchange.venue].mechanisms.filter((each) => !/floor|block/.test(each));
  const mechanism = dice.one(offered[0], offered[0], ...offered);
  const [what, side, size] = [traded(x), x.side(), x.size()];
  const capacity = mechanism === 'customer' ? 'customer' : dice.one('customer', 'customer', 'firm');
  const flags = dice.maybe(15, { iso: true }, { stopped: true }, { surrender: true }, { dntt: true });
  const outline = { mechanism, ...what, legs: what.legs?.map(parseLeg), side, qty: size, capacity };
  const { lowest, highest, leastQty = 1 } = x.inspect.auctions.startingPrices(outline).prices ?? {};
  const wanted = nearValue(x, what, side);
  const price = dice.chance(90)
    ? Math.min(Math.max(wanted, lowest?.price ?? -Infinity), highest?.price ?? Infinity)
    : wanted;
  const matches = /pixl|pim|facilitation/.test(mechanism);
  return {
    ...{ mechanism, id: x.id(), by: dice.pick(BROKERS), ...what, capacity, ...flags, ...clearingOf(x) },
    [side]: leastQty - 1 + size,
    price: dollars(price),
    ...(mechanism === 'qcc' && leastQty > 1 && dice.chance(40)
      ? { contras: [size, leastQty - 1].map((qty) => ({ id: x.id(), qty })) }
      : { contra: { id: x.id(), capacity: mechanism === 'customer' ? 'customer' : 'firm' } }),
    autoMatch: matches ? dice.maybe(35, 'market', dollars(price - sign(side) * 5 * CENT)) : undefined,
  };
}

export function floorCross(x: Scene) {
  const { dice } = x;
  const snapshot = x.inspect.floor.snapshot('FLR1')?.market.instrument;
  const snapped = x.hand.includes(snapshot) && dice.chance(70);
  const [what, side] = [snapped ? { series: snapshot } : traded(x), x.side()];
  const price = nearValue(x, what, side);
  const crowd = BADGES.filter(() => dice.chance(30)).map((by) => ({ by, size: x.size() }));
  const kind = dice.maybe(
    60,
    { clearBook: true },
    { clearBook: true },
    { clearBook: true, market: true },
    { snapshot: true },
    { tif: 'ioc' },
    { aon: true, clearBook: dice.chance(50) },
    { stop: dollars(Math.abs(price) + CENT) },
    { split: true, price: dollars(price + (x.listed.increments === 'standard' ? 250 : 50)), [side]: 100 },
    { cabinet: true, price: '0.01', position: 'close' },
  );
  return {
    ...{ mechanism: 'floor', id: x.id(), by: 'FLR1', ...what, capacity: capacityOf(x, 'FLR1') },
    [side]: dice.one(x.size(), x.size(), 500),
    price: dollars(price),
    snapshot: snapped || undefined,
    crowd: crowd.length > 0 ? crowd : undefined,
    contra: crowd.length > 0 && dice.chance(40) ? undefined : { id: x.id() },
    ...kind,
  };
}

function respond(x: Scene) {
  const { dice, inspect } = x;
  const notice = dice.pick([...inspect.auctions.running(), ...inspect.complex.exposures()]);
  if (!notice) return undefined;
  const { auction, exposure, side = x.side(), qty = 50, price = x.value(x.series()) } = notice;
  const by = dice.pick(USERS);
  return {
    ...{ id: x.id(), by, auction, exposure, capacity: capacityOf(x, by) },
    [opposite(side)]: Math.ceil(qty * dice.one(0.1, 0.3, 0.5, 1, 1, 1.2)),
    price: dollars(price - sign(side) * dice.int(-1, 3) * dice.one(1, 1, 5) * CENT),
  };
}

function flexOrder(x: Scene) {
  const { dice } = x;
  const expiration = dice.one('2026-06-10', addDays(x.inspect.day().date, dice.int(1, 3)));
  const terms = (strike, price) => ({ expiration, strike, right: 'call', price });
  const legs = [
    { side: 'buy', ...terms('50', '2.50') },
    { side: 'sell', ratio: dice.one(1, 2), ...terms('51.25', '1.10') },
  ];
  return {
    ...{ id: x.id(), by: dice.one('FLR1', 'FLR1', 'MMA1'), class: x.symbol, [x.side()]: x.size() },
    ...(dice.chance(30) ? { legs } : terms(dice.one('50', '51.25'), '2.50')),
    style: dice.maybe(20, 'european'),
    position: dice.maybe(10, 'close'),
    period: dice.one('3s', '3s', '10s'),
  };
}

function flexResponse(x: Scene) {
  const { dice } = x;
  const live = x.inspect.flex.requests().filter(({ order }) => !order.outcome);
  const { id, by, side, price } = dice.pick(live)?.order.terms ?? {};
  if (!id) return undefined;
  return {
    ...{ id: x.id(), by: dice.one('FLR1', ...BADGES), to: id, user: by, [opposite(side)]: x.size() },
    price: dollars(price - sign(side) * dice.int(-1, 2) * CENT),
  };
}

function flexCabinet(x: Scene) {
  const { dice } = x;
  const { user, series, net } = dice.pick(x.inspect.flex.positions()) ?? {};
  if (!net) return undefined;
  return {
    ...{ id: x.id(), by: 'FLR1', for: user, series, perContract: dice.one('1.00', '0.50', '0') },
    [net > 0 ? 'sell' : 'buy']: dice.int(1, Math.abs(net) + 1),
    against: [{ by: dice.pick(BADGES), qty: x.size() }, { by: dice.pick(BADGES) }],
  };
}

/** A venue with no floor is still asked now and then, and must refuse. */
const onFloor = (make) => (x: Scene) =>
  x.exchange.venue === 'phlx' || x.dice.chance(5) ? make(x) : undefined;

export const paired = {
  cross: [55, (x) => (x.dice.chance(40) ? onFloor(floorCross) : electronicCross)(x)],
  respond: [130, respond],
  snapshot: [5, onFloor((x) => ({ by: 'FLR1', ...traded(x) }))],
  cancelSnapshot: [2, onFloor(() => ({ by: 'FLR1' }))],
  flexOrder: [8, onFloor(flexOrder)],
  flexResponse: [30, flexResponse],
  flexCabinet: [2, flexCabinet],
  flexClass: [
    1,
    onFloor((x) => ({
      class: x.symbol,
      authorized: x.dice.chance(85),
      standardLimit: x.dice.maybe(30, 25_000),
    })),
  ],
};
