/** What stands in the way of a floor trade at one price. */
import type { BestPrices, Established, SeriesMarket } from '../../model/floor.ts';
import {
  formatCount,
  formatPrice,
  MAX_PRICE,
  quoteWord,
  reaches,
  SIDES,
  type Price,
  type Side,
} from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

/**
 * A better price always has priority, and at the same price a Public Customer does. Everyone else on the book
 * yields to the crowd (Options 8 §25(f)(2)).
 */
export function priorityRejection(
  book: BestPrices<Established>,
  side: Side,
  price: Price,
): Reason | undefined {
  const best = book[side];
  if (!best || !reaches(side, best.price, price)) return undefined;
  if (best.price !== price) {
    const what =
      Math.abs(best.price) > MAX_PRICE
        ? 'A Market Order'
        : `The ${quoteWord(side)} of ${formatPrice(best.price)}`;
    return reason(
      'book-priority',
      'Options 8 §23(a)',
      `${what} on the book has priority over ${formatPrice(price)}.`,
    );
  }
  if (best.customers === 0) return undefined;
  const text = `Public Customers on the book ${quoteWord(side)} ${formatCount(best.customers)} at ${formatPrice(price)}, and have priority.`;
  return reason('customer-priority', 'Options 8 §25(a)(1)', text);
}

export function tradeThroughRejection({ away }: SeriesMarket, price: Price): Reason | undefined {
  for (const side of SIDES) {
    const best = away[side];
    if (best === undefined || reaches(side, price, best)) continue;
    const text = `${formatPrice(price)} would trade through an away market's ${quoteWord(side)} of ${formatPrice(best)}.`;
    return reason('trade-through', 'Options 8 §28(e)(4)', text);
  }
  return undefined;
}
