/** Builds the exchange's parts from stored facts. Each is handed only the parts that it uses. */
import { Counters } from '../core/counters.ts';
import { Outbox } from '../core/outbox.ts';
import { Timers } from '../core/timers.ts';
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
import { LockOuts } from '../risk/lock-outs.ts';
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
  readonly away: AwayMarkets;
  readonly lockOuts: LockOuts;
  readonly open: OpenOrders;
  readonly desk: OrderDesk;
  readonly orders: OrderEntry;
  readonly quotes: QuoteDesk;
}

export function assemble(start: CountersFact, facts: FactReader): Mechanisms {
  const out = new Outbox(start.now);
  const counters = new Counters(start);
  const timers = new Timers();
  const work = new WorkQueue(out);
  const settings = new ExchangeSettings(out, facts);
  const day: TradingDay = new TradingDay(timers, start.now, () =>
    enterPhase({ out, work, day, listings, away, open, desk, quotes }),
  );
  const listings = new Listings(out, day, facts);
  const members = new Members(out, listings, facts);
  const matcher = new Matcher(out, counters, settings, work);
  const away = new AwayMarkets(out, listings, matcher, work, facts);
  const lockOuts = new LockOuts(out, members, facts);

  const open = new OpenOrders(out, facts);
  const checks = new EntryChecks(members, lockOuts, settings, day);
  const desk = new OrderDesk({ out, counters, matcher, work, open, checks });
  const orders = new OrderEntry({ out, counters, members, listings, open, checks, desk });
  const quotes = new QuoteDesk({ out, members, listings, matcher, work }, facts);

  for (const order of facts('order').toSorted((a, b) => a.priority - b.priority)) {
    desk.restore(order, members.user(order.terms.by), listings.book(order.terms.series));
  }
  // The restored books' best prices are old news, not events.
  work.drain();
  out.takeEvents();

  return {
    out,
    counters,
    timers,
    work,
    settings,
    day,
    listings,
    members,
    away,
    lockOuts,
    open,
    desk,
    orders,
    quotes,
  };
}
