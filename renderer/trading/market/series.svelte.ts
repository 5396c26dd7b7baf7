import type { ViewData } from '../../../api/index.ts';
import { parseSeries, seriesName, type Price, type SeriesName } from '../../../engine/index.ts';
import { watch, type Watched } from '../../connection/views.svelte.ts';

export type SeriesView = NonNullable<ViewData<'series'>>;

export type QuoteSide = 'bid' | 'ask';

/** A click on a bid or an offer, or on the empty place of one. */
export interface PricePick {
  readonly series: SeriesName;
  readonly side: QuoteSide;
  readonly price?: Price;
}

/** Watches the series that `text` spells, in any spelling. */
export function watchSeries(text: () => string): Watched<SeriesView | null> {
  return watch('series', () => {
    const series = parseSeries(text());
    return series && { series: seriesName(series) };
  });
}
