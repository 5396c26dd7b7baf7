import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RapidFireCounters } from '../../../engine/risk/rapid-fire.ts';
import { Dice } from '../../../main/simulation/market/dice.ts';
import { CALL, CALL_2, CALL_3, PUT, Quoter } from '../../support/quoter.ts';
import { numRuns, seed, timeout } from './runs.ts';

const SERIES = [CALL, CALL_2, CALL_3, PUT];
const COUNTERS = ['percentage', 'volume', 'delta', 'vega'];
const PERIOD = 1000;

const magnitude = (value: bigint) => (value < 0n ? -value : value);

/** §15(c)(2)(A) worked afresh from one period's executions, as fractions. `qty` is negative for a sale. */
function countersIn(executions) {
  const sides = new Map();
  const net = { C: 0, P: 0 };
  let volume = 0;
  for (const { series, qty, leaves } of executions) {
    const key = `${qty > 0} ${series}`;
    sides.set(key, { right: series.at(-1), qty: qty + (sides.get(key)?.qty ?? 0), leaves });
    net[series.at(-1)] += qty;
    volume += Math.abs(qty);
  }
  const sizeOf = ({ qty, leaves }) => BigInt(Math.abs(qty) + leaves);
  const whole = [...sides.values()].reduce((product, side) => product * sizeOf(side), 1n);
  const shares = { C: 0n, P: 0n };
  for (const side of sides.values()) shares[side.right] += (BigInt(side.qty) * whole) / sizeOf(side);
  return {
    percentage: [100n * (magnitude(shares.C) + magnitude(shares.P)), whole],
    volume: [BigInt(volume), 1n],
    delta: [BigInt(Math.abs(net.C - net.P)), 1n],
    vega: [BigInt(Math.abs(net.C + net.P)), 1n],
  };
}

/** The counters of each period that counts at `now`, oldest first. */
function periodsAt(now, executions, oldestOnly) {
  const live = executions.filter(({ at }) => now < at + PERIOD);
  return live.slice(0, oldestOnly ? 1 : undefined).map((_, start) => countersIn(live.slice(start)));
}

const exceeded = (periods, settings) =>
  COUNTERS.filter((name) =>
    periods.some(({ [name]: [over, under] }) => name in settings && over > BigInt(settings[name]) * under),
  );
const highest = (periods, name) =>
  Math.max(0, ...periods.map(({ [name]: [over, under] }) => Number(over) / Number(under)));

const between = (min: number, max: number) => fc.integer({ min, max });
// Sizes are small, so that sums often land exactly on a threshold.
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

it.each([0, 1])(
  `trips as a plain calculation does, with singleLookBack %i, seed ${seed}`,
  { timeout },
  (singleLookBack) => {
    const seen = new Set();
    const agrees = (settings, steps) => {
      const x = new Quoter();
      x.send({ type: 'settings', singleLookBack: singleLookBack ? 'on' : 'off' });
      x.set('rapidFire', { period: `${PERIOD}ms`, ...settings });
      let executions = [];
      for (const { wait, series, qty, leaves } of steps) {
        x.wait(wait);
        x.requote(Math.abs(qty) + leaves, series);
        const { now } = x.exchange;
        executions.push({ at: now, series, qty, leaves });
        const expected = exceeded(periodsAt(now, executions, singleLookBack), settings);
        expect(x.trade(qty, series)).toEqual(expected.slice(0, 1));
        if (expected.length === 0) continue;
        const { breaches } = x.events.find(({ type }) => type === 'tripped');
        expect(breaches.map(({ counter }) => counter)).toEqual(expected);
        seen.add(expected[0]);
        executions = [];
        x.set('reentry');
      }
    };
    fc.assert(fc.property(thresholds, fc.array(step, { maxLength: 50, size: 'max' }), agrees), {
      seed,
      numRuns: Math.ceil(numRuns / 2),
    });
    expect(seen).toEqual(new Set(COUNTERS));
  },
);

// Periods here hold far more executions than there are sides, which is when the search halves its spans.
it.each([false, true])(
  `long periods read as a plain calculation does, oldest only %s, seed ${seed}`,
  { timeout },
  (oldestOnly) => {
    const dice = new Dice(seed);
    const verdicts = new Set();
    for (let run = 0; run < numRuns / 5; run++) {
      const series = dice.pick([[CALL], [CALL, CALL_2], [CALL, PUT], SERIES]);
      const leftAfter = dice.pick([[0], [0, 1, 2], [20], [5, 60, 61], [300]]);
      const counters = new RapidFireCounters();
      const executions = [];
      let [now, percentage] = [0, 100];
      for (let tradeId = 0; tradeId < 100; tradeId++) {
        now += dice.pick([0, 0, 1, 20, 50]);
        const next = {
          at: now,
          series: dice.pick(series),
          qty: dice.pick([-3, -1, 1, 3]),
          leaves: dice.pick(leftAfter),
        };
        const side = next.qty > 0 ? 'buy' : 'sell';
        executions.push(next);
        counters.add({ ...next, tradeId, side, right: next.series.at(-1), qty: Math.abs(next.qty) }, PERIOD);

        const periods = periodsAt(now, executions, oldestOnly);
        // The threshold is kept near the highest value, where a wrong short cut would show.
        if (tradeId % 10 === 0)
          percentage = Math.max(1, Math.floor(highest(periods, 'percentage')) + dice.pick([0, 1, 5, 30]));
        const settings = { period: PERIOD, percentage, delta: 12, vega: 12 };
        const expected = exceeded(periods, settings);
        expect(counters.exceeded(settings, oldestOnly)).toEqual(expected);
        verdicts.add(expected.includes('percentage'));

        if (tradeId % 10 !== 9) continue;
        const later = now + dice.pick([0, 300, 999, 1000]);
        const running = periodsAt(later, executions, oldestOnly);
        for (const name of COUNTERS) {
          const { value = 0, leftOut = 0 } = counters.reading(name, later, PERIOD, oldestOnly) ?? {};
          expect(value).toBeCloseTo(highest(running, name), 5);
          expect(value).toBeCloseTo(highest(running.slice(leftOut, leftOut + 1), name), 5);
        }
      }
    }
    expect(verdicts).toEqual(new Set([true, false]));
  },
);
