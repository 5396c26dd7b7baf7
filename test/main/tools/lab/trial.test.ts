import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, DOLLAR, instantOf, parseSeries } from '../../../../engine/index.ts';
import { generateFlow } from '../../../../main/tools/lab/generated-flows.ts';
import { atTheQuote } from '../../../../main/tools/lab/scenario.ts';
import { Trial } from '../../../../main/tools/lab/trial.ts';

// So deep in the money on their last day that each is worth its intrinsic $10, with a delta of 1 or -1.
const [CALL, PUT] = ['XYZ 2026-03-20 40 C', 'XYZ 2026-03-20 60 P'].map((name) => ({
  ...parseSeries(name),
  name,
}));

const marketWith = (quoting = {}, lead = undefined) => ({
  start: instantOf('2026-03-20', '10:30'),
  listed: { symbol: 'XYZ', name: 'XYZ', kind: 'equity', increments: 'all-penny', closes: '16:00' },
  series: [CALL, PUT],
  spot: 50 * DOLLAR,
  venue: 'phlx',
  settings: DEFAULT_SETTINGS,
  lead,
  quoting: {
    width: 2000,
    size: 10,
    volatility: 20,
    requoteEvery: 1000,
    reentryDelay: 1500,
    competitors: false,
    ...quoting,
  },
});

// The stock is 50 for a second, then 51. Quotes are 9.90-10.10, then 10.90-11.10 and 8.90-9.10.
const stock = [...Array(20).fill(50 * DOLLAR), 51 * DOLLAR];
const ORDERS = [
  [100, CALL, 'buy', 6],
  [200, PUT, 'sell', 9],
  [300, CALL, 'buy', 9],
  [2100, PUT, 'buy', 3],
];

function outcome(setting, market = marketWith()) {
  const orders = ORDERS.flatMap(([at, series, side, qty]) =>
    atTheQuote(market, stock, { at, series, side, qty, capacity: 'customer' }),
  );
  const trial = new Trial(market, { duration: 3000, stock, orders, notes: [] }, setting).run();
  let step = trial.next();
  while (!step.done) step = trial.next();
  return { ...step.value, profit: step.value.marks.at(-1) / DOLLAR };
}

describe('a tiny flow, worked out on paper', () => {
  test('unprotected: 10 calls sold and 9 puts bought lose $90 each, and 3 puts sold earn $10 each', () => {
    expect(outcome({ use: 'none' })).toMatchObject({
      purges: [],
      beforePurge: undefined,
      inAll: { contracts: 22, delta: -1600 },
      timeOut: 0,
      profit: -19 * 90 + 30,
    });
  });

  test.each([
    [{ use: 'rapid-fire', period: 1000, volume: 14 }, 'volume'],
    [{ use: 'rapid-fire', period: 1000, percentage: 149 }, 'percentage'],
    [{ use: 'rapid-fire', period: 1000, delta: 14 }, 'delta'],
    [{ use: 'contract-limit', contracts: 14 }, 'contract-limit'],
  ])('%j misses the third order and is back for the fourth', (setting, counter) => {
    expect(outcome(setting)).toMatchObject({
      purges: [{ at: 200, until: 1700, counter }],
      beforePurge: { contracts: 15, delta: -1500 },
      inAll: { contracts: 18, delta: -1200 },
      timeOut: 1500,
      profit: -15 * 90 + 30,
    });
  });

  test('time out stops at the end of the flow', () => {
    const late = outcome({ use: 'contract-limit', contracts: 5 }, marketWith({ reentryDelay: 60_000 }));
    expect(late).toMatchObject({ timeOut: 2900, inAll: { contracts: 6 }, profit: -540 });
  });

  test('a competitor of twice the size takes two thirds, and never trades with the badge', () => {
    const shared = outcome({ use: 'none' }, marketWith({ competitors: true }));
    expect(shared).toMatchObject({ inAll: { contracts: 2 + 3 + 3 + 1 }, profit: -8 * 90 + 10 });
  });

  test('a quote that the exchange rejects ends the run', () => {
    expect(() => outcome({ use: 'none' }, marketWith({ width: 6 * DOLLAR }))).toThrow(/6.00 wide/);
  });
});

test.each(['sweep', 'fast-move', 'retail'])('the %s flow depends on its seed alone', (kind) => {
  const flow = (seed) => generateFlow(marketWith(), kind, seed);
  expect(flow(1)).toEqual(flow(1));
  expect(flow(1).orders).not.toEqual(flow(2).orders);
  expect(flow(1).orders.some(({ capacity }) => capacity === 'firm')).toBe(kind !== 'retail');
});
