/** Which orders a series takes before and after its Opening Process. */
import type { SeriesBook } from '../../book/series-book.ts';
import { isImmediate, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { instructionsToCheck } from './combinations.ts';

const SWEEP_RULE = 'Options 3 §7(u)';

export function stateRejection(order: OrderTerms, book: SeriesBook): Reason | undefined {
  if (book.state === 'open') {
    if (order.tif !== 'opg') return undefined;
    const text = `The series is open, so an ${order.sweep ? 'Opening Sweep' : 'Opening Only order'} has no opening to join.`;
    return reason('already-open', order.sweep ? SWEEP_RULE : 'Options 3 §7, Supp. .02(e)', text);
  }
  const notOpen = (rule: string, what: string): Reason =>
    reason('not-open', rule, `${what} may be sent only once the series is open.`);
  const early = instructionsToCheck(order).find(({ needsOpenSeries }) => needsOpenSeries);
  if (early) return notOpen(early.rule, early.subject);
  return isImmediate(order.tif) ? notOpen('Options 3 §8(b)', 'An order that must trade at once') : undefined;
}

export function noQuoteForSweep(badge: User): Reason {
  const text = `An Opening Sweep needs ${badge.id} to keep a Valid Width Quote in the series.`;
  return reason('no-valid-width-quote', 'Options 3 §8(b)(i)', text);
}
