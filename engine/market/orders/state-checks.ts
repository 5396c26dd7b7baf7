/** Which orders a series takes before and after its Opening Process. */
import type { SeriesBook } from '../../book/series-book.ts';
import { cite, type Rule } from '../../model/citations.ts';
import { isImmediate, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Venue } from '../../model/venues.ts';
import { instructionsToCheck } from './combinations.ts';

const SWEEP_RULE = 'Options 3 §7(u)';

export function stateRejection(order: OrderTerms, book: SeriesBook): Reason | undefined {
  const { venue } = book.class;
  if (book.state === 'open') {
    if (order.tif !== 'opg') return undefined;
    const text = `The series is open, so an ${order.sweep ? 'Opening Sweep' : 'Opening Only order'} has no opening to join.`;
    return reason('already-open', cite(venue, order.sweep ? SWEEP_RULE : 'Options 3 §7, Supp. .02(e)'), text);
  }
  const notOpen = (rule: Rule, what: string): Reason =>
    reason('not-open', cite(venue, rule), `${what} may be sent only once the series is open.`);
  const early = instructionsToCheck(order).find(({ needsOpenSeries }) => needsOpenSeries);
  if (early) return notOpen(early.rule, early.subject);
  return isImmediate(order.tif) ? notOpen('Options 3 §8(b)', 'An order that must trade at once') : undefined;
}

export function noQuoteForSweep(venue: Venue, badge: User): Reason {
  const text = `An Opening Sweep needs ${badge.id} to keep a Valid Width Quote in the series.`;
  return reason('no-valid-width-quote', cite(venue, 'Options 3 §8(b)(i)'), text);
}
