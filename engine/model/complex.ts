/** Commands and events of complex orders. A net price is a debit to the strategy's buyer, or if negative a credit. */
import type { AboutOrder, Stamped } from './event-shapes.ts';
import type { Leg } from './legs.ts';
import type { ClearingInstructions, OrderInstructions } from './order-terms.ts';
import type { Capacity, Port } from './participants.ts';
import type { Price, Side, SizedPrice } from './price.ts';
import type { Reason } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { Instant } from './time.ts';

/** `qty` is in units of the strategy. */
export interface ComplexOrderCommand extends Omit<OrderInstructions, 'series' | 'legs' | 'respondsTo'> {
  readonly type: 'complexOrder';
  readonly legs: readonly Leg[];
}

/** Side and price are of the strategy as the exposed order wrote it. */
export interface RespondCommand extends ClearingInstructions {
  readonly type: 'respond';
  readonly id: string;
  readonly by: string;
  /** The number of the exposure or auction, or its order's own id. */
  readonly to: number | string;
  readonly side: Side;
  readonly qty: number;
  readonly price: Price;
  readonly capacity?: Capacity;
  readonly marking?: OrderInstructions['marking'];
  readonly tradeValueAllowance?: OrderInstructions['tradeValueAllowance'];
  /** In the order of the exposed or auctioned order's legs. */
  readonly legPositions?: OrderInstructions['legPositions'];
  readonly port?: Port;
  readonly connection?: string;
}

/** The largest Trade Value Allowance that a member may choose, in percent. The rule sets none. */
const LARGEST_ALLOWANCE = 1;

export const ALLOWANCE_FORM = `a percentage from 0 to ${LARGEST_ALLOWANCE}, such as 0.03`;

export const isAllowance = (percent: number): boolean => percent >= 0 && percent <= LARGEST_ALLOWANCE;

export const COMPLEX_ALLOCATIONS = ['time', 'pro-rata'] as const;

/** What the exchange determines class by class. */
export interface ComplexClassSettings {
  readonly allocation: (typeof COMPLEX_ALLOCATIONS)[number];
  readonly maxLegs: number;
  readonly maxLeggingLegs: number;
  readonly priceLevels: number;
}

export interface ComplexClassCommand extends Partial<ComplexClassSettings> {
  readonly type: 'complexClass';
  readonly class: string;
}

/** Turns Regulation SHO's Rule 201 price test on or off for a class's stock. */
export interface ShortSaleTestCommand {
  readonly type: 'shortSaleTest';
  readonly class: string;
  readonly on: boolean;
}

export type ComplexCommand =
  ComplexOrderCommand | RespondCommand | ComplexClassCommand | ShortSaleTestCommand;

/** Whole units of a Complex Order have traded. The trades of its legs come just before. */
export interface ComplexFillEvent extends AboutOrder<'complexFill'> {
  readonly qty: number;
  /** Net, for the strategy as the order wrote it. */
  readonly price: Price;
  readonly leaves: number;
  readonly tradeIds: readonly number[];
  /** What it traded with, and why. */
  readonly reason: Reason;
}

/** A Legging Order was placed or changed or, with a `qty` of zero, removed. */
export interface LeggingEvent extends AboutOrder<'legging'> {
  readonly series: SeriesName;
  readonly side: Side;
  readonly price: Price;
  readonly qty: number;
  readonly reason: Reason;
}

/** A Complex Order Exposure as members see it (Options 3 §14, Supp. .01(b)). */
export interface Exposure {
  /** The exposed order's exchange id. */
  readonly exposure: number;
  readonly legs: readonly Leg[];
  readonly side: Side;
  readonly qty: number;
  /** None for a Market Complex Order. */
  readonly price?: Price;
  /** The order's firm, shown only if the order is Attributable. */
  readonly firm?: string;
  readonly endsAt: Instant;
  readonly bestResponse?: SizedPrice;
}

/** Sent when an exposure begins and whenever its best response changes. */
export interface ExposureEvent extends Stamped<'exposure'>, Exposure {}

export interface ExposureBeganEvent extends AboutOrder<'exposureBegan'> {
  readonly endsAt: Instant;
}

export interface ExposureEndedEvent extends AboutOrder<'exposureEnded'> {
  readonly reason: Reason;
}

export interface ComplexClassEvent extends Stamped<'complexClass'> {
  readonly class: string;
  readonly settings: ComplexClassSettings;
}

export type ComplexEvent =
  | ComplexFillEvent
  | LeggingEvent
  | ExposureEvent
  | ExposureBeganEvent
  | ExposureEndedEvent
  | ComplexClassEvent;
