import type { Clearing } from '../clearing/clearing.ts';
import type { ComplexMarket } from '../complex/complex-market.ts';
import type { Counters } from '../core/counters.ts';
import type { Outbox } from '../core/outbox.ts';
import type { Timers } from '../core/timers.ts';
import type { Elections } from '../directory/elections.ts';
import type { Listings } from '../directory/listings.ts';
import type { Members } from '../directory/members.ts';
import type { Flex } from '../flex/flex.ts';
import type { AwayMarkets } from '../matching/away-markets.ts';
import type { Matcher } from '../matching/matcher.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { Opening } from '../opening/opening.ts';
import type { Sweeps } from '../opening/sweeps.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { OrderDesk } from '../orders/order-desk.ts';
import type { OrderEntry } from '../orders/order-entry.ts';
import type { QuoteDesk } from '../quotes/quote-desk.ts';
import type { QuotingTime } from '../quotes/quoting-time.ts';
import type { Connections } from '../risk/connections.ts';
import type { FirmLimits } from '../risk/firm-limits.ts';
import type { LockOuts } from '../risk/lock-outs.ts';
import type { MarketWideRisk } from '../risk/market-wide.ts';
import type { MultiTriggers } from '../risk/multi-trigger.ts';
import type { QuoteProtections } from '../risk/quote-protections.ts';
import type { Router } from '../routing/router.ts';
import type { Halts } from '../session/halts.ts';
import type { SeriesStates } from '../session/series-states.ts';
import type { Staging } from '../staging/staging.ts';
import type { ExchangeSettings } from '../venue/settings.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import type { HeldOrders } from '../crossing/held-orders.ts';
import type { Floor } from '../floor/floor.ts';
import type { VenueProfile } from '../venue/profile.ts';
import type { AuctionDesk } from '../auctions/auction-desk.ts';

/** Every part of the exchange. Only this folder sees them all. */
export interface ElectronicMarket {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly members: Members;
  readonly clearing: Clearing;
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
  readonly router: Router;
  readonly states: SeriesStates;
  readonly sweeps: Sweeps;
  readonly opening: Opening;
  readonly halts: Halts;
  readonly complex: ComplexMarket;
}

/** The floor stands on the electronic market, which knows nothing of it. */
export interface Mechanisms extends ElectronicMarket {
  readonly held: HeldOrders;
  readonly auctions: AuctionDesk;
  readonly floor: Floor;
  readonly flex: Flex;
  readonly staging: Staging;
}
