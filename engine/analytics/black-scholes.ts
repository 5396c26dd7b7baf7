/**
 * Black-Scholes values, with no interest or dividends. They guide simulated quotes and analysis. The
 * exchange never uses them, so these are the only prices that are not whole numbers.
 */
import { errorFunction } from 'simple-statistics';
import { ensure } from '../model/maps.ts';
import type { Series } from '../model/series.ts';
import { DAY_MS, instantOf, type Instant, type IsoDate } from '../model/time.ts';

export interface Valuation {
  /** In the units of the underlying's price. */
  readonly value: number;
  readonly delta: number;
}

const YEAR_MS = 365 * DAY_MS;
/** Volatility is this much higher, in proportion, for each 1% that a strike lies below the underlying. */
const SKEW = 0.008;

const expiries = new Map<IsoDate, Instant>();

const normal = (x: number): number => (1 + errorFunction(x / Math.SQRT2)) / 2;

export function yearsToExpiry({ expiration }: Series, now: Instant): number {
  return Math.max(0, ensure(expiries, expiration, () => instantOf(expiration, '16:00')) - now) / YEAR_MS;
}

/** `deviation` is the volatility over the series' remaining life. */
export function valueAtDeviation(
  { strike, right }: Series,
  underlying: number,
  deviation: number,
): Valuation {
  const sign = right === 'C' ? 1 : -1;
  const intrinsic = Math.max(0, sign * (underlying - strike));
  if (deviation <= 0 || underlying <= 0) return { value: intrinsic, delta: intrinsic > 0 ? sign : 0 };

  const d1 = Math.log(underlying / strike) / deviation + deviation / 2;
  const delta = sign * normal(sign * d1);
  const value = underlying * delta - sign * strike * normal(sign * (d1 - deviation));
  return { value: Math.max(intrinsic, value), delta };
}

/** `volatility` is annual and at the money. */
export function valueSeries(series: Series, underlying: number, volatility: number, now: Instant): Valuation {
  const skew = Math.min(2, Math.max(0.5, 1 + SKEW * 100 * Math.log(underlying / series.strike)));
  return valueAtDeviation(series, underlying, volatility * skew * Math.sqrt(yearsToExpiry(series, now)));
}
