/** Why an order ends without filling. */
import type { MemberOrder } from '../../book/member-order.ts';
import type { Order } from '../../book/order.ts';
import { cite } from '../../model/citations.ts';
import { formatCount, formatPrice, reaches, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { IsoDate } from '../../model/time.ts';
import { lockedAwayPrice, protectedLimit } from '../matching/matcher.ts';
import { awaySide } from '../matching/passive.ts';

export const CANCELLED_BY_USER = reason(
  'user-cancel',
  'Options 3 §7, Supp. .03',
  "Cancelled at the user's request.",
);
export const MASS_CANCELLED = reason(
  'mass-cancel',
  'Options 3 §7, Supp. .03',
  "Cancelled by the user's mass cancel.",
);

/**
 * Why the rest of a Market Order is cancelled when nothing is left to trade with. It can rest only at an away
 * price, and offering it at one increment would sell it for almost nothing.
 */
export function marketExhausted({ side }: Order): Reason {
  const what = side === 'buy' ? 'offer' : 'bid';
  return reason(
    `no-${what}`,
    'Options 3 §7(a)',
    `No ${what} is left, here or away, for the rest of this Market Order.`,
  );
}

/** Mentions an away market only where it is what stopped the order from trading further. */
function awayNote(order: Order): string {
  const away = order.terms.iso ? undefined : lockedAwayPrice(order.book, order);
  const next = order.book.contra(order.side);
  if (away === undefined || next.sizeThrough(order.limit, Infinity) === next.sizeThrough(away, Infinity))
    return '';
  return ` It may not trade through ${awaySide(order, away)}.`;
}

/**
 * Why a Do-Not-Route Order is cancelled for locking or crossing an away market, on a venue that does not re-price it.
 */
export function lockedOutByAwayMarket(order: Order): Reason | undefined {
  const away = (order.terms.route ?? 'dnr') === 'dnr' ? lockedAwayPrice(order.book, order) : undefined;
  if (away === undefined) return undefined;
  const text = `It would lock or cross ${awaySide(order, away)}, and a Do-Not-Route Order is cancelled instead.`;
  return reason('do-not-route', 'Options 3 §7(m)', text);
}

export function unfilledSweep({ leaves, terms }: Order): Reason {
  const text = `${formatCount(leaves)} of ${formatCount(terms.qty)} could not trade at once, here or away, and a Sweep Order never rests.`;
  return reason('sweep-unfilled', 'Options 3 §7(s)', text);
}

export const MARKET_ORDER_TIMED_OUT = reason(
  'market-order-timeout',
  'Options 3 §7(a)',
  'This Market Order did not trade within the time that the exchange allows, and its firm has elected to have it back.',
);

export const STOP_IN_LULD = reason(
  'luld',
  'Options 3 §9(d)(3)',
  'An elected Stop Order is a Market Order, and the underlying is in a Limit or Straddle State.',
);

/** `threshold` is given if the Acceptable Trade Range was narrower than the order's limit. */
export function unfilledImmediate(order: Order, threshold: Price | undefined): Reason {
  const next = order.book.contra(order.side).best?.price;
  const bound = order.terms.iso ? order.limit : protectedLimit(order.book, order);
  if (threshold !== undefined && next !== undefined && reaches(order.side, bound, next)) {
    const text = `${formatCount(order.leaves)} of ${formatCount(order.terms.qty)} could not trade within the Acceptable Trade Range, which ended at ${formatPrice(threshold)}.`;
    return reason('trade-range', cite(order.book.class.venue, 'Options 3 §15(b)(1)(A)'), text);
  }
  const text = `${formatCount(order.leaves)} of ${formatCount(order.terms.qty)} could not trade on receipt.`;
  return reason('ioc', cite(order.book.class.venue, 'Options 3 §7, Supp. .02(d)'), text + awayNote(order));
}

export function notFillableInFull(order: Order, bound: Price, available: number): Reason {
  const priced = order.terms.price !== undefined && reaches(order.side, bound, order.terms.price);
  const where = priced ? ` at ${formatPrice(bound)} or better` : '';
  const text = `It needs all ${formatCount(order.leaves)} at once, and ${formatCount(available)} could trade${where}.`;
  return order.terms.tif === 'fok'
    ? reason('fok', 'Options 3 §7(b)(2)', text + awayNote(order))
    : reason('aon', 'Options 3 §7(c)', text + awayNote(order));
}

/** Why the order ends at this close, if it does. `nextDay` is the next on which it could trade. */
export function expiry(
  { terms, books, listedClass: { venue } }: MemberOrder,
  nextDay: IsoDate,
): Reason | undefined {
  const { tif, until } = terms;
  if (tif === 'opg')
    return reason(
      'never-opened',
      cite(venue, 'Options 3 §7, Supp. .02(e)'),
      'The series did not open before the close.',
    );
  if (tif === 'day')
    return reason(
      'day-ended',
      cite(venue, 'Options 3 §7, Supp. .02(a)'),
      'A Day order expires at the close.',
    );
  if (until !== undefined && until < nextDay) {
    return reason('date-reached', cite(venue, 'Options 3 §7, Supp. .02(c)'), `It was good till ${until}.`);
  }
  const book = books.find(({ series }) => series.expiration < nextDay);
  if (!book) return undefined;
  const rule = cite(venue, `Options 3 §7, Supp. .02(${tif === 'gtc' ? 'b' : 'c'})`);
  return reason('series-expired', rule, `The series expired on ${book.series.expiration}.`);
}
