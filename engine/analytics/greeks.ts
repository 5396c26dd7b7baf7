/** One option's value and sensitivities at a volatility of its own, with no skew, interest or dividends. */
import { DOLLAR } from '../model/price.ts';
import type { Series } from '../model/series.ts';
import type { Instant } from '../model/time.ts';
import { valueAtDeviation, yearsToExpiry } from './black-scholes.ts';

/** For one share's worth. Theta and vega are in the units of a price. */
export interface Greeks {
  readonly delta: number;
  /** The change in delta for a rise of one dollar. */
  readonly gamma: number;
  /** For one calendar day. */
  readonly theta: number;
  /** For one percentage point of volatility. */
  readonly vega: number;
}

const VOLATILITY = { least: 0.005, most: 5 };
const HALVINGS = 40;

export function optionValue(series: Series, underlying: number, volatility: number, now: Instant): number {
  return valueAtDeviation(series, underlying, volatility * Math.sqrt(yearsToExpiry(series, now))).value;
}

export function optionGreeks(series: Series, underlying: number, volatility: number, now: Instant): Greeks {
  const years = yearsToExpiry(series, now);
  const deviation = volatility * Math.sqrt(years);
  const { delta } = valueAtDeviation(series, underlying, deviation);
  if (deviation === 0) return { delta, gamma: 0, theta: 0, vega: 0 };
  const d1 = Math.log(underlying / series.strike) / deviation + deviation / 2;
  const density = Math.exp(-(d1 ** 2) / 2) / Math.sqrt(2 * Math.PI);
  return {
    delta,
    gamma: (DOLLAR * density) / (underlying * deviation),
    theta: -(underlying * density * deviation) / (2 * years * 365),
    vega: (underlying * density * Math.sqrt(years)) / 100,
  };
}

/** Undefined if no volatility gives the price, as when it is no more than the intrinsic value. */
export function volatilityAt(
  series: Series,
  underlying: number,
  price: number,
  now: Instant,
): number | undefined {
  const excess = (volatility: number): number => optionValue(series, underlying, volatility, now) - price;
  const { least, most } = VOLATILITY;
  return excess(least) < 0 && excess(most) > 0 ? rootBetween(excess, least, most) : undefined;
}

/** Where `f` changes sign, given that its signs at the two ends differ. */
export function rootBetween(f: (x: number) => number, from: number, to: number): number {
  const rising = f(from) < 0;
  let [low, high] = [from, to];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === rising) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
