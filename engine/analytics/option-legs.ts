import { isStock, type Leg } from '../model/legs.ts';
import { parseSeries, type Series } from '../model/series.ts';

export type OptionLeg = Leg & Series;

/** The option legs with their series spelt out: by expiration, then strike, with a put before its call. */
export function optionLegs(legs: readonly Leg[]): OptionLeg[] {
  return legs
    .flatMap((leg) => {
      const series = isStock(leg) ? undefined : parseSeries(leg.series);
      return series ? { ...leg, ...series } : [];
    })
    .sort(
      (a, b) =>
        a.expiration.localeCompare(b.expiration) || a.strike - b.strike || b.right.localeCompare(a.right),
    );
}

/** Positive for a leg that is bought. */
export function signedRatio({ side, ratio }: Leg): number {
  return side === 'buy' ? ratio : -ratio;
}

export function distinct<Value>(values: readonly Value[]): Value[] {
  return [...new Set(values)];
}
