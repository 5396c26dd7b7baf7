/** What a paired order trades: one series, or one strategy. */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { Strategies } from '../../market/complex/strategies.ts';
import type { Strategy } from '../../market/complex/strategy.ts';
import { cite, type Citation } from '../../model/citations.ts';
import type { Traded } from '../../model/cross.ts';
import { strategyName } from '../../model/legs.ts';
import type { OrderInstructions } from '../../model/order-terms.ts';
import { reason, refuse, type Reason } from '../../model/reason.ts';
import type { Listings } from '../../venue/listings.ts';

interface Common {
  /** The instrument's name, which is the same however the strategy was written. */
  readonly name: string;
  readonly class: ListedClass;
  readonly books: readonly SeriesBook[];
  /** Whether the legs as written are the canonical strategy's mirror image. */
  readonly flipped: boolean;
  /** The series or legs as the member wrote them. */
  readonly written: Pick<OrderInstructions, 'series' | 'legs'>;
}

export type Instrument =
  | (Common & { readonly book: SeriesBook; readonly strategy?: undefined })
  | (Common & { readonly strategy: Strategy; readonly book?: undefined });

export function instrumentOf(
  listings: Listings,
  strategies: Strategies,
  { series, legs }: Traded,
): Instrument {
  if (legs) {
    const { strategy, flipped } = strategies.of(legs);
    const written = { series: strategyName(legs), legs };
    return { name: strategy.name, class: strategy.class, books: strategy.books, flipped, written, strategy };
  }
  if (series === undefined) return refuse('missing', 'Name a series, or legs.', 'series');
  const book = listings.book(series);
  return { name: book.name, class: book.class, books: [book], flipped: false, written: { series }, book };
}

/** `rule` is cited for a series that has not opened. */
export function notOpenRejection({ books }: Instrument, rule: Citation): Reason | undefined {
  const book = books.find(({ state }) => state !== 'open');
  if (!book) return undefined;
  return book.state === 'halted'
    ? reason('halt', cite(book.class.venue, 'Options 3 §9(f)'), `${book.name} is halted.`)
    : reason('not-open', rule, `${book.name} is not open.`);
}
