/** Trading in open outcry (Options 8). */
import type { Stamped } from './event-shapes.ts';
import { isStock, SHARES_PER_CONTRACT, type Leg } from './legs.ts';
import type { RecordedMarket } from './corrections.ts';
import type { UnderlyingQuote } from './option-class.ts';
import type { PositionEffect } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import { CENT, DOLLAR, reaches, signOf, type Price, type Side } from './price.ts';
import { parseSeries, type SeriesName } from './series.ts';
import type { Instant } from './time.ts';

export const MAX_FLOOR_LEGS = 15;
export const LARGEST_CROWD = 50;

/**
 * A Floor Market Maker's answer, or the order that another Floor Broker holds. With neither `bid` nor `ask`, it takes
 * the other side at the cross's price.
 */
export interface CrowdInterest {
  readonly by: string;
  /** What it bid, which for a strategy is a net price. */
  readonly bid?: Price;
  readonly ask?: Price;
  /** Its stated size. */
  readonly size: number;
  /** How many contracts of its entitlement this member waives. */
  readonly waive?: number;
  /** Default `market-maker` for a badge, else `customer`. */
  readonly capacity?: Capacity;
  readonly position?: PositionEffect;
}

interface SideAndPrice {
  readonly side: Side;
  readonly price: Price;
}

type Spoken = Pick<CrowdInterest, 'bid' | 'ask'>;

/** The price at which a member would take the other side of the order. Undefined if it spoke only on the same side. */
export function askingPrice({ bid, ask }: Spoken, { side, price }: SideAndPrice): Price | undefined {
  if (bid === undefined && ask === undefined) return price;
  return side === 'buy' ? ask : bid;
}

export function takesPart(member: Spoken, order: SideAndPrice): boolean {
  const asked = askingPrice(member, order);
  return asked !== undefined && reaches(order.side, order.price, asked);
}

/** Options 8 §27(c)(1)(A). Unlike the opening's table, each row here begins at its round number. */
export function widestSpokenMarket(bid: Price): Price {
  const dollars = bid / DOLLAR;
  return CENT * (dollars < 2 ? 25 : dollars < 5 ? 40 : dollars < 10 ? 50 : dollars < 20 ? 80 : 100);
}

/** One option with the stock that hedges it, at an agreed stock price. */
export interface TiedOrder {
  readonly legs: readonly [option: Leg, hedge: Leg];
  readonly stock: Price;
  /** What the stock adds to an option price to make the net price. */
  readonly offset: Price;
}

/** Undefined unless `stock` is a price in whole cents, and `delta` a whole number from 1 to 100. */
export function tiedOrder(series: SeriesName, stock: Price, delta: number): TiedOrder | undefined {
  const option = parseSeries(series);
  const isDelta = Number.isInteger(delta) && delta >= 1 && delta <= SHARES_PER_CONTRACT;
  if (!option || !isDelta || stock <= 0 || stock % CENT !== 0) return undefined;
  const side = option.right === 'C' ? 'sell' : 'buy';
  return {
    legs: [
      { side: 'buy', ratio: 1, series },
      { side, ratio: delta, series: option.root },
    ],
    stock,
    offset: (signOf(side) * delta * stock) / SHARES_PER_CONTRACT,
  };
}

export const TICKET_MARKS = { sp: 'spread', st: 'straddle', comb: 'combination', syn: 'synthetic' } as const;

/** How a floor ticket for these legs is marked (Options 8 §39, Advice E-3). */
export function ticketMark(legs: readonly Leg[]): keyof typeof TICKET_MARKS {
  if (legs.some(isStock)) return 'syn';
  const options = legs.map((leg) => ({ ...leg, ...parseSeries(leg.series) }));
  const share = (key: keyof (typeof options)[number]): boolean =>
    new Set(options.map((leg) => leg[key])).size === 1;
  if (share('right')) return 'sp';
  return (['side', 'ratio', 'strike', 'expiration'] as const).every(share) ? 'st' : 'comb';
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
