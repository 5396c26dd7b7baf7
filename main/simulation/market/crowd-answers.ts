/** What simulated Floor Market Makers say when a Floor Broker asks for a market (Options 8 §27(b)). */
import type { CrowdAnswer } from '../../../api/index.ts';
import {
  CENT,
  incrementAt,
  INCREMENTS,
  isStock,
  roundPassive,
  SHARES_PER_CONTRACT,
  valueSeries,
  widestSpokenMarket,
  type ClassSummary,
  type Exchange,
  type Leg,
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
  const half = (width * Math.min(most - least, widestSpokenMarket(value) / 2)) / 2;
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
      const weight = isStock(leg) ? leg.ratio : leg.ratio * SHARES_PER_CONTRACT;
      bid += weight * (leg.side === 'buy' ? market.bid : -market.ask);
      ask += weight * (leg.side === 'buy' ? market.ask : -market.bid);
    }
    // A net with stock is not rounded to cents, because the legs might then have no prices that come to it.
    const step = legs.some(isStock) ? 1 : CENT;
    const unit = step * SHARES_PER_CONTRACT;
    return { by: maker.id, size, bid: step * Math.floor(bid / unit), ask: step * Math.ceil(ask / unit) + 0 };
  });
}
