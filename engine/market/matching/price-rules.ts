/** Checks on prices and sizes that orders, quotes and away quotes have in common. */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { cite, type Citation } from '../../model/citations.ts';
import { incrementAt, isOnIncrement, roundPassive } from '../../model/increments.ts';
import { formatPrice, type Price, type TwoSided } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

export function incrementRejection(
  book: SeriesBook,
  price: Price | undefined,
  what: string,
): Reason | undefined {
  const { increments, definition } = book.class;
  if (price === undefined || isOnIncrement(increments, price)) return undefined;
  const nearest = [roundPassive(increments, 'buy', price), roundPassive(increments, 'sell', price)];
  const text =
    `The ${what} of ${formatPrice(price)} is not a multiple of ${formatPrice(incrementAt(increments, price))}, ` +
    `the minimum increment for ${definition.symbol} at that price. ` +
    `Use ${nearest.filter(Boolean).map(formatPrice).join(' or ')}.`;
  return reason('increment', 'Options 3 §3', text);
}

export function twoSidedRejection(book: SeriesBook, { bid, ask }: TwoSided): Reason | undefined {
  if (bid && ask && bid.price >= ask.price) {
    const text = `The bid of ${formatPrice(bid.price)} must be below the offer of ${formatPrice(ask.price)}.`;
    return reason('crossed-quote', cite(book.class.venue, 'Options 3 §4(b)'), text);
  }
  return incrementRejection(book, bid?.price, 'bid') ?? incrementRejection(book, ask?.price, 'offer');
}

export function closedRejection({ state, definition }: ListedClass): Reason | undefined {
  if (state !== 'closed') return undefined;
  const text = `${definition.symbol} is closed. On business days it takes orders from 06:00 and quotes from 09:25.`;
  return reason('closed', 'Options 3 §1', text);
}

export function notAppointed(firm: string, { definition }: ListedClass, rule: Citation): Reason {
  return reason('not-appointed', rule, `${firm} has no Market Maker appointment in ${definition.symbol}.`);
}
