/** Orders and quotes. Like every maker of requests, each has a weight, and gives nothing when it does not suit. */
import { addDays, CAPACITIES, CENT, VENUE_CAPACITIES } from '../../../engine/index.ts';
import { BADGES, BROKERS, dollars, USERS, type Scene } from '../scene.ts';

/** Now and then it is a capacity that only the other venue has, which must be refused. */
export function capacityOf({ dice, exchange }: Scene, by: string) {
  if (BADGES.includes(by)) return undefined;
  const offered = dice.chance(5) ? CAPACITIES : VENUE_CAPACITIES[exchange.venue];
  return dice.maybe(55, ...offered.filter((each) => each !== 'market-maker'));
}

export const clearingOf = ({ dice }: Scene) => ({
  giveUp: dice.maybe(5, '0500', '0900', '0901'),
  cmta: dice.maybe(2, '0500'),
  position: dice.maybe(10, 'open', 'close'),
});

function entry(x: Scene, side: string, qty: number) {
  const by = x.dice.pick(x.dice.chance(15) ? BADGES : BROKERS);
  const carrier = x.connection(by);
  const connection = carrier?.port === 'sqf' ? undefined : carrier?.id;
  return { id: x.id(), by, [side]: qty, capacity: capacityOf(x, by), connection, ...clearingOf(x) };
}

const until = (x: Scene) => addDays(x.day.date, x.dice.int(0, 3));
const ticks = ({ dice }: Scene) => (dice.chance(4) ? dice.int(-20, 70) : dice.int(-6, 4));

const SHARED_KINDS = [
  () => ({}),
  () => ({}),
  () => ({}),
  () => ({ tif: 'gtc' }),
  (x) => ({ tif: 'gtd', until: until(x) }),
  (x) => ({ tif: x.dice.one('ioc', 'fok') }),
  () => ({ tif: 'ioc', aon: true }),
  () => ({ price: undefined }),
  () => ({ attributable: true }),
  (x) => ({ directed: x.dice.pick(BADGES) }),
  (x) => (x.inspect.series(x.hand[0]).state === 'open' ? {} : { tif: 'opg' }),
];

const SINGLE_KINDS = [
  ...SHARED_KINDS,
  () => ({ tif: 'ioc', iso: true }),
  (x) => ({ route: x.dice.one('find', 'srch') }),
  (x) => ({ route: x.dice.one('find', 'srch', 'sweep') }),
  (x) => ({ addLiquidity: x.dice.one('cancel', 'reprice') }),
  (x) => ({ display: x.dice.int(1, 4), refresh: x.dice.maybe(20, 'exhausted') }),
  (x) => ({ display: 2, refreshRange: x.dice.maybe(40, { min: 1, max: 4 }) }),
  (x, series, side) => ({ stop: dollars(x.price(series, side, x.dice.int(0, 5))) }),
  (x, series, side) => ({ stop: dollars(x.price(series, side, x.dice.int(0, 5))), price: undefined }),
  (x, series) =>
    x.inspect.series(series).state === 'open'
      ? {}
      : { sweep: true, by: x.dice.pick(BADGES), capacity: undefined, connection: undefined },
];

const COMPLEX_KINDS = [
  ...SHARED_KINDS,
  (x) => ({ exposure: x.dice.one('expose', 'only') }),
  () => ({ exposure: 'expose' }),
  () => ({ dntt: true }),
];

/** Now and then two kinds at once, which the exchange may or may not allow. */
function kindOf(x: Scene, kinds, ...about) {
  const draw = () => x.dice.pick(kinds)(x, ...about);
  return { ...draw(), ...(x.dice.chance(25) && draw()) };
}

export function singleOrder(x: Scene) {
  const [series, side] = [x.series(), x.side()];
  const price = dollars(x.price(series, side, ticks(x)));
  return { ...entry(x, side, x.size()), series, price, ...kindOf(x, SINGLE_KINDS, series, side) };
}

export function complexOrder(x: Scene) {
  const [legs, side] = [x.legs(), x.side()];
  const price = dollars(x.netPrice(legs, side, x.dice.int(-7, 8)));
  const marking = legs[0].includes(' 100 ') && side === 'sell' ? x.dice.maybe(40, 'short') : undefined;
  return { ...entry(x, side, x.size()), legs, price, marking, ...kindOf(x, COMPLEX_KINDS) };
}

function blockOrder(x: Scene) {
  const [series, side] = [x.series(), x.side()];
  const price = dollars(x.price(series, side, ticks(x)));
  const hide = x.dice.maybe(30, ['price'], ['size', 'side']);
  return { ...entry(x, side, 49 + x.size()), series, price, auction: 'block', hide };
}

function replace(x: Scene) {
  const { dice } = x;
  const order = x.openOrder();
  if (!order) return undefined;
  const { id, by, price, stop, display, qty, autoMatch } = order;
  const moved = (from) => from && dollars(from + dice.one(-10, -5, -1, 1, 5, 10) * CENT);
  const change = () =>
    dice.one(
      { qty: Math.max(1, qty + dice.int(-8, 8)) },
      { price: moved(price) },
      { price: moved(price) },
      { stop: moved(stop), display: display && dice.int(1, 6), autoMatch: autoMatch && moved(price) },
      dice.one({ tif: 'day' }, { tif: 'gtc' }, { tif: 'ioc' }, { tif: 'gtd', until: until(x) }),
    );
  return { id, by, ...change(), ...(dice.chance(30) && change()) };
}

function twoSided(x: Scene, series: string, nearest: number) {
  const { dice } = x;
  const at = (side) =>
    dice.chance(6) ? 'none' : `${x.size()}@${dollars(x.price(series, side, -dice.int(nearest, 7)))}`;
  return { series, bid: at('buy'), ask: at('sell') };
}

function quoteBlock(x: Scene) {
  const by = x.dice.pick(BADGES);
  const carrier = x.connection(by);
  return {
    by,
    reentry: x.dice.maybe(30, true),
    connection: carrier?.port === 'sqf' ? carrier.id : undefined,
  };
}

const market = ({ dice }: Scene) => dice.one('AWAY', 'FAR');

export const trading = {
  order: [
    300,
    (x) => x.dice.one(singleOrder, singleOrder, complexOrder, x.dice.chance(8) ? blockOrder : singleOrder)(x),
  ],
  replace: [50, replace],
  cancel: [
    40,
    (x) => {
      const order = x.openOrder();
      return order && { id: order.id, by: order.by };
    },
  ],
  massCancel: [
    8,
    (x) => ({
      by: x.dice.pick(USERS),
      ...x.dice.one({}, { class: x.symbol }, { series: x.series() }, { side: x.side() }),
    }),
  ],
  quote: [70, (x) => ({ ...quoteBlock(x), ...twoSided(x, x.series(), x.dice.one(-2, 1, 1)) })],
  quotes: [45, (x) => ({ ...quoteBlock(x), quotes: x.hand.map((series) => twoSided(x, series, 1)) })],
  purge: [3, (x) => ({ by: x.dice.pick(BADGES), class: x.dice.maybe(50, x.symbol) })],
  quoting: [
    3,
    ({ dice }) => ({
      by: dice.pick(BADGES),
      awayLock: dice.maybe(50, 'cancel', 'reprice'),
      postOnly: dice.maybe(50, 'off', 'off', 'cancel', 'reprice'),
      antiInternalization: dice.maybe(50, 'badge', 'account', 'firm'),
    }),
  ],
  away: [25, (x) => ({ market: market(x), ...twoSided(x, x.series(), x.dice.one(-1, 1, 2)) })],
  awayQuotes: [
    10,
    (x) => {
      const leaves = x.dice.chance(30);
      return {
        market: market(x),
        quotes: x.hand.map((series) => (leaves ? { series } : twoSided(x, series, 2))),
      };
    },
  ],
};
