/** A paired ticket's series or legs, as typed. */
import { isStock, parseSeries, seriesName, type Side } from '../../../engine/index.ts';

export interface LegDraft {
  side: Side;
  ratio: string;
  series: string;
}

export type Instrument = { readonly series: string } | { readonly legs: string[] };

/** The leg's series or stock, spelt as the exchange spells it. */
export function legName(leg: LegDraft): string {
  const series = parseSeries(leg.series);
  return series ? seriesName(series) : leg.series.trim().toUpperCase();
}

/** Undefined until every leg has a series. */
export function instrumentOf(legs: readonly LegDraft[]): Instrument | undefined {
  const [first, second] = legs;
  if (!first || legs.some((leg) => legName(leg) === '')) return undefined;
  if (!second) return { series: legName(first) };
  return { legs: legs.map((leg) => `${leg.side} ${leg.ratio.trim()} ${legName(leg)}`) };
}

/** Which side of a cross sells its stock, if it has any. `side` is the agency order's. */
export function stockSellerOf(legs: readonly LegDraft[], side: Side): 'agency' | 'contra' | undefined {
  const stock = legs.find(({ series }) => series.trim() !== '' && isStock({ series: series.trim() }));
  if (!stock || legs.length === 1) return undefined;
  return stock.side === side ? 'contra' : 'agency';
}
