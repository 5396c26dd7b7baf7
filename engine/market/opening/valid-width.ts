import type { SeriesBook } from '../../book/series-book.ts';
import { incrementAt } from '../../model/increments.ts';
import type { User } from '../../model/participants.ts';
import { CENT, DOLLAR, type Price } from '../../model/price.ts';
import { inTheMoneySpread } from '../quotes/quote-checks.ts';
import type { QuoteHandler } from '../quotes/quote-handler.ts';
import type { Quote } from '../quotes/quote.ts';

export const NARROWEST_VALID_WIDTH: Price = 25 * CENT;

/** The table of Options 3 §8(a). A bid of exactly $20 is in two of its rows, and takes the first. */
export function validWidthAt(bid: Price): Price {
  if (bid < 2 * DOLLAR) return NARROWEST_VALID_WIDTH;
  if (bid <= 5 * DOLLAR) return 40 * CENT;
  if (bid <= 10 * DOLLAR) return 50 * CENT;
  return bid <= 20 * DOLLAR ? 80 * CENT : DOLLAR;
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
