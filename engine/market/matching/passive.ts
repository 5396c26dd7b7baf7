/** Shared by Add Liquidity Orders and Post-Only quotes, which never take liquidity. */
import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { formatPrice, reaches, type Price } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';

/** With no `limit`, the interest is cancelled. */
export interface PassiveOutcome {
  readonly limit?: Price;
  readonly reason: Reason;
}

/** The price, by default the book's best whether displayed or not, if the interest would lock or cross it. */
export function clashWithBook(
  book: SeriesBook,
  { side, limit }: Interest,
  price: Price | undefined = book.contra(side).best?.price,
): { price: Price; text: string } | undefined {
  if (price === undefined || !reaches(side, limit, price)) return undefined;
  const text = `At ${formatPrice(limit)} it would lock or cross the ${side === 'buy' ? 'offer' : 'bid'} of ${formatPrice(price)}`;
  return { price, text };
}
