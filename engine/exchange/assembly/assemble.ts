/**
 * Builds the exchange's parts from stored facts. Each is handed only the parts that it uses, and only parts that are
 * already built. What flows the other way is in `reactions.ts`.
 */
import { Order } from '../../book/order.ts';
import { byName, type SeriesBook } from '../../book/series-book.ts';
import { assembleClearing } from '../../clearing/clearing.ts';
import { assembleComplex } from '../../market/complex/complex-market.ts';
import { AwayMarkets } from '../../market/matching/away-markets.ts';
import { Matcher } from '../../market/matching/matcher.ts';
import { TradeRange } from '../../market/matching/trade-range.ts';
import { WorkQueue } from '../../market/matching/work-queue.ts';
import { Halts } from '../../market/opening/halts.ts';
import { Opening } from '../../market/opening/opening.ts';
import { SeriesStates } from '../../market/opening/series-states.ts';
import { Sweeps } from '../../market/opening/sweeps.ts';
import { hasValidWidthQuote } from '../../market/opening/valid-width.ts';
import { EntryChecks } from '../../market/orders/entry-checks.ts';
import { OpenOrders } from '../../market/orders/open-orders.ts';
import { OrderEntry } from '../../market/orders/order-entry.ts';
import { OrderHandler } from '../../market/orders/order-handler.ts';
import { Router } from '../../market/orders/router.ts';
import { QuoteHandler } from '../../market/quotes/quote-handler.ts';
import { QuotingTime } from '../../market/quotes/quoting-time.ts';
import { AuctionHandler } from '../../mechanisms/auctions/auction-handler.ts';
import { HeldOrders } from '../../mechanisms/crossing/held-orders.ts';
import { Flex } from '../../mechanisms/flex/flex.ts';
import { Floor } from '../../mechanisms/floor/floor.ts';
import { Counters } from '../../model/counters.ts';
import type { CountersFact, FactReader } from '../../model/facts.ts';
import { Outbox } from '../../model/outbox.ts';
import { Connections } from '../../risk/connections.ts';
import { FirmLimits } from '../../risk/firm-limits.ts';
import { LockOuts } from '../../risk/lock-outs.ts';
import { MarketWideRisk } from '../../risk/market-wide.ts';
import { MultiTriggers } from '../../risk/multi-trigger.ts';
import { QuoteProtections } from '../../risk/quote-protections.ts';
import { RollingCounts } from '../../risk/rolling-count.ts';
import { Elections } from '../../venue/elections.ts';
import { Listings } from '../../venue/listings.ts';
import { Members } from '../../venue/members.ts';
import { VENUE_PROFILES } from '../../venue/profile.ts';
import { ExchangeSettings } from '../../venue/settings.ts';
import { Timers } from '../../venue/timers.ts';
import { TradingDay } from '../../venue/trading-day.ts';
import { Staging } from '../staging/staging.ts';
import { dispatch } from './dispatch.ts';
import type { ExchangeParts, Mechanisms } from './parts.ts';
import { connectReactions } from './reactions.ts';

const allBooks = (listings: Listings): SeriesBook[] =>
  listings.allClasses().flatMap(({ books }) => [...books]);

export function assemble(start: CountersFact, facts: FactReader, keepsFacts: boolean): ExchangeParts {
  const venue = VENUE_PROFILES[start.venue];
  const out = new Outbox(start.now);
  out.keepsFacts = keepsFacts;
  const counters = new Counters(start);
  const timers = new Timers();
  const work = new WorkQueue(out);
  const settings = new ExchangeSettings(out, facts, venue.id);
  const day = new TradingDay(timers, start.now);

  const listings = new Listings(out, day, facts, venue.id);
  const members = new Members(out, listings, facts);
  const elections = new Elections(out, members, facts, venue);
  const clearing = assembleClearing({ venue, out, timers, day, listings, members }, facts);
  const { giveUps, authorizations, records, correctable } = clearing;
  const matcher = new Matcher({ venue, out, counters, settings, work, elections, recorder: correctable });
  const away = new AwayMarkets(out, listings, matcher, work, facts);
  for (const book of allBooks(listings)) {
    // Widths from before a restart are not known, so assume that the market was narrow until then.
    book.narrow = true;
    correctable.marketChanged(book);
  }

  const lockOuts = new LockOuts(out, members, facts, venue);
  const firmLimits = new FirmLimits(out, members, facts, venue);
  const connections = new Connections({ venue, out, timers, members }, facts);

  const range = new TradeRange({ venue, out, timers, settings, elections, matcher });
  const quotingTime = new QuotingTime(out, day, facts);
  const states = new SeriesStates(out, listings, quotingTime, facts);
  const quotes = new QuoteHandler({
    out,
    day,
    members,
    listings,
    matcher,
    range,
    work,
    elections,
    lockOuts,
    giveUps,
    connections,
    quotingTime,
  });

  const open = new OpenOrders(out, facts);
  const checks = new EntryChecks({
    venue,
    members,
    settings,
    day,
    lockOuts,
    connections,
    firmLimits,
    giveUps,
    authorizations,
    records,
    customers: clearing.customers,
    hasValidWidthQuote: (badge, book) => hasValidWidthQuote(quotes, badge, book),
  });
  const router = new Router({ out, timers, work, settings, matcher, away, range, open, checks });
  const orderHandler = new OrderHandler({
    venue,
    out,
    counters,
    timers,
    settings,
    elections,
    matcher,
    range,
    router,
    work,
    open,
    checks,
  });
  const orders = new OrderEntry({
    out,
    counters,
    members,
    listings,
    open,
    checks,
    handler: orderHandler,
    connections,
  });
  restoreBooks({ out, work, members, listings, clearing, orderHandler }, facts);

  const sweeps = new Sweeps(quotes);
  const opening = new Opening({
    venue,
    listings,
    out,
    timers,
    work,
    settings,
    day,
    elections,
    matcher,
    away,
    router,
    quotes,
    states,
    sweeps,
    handler: orderHandler,
  });
  const halts = new Halts({
    out,
    work,
    listings,
    elections,
    states,
    open,
    checks,
    handler: orderHandler,
    quotes,
    opening,
  });
  for (const order of open.all()) if (order instanceof Order && order.terms.sweep) sweeps.add(order);
  for (const { books } of listings.allClasses())
    opening.expect(byName([...books].filter(({ state }) => state === 'pre-open')));

  const complex = assembleComplex(
    {
      venue,
      out,
      counters,
      timers,
      work,
      settings,
      listings,
      members,
      elections,
      matcher,
      open,
      checks,
      orders,
      firmLimits,
    },
    facts,
  );

  const counts = new RollingCounts(out, facts);
  const marketWide = new MarketWideRisk({ venue, out, work, members, lockOuts, open, counts }, facts);
  const multiTriggers = new MultiTriggers({ venue, out, members, lockOuts, quotes, counts }, facts);
  const protections = new QuoteProtections(
    { venue, out, work, settings, members, listings, lockOuts, quotes, multiTriggers },
    facts,
  );

  const held = new HeldOrders({ out, counters, timers, listings, members, open, orders, complex }, facts);
  const crossing = {
    venue,
    out,
    timers,
    work,
    settings,
    members,
    matcher,
    open,
    checks,
    firmLimits,
    complex,
  };
  const auctions = new AuctionHandler(crossing, held);
  const floor = new Floor(crossing, held, facts);
  const flex = new Flex(
    {
      out,
      counters,
      timers,
      work,
      settings,
      day,
      listings,
      members,
      clearing,
      matcher,
      states,
      open,
      checks,
      orders,
      firmLimits,
      marketWide,
    },
    facts,
  );

  const mechanisms: Mechanisms = {
    ...{ venue, out, counters, timers, work, settings, day, listings, members, elections, clearing },
    ...{ lockOuts, connections, firmLimits, marketWide, multiTriggers, protections },
    ...{ matcher, away, open, checks, orderHandler, orders, router, quotes, quotingTime },
    ...{ states, sweeps, opening, halts, complex, held, auctions, floor, flex },
  };
  const staging = new Staging(
    { out, counters, timers, work, day, listings, members, clearing, lockOuts, connections },
    facts,
    (command) => dispatch(mechanisms, command),
  );
  const parts = { ...mechanisms, staging };
  connectReactions(parts);
  return parts;
}

/** Putting orders back must set nothing off, so it comes before the reactions are connected. */
function restoreBooks(
  parts: Pick<Mechanisms, 'out' | 'work' | 'members' | 'listings' | 'clearing' | 'orderHandler'>,
  facts: FactReader,
): void {
  const { out, work, members, listings, clearing, orderHandler } = parts;
  const stored = facts('order').filter(({ terms }) => !terms.legs && !terms.mechanism);
  for (const order of stored.sort((a, b) => a.priority - b.priority)) {
    orderHandler.restore(order, members.user(order.terms.by), listings.book(order.terms.series));
  }
  // Publish the restored books' best prices, but discard the events: the prices have not changed.
  work.drain();
  out.takeEvents();
  for (const book of allBooks(listings)) clearing.correctable.marketChanged(book);
}
