import type { SeriesBook } from '../../book/series-book.ts';
import { cite } from '../../model/citations.ts';
import { DOLLAR, formatCount, formatPrice, type Price, type TwoSided } from '../../model/price.ts';
import { reason, reasonByVenue, type Reason } from '../../model/reason.ts';
import type { Venue } from '../../model/venues.ts';
import { MAX_CONTRACTS } from '../../venue/settings.ts';
import { TRADING_RULES } from '../../venue/trading-rules.ts';
import { closedRejection, twoSidedRejection } from '../matching/price-rules.ts';

const STANDARD_WIDTH = 5 * DOLLAR;

const NO_OFFER = reasonByVenue('one-sided', 'Options 2 §5', 'A Market Maker that bids must also offer.');

const TOO_EARLY = reasonByVenue('too-early', 'Options 3 §8(d)', 'Quotes are taken from 09:25.');

/** The underlying's spread, if the series is in the money as Options 1 §1(b)(27) defines it; else zero. */
export function inTheMoneySpread({ series, class: { underlying } }: SeriesBook): Price {
  if (!underlying) return 0;
  const inTheMoney = series.right === 'C' ? series.strike <= underlying.ask : series.strike >= underlying.bid;
  return inTheMoney ? underlying.ask - underlying.bid : 0;
}

/** Why the exchange will not take this quote. Removing a quote is always allowed. */
export function quoteRejection(
  book: SeriesBook,
  quote: TwoSided,
  takesQuotes: boolean,
  maxOrderSize: number,
): Reason | undefined {
  const { bid, ask } = quote;
  const { venue } = book.class;
  if (!ask) return bid && NO_OFFER[venue];
  return (
    closedRejection(book.class) ??
    (takesQuotes ? undefined : TOO_EARLY[venue]) ??
    twoSidedRejection(book, quote) ??
    sizeRejection(venue, Math.max(bid?.size ?? 0, ask.size), maxOrderSize) ??
    (book.state === 'open' ? widthRejection(book, ask.price - (bid?.price ?? 0)) : undefined)
  );
}

function sizeRejection(venue: Venue, size: number, maxOrderSize: number): Reason | undefined {
  if (size <= maxOrderSize) return undefined;
  if (TRADING_RULES[venue].limitsQuoteSize) {
    const text = `${formatCount(size)} contracts is more than the largest quote allowed, ${formatCount(maxOrderSize)}.`;
    return reason('size-limit', cite(venue, 'Options 3 §15(b)(2)'), text);
  }
  if (size <= MAX_CONTRACTS) return undefined;
  const text = `${formatCount(size)} contracts is more than a quote can carry, ${formatCount(MAX_CONTRACTS)}.`;
  return reason('size-limit', cite(venue, 'Options 3 §4(b)'), text);
}

/** Options 2 §4(c)(1), which on MRX a Limit or Straddle State suspends (MRX Options 3 §9(d)(4)). */
export function widthRejection(book: SeriesBook, width: Price): Reason | undefined {
  const { definition, conditions } = book.class;
  const limit = Math.max(definition.maxQuoteWidth ?? STANDARD_WIDTH, inTheMoneySpread(book));
  if (width <= limit) return undefined;
  if (conditions.luld !== 'normal' && TRADING_RULES[book.class.venue].luldLiftsQuoteWidth) return undefined;
  const text = `The quote is ${formatPrice(width)} wide, and the limit in this series is ${formatPrice(limit)}.`;
  return reason('quote-width', cite(book.class.venue, 'Options 2 §4(c)(1)'), text);
}
