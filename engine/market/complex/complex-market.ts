/** Puts the parts of complex trading together, on top of the single-leg market. */
import type { Counters } from '../../model/counters.ts';
import type { FactReader } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import type { Elections } from '../../venue/elections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { Matcher } from '../matching/matcher.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { OrderEntry } from '../orders/order-entry.ts';
import { ClassSettings } from './class-settings.ts';
import { ComplexChecks } from './complex-checks.ts';
import { ComplexEntry } from './complex-entry.ts';
import { ComplexOrderHandler } from './complex-order-handler.ts';
import { Executor } from './executor.ts';
import { Exposures } from './exposures.ts';
import { LeggingOrders } from './legging-orders.ts';
import { Strategies } from './strategies.ts';
import { Uncrossing } from './uncrossing.ts';

export interface SingleLegMarket {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly listings: Listings;
  readonly members: Members;
  readonly elections: Elections;
  readonly matcher: Matcher;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly orders: OrderEntry;
  readonly firmLimits: FirmLimits;
}

export interface ComplexMarket {
  readonly classes: ClassSettings;
  readonly strategies: Strategies;
  readonly exposures: Exposures;
  readonly legging: LeggingOrders;
  readonly uncrossing: Uncrossing;
  readonly entry: ComplexEntry;
  readonly checks: ComplexChecks;
  readonly handler: ComplexOrderHandler;
  readonly executor: Executor;
}

export function assembleComplex(market: SingleLegMarket, facts: FactReader): ComplexMarket {
  const {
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
  } = market;
  const classes = new ClassSettings(out, listings, facts);
  const strategies = new Strategies(listings);
  const exposures = new Exposures(out);
  const executor = new Executor({ out, counters, matcher, checks });
  const legging = new LeggingOrders({ venue, out, counters, work, settings, classes, matcher, executor });
  const complexChecks = new ComplexChecks({
    venue,
    settings,
    classes,
    elections,
    firmLimits: market.firmLimits,
    checks,
  });
  const handler = new ComplexOrderHandler({
    venue,
    out,
    counters,
    timers,
    work,
    settings,
    classes,
    open,
    complexChecks,
    strategies,
    exposures,
    executor,
    legging,
  });
  const uncrossing = new Uncrossing({
    venue,
    out,
    timers,
    work,
    settings,
    strategies,
    exposures,
    legging,
    handler,
  });
  handler.onChange = (strategy) => uncrossing.strategyChanged(strategy);
  const entry = new ComplexEntry({
    out,
    counters,
    members,
    open,
    checks,
    orders,
    complexChecks,
    strategies,
    exposures,
    handler,
  });

  const stored = facts('order').filter(({ terms }) => terms.legs && !terms.mechanism);
  // In time priority, which also puts an exposed order before its responses.
  for (const fact of stored.sort((a, b) => a.priority - b.priority)) entry.restore(fact);
  return {
    classes,
    strategies,
    exposures,
    legging,
    uncrossing,
    entry,
    handler,
    executor,
    checks: complexChecks,
  };
}
