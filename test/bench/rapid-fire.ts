/** What an execution costs Rapid Fire when its period holds a hundred times as many. */
import { formatCount } from '../../engine/index.ts';
import { RapidFireCounters } from '../../engine/risk/rapid-fire.ts';
import { Dice } from '../../main/simulation/market/dice.ts';
import { race, type Benchmark } from './measure.ts';

const HELD = [300, 30_000];
const EXECUTIONS = 200_000;
const SERIES = Array.from({ length: 20 }, (_, index) => `XYZ 2026-04-17 ${100 + index} C`);
/** Two-way flow whose purchases alone come to several times the threshold, so that only netting keeps it under. */
const THRESHOLDS = { percentage: 300, volume: 1e8, delta: 1e6, vega: 1e6 };

function contender(period: number) {
  const dice = new Dice(1);
  const executions = Array.from({ length: EXECUTIONS }, (_, at) => {
    const side = dice.chance(0.5) ? 'buy' : 'sell';
    const qty = dice.between(1, 10);
    return { at, tradeId: at, series: dice.pick(SERIES), right: 'C', side, qty, leaves: 100 - qty };
  });
  const settings = { period, ...THRESHOLDS };
  return () => () => {
    const counters = new RapidFireCounters();
    for (const execution of executions) {
      counters.add(execution, period);
      if (counters.exceeded(settings, false).length > 0) throw new Error('The flow tripped a threshold.');
    }
  };
}

export const rapidFire: Benchmark = {
  name: 'rapid-fire',
  run(report) {
    const [few, many] = race(HELD.map(contender), 3, 1).map(({ seconds }) => (1e6 * seconds) / EXECUTIONS);
    const rapidFireRatio = Math.ceil((100 * many) / few) / 100;
    report(
      `${few.toFixed(2)} µs an execution with ${formatCount(HELD[0])} in the period, ${many.toFixed(2)} µs with ${formatCount(HELD[1])}, ratio ${rapidFireRatio}`,
    );
    return { rapidFireRatio };
  },
};
