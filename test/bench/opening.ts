/** Opens a class of 1,000 series and one of 10,000. The time should grow as the series do. */
import { deepStrictEqual } from 'node:assert';
import { CENT, formatCount, instantOf, type Exchange } from '../../engine/index.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { BELL } from '../support/opening.ts';
import { practiceExchange } from '../support/practice.ts';
import { collectGarbage } from './garbage.ts';
import { race, type Benchmark, type Contender } from './measure.ts';

const SIZES = [1000, 10_000];
const SERIES_A_ROUND = Math.max(...SIZES);
const ROUNDS = 5;
const EXPIRATIONS = ['2026-03-20', '2026-04-17', '2026-05-15', '2026-07-17', '2026-09-18'];

/** Each series has two quotes, an away market, and orders that make two opening trades. */
function crowdedExchange(size: number): Exchange {
  const exchange = practiceExchange('09:25');
  const strikes = Array.from({ length: size / (2 * EXPIRATIONS.length) }, (_, index) => index + 1);
  for (const request of [
    { type: 'listClass', symbol: 'BIG', increments: 'all-penny' },
    { type: 'listSeries', class: 'BIG', expirations: EXPIRATIONS, strikes },
    { type: 'appoint', firm: 'LMM', class: 'BIG', as: 'lead' },
    { type: 'appoint', firm: 'MMA', class: 'BIG', as: 'market-maker' },
  ])
    exchange.apply(commandOf(request));

  const [bid, ask] = [100, 110].map((cents) => ({ size: 10, price: cents * CENT }));
  exchange.inspect.listedSeries('BIG').forEach(({ name: series }, index) => {
    const quotes = [{ series, bid, ask }];
    exchange.apply({ type: 'awayQuotes', market: 'AWAY', quotes });
    for (const by of ['LMM1', 'MMA1']) exchange.apply({ type: 'quotes', by, quotes });
    for (const [by, side, qty, cents] of [
      ['BRA1', 'buy', 15, 108],
      ['BRB1', 'sell', 6, 103],
      ['BRC1', 'sell', 4, 105],
    ] as const)
      exchange.apply({ type: 'order', id: `O${index}`, by, series, side, qty, price: cents * CENT });
  });
  return exchange;
}

/** A round opens as many series at either size, so that collections of garbage weigh on both alike. */
function contender(size: number): Contender<number> {
  const bell = instantOf(practiceSetup().date, BELL);
  return () => {
    const exchanges = Array.from({ length: SERIES_A_ROUND / size }, () => crowdedExchange(size));
    collectGarbage();
    return () =>
      exchanges.reduce(
        (trades, exchange) =>
          trades + exchange.apply({ type: 'advance' }, bell).filter(({ type }) => type === 'trade').length,
        0,
      );
  };
}

export const opening: Benchmark = {
  name: 'opening',
  run(report) {
    const rows = race(SIZES.map(contender), ROUNDS, 1).map(({ seconds, results }, index) => {
      const series = SIZES[index];
      deepStrictEqual(
        new Set(results),
        new Set([2 * SERIES_A_ROUND]),
        'A series did not open with its two trades.',
      );
      const ms = Math.round((10_000 * seconds * series) / SERIES_A_ROUND) / 10;
      report(`${formatCount(series)} series: ${ms} ms`);
      return { series, ms };
    });
    const openingRatio = Math.round((10 * rows[1].ms) / rows[0].ms) / 10;
    report(`ratio ${openingRatio}`);
    return { openingRatio, opening: rows };
  },
};
