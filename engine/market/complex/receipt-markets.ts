/**
 * The markets by which an auctioned or exposed order's trades are reviewed. One that fills at several prices goes by
 * the NBBO when it was received, and one that fills at a single price by the NBBO at the trade (Options 3 §20(b)).
 */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { recordMarket } from '../../clearing/market-record.ts';
import type { RecordedMarket } from '../../model/corrections.ts';
import type { Price } from '../../model/price.ts';
import type { Instant } from '../../model/time.ts';

export function recordMarkets(books: readonly SeriesBook[], now: Instant): RecordedMarket[] {
  return books.map((book) => recordMarket(book, now, false));
}

/** The markets to record with `fills`, or undefined if those at the trade apply. */
export function marketsForReview(
  onReceipt: readonly RecordedMarket[],
  fills: readonly { readonly price: Price }[],
  { conditions: { luld } }: ListedClass,
): RecordedMarket[] | undefined {
  if (new Set(fills.map(({ price }) => price)).size < 2) return undefined;
  // §20, Supp. .01 goes by the Limit or Straddle State at the execution.
  return onReceipt.map((market) => ({ ...market, luld }));
}
