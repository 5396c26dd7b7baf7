/** Paired orders: an agency order with its other side, which trade away from the book. */
import type { AuctionInstructions } from './auction.ts';
import type { FloorInstructions } from './floor.ts';
import type { InstructionWith } from './instructions.ts';
import type { Leg } from './legs.ts';
import type { ClearingInstructions, CrossMechanism, OrderInstructions } from './order-terms.ts';
import type { Price } from './price.ts';
import type { SeriesName } from './series.ts';

/** What a cross trades: either `series` or `legs`, never both. */
export interface Traded {
  readonly series?: SeriesName;
  readonly legs?: readonly Leg[];
}

/** The member's own other side, for the whole size. Its capacity is `firm` by default. */
export interface ContraSide
  extends ClearingInstructions, Pick<OrderInstructions, 'id' | 'capacity' | 'marking' | 'legPositions'> {}

/** One of the several orders that together make up a QCC's other side (Options 3 §7(j)). */
export interface ContraOrder extends ContraSide {
  readonly qty: number;
}

export const MOST_CONTRA_ORDERS = 20;

type AgencyKey =
  'id' | 'by' | 'side' | 'qty' | 'capacity' | 'marking' | 'legPositions' | 'port' | 'connection';

/** A paired order. The keys that it shares with an ordinary order describe the agency side. */
export interface CrossCommand
  extends
    Traded,
    ClearingInstructions,
    FloorInstructions,
    AuctionInstructions,
    Pick<
      OrderInstructions,
      | AgencyKey
      | 'customer'
      | 'commission'
      | 'tif'
      | 'stop'
      | 'tradeValueAllowance'
      | InstructionWith<{ crosses: unknown }>
    > {
  readonly type: 'cross';
  readonly mechanism: CrossMechanism;
  /** The price of the cross, which for a strategy is the net price. */
  readonly price: Price;
  /** The contra side. On the floor it may be left out, and the crowd then takes the other side. */
  readonly contra?: ContraSide;
  /** For a QCC, in place of `contra`: orders whose quantities add up to the agency order's. */
  readonly contras?: readonly ContraOrder[];
}
