/** Bulk quotes from five Market Makers over 10,000 series, beside the engine's own rate for orders. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { CENT, formatCount, MAX_QUOTES_PER_BLOCK, type Command, type Exchange } from '../../engine/index.ts';
import { inLaps, LAPS, runEngine } from './matching.ts';
import { race, type Benchmark } from './measure.ts';
import { benchExchange, orderStream } from './order-stream.ts';

const BADGES = ['LMM1', 'MMA1', 'MMA2', 'MMB1', 'MMC1'];
const SERIES = Array.from(
  { length: 10_000 },
  (_, index) => `XYZ 2026-04-17 ${100 + (index >> 1)} ${index % 2 ? 'P' : 'C'}`,
);
const UPDATES = 500_000;
const ROUNDS = 3;

/** Each badge in turn quotes every series afresh, one to five cents either side of its worth. */
function blocks(updates: number, seed: number): Command[] {
  const generator = xoroshiro128plus(seed);
  const draw = (min: number, max: number): number => uniformInt(generator, min, max) | 0;
  const side = (sign: number) => ({ size: draw(1, 50), price: (200 + sign * draw(1, 5)) * CENT });
  return Array.from({ length: updates / MAX_QUOTES_PER_BLOCK }, (_, block) => {
    const from = (Math.floor(block / BADGES.length) * MAX_QUOTES_PER_BLOCK) % SERIES.length;
    const quotes = SERIES.slice(from, from + MAX_QUOTES_PER_BLOCK).map((series) => ({
      series,
      bid: side(-1),
      ask: side(1),
    }));
    return { type: 'quotes', by: BADGES[block % BADGES.length], quotes };
  });
}

function quotedExchange(): Exchange {
  const exchange = benchExchange();
  exchange.apply({ type: 'listSeries', class: 'XYZ', series: SERIES });
  for (const block of blocks(BADGES.length * SERIES.length, 2)) {
    if (exchange.apply(block).some(({ type }) => type !== 'quoted' && type !== 'bbo'))
      throw new Error('A quote was not taken.');
  }
  return exchange;
}

export const quotes: Benchmark = {
  name: 'quotes',
  run(report) {
    const { commands } = orderStream({ length: UPDATES, levels: 20, seed: 1 });
    const contenders = [
      inLaps(quotedExchange, runEngine, blocks(UPDATES, 1)),
      inLaps(benchExchange, runEngine, commands),
    ];
    const [quotesPerSecond, ordersPerSecond] = race(contenders, ROUNDS, LAPS).map(({ seconds }) =>
      Math.round(UPDATES / seconds),
    );
    const quotesRatio = Math.floor((100 * quotesPerSecond) / ordersPerSecond) / 100;
    report(
      `${formatCount(quotesPerSecond)} two-sided quotes/s, ${formatCount(ordersPerSecond)} order commands/s, ratio ${quotesRatio}`,
    );
    return { quotesRatio, quotes: { quotesPerSecond, ordersPerSecond } };
  },
};
