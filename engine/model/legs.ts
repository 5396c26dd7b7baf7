/** The legs of a complex strategy (Options 3 §14(a)), as members write them. */
import { opposite, type Side } from './price.ts';
import { parseRoot, parseSeries, seriesName, type SeriesName } from './series.ts';

/** What buying one unit of the strategy does in one series, or in the stock. */
export interface Leg {
  readonly side: Side;
  /** Contracts, or for the stock, shares. */
  readonly ratio: number;
  /** A series, or for the stock its class's symbol. */
  readonly series: SeriesName;
}

export const SHARES_PER_CONTRACT = 100;
export const MAX_RATIO = 99_999;

/** Every series name has a space in it, and no symbol has. */
export function isStock({ series }: Pick<Leg, 'series'>): boolean {
  return !series.includes(' ');
}

/** Reads `buy 1 XYZ 2026-03-20 50 C`, with the series in any spelling, or `sell 100 XYZ`. A sign may stand for the side. */
export function parseLeg(text: string): Leg | undefined {
  const worded = text.trim().replace(/^\+/, 'buy ').replace(/^[−-]/, 'sell ');
  const [, side, ratio = '', rest = ''] = /^(buy|sell)\s+(\d{1,5})\s+(.+)$/i.exec(worded) ?? [];
  const option = parseSeries(rest);
  const series = option ? seriesName(option) : parseRoot(rest);
  if (side === undefined || series === undefined || Number(ratio) === 0) return undefined;
  return { side: side.toLowerCase() === 'buy' ? 'buy' : 'sell', ratio: Number(ratio), series };
}

export function formatLeg({ side, ratio, series }: Leg): string {
  return `${side} ${ratio} ${series}`;
}

/** `+1 XYZ 2026-03-20 50 C / −1 XYZ 2026-03-20 55 C`. A Complex Order has this as its `series`. */
export function strategyName(legs: readonly Leg[]): string {
  return legs.map(({ side, ratio, series }) => `${side === 'buy' ? '+' : '−'}${ratio} ${series}`).join(' / ');
}

export function mirrored(legs: readonly Leg[]): Leg[] {
  return legs.map((leg) => ({ ...leg, side: opposite(leg.side) }));
}

/**
 * The one spelling shared by a strategy, whatever the order of its legs, and by its mirror image. The legs are
 * sorted, the stock is last and the first leg is bought.
 */
export function canonicalLegs(legs: readonly Leg[]): { legs: Leg[]; flipped: boolean } {
  const sorted = legs.toSorted(
    (a, b) => Number(isStock(a)) - Number(isStock(b)) || (a.series < b.series ? -1 : 1),
  );
  const flipped = sorted[0]?.side === 'sell';
  return { legs: flipped ? mirrored(sorted) : sorted, flipped };
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** The factor that every ratio shares. Stock counts in round lots, so 100 shares against 2 puts has none. */
export function commonFactor(legs: readonly Leg[]): number {
  const lots = legs.map((leg) => (isStock(leg) ? leg.ratio / SHARES_PER_CONTRACT : leg.ratio));
  return lots.every(Number.isInteger) ? lots.reduce(greatestCommonDivisor, 0) : 1;
}
