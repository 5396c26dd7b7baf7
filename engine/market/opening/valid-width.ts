import type { SeriesBook } from '../../book/series-book.ts';
import { incrementAt } from '../../model/increments.ts';
import type { User } from '../../model/participants.ts';
import { CENT, DOLLAR, type Price } from '../../model/price.ts';
import { QUALITY_TABLE, type Settings } from '../../model/settings.ts';
import { inTheMoneySpread } from '../quotes/quote-checks.ts';
import type { QuoteHandler } from '../quotes/quote-handler.ts';
import type { Quote } from '../quotes/quote.ts';

export const NARROWEST_VALID_WIDTH: Price = 25 * CENT;

const VALID_WIDTHS = [NARROWEST_VALID_WIDTH, 40 * CENT, 50 * CENT, 80 * CENT, DOLLAR] as const;

/** The bid's row in the table of Options 3 §8(a). A bid of exactly $20 is in two of them, and takes the first. */
function rowOf(bid: Price): 0 | 1 | 2 | 3 | 4 {
  if (bid < 2 * DOLLAR) return 0;
  if (bid <= 5 * DOLLAR) return 1;
  if (bid <= 10 * DOLLAR) return 2;
  return bid <= 20 * DOLLAR ? 3 : 4;
}

export function validWidthAt(bid: Price): Price {
  return VALID_WIDTHS[rowOf(bid)];
}

/** Whether the market is a Quality Opening Market. Where its table has no width, a share of the valid width applies. */
export function isQualityMarket(book: SeriesBook, bid: Price, ask: Price, settings: Settings): boolean {
  if (bid > ask) return false;
  const rows = QUALITY_TABLE[book.class.definition.increments === 'standard' ? 'standard' : 'penny'];
  const width = settings[rows[rowOf(bid)]];
  if (width > 0) return ask - bid <= width;
  return 100 * (ask - bid) <= validWidthIn(book, bid) * settings.qualityOpeningPercent;
}

/** An in-the-money option on a stock or ETF may instead be as wide as its underlying, in whole increments. */
export function validWidthIn(book: SeriesBook, bid: Price): Price {
  const { definition, increments } = book.class;
  const spread = definition.kind === 'equity' || definition.kind === 'etf' ? inTheMoneySpread(book) : 0;
  return Math.max(validWidthAt(bid), spread - (spread % incrementAt(increments, bid)));
}

/** The quote's bid. A quote with only an offer counts as bidding zero. */
export function bidOf({ bid }: Quote): Price {
  return bid.leaves > 0 ? bid.limit : 0;
}

export function isValidWidth(quote: Quote): boolean {
  return quote.twoSided && quote.ask.limit - bidOf(quote) <= validWidthIn(quote.ask.book, bidOf(quote));
}

export function hasValidWidthQuote(quotes: QuoteHandler, badge: User, book: SeriesBook): boolean {
  const quote = quotes.quotesOf(badge, book.class)?.get(book);
  return quote !== undefined && isValidWidth(quote);
}
