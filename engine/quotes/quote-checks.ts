import type { SeriesBook } from '../book/series-book.ts';
import { closedFault, NEEDS_OPENING, twoSidedFault, wouldTradeAtOpen } from '../matching/price-rules.ts';
import { DOLLAR, formatCount, formatPrice, type Price, type TwoSided } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import { MAX_CONTRACTS } from '../venue/settings.ts';
import type { Quote } from './quote.ts';

const STANDARD_WIDTH = 5 * DOLLAR;

const NO_OFFER = reason('one-sided', 'Options 2 §5', 'A Market Maker that bids must also offer.');

/** Options 2 §4(c)(1): $5, or for an in-the-money series the underlying's spread if that is wider. */
export function maxQuoteWidth({ series, class: listed }: SeriesBook): Price {
  const { underlying, definition } = listed;
  const width = definition.maxQuoteWidth ?? STANDARD_WIDTH;
  if (!underlying) return width;
  // Options 1 §1(b)(27) defines in-the-money for this purpose.
  const inTheMoney = series.right === 'C' ? series.strike <= underlying.ask : series.strike >= underlying.bid;
  return inTheMoney ? Math.max(width, underlying.ask - underlying.bid) : width;
}

/** Why the exchange will not take this quote in place of `current`. Removing a quote is always allowed. */
export function quoteFault(
  book: SeriesBook,
  quote: TwoSided,
  current: Quote | undefined,
): Reason | undefined {
  const { bid, ask } = quote;
  if (!ask) return bid && NO_OFFER;
  const fault =
    closedFault(book) ?? twoSidedFault(book, quote) ?? sizeFault(Math.max(bid?.size ?? 0, ask.size));
  if (fault) return fault;
  if (book.class.state === 'open') return widthFault(book, ask.price - (bid?.price ?? 0));
  const marketable =
    (bid && wouldTradeAtOpen(book, 'buy', bid.price, current?.ask)) ||
    wouldTradeAtOpen(book, 'sell', ask.price, current?.bid);
  return marketable ? NEEDS_OPENING : undefined;
}

function sizeFault(size: number): Reason | undefined {
  if (size <= MAX_CONTRACTS) return undefined;
  const text = `${formatCount(size)} contracts is more than a quote can carry, ${formatCount(MAX_CONTRACTS)}.`;
  return reason('size-limit', 'Options 3 §4(b)', text);
}

function widthFault(book: SeriesBook, width: Price): Reason | undefined {
  const limit = maxQuoteWidth(book);
  if (width <= limit) return undefined;
  const text = `The quote is ${formatPrice(width)} wide, and the limit in this series is ${formatPrice(limit)}.`;
  return reason('quote-width', 'Options 2 §4(c)(1)', text);
}
