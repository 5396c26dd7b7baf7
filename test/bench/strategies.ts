/** Quotes in 100 series, with and without 5,000 strategies resting in the rest of the class. */
import { deepStrictEqual } from 'node:assert';
import { CENT, formatCount, type Command, type Exchange } from '../../engine/index.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { practiceExchange } from '../support/practice.ts';
import { race, type Benchmark, type Contender } from './measure.ts';

const STRATEGIES = 5000;
const QUOTED_SERIES = 100;
const QUOTES_A_LAP = 20_000;
const LAPS = 10;
const ROUNDS = 5;

const call = (strike: number): string => `BIG 2026-03-20 ${strike} C`;

function quote(strike: number, cents: number): Command {
  const [bid, ask] = [cents, cents + 20].map((price) => ({ size: 10, price: price * CENT }));
  return { type: 'quotes', by: 'MMA1', quotes: [{ series: call(strike), bid, ask }] };
}

/** The verticals' legs are quoted too, so that Legging Orders rest in them. */
function exchangeWith(resting: number): Exchange {
  const exchange = practiceExchange();
  const strikes = Array.from({ length: QUOTED_SERIES + 1010 }, (_, index) => index + 1);
  for (const request of [
    { type: 'listClass', symbol: 'BIG', increments: 'all-penny' },
    { type: 'listSeries', class: 'BIG', series: strikes.map(call) },
    { type: 'appoint', firm: 'MMA', class: 'BIG', as: 'market-maker' },
  ])
    exchange.apply(commandOf(request));
  for (const strike of strikes) exchange.apply(quote(strike, 100));
  for (let index = 0; index < resting; index++) {
    const low = QUOTED_SERIES + 1 + Math.floor(index / 5);
    const legs = [
      { side: 'buy', ratio: 1, series: call(low) },
      { side: 'sell', ratio: 1, series: call(low + 1 + (index % 5)) },
    ] as const;
    exchange.apply({
      type: 'complexOrder',
      id: `S${index}`,
      by: 'BRA1',
      legs,
      side: 'buy',
      qty: 1,
      price: 5 * CENT,
    });
  }
  exchange.apply({ type: 'advance' }, exchange.now + 1000);
  deepStrictEqual(exchange.inspect.complex.strategies('BIG', Infinity).length, resting);
  return exchange;
}

function contender(resting: number): Contender<number> {
  const quotes = Array.from({ length: QUOTES_A_LAP }, (_, index) =>
    quote(1 + (index % QUOTED_SERIES), 100 + (index % 7)),
  );
  return () => {
    const exchange = exchangeWith(resting);
    return () =>
      quotes.reduce((events, command) => events + exchange.apply(command, exchange.now + 1).length, 0);
  };
}

export const strategies: Benchmark = {
  name: 'strategies',
  run(report) {
    const [bare, crowded] = race([0, STRATEGIES].map(contender), ROUNDS, LAPS);
    deepStrictEqual(crowded.results, bare.results, 'The strategies changed what the quotes did.');
    const [without, withThem] = [bare, crowded].map(({ seconds }) =>
      Math.round((LAPS * QUOTES_A_LAP) / seconds),
    );
    const strategiesRatio = Math.floor((100 * withThem) / without) / 100;
    report(
      `${formatCount(without)} quotes/s with none, ${formatCount(withThem)} with ${formatCount(STRATEGIES)}, ratio ${strategiesRatio}`,
    );
    return { strategiesRatio };
  },
};
