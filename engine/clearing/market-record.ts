/** Records the market that a review will need. It seldom reads more than the best two firms' quotes on each side. */
import type { BookSide } from '../book/book-side.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import type { FirmQuote, RecordedMarket } from '../model/corrections.ts';
import { better, reaches, type Price, type Side } from '../model/price.ts';
import { SECOND_MS, type Instant } from '../model/time.ts';
import { isNarrow } from './error-tables.ts';

const LOOK_BACK_MS = 10 * SECOND_MS;

export const nationalBid = (book: SeriesBook): Price | undefined =>
  better('buy', book.bid?.price, book.bids.away?.price);
export const nationalOffer = (book: SeriesBook): Price | undefined =>
  better('sell', book.ask?.price, book.asks.away?.price);

/** To be called whenever the NBBO may have changed. */
export function noteWidth(book: SeriesBook, now: Instant): void {
  const narrow = isNarrow(nationalBid(book), nationalOffer(book));
  if (book.narrow && !narrow) book.widenedAt = now;
  book.narrow = narrow;
}

/** Before an opening this exchange displays nothing, so the NBBO is the away markets'. */
export function recordMarket(book: SeriesBook, now: Instant, opening: boolean): RecordedMarket {
  const quotes: FirmQuote[] = [];
  const bid = opening ? book.bids.away?.price : bestOfOthers(book.bids, quotes);
  const ask = opening ? book.asks.away?.price : bestOfOthers(book.asks, quotes);
  const { definition, conditions, underlying } = book.class;
  return {
    class: definition.symbol,
    bid,
    ask,
    quotes: quotes.length > 0 ? quotes : undefined,
    wasNarrow: book.narrow || (book.widenedAt !== undefined && now - book.widenedAt < LOOK_BACK_MS),
    opening,
    luld: conditions.luld,
    underlying,
  };
}

export function recordStockMarket({ definition, conditions, underlying }: ListedClass): RecordedMarket {
  const { bid, ask } = underlying ?? {};
  return {
    class: definition.symbol,
    bid,
    ask,
    wasNarrow: false,
    opening: false,
    luld: conditions.luld,
    underlying,
  };
}

/**
 * The best displayed price that is valid whoever the parties are. The quotes ahead of it go into `quotes`.
 * A trade has two parties, so the search ends at a third firm's quote as it does at an order.
 */
function bestOfOthers(own: BookSide, quotes: FirmQuote[]): Price | undefined {
  const { side, best } = own;
  let price = own.away?.price;
  if (!best || (price !== undefined && reaches(side, price, best.price))) return price;
  const first = best.firstInLine();
  if (first && !first.isQuote && !first.shownBehind) return first.price;

  let firstFirm: string | undefined;
  let secondFirm: string | undefined;
  for (const level of own.occupiedLevels()) {
    if (price !== undefined && reaches(side, price, level.price)) break;
    for (let each = level.firstInLine(); each; each = level.nextInLine(each)) {
      const shown = own.shownAt(each);
      if (shown === undefined) continue;
      const { firm } = each.user;
      if (each.shownBehind) {
        if (each.isQuote) quotes.push({ firm, side, price: shown });
        else price = better(side, price, shown);
      } else if (!each.isQuote) return shown;
      else if (firm !== firstFirm && firm !== secondFirm) {
        if (secondFirm !== undefined) return shown;
        if (firstFirm === undefined) firstFirm = firm;
        else secondFirm = firm;
        quotes.push({ firm, side, price: shown });
      }
    }
  }
  return price;
}

/** The NBB or NBO, leaving out the quotes of the firms in `without`. */
export function bestPrice(
  market: RecordedMarket,
  side: Side,
  without: readonly (string | undefined)[] = [],
): Price | undefined {
  return (market.quotes ?? [])
    .filter((quote) => quote.side === side && !without.includes(quote.firm))
    .reduce((best, quote) => better(side, best, quote.price), side === 'buy' ? market.bid : market.ask);
}
