/** The listings that shorthand is read against on the page. */
import {
  classOf,
  parseRoot,
  readSeries,
  type LineListings,
  type Series,
  type SeriesName,
} from '../../../engine/index.ts';
import { query } from '../../connection/views.svelte.ts';
import { acting } from '../../state/acting.ts';
import { exchange, perWorkspace } from '../../state/exchange.svelte.ts';

interface Fetched {
  /** How many series the class had, which shows when it must be fetched again. */
  readonly count: number;
  readonly series: readonly Series[];
}

class FetchedSeries {
  byClass = $state.raw<Readonly<Partial<Record<string, Fetched>>>>({});
}

const fetchedSeries = perWorkspace(() => new FetchedSeries());
const countOf = (symbol: string): number | undefined =>
  exchange.directory.classes.find((each) => each.symbol === symbol)?.seriesCount;

export function lineListings(): LineListings {
  const { classes, customers } = exchange.directory;
  const { byClass } = fetchedSeries();
  return {
    today: exchange.status.day.date,
    hasFloor: exchange.hasFloor,
    classes,
    customers: customers.filter(({ firm }) => firm === acting.user?.firm).map(({ id }) => id),
    series: (symbol) => (byClass[symbol]?.count === countOf(symbol) ? byClass[symbol]?.series : undefined),
  };
}

/** Fetches the series of each class that `text` names, so that its strikes can be checked and completed. */
export async function fetchSeriesIn(text: string): Promise<void> {
  const listings = lineListings();
  const fetched = fetchedSeries();
  const roots = text.match(/[a-z][a-z.]*(?:\d(?!\d))?/gi) ?? [];
  const symbols = roots.flatMap((root) => classOf(parseRoot(root) ?? '', listings)?.symbol ?? []);
  const missing = symbols.filter(
    (symbol, at) => symbols.indexOf(symbol) === at && !listings.series?.(symbol),
  );
  for (const symbol of missing) {
    const count = countOf(symbol) ?? 0;
    const { result } = await query('listedSeries', { class: symbol });
    if (result) fetched.byClass = { ...fetched.byClass, [symbol]: { count, series: result } };
  }
}

/** The series that `text` spells, in any spelling or in shorthand. */
export const seriesMeant = (text: string): SeriesName | undefined => readSeries(text, lineListings());
