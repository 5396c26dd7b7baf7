/** What happens to classes, orders and quotes as the trading day enters a new phase. */
import { Order } from '../../book/order.ts';
import { byName, type ListedClass } from '../../book/series-book.ts';
import { closingMarks } from '../../clearing/marks.ts';
import { expiry } from '../../market/orders/endings.ts';
import { reason } from '../../model/reason.ts';
import { dateOf, type IsoDate } from '../../model/time.ts';
import { nextBusinessDay } from '../../venue/calendar.ts';
import type { Mechanisms } from './parts.ts';

const QUOTES_END = reason('closed', 'Options 3 §1', 'Quotes end at the close.');

export function enterPhase(parts: Mechanisms): void {
  const { out, day, listings, states, opening } = parts;
  if (day.phase === 'pre-open') {
    const { open, quotingTime, firmLimits, marketWide, protections, router } = parts;
    for (const daily of [open, quotingTime, firmLimits, marketWide, protections, router]) daily.beginDay();
    listings.beginDay();
  }
  const date = dateOf(out.now);
  const changed = listings.allClasses().filter((listed) => listed.state !== day.stateOf(listed.definition));
  parts.auctions.running.close(changed);
  for (const listed of changed) {
    listed.state = day.stateOf(listed.definition);
    const marks = listed.state === 'closed' ? closingMarks(listed, nextBusinessDay(date)) : undefined;
    out.emit({
      type: 'state',
      at: out.now,
      class: listed.definition.symbol,
      state: listed.state,
      date,
      marks,
    });
    for (const book of listed.books) states.markStopped(book);
    if (listed.state === 'open') opening.expect(byName(listed.books));
  }
  const closing = changed.filter((listed) => listed.state === 'closed');
  if (closing.length > 0) closeClasses(parts, new Set(closing), nextBusinessDay(date));
}

function closeClasses(parts: Mechanisms, closing: ReadonlySet<ListedClass>, nextDay: IsoDate): void {
  const { work, listings, states, halts, away, open, orderHandler, quotes } = parts;
  for (const order of open.all().filter(({ listedClass }) => closing.has(listedClass))) {
    const why = expiry(order, nextDay);
    if (why) order.handler.cancel(order, why, order.terms.tif === 'opg' ? 'cancelled' : 'expired');
    else if (order instanceof Order && order.resting) orderHandler.suspend(order);
  }
  for (const listed of closing) {
    quotes.removeAll(listed, QUOTES_END);
    halts.endDay(listed);
    parts.complex.uncrossing.classChanged(listed);
    for (const book of listed.books) {
      away.clear(book);
      if (book.series.expiration < nextDay) states.markStopped(book, false);
    }
  }
  // Drain only after all the classes have closed, so that no half-closed book is published.
  work.drain();
  for (const listed of closing) listings.expireSeries(listed, nextDay);
}
