/** Market Operations: members, listings, settings and the state of trading. */
import { CENT, DOLLAR, nextBusinessDay, VENUE_SETTINGS } from '../../../engine/index.ts';
import { BADGES, dollars, firmOf, USERS, type Scene } from '../scene.ts';

const WRITTEN = {
  dollars,
  duration: (ms) => `${ms}ms`,
  switch: (on) => (on ? 'on' : 'off'),
};

/** An amount that the simulated prices often move by. */
const SMALL = 10 * CENT;

/** One setting goes to an end of its range or to a small amount, or more often back to its default. */
function settings({ dice, exchange }: Scene) {
  const { keys, bounds, defaults } = VENUE_SETTINGS[exchange.venue];
  const current = exchange.inspect.settings();
  const key =
    dice.maybe(40, ...keys.filter((each) => current[each] !== defaults[each])) ??
    dice.maybe(25, 'tradeRange', 'singleLookBack') ??
    dice.pick(keys);
  const { min, max, unit } = bounds[key];
  const value =
    current[key] === defaults[key]
      ? dice.one(min, max, ...(unit === 'dollars' && min <= SMALL && SMALL <= max ? [SMALL] : []))
      : defaults[key];
  return { [key]: WRITTEN[unit]?.(value) ?? value };
}

function resume({ inspect, dice }: Scene) {
  const scopes = inspect
    .classes()
    .flatMap(({ symbol, conditions }) => [
      ...(conditions.halted ? [{ class: symbol }] : []),
      ...inspect.haltedSeries(symbol).map((series) => ({ series })),
    ]);
  return inspect.day().marketHalted ? {} : dice.pick(scopes);
}

/** Series that expire within days, and some that a FLEX series may share a name with. */
function listSeries({ dice, inspect }: Scene) {
  const { symbol } = dice.pick(inspect.classes());
  const { date } = inspect.day();
  return {
    class: symbol,
    expirations: [dice.one(date, nextBusinessDay(date), '2026-06-10')],
    strikes: symbol === 'ABC' ? [95, 100, 105] : [45, 50, 55],
  };
}

function appoint({ dice, inspect }: Scene) {
  const { symbol, lead } = dice.pick(inspect.classes());
  const as = lead ? dice.one('market-maker', 'market-maker', 'market-maker', 'none') : 'lead';
  return { firm: firmOf(dice.pick(BADGES)), class: symbol, as };
}

function underlying(x: Scene) {
  const bid = x.stockPrice() + x.dice.int(-5, 5) * CENT;
  const width = x.dice.chance(3) ? 6 * DOLLAR : x.dice.int(1, 6) * CENT;
  return { class: x.symbol, bid: dollars(bid), ask: dollars(bid + width) };
}

function luld({ dice, inspect, symbol }: Scene) {
  const abnormal = inspect.classes().find(({ conditions }) => conditions.luld !== 'normal');
  if (abnormal) return { class: abnormal.symbol, state: 'normal' };
  return dice.maybe(10, { class: symbol, state: 'limit' }, { class: symbol, state: 'straddle' });
}

export const operations = {
  firm: [
    1,
    ({ dice }) => ({
      id: dice.one('BRC', 'NEW'),
      occ: dice.one('0103', '0104'),
      clearingMember: 'CLM',
      clearingNotices: dice.chance(50),
    }),
  ],
  user: [
    1,
    ({ dice }) => {
      const firm = firmOf(dice.pick(USERS));
      return { id: `${firm}${dice.int(3, 5)}`, firm, role: dice.one('order-entry', 'market-maker') };
    },
  ],
  appoint: [4, appoint],
  listClass: [
    1,
    ({ dice }) =>
      dice.one({ symbol: 'FND', kind: 'etf', increments: 'penny' }, { symbol: 'IDX', kind: 'index' }),
  ],
  listSeries: [1, listSeries],
  underlying: [8, underlying],
  settings: [4, settings],
  halt: [2, (x) => x.dice.one({}, { class: x.symbol }, { series: x.series() }, { series: x.series() })],
  resume: [30, resume],
  luld: [12, luld],
  fastMarket: [1, (x) => ({ class: x.symbol, fast: x.dice.chance(40) })],
  shortSaleTest: [1, (x) => ({ class: x.symbol, on: x.dice.chance(50) })],
  complexClass: [
    2,
    ({ dice, symbol }) => ({
      class: symbol,
      allocation: dice.maybe(60, 'time', 'pro-rata'),
      maxLeggingLegs: dice.maybe(30, 2, 3, 4),
      priceLevels: dice.maybe(30, 1, 2, 5),
    }),
  ],
  closingOnly: [1, (x) => ({ class: x.symbol, on: x.dice.chance(10) })],
  authorizeBroker: [3, () => ({ user: 'FLR1' })],
  revokeAuthorization: [1, () => ({ user: 'FLR1' })],
  corporateAction: [1, (x) => ({ class: x.symbol })],
  awayMarket: [
    2,
    ({ dice }) => ({ market: dice.one('AWAY', 'FAR'), fillPercent: dice.one(0, 50, 100, 100) }),
  ],
  orderHandling: [
    4,
    ({ dice }) => ({
      firm: firmOf(dice.pick(USERS)),
      cancelMarketOrders: dice.maybe(30, true, false),
      returnAtRange: dice.maybe(30, true, false),
      returnUnopened: dice.maybe(30, true, false),
      stockBrokerage: dice.maybe(60, true, true, true, false),
    }),
  ],
};
