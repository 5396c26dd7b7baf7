import type { Order } from '../../book/order.ts';
import { cite } from '../../model/citations.ts';
import type { Counters } from '../../model/counters.ts';
import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

/** Whether an execution has left a resting order owed a refresh (Options 3 §7(g)(4)(A)). */
export function needsRefresh(order: Order): boolean {
  if (!order.resting || order.leaves === order.displayed) return false;
  return order.displayed === 0 || order.terms.refresh !== 'exhausted';
}

/**
 * The size to display after a refresh (§7(g)(4)(B)). It is never less than what is still displayed, even if a
 * random draw comes out lower (§7(g)(5)).
 */
export function refreshedSize(order: Order, counters: Counters): number {
  const { refreshRange, display = order.leaves } = order.terms;
  const wanted = refreshRange ? counters.draw(refreshRange.min, refreshRange.max) : display;
  return Math.min(Math.max(wanted, order.displayed), order.leaves);
}

export function refreshed({ displayed, leaves, book }: Order): Reason {
  const text = `Refreshed from reserve to display ${formatCount(displayed)} of ${formatCount(leaves)}, with a new time stamp.`;
  return reason('refreshed', cite(book.class.venue, 'Options 3 §7(g)(5)'), text);
}
