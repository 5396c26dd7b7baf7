/** Builds the exchange's parts from stored facts. Each is handed only the parts that it uses. */
import { Order } from '../../book/order.ts';
import { byName } from '../../book/series-book.ts';
import { assembleClearing } from '../../clearing/clearing.ts';
import { assembleComplex } from '../../market/complex/complex-market.ts';
import { LegInterest } from '../../market/complex/complex-order.ts';
import type { ElectronicMarket } from '../../market/market.ts';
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
import { OrderDesk } from '../../market/orders/order-desk.ts';
import { OrderEntry } from '../../market/orders/order-entry.ts';
import { Router } from '../../market/orders/router.ts';
import { QuoteDesk } from '../../market/quotes/quote-desk.ts';
import { QuotingTime } from '../../market/quotes/quoting-time.ts';
import { AuctionDesk } from '../../mechanisms/auctions/auction-desk.ts';
import { HeldOrders } from '../../mechanisms/crossing/held-orders.ts';
import { Flex } from '../../mechanisms/flex/flex.ts';
import { Floor } from '../../mechanisms/floor/floor.ts';
import { Counters } from '../../model/counters.ts';
import type { CountersFact, FactReader } from '../../model/facts.ts';
import { isStock } from '../../model/legs.ts';
import { Outbox } from '../../model/outbox.ts';
import { Connections } from '../../risk/connections.ts';
import { FirmLimits } from '../../risk/firm-limits.ts';
import { LockOuts } from '../../risk/lock-outs.ts';
import { cancelAfterLoss } from '../../risk/loss-of-communication.ts';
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
import { enterPhase } from './day-roll.ts';
import { dispatch } from './dispatch.ts';
import type { Mechanisms } from './parts.ts';

export function assemble(start: CountersFact, facts: FactReader, keepsFacts: boolean): Mechanisms {
  const venue = VENUE_PROFILES[start.venue];
  const out = new Outbox(start.now);
  out.keepsFacts = keepsFacts;
  const counters = new Counters(start);
  const timers = new Timers();
  const work = new WorkQueue(out);
  const settings = new ExchangeSettings(out, facts, venue.id);
  const day = new TradingDay(timers, start.now, () => enterPhase(parts));

  const listings = new Listings(out, day, facts);
  const members = new Members(out, listings, facts);
  const elections = new Elections(out, members, facts, venue);
  const clearing = assembleClearing({ venue, out, timers, day, listings, members }, facts);
  const { giveUps, kept } = clearing;
  const matcher = new Matcher({ venue, out, counters, settings, work, elections, keeper: kept });
  const away = new AwayMarkets(out, listings, matcher, work, facts);
  work.watchBooks((book) => kept.marketChanged(book));
  away.watch((book) => kept.marketChanged(book));
  for (const book of listings.allClasses().flatMap(({ books }) => [...books])) {
    // Widths from before a restart are not known, so a review may not rely on a wide market yet.
    book.narrow = true;
    kept.marketChanged(book);
  }

  const lockOuts = new LockOuts(out, members, facts, venue);
  const firmLimits = new FirmLimits(out, members, facts, venue);
  const connections = new Connections(
    { out, timers, members, onLoss: (lost) => cancelAfterLoss(parts, lost) },
    facts,
  );

  const range = new TradeRange({ venue, out, timers, settings, elections, matcher });
  const quotingTime = new QuotingTime(out, day, facts);
  const states = new SeriesStates(out, listings, quotingTime, facts);
  const quotes = new QuoteDesk({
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
    hasValidWidthQuote: (badge, book) => hasValidWidthQuote(quotes, badge, book),
  });
  const router = new Router({ out, timers, work, settings, matcher, away, range, open, checks });
  const desk = new OrderDesk({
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
  const orders = new OrderEntry({ out, counters, members, listings, open, checks, desk, connections });
  // Before the opening watches the books, so that putting them back sets nothing off.
  restoreBooks({ out, work, members, listings, desk }, facts);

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
    desk,
  });
  const halts = new Halts({ out, work, listings, elections, states, open, desk, quotes, opening });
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
      away,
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
    { venue, out, work, members, listings, lockOuts, quotes, multiTriggers },
    facts,
  );

  const market: ElectronicMarket = {
    ...{ venue, out, counters, timers, work, settings, day, listings, members, elections, matcher, away },
    ...{ open, checks, desk, orders, quotes, quotingTime, router, states, sweeps, opening, halts, complex },
    ...{ lockOuts, connections, firmLimits, marketWide, multiTriggers, protections, clearing },
  };
  feedCounters(market);
  const held = new HeldOrders(market, facts);
  const parts: Mechanisms = {
    ...market,
    held,
    auctions: new AuctionDesk(market, held),
    floor: new Floor(market, held, facts),
    flex: new Flex(market, facts),
    staging: new Staging(market, facts, (command) => dispatch(parts, command)),
  };
  return parts;
}

/** The risk counters watch order entry and the matcher, which know nothing of them. */
function feedCounters(parts: ElectronicMarket): void {
  const { venue, orders, matcher, checks, marketWide, firmLimits, protections, quotingTime, sweeps } = parts;
  orders.watchEntries((order, replaced) => {
    const { user, terms } = order;
    if (terms.sweep && order instanceof Order) sweeps.add(order);
    firmLimits.count(terms, user.firm, replaced);
    marketWide.count(
      user,
      terms.legs ? (terms.legs.some(isStock) ? 'stockOrders' : 'complexOrders') : 'orders',
      1,
    );
    if (venue.ordersObligeQuoting && user.role === 'market-maker')
      quotingTime.oblige(user.firm, order.listedClass);
    const directed = checks.directedFirm(terms);
    if (directed !== undefined) quotingTime.orderDirected(directed, order.listedClass);
  });
  matcher.watchExecutions((interest, book, trade) => {
    // Options 3 §7(u): on PHLX, an Opening Sweep counts towards both.
    if (
      interest.isQuote ||
      (venue.thresholdsCountSweeps && interest instanceof Order && interest.terms.sweep)
    )
      protections.executed(interest, book, trade);
    if (interest instanceof Order) marketWide.count(interest.user, 'contracts', trade.qty);
    if (interest instanceof LegInterest) {
      marketWide.count(
        interest.user,
        interest.order.strategy.stock ? 'stockContracts' : 'complexContracts',
        trade.qty,
      );
    }
  });
}

function restoreBooks(
  parts: Pick<Mechanisms, 'out' | 'work' | 'members' | 'listings' | 'desk'>,
  facts: FactReader,
): void {
  const { out, work, members, listings, desk } = parts;
  const stored = facts('order').filter(({ terms }) => !terms.legs && !terms.mechanism);
  for (const order of stored.sort((a, b) => a.priority - b.priority)) {
    desk.restore(order, members.user(order.terms.by), listings.book(order.terms.series));
  }
  // The restored books' best prices are old news, not events.
  work.drain();
  out.takeEvents();
}
