/** Builds the exchange's parts from stored facts. Each is handed only the parts that it uses. */
import { Counters } from '../core/counters.ts';
import { Outbox } from '../core/outbox.ts';
import { Timers } from '../core/timers.ts';
import { Elections } from '../directory/elections.ts';
import { Listings } from '../directory/listings.ts';
import { Members } from '../directory/members.ts';
import { AwayMarkets } from '../matching/away-markets.ts';
import { Matcher } from '../matching/matcher.ts';
import { WorkQueue } from '../matching/work-queue.ts';
import type { CountersFact, FactReader } from '../model/facts.ts';
import { EntryChecks } from '../orders/entry-checks.ts';
import { OpenOrders } from '../orders/open-orders.ts';
import { OrderDesk } from '../orders/order-desk.ts';
import { OrderEntry } from '../orders/order-entry.ts';
import { QuoteDesk } from '../quotes/quote-desk.ts';
import { QuotingTime } from '../quotes/quoting-time.ts';
import { Connections } from '../risk/connections.ts';
import { FirmLimits } from '../risk/firm-limits.ts';
import { LockOuts } from '../risk/lock-outs.ts';
import { cancelAfterLoss } from '../risk/loss-of-communication.ts';
import { MarketWideRisk } from '../risk/market-wide.ts';
import { MultiTriggers } from '../risk/multi-trigger.ts';
import { QuoteProtections } from '../risk/quote-protections.ts';
import { RollingCounts } from '../risk/rolling-count.ts';
import { ExchangeSettings } from '../venue/settings.ts';
import { TradingDay } from '../venue/trading-day.ts';
import { enterPhase } from './day-roll.ts';

export interface Mechanisms {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly members: Members;
  readonly matcher: Matcher;
  readonly away: AwayMarkets;
  readonly lockOuts: LockOuts;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly desk: OrderDesk;
  readonly orders: OrderEntry;
  readonly quotes: QuoteDesk;
  readonly elections: Elections;
  readonly quotingTime: QuotingTime;
  readonly connections: Connections;
  readonly firmLimits: FirmLimits;
  readonly marketWide: MarketWideRisk;
  readonly multiTriggers: MultiTriggers;
  readonly protections: QuoteProtections;
}

export function assemble(start: CountersFact, facts: FactReader, keepsFacts: boolean): Mechanisms {
  const out = new Outbox(start.now);
  out.keepsFacts = keepsFacts;
  const counters = new Counters(start);
  const timers = new Timers();
  const work = new WorkQueue(out);
  const settings = new ExchangeSettings(out, facts);
  const day = new TradingDay(timers, start.now, () => enterPhase(parts));

  const listings = new Listings(out, day, facts);
  const members = new Members(out, listings, facts);
  const elections = new Elections(out, members, facts);
  const matcher = new Matcher({ out, counters, settings, work, elections });
  const away = new AwayMarkets(out, listings, matcher, work, facts);

  const lockOuts = new LockOuts(out, members, facts);
  const firmLimits = new FirmLimits(out, members, facts);
  const connections = new Connections(
    { out, timers, members, onLoss: (lost) => cancelAfterLoss(parts, lost) },
    facts,
  );

  const open = new OpenOrders(out, facts);
  const checks = new EntryChecks({ members, settings, day, lockOuts, connections, firmLimits });
  const desk = new OrderDesk({ out, counters, matcher, work, open, checks });
  const orders = new OrderEntry({ out, counters, members, listings, open, checks, desk, connections });
  const quotingTime = new QuotingTime(out, day, facts);
  const quotes = new QuoteDesk({
    out,
    members,
    listings,
    matcher,
    work,
    elections,
    lockOuts,
    connections,
    quotingTime,
  });

  const counts = new RollingCounts(out, facts);
  const marketWide = new MarketWideRisk({ out, work, members, lockOuts, open, desk, counts }, facts);
  const multiTriggers = new MultiTriggers({ out, members, lockOuts, quotes, counts }, facts);
  const protections = new QuoteProtections(
    { out, work, members, listings, lockOuts, quotes, multiTriggers },
    facts,
  );

  const parts: Mechanisms = {
    ...{ out, counters, timers, work, settings, day, listings, members, elections, matcher, away },
    ...{ open, checks, desk, orders, quotes, quotingTime },
    ...{ lockOuts, connections, firmLimits, marketWide, multiTriggers, protections },
  };
  feedCounters(parts);
  restoreBooks(parts, facts);
  return parts;
}

/** The risk counters watch order entry and the matcher, which know nothing of them. */
function feedCounters(parts: Mechanisms): void {
  const { orders, matcher, checks, marketWide, firmLimits, protections, quotingTime } = parts;
  orders.watchEntries(({ user, terms, book }, replaced) => {
    firmLimits.count(terms, user.firm, replaced);
    marketWide.count(user, 'orders', 1);
    const directed = checks.directedFirm(terms);
    if (directed !== undefined) quotingTime.orderDirected(directed, book.class);
  });
  matcher.watchExecutions((interest, book, trade) => {
    if (interest.isQuote) protections.executed(interest, book, trade);
    else marketWide.count(interest.user, 'contracts', trade.qty);
  });
}

function restoreBooks(
  { out, work, members, listings, desk, quotingTime }: Mechanisms,
  facts: FactReader,
): void {
  for (const order of facts('order').toSorted((a, b) => a.priority - b.priority)) {
    desk.restore(order, members.user(order.terms.by), listings.book(order.terms.series));
  }
  for (const { books } of listings.allClasses()) for (const book of books) quotingTime.review(book);
  // The restored books' best prices are old news, not events.
  work.drain();
  out.takeEvents();
}
