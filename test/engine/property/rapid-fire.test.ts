import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CALL, CALL_2, CALL_3, PUT, Quoter } from '../../support/quoter.ts';
import { numRuns, seed, timeout } from './runs.ts';

const SERIES = [CALL, CALL_2, CALL_3, PUT];
const PERIOD = 1000;
/** Sizes are small, so that sums often land on a threshold, and every denominator divides this. */
const WHOLE = Array.from({ length: 250 }, (_, n) => BigInt(n + 1)).reduce((a, b) => a * b);

const sum = (executions) => executions.reduce((total, { qty }) => total + qty, 0);
const magnitude = (value: bigint) => (value < 0n ? -value : value);

/** §15(c)(2)(A) worked afresh from the period's executions. `qty` is negative for a sale. */
function exceeded(executions, { percentage, volume, delta, vega }): string[] {
  const netShare = (right: string) =>
    Object.values(Object.groupBy(executions, ({ series, qty }) => `${series} ${qty > 0}`))
      .filter(([{ series }]) => series.endsWith(right))
      .map((side) => (BigInt(sum(side)) * WHOLE) / BigInt(Math.abs(sum(side)) + side.at(-1).leaves))
      .reduce((a, b) => a + b, 0n);
  const [calls, puts] = ['C', 'P'].map((right) =>
    sum(executions.filter(({ series }) => series.endsWith(right))),
  );
  const verdicts = {
    percentage: 100n * (magnitude(netShare('C')) + magnitude(netShare('P'))) > BigInt(percentage) * WHOLE,
    volume: executions.reduce((total, { qty }) => total + Math.abs(qty), 0) > volume,
    delta: Math.abs(calls - puts) > delta,
    vega: Math.abs(calls + puts) > vega,
  };
  return Object.keys(verdicts)
    .filter((name) => verdicts[name])
    .slice(0, 1);
}

const between = (min: number, max: number) => fc.integer({ min, max });
const thresholds = fc.record({
  percentage: fc.constantFrom(50, 100, 150, 200),
  volume: between(4, 20),
  delta: between(3, 12),
  vega: between(3, 12),
});
const step = fc.record({
  wait: fc.constantFrom(0, 0, 0, 1, 499, 500),
  series: fc.constantFrom(...SERIES),
  qty: fc.constantFrom(-3, -2, -1, 1, 2, 3),
  leaves: between(0, 5),
});

it(`Rapid Fire trips when an exact calculation does, seed ${seed}`, { timeout }, () => {
  const seen = new Set();
  const agrees = (settings, steps) => {
    const x = new Quoter();
    x.set('rapidFire', { period: `${PERIOD}ms`, ...settings });
    let executions = [];
    for (const { wait, series, qty, leaves } of steps) {
      x.wait(wait);
      x.requote(Math.abs(qty) + leaves, series);
      const { now } = x.exchange;
      executions = [...executions, { at: now, series, qty, leaves }].filter(({ at }) => now < at + PERIOD);
      const [tripped] = x.trade(qty, series);
      expect(x.trips()).toEqual(exceeded(executions, settings));
      if (!tripped) continue;
      seen.add(tripped);
      executions = [];
      x.set('reentry');
    }
  };
  fc.assert(fc.property(thresholds, fc.array(step, { maxLength: 50, size: 'max' }), agrees), {
    seed,
    numRuns,
  });
  expect(seen).toEqual(new Set(['percentage', 'volume', 'delta', 'vega']));
});
