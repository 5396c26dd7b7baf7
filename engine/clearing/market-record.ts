/** Records the market that a review will need. It costs the quotes ahead of the best order, and no more. */
import type { BookSide } from '../book/book-side.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import type { FirmQuote, RecordedMarket } from '../model/corrections.ts';
import { reaches, type Price, type Side } from '../model/price.ts';
import { SECOND_MS, type Instant } from '../model/time.ts';
import { isNarrow } from './error-tables.ts';

const LOOK_BACK_MS = 10 * SECOND_MS;

export function better(side: Side, a: Price | undefined, b: Price | undefined): Price | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return reaches(side, a, b) ? a : b;
}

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

/** The best displayed price of orders and away markets. The quotes that beat it go into `quotes`. */
function bestOfOthers(own: BookSide, quotes: FirmQuote[]): Price | undefined {
  const { side, best } = own;
  let price = own.away?.price;
  const first = best?.customers.first ?? best?.others.first;
  if (first && !first.isQuote && !first.shownBehind) return better(side, price, first.price);

  for (const level of own.occupiedLevels()) {
    if (price !== undefined && reaches(side, price, level.price)) break;
    for (const interest of level.legging ? [...level.interest(), level.legging] : level.interest()) {
      const shown = own.shownAt(interest);
      if (shown === undefined) continue;
      if (interest.isQuote) quotes.push({ firm: interest.user.firm, side, price: shown });
      else price = better(side, price, shown);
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
