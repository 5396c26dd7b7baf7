/** Random mixed streams in four series of one class, close enough in price that everything meets. */
import fc from 'fast-check';
import { CENT, mirrored, parseLeg, type Command } from '../../../../engine/index.ts';

export interface Market {
  readonly symbol: string;
  /** Each series with its worth in cents. */
  readonly worth: Readonly<Record<string, number>>;
  readonly tick: number;
  readonly stock: number;
}

function market(symbol: string, strike: number, tick: number): Market {
  const names = [`${strike - 5} C`, `${strike} C`, `${strike + 5} C`, `${strike} P`];
  const worth = names.map((name, index) => [`${symbol} 2026-03-20 ${name}`, [240, 150, 90, 120][index]]);
  return { symbol, worth: Object.fromEntries(worth), tick, stock: strike * 100 };
}

export const MARKETS = [market('XYZ', 50, 1), market('ABC', 100, 5)];

/** Signed ratios in the four series, then shares. */
// prettier-ignore
const SHAPES = [
  [1, -1], [1, -1], [1, -1], [0, 1, -1], [1, 0, -1], [0, 1, 0, 1], [0, 0, 1, -1], [1, 1], [1, -2], [0, 2, -3],
  [1, -2, 1], [1, -1, 1, -1], [0, -1, 0, 0, 100], [0, 0, -1, 1, 100],
];

export type Step = { readonly wait: number } & (
  | { readonly command: Command }
  /** Made into a command when its turn comes, by `commandFor`. */
  | {
      readonly pick: number;
      readonly action: 'cancel' | 'resize' | 'reprice' | 'respond';
      readonly qty: number;
      readonly ticks: number;
    }
);

export function streams({ symbol, worth, tick, stock }: Market): fc.Arbitrary<Step[]> {
  const one = fc.constantFrom;
  const int = (min: number, max: number) => fc.integer({ min, max });
  const names = Object.keys(worth);
  const [series, side, qty] = [one(...names), one('buy', 'sell'), int(1, 12)];
  const [broker, badge] = [one('BRA1', 'BRB1', 'BRC1'), one('LMM1', 'MMA1', 'MMB1')];
  const at = (name: string, ticks: number): number => (worth[name] + ticks * tick) * CENT;
  const rarely = (...extras: object[]) => one(...extras.flatMap(() => [{}, {}]), ...extras);

  const twoSided = fc
    .tuple(series, int(-5, 1), int(1, 7), int(0, 12), int(0, 12))
    .map(([name, low, width, bid, ask]) => ({
      series: name,
      bid: bid > 0 ? { size: bid, price: at(name, low) } : undefined,
      ask: ask > 0 ? { size: ask, price: at(name, low + width) } : undefined,
    }));
  const block = fc.uniqueArray(twoSided, { minLength: 1, maxLength: 4, selector: (quote) => quote.series });
  const quotes = fc.record({ type: one('quotes'), by: badge, quotes: block, reentry: one(true) });
  const away = fc.record({ type: one('awayQuotes'), market: one('AWAY'), quotes: block });
  const single = fc
    .tuple(
      broker,
      series,
      side,
      qty,
      int(-4, 4),
      one('customer', 'firm'),
      rarely(
        { tif: 'ioc' },
        { tif: 'fok' },
        { display: 1 },
        { price: undefined },
        { route: 'srch' },
        { addLiquidity: 'reprice' },
        { stops: true },
      ),
    )
    .map(([by, name, way, size, ticks, capacity, { stops, ...extra }]) => ({
      ...{ type: 'order', by, series: name, side: way, qty: size, price: at(name, ticks), capacity },
      ...(stops ? { stop: at(name, ticks) } : extra),
    }));
  const complex = fc
    .tuple(
      fc.oneof(broker, broker, badge),
      one(...SHAPES),
      side,
      qty,
      int(-5 * tick, 5 * tick),
      rarely(
        { tif: 'ioc' },
        { tif: 'fok' },
        { tif: 'gtc' },
        { tif: 'opg' },
        { price: undefined },
        { dntt: true },
      ),
      rarely({ exposure: 'expose' }, { exposure: 'only' }),
    )
    .map(([by, shape, way, size, cents, extra, exposure]) => {
      const legs = shape.flatMap((ratio, index) =>
        ratio === 0
          ? []
          : [parseLeg(`${ratio > 0 ? 'buy' : 'sell'} ${Math.abs(ratio)} ${names[index] ?? symbol}`)],
      );
      const net = shape.reduce(
        (sum, ratio, index) => sum + ratio * (worth[names[index]] ?? stock / 100),
        cents,
      );
      return {
        type: 'complexOrder',
        by,
        legs,
        side: way,
        qty: size,
        price: net * CENT,
        ...extra,
        ...exposure,
      };
    });
  const ofClass = (type: string, keys = {}) => fc.record({ type: one(type), class: one(symbol), ...keys });
  const operations = fc.oneof(
    fc.record({ type: one('halt', 'resume', 'resume'), series }),
    ofClass('halt'),
    ofClass('resume'),
    ofClass('resume'),
    ofClass('luld', { state: one('limit', 'normal', 'normal') }),
    ofClass('complexClass', { allocation: one('time', 'pro-rata'), priceLevels: int(1, 5) }),
    ofClass('rapidFire', { by: badge, period: one(1000), volume: int(3, 20), delta: one(99), vega: one(99) }),
    ofClass('purge', { by: badge }),
    ofClass('massCancel', { by: broker }),
    ofClass('underlying', {
      bid: int(-3, 0).map((cents) => (stock + cents) * CENT),
      ask: one((stock + 2) * CENT),
    }),
    fc.record({ type: one('quoting'), by: badge, postOnly: one('off', 'reprice') }),
    fc.record({
      type: one('marketWideRisk'),
      firm: one('BRC'),
      period: one(1000),
      complexContracts: int(5, 30),
      cancelOrders: one(true),
    }),
  );
  const wait = one(0, 0, 0, 0, 30, 100, 700);
  const weighted = (weight: number, command) => ({ weight, arbitrary: fc.record({ wait, command }) });
  const step = fc.oneof(
    weighted(8, quotes),
    weighted(1, away),
    weighted(6, single),
    weighted(10, complex),
    weighted(2, operations),
    {
      weight: 5,
      arbitrary: fc.record({
        wait,
        pick: int(0, 99),
        action: one('cancel', 'resize', 'reprice', 'respond', 'respond'),
        qty,
        ticks: int(-3, 3).map((ticks) => ticks * tick),
      }),
    },
  );
  return fc.array(step, { minLength: 1, maxLength: 120, size: 'max' });
}

/** The same order or response with its legs reversed, in the other order, and on the other side. */
export function mirrorOf(command) {
  if (command.type !== 'complexOrder' && command.type !== 'respond' && command.type !== 'replace')
    return command;
  if (command.type === 'replace' && !command.id.startsWith('K')) return command;
  const { legs, side, price } = command;
  return {
    ...command,
    ...(legs && { legs: mirrored(legs).reverse() }),
    ...(side && { side: side === 'buy' ? 'sell' : 'buy' }),
    price: price === undefined ? undefined : 0 - price,
  };
}

/** Complex Orders and responses have ids that begin with K. */
export function commandFor(step: Step, index: number, { inspect }): Command {
  if ('command' in step) {
    const prefix = { order: 'O', complexOrder: 'K' }[step.command.type];
    return prefix ? { ...step.command, id: `${prefix}${index}` } : step.command;
  }
  const { action, pick, qty, ticks } = step;
  const pool =
    action === 'respond' ? inspect.complex.exposures() : inspect.openOrders().map(({ order }) => order);
  const target = pool[pick % pool.length];
  if (!target) return { type: 'advance' };
  const { id, by, side, price, exposure } = target;
  const moved = price === undefined ? undefined : price + ticks * CENT;
  if (action === 'cancel') return { type: 'cancel', id, by };
  if (action !== 'respond')
    return { type: 'replace', id, by, ...(action === 'resize' ? { qty } : { price: moved }) };
  return {
    type: 'respond',
    id: `K${index}`,
    by: 'MMC1',
    to: exposure,
    side: side === 'buy' ? 'sell' : 'buy',
    qty,
    price: moved ?? 0,
  };
}
