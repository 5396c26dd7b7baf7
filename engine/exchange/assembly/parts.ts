import type { Clearing } from '../../clearing/clearing.ts';
import type { ComplexMarket } from '../../market/complex/complex-market.ts';
import type { AwayMarkets } from '../../market/matching/away-markets.ts';
import type { Matcher } from '../../market/matching/matcher.ts';
import type { WorkQueue } from '../../market/matching/work-queue.ts';
import type { Halts } from '../../market/opening/halts.ts';
import type { Opening } from '../../market/opening/opening.ts';
import type { SeriesStates } from '../../market/opening/series-states.ts';
import type { Sweeps } from '../../market/opening/sweeps.ts';
import type { EntryChecks } from '../../market/orders/entry-checks.ts';
import type { OpenOrders } from '../../market/orders/open-orders.ts';
import type { OrderEntry } from '../../market/orders/order-entry.ts';
import type { OrderHandler } from '../../market/orders/order-handler.ts';
import type { Router } from '../../market/orders/router.ts';
import type { QuoteHandler } from '../../market/quotes/quote-handler.ts';
import type { QuotingTime } from '../../market/quotes/quoting-time.ts';
import type { AuctionHandler } from '../../mechanisms/auctions/auction-handler.ts';
import type { HeldOrders } from '../../mechanisms/crossing/held-orders.ts';
import type { Flex } from '../../mechanisms/flex/flex.ts';
import type { Floor } from '../../mechanisms/floor/floor.ts';
import type { Counters } from '../../model/counters.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { Connections } from '../../risk/connections.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import type { LockOuts } from '../../risk/lock-outs.ts';
import type { MarketWideRisk } from '../../risk/market-wide.ts';
import type { MultiTriggers } from '../../risk/multi-trigger.ts';
import type { QuoteProtections } from '../../risk/quote-protections.ts';
import type { Elections } from '../../venue/elections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import type { Staging } from '../staging/staging.ts';

/** Every part that trades. Only assembly and the inspectors see them all: a mechanism is given the few that it uses. */
export interface Mechanisms {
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
  readonly orderHandler: OrderHandler;
  readonly orders: OrderEntry;
  readonly quotes: QuoteHandler;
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
  readonly held: HeldOrders;
  readonly auctions: AuctionHandler;
  readonly floor: Floor;
  readonly flex: Flex;
}

/** Staging stands above the mechanisms, and sends them commands as a member would. */
export interface ExchangeParts extends Mechanisms {
  readonly staging: Staging;
}
