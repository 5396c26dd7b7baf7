/** Random streams of commands in one series. A new mechanism adds a row to `steps`. */
import fc from 'fast-check';
import {
  CENT,
  DOLLAR,
  type Command,
  type Exchange,
  type Instant,
  type OpenOrder,
  type Venue,
} from '../../../engine/index.ts';
import { ABC, practiceExchange, XYZ } from '../../support/practice.ts';

export interface Market {
  readonly series: string;
  /** Default `phlx`. */
  readonly venue?: Venue;
  /** Few prices, so that interest keeps meeting. */
  readonly ladder: readonly number[];
  readonly isValidPrice: (price: number) => boolean;
}

/** One market lies at the foot of the price scale, and one astride the change of increment at $3.00. */
export const MARKETS: readonly Market[] = [
  { series: XYZ, ladder: [1, 2, 3, 4, 5, 6].map((cents) => cents * CENT), isValidPrice: () => true },
  {
    series: ABC,
    ladder: [285, 290, 295, 300, 310, 320, 330].map((cents) => cents * CENT),
    isValidPrice: (price) => price % ((price < 3 * DOLLAR ? 5 : 10) * CENT) === 0,
  },
];

/** What the reference book leaves out: the clock, routing, halts, the random draws, risk counters and connections. */
export interface Reach {
  readonly beyondReference: boolean;
}

export interface TimedCommand {
  readonly command: Command;
  readonly at: Instant;
}

/** Narrow enough for the ladders to reach. */
const SETTINGS = { type: 'settings', tradeRange: 20 * CENT, priceProtectionAmount: 2 * CENT };
const AWAY_MARKETS = ['EAST', 'EAST', 'WEST'];

export const BADGES = ['LMM1', 'MMA1', 'MMA2', 'MMB1', 'MMC1'];
const BROKERS = ['BRA1', 'BRA2', 'BRB1', 'BRC1'];

const oneOf = <Value>(...values: Value[]) => fc.constantFrom(...values);
const weighted = (...rows: [number, fc.Arbitrary<unknown>][]) =>
  fc.oneof(...rows.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (arbitrary, odds: number) => weighted([odds - 1, oneOf(undefined)], [1, arbitrary]);
/** A record in which anything but an arbitrary is a constant. */
const shape = (keys: object) =>
  fc.record(
    Object.fromEntries(
      Object.entries(keys).map(([key, value]) => [key, value instanceof fc.Arbitrary ? value : oneOf(value)]),
    ),
  );

function steps({ series, ladder, venue }: Market, { beyondReference }: Reach) {
  const mrx = venue === 'mrx';
  const price = oneOf(...ladder);
  const orderPrice = weighted([40, price], [1, oneOf(3.05 * DOLLAR)]);
  const size = weighted([1, fc.integer({ min: 1, max: 6 })], [2, fc.integer({ min: 1, max: 40 })]);
  const few = fc.integer({ min: 1, max: 8 });
  const side = oneOf('buy', 'sell');
  const badge = oneOf(...BADGES);
  const user = oneOf(...BROKERS, 'LMM1', 'MMA1');
  const tif = oneOf('day', 'gtc');
  const range = fc.tuple(few, few).map(([min, extra]) => ({ min, max: beyondReference ? min + extra : min }));

  const broker = shape({
    by: oneOf(...BROKERS),
    capacity: oneOf(undefined, 'customer', 'firm', 'professional'),
  });
  const anybody = weighted([5, broker], [1, shape({ by: badge })]);
  const order = (terms: object, who = anybody) => {
    const directed = sometimes(oneOf('LMM', 'MMA1', 'MMB'), 4);
    const route = beyondReference ? oneOf(undefined, undefined, 'find', 'srch') : undefined;
    const common = { type: 'order', series, side, qty: size, directed, route };
    return fc.tuple(shape({ ...common, ...terms }), who).map(([what, by]) => ({ ...what, ...by }));
  };
  const reserve = {
    qty: fc.integer({ min: 9, max: 60 }),
    display: few,
    refresh: oneOf(undefined, 'any', mrx ? undefined : 'exhausted'),
    refreshRange: mrx ? undefined : sometimes(range, 3),
  };
  const quote = fc
    .tuple(price, price, size, size, fc.nat(11))
    .map(([a, b, bidSize, askSize, omit]) => ({
      series,
      bid: omit === 1 || omit === 2 ? undefined : { size: bidSize, price: Math.min(a, b) },
      ask: omit === 2 || omit === 3 ? undefined : { size: askSize, price: Math.max(a, b) },
    }))
    .filter(({ bid, ask }) => !bid || bid.price !== ask?.price);
  const quotes = fc.tuple(quote);
  const noQuotes = oneOf([{ series }]);
  const maybe = (arbitrary) => sometimes(arbitrary, 2);

  return weighted(
    [20, order({ price: orderPrice, tif })],
    [3, order({ tif: oneOf('day', 'ioc') })],
    [3, order({ price: maybe(price), tif: 'ioc', aon: oneOf(false, true) })],
    [3, order({ price, tif: 'ioc', iso: true, aon: oneOf(false, true) })],
    [2, order({ price, tif: 'fok' })],
    [mrx && beyondReference ? 6 : 0, order({ price, route: 'sweep' })],
    [8, order({ price: maybe(price), stop: price, tif })],
    [9, order({ ...reserve, price, stop: sometimes(price, 6), tif }, broker)],
    [4, order({ price, addLiquidity: oneOf('cancel', 'reprice'), tif })],
    [22, shape({ type: 'quotes', by: oneOf('LMM1', ...BADGES), quotes })],
    [
      10,
      shape({
        type: 'replace',
        pick: fc.nat(50),
        qty: maybe(size),
        price: maybe(orderPrice),
        stop: maybe(price),
        display: sometimes(few, 4),
      }),
    ],
    [4, shape({ type: 'cancel', pick: fc.nat(50) })],
    [
      10,
      shape({
        type: 'awayQuotes',
        market: oneOf(...AWAY_MARKETS),
        quotes: weighted([3, quotes], [2, noQuotes]),
      }),
    ],
    [1, shape({ type: 'massCancel', by: user, side: maybe(side) })],
    [1, shape({ type: 'purge', by: badge })],
    [
      2,
      shape({
        type: 'quoting',
        by: badge,
        awayLock: oneOf('cancel', 'reprice'),
        postOnly: mrx ? 'off' : oneOf('off', 'off', 'cancel', 'reprice'),
        antiInternalization: oneOf('badge', 'firm'),
      }),
    ],
    [1, user.map((by) => ({ type: 'killSwitch', by, users: [by] }))],
    [4, shape({ type: 'reenable', user })],
    [beyondReference ? 4 : 0, shape({ type: 'advance' })],
    [beyondReference ? 12 : 0, shape({ type: 'advance', wait: oneOf(1, 100, 250, 499, 500, 1000) })],
    [beyondReference ? 8 : 0, sessionSteps(series)],
    [beyondReference ? 16 : 0, shape({ type: 'towardsOpen', quotes })],
    [beyondReference ? 2 : 0, order({ price: maybe(price), tif: 'opg' })],
    [beyondReference ? 30 : 0, riskSteps()],
    [beyondReference ? 3 : 0, shape({ type: 'quotes', by: badge, quotes, reentry: true })],
    [beyondReference ? 4 : 0, order({ price, tif, connection: 'BRA1 fix' }, shape({ by: 'BRA1' }))],
  );
}

function sessionSteps(series: string) {
  const symbol = series.slice(0, 3);
  const elections = {
    cancelMarketOrders: fc.boolean(),
    returnAtRange: fc.boolean(),
    returnUnopened: fc.boolean(),
  };
  const timers = {
    routeTimer: oneOf(200, 1000),
    marketOrderTimeout: oneOf(300, 4000),
    tradeRangeRounds: oneOf(2, 5),
  };
  return weighted(
    [3, oneOf({ series }, { class: symbol }, {}).map((scope) => ({ type: 'halt', ...scope }))],
    [2, shape({ type: 'luld', class: symbol, state: oneOf('limit', 'straddle', 'normal', 'normal') })],
    [4, shape({ type: 'awayMarket', market: oneOf(...AWAY_MARKETS), fillPercent: oneOf(0, 50, 100) })],
    [2, shape({ type: 'orderHandling', firm: oneOf('BRA', 'BRB', 'MMA'), ...elections })],
    [1, shape({ type: 'settings', ...timers })],
  );
}

/** Thresholds low enough to trip, and the ways back in. */
function riskSteps() {
  const by = oneOf(...BADGES);
  const firm = oneOf('BRA', 'BRB', 'MMA');
  const period = oneOf(500, 1000, 30_000);
  const upTo = (max: number) => sometimes(fc.integer({ min: 1, max }), 2);
  const client = oneOf(['BRA1', 'fix'], ['BRB1', 'otto'], ['MMA1', 'sqf']);
  const elections = { timeout: oneOf(undefined, 1000), cancelOnDisconnect: oneOf(undefined, true) };
  const counts = { period, orders: upTo(9), contracts: upTo(60), cancelOrders: fc.boolean() };
  const thresholds = { percentage: upTo(120), volume: upTo(40), delta: upTo(30), vega: upTo(30) };
  return weighted(
    [5, shape({ type: 'rapidFire', by, period, ...thresholds })],
    [2, shape({ type: 'contractLimit', by, contracts: fc.integer({ min: 1, max: 30 }) })],
    [2, shape({ type: 'decrement', by, contracts: oneOf(5, 'all') })],
    [2, shape({ type: 'reentry', by })],
    [1, shape({ type: 'quoteProtection', by, use: oneOf('rapid-fire', 'contract-limit') })],
    [
      2,
      shape({
        type: 'multiTrigger',
        by,
        period,
        triggers: oneOf(undefined, 0, 1),
        group: oneOf(undefined, ['MMA2']),
      }),
    ],
    [1, shape({ type: 'marketWideRisk', firm, ...counts })],
    [
      1,
      shape({
        type: 'marketWideRisk',
        firm: 'BRA',
        program: 'P',
        users: ['BRA2'],
        remove: fc.boolean(),
        ...counts,
      }),
    ],
    [1, shape({ type: 'optionalLimits', firm, orderQty: upTo(60), dailyQty: upTo(400) })],
    [3, shape({ type: 'reenable', firm })],
    [1, client.chain(([user, port]) => shape({ type: 'lodge', user, port, ...elections }))],
    [
      4,
      client.chain(([by, port]) => shape({ type: 'connect', id: `${by} ${port}`, by, port, ...elections })),
    ],
    [
      4,
      shape({
        type: oneOf('silence', 'silence', 'heartbeat', 'drop'),
        id: client.map((each) => each.join(' ')),
      }),
    ],
  );
}

/** A replace or cancel picks among the orders that are open when its turn comes. */
function aimed({ pick, stop, display, ...step }, open: OpenOrder[]): Command {
  const target = open[pick % open.length];
  if (!target) return { type: 'cancel', by: 'BRA1', id: 'none' };
  const { by, id } = target.order;
  const waits = target.price === undefined;
  return { ...step, by, id, stop: waits ? stop : undefined, display: target.order.display && display };
}

/** Does whatever the series is waiting for, so that a stream does not spend its life closed. */
function towardsOpen({ quotes }, scratch: Exchange, halts: Command[]): TimedCommand {
  const [{ series }] = quotes;
  const { state, opening } = scratch.inspect.series(series);
  const { phase, nextOpen } = scratch.inspect.day();
  const now = (command) => ({ command, at: scratch.now });
  if (halts.length > 0) return now({ ...halts.pop(), type: 'resume' });
  if (state === 'closed' || phase === 'pre-open') return { command: { type: 'advance' }, at: nextOpen };
  switch (opening?.waitingFor.code) {
    case 'luld':
      return now({ type: 'luld', class: series.slice(0, 3), state: 'normal' });
    case 'abbo-crossed':
      return now({ type: 'awayQuotes', market: 'WEST', quotes: [{ series }] });
    case 'no-valid-width-quote':
      return now({ type: 'quotes', by: 'LMM1', quotes, reentry: true });
    default:
      return { command: { type: 'advance' }, at: scratch.now + (opening ? 500 : 50) };
  }
}

function timed(step, index: number, scratch: Exchange, halts: Command[]): TimedCommand {
  if (step.type === 'towardsOpen') return towardsOpen(step, scratch, halts);
  if (step.type === 'halt') halts.push(step);
  if (step.type === 'advance')
    return { command: { type: 'advance' }, at: step.wait ? scratch.now + step.wait : scratch.nextDeadline };
  if (step.type === 'order') return { command: { ...step, id: `O${(index * 37) % 1009}` }, at: scratch.now };
  return { command: 'pick' in step ? aimed(step, scratch.inspect.openOrders()) : step, at: scratch.now };
}

export function streams(market: Market, reach: Reach): fc.Arbitrary<TimedCommand[]> {
  return fc.array(steps(market, reach), { maxLength: 160, size: 'max' }).map((all) => {
    const scratch = practiceExchange(undefined, undefined, market.venue);
    const halts: Command[] = [];
    return [SETTINGS, ...all].map((step, index) => {
      const { command, at } = timed(step, index, scratch, halts);
      scratch.apply(command, at);
      return { command, at };
    });
  });
}
