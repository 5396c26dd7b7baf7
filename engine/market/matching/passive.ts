/** Interest that may not lock or cross: what an away market holds back, Add Liquidity Orders and Post-Only quotes. */
import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { cite, type Citation } from '../../model/citations.ts';
import { formatPrice, reaches, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

function ruleFor(book: SeriesBook, interest: Interest): Citation {
  return cite(book.class.venue, interest.isQuote ? 'Options 3 §4(b)(6)' : 'Options 3 §5(d)');
}

export function awaySide(interest: Interest, price: Price): string {
  return `the away ${interest.side === 'buy' ? 'offer' : 'bid'} of ${formatPrice(price)}`;
}

export function heldByAwayMarket(
  book: SeriesBook,
  interest: Interest,
  away: Price,
  shownAt: Price | undefined,
): Reason {
  const display = shownAt === undefined ? 'is not displayed' : `is displayed at ${formatPrice(shownAt)}`;
  const text = `It would lock or cross ${awaySide(interest, away)}, so it rests at that price and ${display}.`;
  return reason('away-repriced', ruleFor(book, interest), text);
}

export function lockedByAwayMarket(book: SeriesBook, interest: Interest, away: Price): Reason {
  const text = `Its displayed price is locked by ${awaySide(interest, away)}, so it now trades at that price.`;
  return reason('away-locked', ruleFor(book, interest), text);
}

/** With no `limit`, the interest is cancelled. */
export interface PassiveOutcome {
  readonly limit?: Price;
  readonly reason: Reason;
}

/**
 * Describes how the interest would lock or cross `price`, if it would. The default is the book's best, displayed or
 * not.
 */
export function clashWithBook(
  book: SeriesBook,
  { side, limit }: Interest,
  price: Price | undefined = book.contra(side).best?.price,
): { price: Price; text: string } | undefined {
  if (price === undefined || !reaches(side, limit, price)) return undefined;
  const text = `At ${formatPrice(limit)} it would lock or cross the ${side === 'buy' ? 'offer' : 'bid'} of ${formatPrice(price)}`;
  return { price, text };
}
