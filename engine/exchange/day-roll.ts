/** What happens to classes, orders and quotes as the trading day enters a new phase. */
import type { ListedClass } from '../book/series-book.ts';
import type { Outbox } from '../core/outbox.ts';
import type { Listings } from '../directory/listings.ts';
import type { AwayMarkets } from '../matching/away-markets.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import { reason } from '../model/reason.ts';
import { dateOf, type IsoDate } from '../model/time.ts';
import { expiry } from '../orders/endings.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { OrderDesk } from '../orders/order-desk.ts';
import type { QuoteDesk } from '../quotes/quote-desk.ts';
import type { QuotingTime } from '../quotes/quoting-time.ts';
import type { FirmLimits } from '../risk/firm-limits.ts';
import type { MarketWideRisk } from '../risk/market-wide.ts';
import type { QuoteProtections } from '../risk/quote-protections.ts';
import { nextBusinessDay } from '../venue/calendar.ts';
import type { TradingDay } from '../venue/trading-day.ts';

const QUOTES_END = reason('closed', 'Options 3 §1', 'Quotes end at the close.');

export interface DayRollParts {
  readonly out: Outbox;
  readonly work: WorkQueue;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly away: AwayMarkets;
  readonly open: OpenOrders;
  readonly desk: OrderDesk;
  readonly quotes: QuoteDesk;
  readonly quotingTime: QuotingTime;
  readonly firmLimits: FirmLimits;
  readonly marketWide: MarketWideRisk;
  readonly protections: QuoteProtections;
}

export function enterPhase(parts: DayRollParts): void {
  const { out, day, listings, open, quotingTime, firmLimits, marketWide, protections } = parts;
  if (day.phase === 'pre-open') {
    for (const daily of [open, quotingTime, firmLimits, marketWide, protections]) daily.beginDay();
    listings.resetVolumes();
  }
  const date = dateOf(out.now);
  const changed = listings.allClasses().filter((listed) => listed.state !== day.stateOf(listed.definition));
  for (const listed of changed) {
    listed.state = day.stateOf(listed.definition);
    out.emit({ type: 'state', at: out.now, class: listed.definition.symbol, state: listed.state, date });
    for (const book of listed.books) quotingTime.review(book);
    if (listed.state === 'open') openClass(parts, listed);
  }
  const closing = changed.filter((listed) => listed.state === 'closed');
  if (closing.length > 0) closeClasses(parts, new Set(closing), nextBusinessDay(date));
}

/** Nothing crossed the book before the open, so each series opens on its quote. */
function openClass({ work, away }: DayRollParts, listed: ListedClass): void {
  const books = [...listed.books].sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const book of books) {
    work.bookChanged(book);
    away.reviewHeld(book);
  }
}

function closeClasses(parts: DayRollParts, closing: ReadonlySet<ListedClass>, nextDay: IsoDate): void {
  const { work, listings, away, open, desk, quotes } = parts;
  for (const order of open.all()) {
    const why = closing.has(order.book.class) && expiry(order, nextDay);
    if (why) desk.cancel(order, why, 'expired');
  }
  for (const listed of closing) {
    quotes.removeAll(listed, QUOTES_END);
    for (const book of listed.books) away.clear(book);
  }
  // Once, after every class, so that no half-closed book is published.
  work.drain();
  for (const listed of closing) listings.expireSeries(listed, nextDay);
}
