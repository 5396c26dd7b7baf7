/** MRX beside PHLX, on the same stream. */
import { deepStrictEqual } from 'node:assert';
import { formatCount, VENUES } from '../../engine/index.ts';
import { inLaps, LAPS, runEngine } from './matching.ts';
import { race, type Benchmark } from './measure.ts';
import { benchExchange, orderStream } from './order-stream.ts';

const LENGTH = 1_000_000;
const ROUNDS = 5;

export const venues: Benchmark = {
  name: 'venues',
  run(report) {
    const { commands } = orderStream({ length: LENGTH, levels: 20, seed: 1 });
    const contenders = VENUES.map((venue) => inLaps(() => benchExchange(venue), runEngine, commands));
    const [phlx, mrx] = race(contenders, ROUNDS, LAPS);
    // Every order is a customer's, and both venues fill customers in time order.
    deepStrictEqual(mrx.results, phlx.results, 'The two venues traded different volumes.');
    const row = {
      phlxPerSecond: Math.round(LENGTH / phlx.seconds),
      mrxPerSecond: Math.round(LENGTH / mrx.seconds),
      ratio: Math.floor((100 * phlx.seconds) / mrx.seconds) / 100,
    };
    report(
      `MRX ${formatCount(row.mrxPerSecond)}/s, PHLX ${formatCount(row.phlxPerSecond)}/s, ` +
        `ratio ${row.ratio.toFixed(2)}`,
    );
    return { venues: row };
  },
};
