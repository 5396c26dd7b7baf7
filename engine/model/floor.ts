/** Trading in open outcry (Options 8). */
import type { Stamped } from './event-shapes.ts';
import type { Leg } from './legs.ts';
import type { RecordedMarket } from './corrections.ts';
import type { UnderlyingQuote } from './option-class.ts';
import type { PositionEffect } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import type { Price, Side } from './price.ts';
import type { SeriesName } from './series.ts';
import type { Instant } from './time.ts';

export const MAX_FLOOR_LEGS = 15;
export const LARGEST_CROWD = 50;

/** One who takes the other side at the cross's price: a Floor Market Maker, or a Floor Broker with an order. */
export interface CrowdInterest {
  readonly by: string;
  /** Its stated size. */
  readonly size: number;
  /** How many contracts of its entitlement this member waives. */
  readonly waive?: number;
  /** Default `market-maker` for a badge, else `customer`. */
  readonly capacity?: Capacity;
  readonly position?: PositionEffect;
}

export interface FloorInstructions {
  /** In the order that they spoke. */
  readonly crowd?: readonly CrowdInterest[];
  /** The agency side first trades with book interest that has priority. */
  readonly clearBook?: boolean;
  /** Tests the trade against the user's Snapshot, not the present market. */
  readonly snapshot?: boolean;
  /** Reaches a price between two increments by trading part at each. */
  readonly split?: boolean;
  /** An accommodation trade at 0.01, which is $1 a contract, or less. */
  readonly cabinet?: boolean;
  /** The agency order is a Market Order, and the cross's price is what the crowd agreed. */
  readonly market?: boolean;
  readonly notHeld?: boolean;
  /** One for each leg as written. Left out, the Complex Calculator chooses. */
  readonly legPrices?: readonly Price[];
}

/** The id of the order that a member of the crowd trades under. */
export const crowdOrderId = (agencyId: string, by: string): string => `${agencyId}/${by}`;

export interface Established {
  readonly price: Price;
  /** Displayed Public Customer contracts at that price. */
  readonly customers: number;
}

/** The best bid under `buy`, and the best offer under `sell`. */
export type BestPrices<Value> = Readonly<Partial<Record<Side, Value>>>;

export interface SeriesMarket {
  readonly series: SeriesName;
  readonly book: BestPrices<Established>;
  readonly away: BestPrices<Price>;
}

/** All that decides priority and trade-through for one series or strategy (Options 8 §28(i)). */
export interface FloorMarket {
  /** The series, or the strategy in its canonical spelling. */
  readonly instrument: string;
  readonly series: readonly SeriesMarket[];
  /** The canonical strategy's Complex Order Book. */
  readonly complexBook?: BestPrices<Established>;
  readonly stock?: UnderlyingQuote;
}

export interface Snapshot {
  readonly user: string;
  readonly takenAt: Instant;
  /** The last instant at which it can be used. */
  readonly endsAt: Instant;
  readonly market: FloorMarket;
}

export interface SnapshotCommand {
  readonly type: 'snapshot';
  readonly by: string;
  readonly series?: SeriesName;
  readonly legs?: readonly Leg[];
}

export interface CancelSnapshotCommand {
  readonly type: 'cancelSnapshot';
  readonly by: string;
}

export type FloorCommand = SnapshotCommand | CancelSnapshotCommand;

export interface SnapshotEvent extends Stamped<'snapshot'> {
  readonly user: string;
  readonly state: 'taken' | 'submitted' | 'cancelled' | 'expired';
  readonly snapshot: Snapshot;
}

export interface SnapshotFact extends Snapshot {
  /** The market in each series of `market`, recorded for any later review of the trade. */
  readonly recorded: readonly RecordedMarket[];
}
