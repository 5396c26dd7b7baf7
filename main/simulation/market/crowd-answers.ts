/** What simulated Floor Market Makers say when a Floor Broker asks for a market (Options 8 §27(b)). */
import type { CrowdAnswer } from '../../../api/index.ts';
import {
  CENT,
  DOLLAR,
  incrementAt,
  INCREMENTS,
  isStock,
  roundPassive,
  SHARES_PER_CONTRACT,
  valueSeries,
  type ClassSummary,
  type Exchange,
  type Leg,
  type Price,
  type SeriesSummary,
  type User,
} from '../../../engine/index.ts';
import { VOLATILITY } from '../quoting/pricing.ts';

/** In the order that they speak: how much of the usual width each quotes, and for how many. */
const HABITS = [
  { width: 0.5, size: 100 },
  { width: 0.5, size: 50 },
  { width: 0.5, size: 20 },
  { width: 1, size: 200 },
] as const;

type Market = Pick<CrowdAnswer, 'bid' | 'ask'>;

/** Options 8 §27(c)(1)(A)(i). */
function widestMarket(bid: Price): Price {
  const dollars = bid / DOLLAR;
  return CENT * (dollars < 2 ? 25 : dollars < 5 ? 40 : dollars < 10 ? 50 : dollars < 20 ? 80 : 100);
}

/** Around the middle of the NBBO and never outside it; without one, around theoretical value. */
function optionMarket(
  series: SeriesSummary,
  { underlying, increments }: ClassSummary,
  width: number,
  now: number,
): Market | undefined {
  const { bid: { price: least = 0 } = {}, ask: { price: most = Infinity } = {} } = series.nbbo;
  const theoretical =
    underlying &&
    valueSeries(series, (underlying.bid + underlying.ask) / 2, VOLATILITY.usual / 100, now).value;
  const estimate = series.nbbo.bid && series.nbbo.ask ? (least + most) / 2 : theoretical;
  if (estimate === undefined || least > most) return undefined;
  const value = Math.min(Math.max(estimate, least), most);
  const steps = INCREMENTS[increments];
  // Half of what the rule allows, which leaves room for rounding outwards.
  const half = (width * Math.min(most - least, widestMarket(value) / 2)) / 2;
  const bid = Math.max(least, roundPassive(steps, 'buy', Math.max(0, value - half)));
  const ask = Math.min(most, roundPassive(steps, 'sell', value + half));
  return { bid, ask: Math.max(ask, bid + incrementAt(steps, bid)) };
}

/** One answer for each of the first few `makers`, or none if a leg has nothing to be priced from. */
export function crowdAnswers(
  { inspect, now }: Exchange,
  listed: ClassSummary,
  legs: readonly Leg[],
  makers: readonly User[],
): CrowdAnswer[] {
  return HABITS.flatMap(({ width, size }, index) => {
    const maker = makers[index];
    if (!maker) return [];
    let [bid, ask] = [0, 0];
    for (const leg of legs) {
      const series = inspect.series(leg.series);
      const market = isStock(leg) ? listed.underlying : series && optionMarket(series, listed, width, now);
      if (!market) return [];
      const weight = isStock(leg) ? leg.ratio / SHARES_PER_CONTRACT : leg.ratio;
      bid += weight * (leg.side === 'buy' ? market.bid : -market.ask);
      ask += weight * (leg.side === 'buy' ? market.ask : -market.bid);
    }
    return { by: maker.id, size, bid: CENT * Math.floor(bid / CENT), ask: CENT * Math.ceil(ask / CENT) + 0 };
  });
}
