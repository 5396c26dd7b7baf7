/** Auctions and electronic crosses (Options 3 §11 to §13). Sides and prices are as the agency order wrote them. */
import type { AboutOrder, Stamped } from './event-shapes.ts';
import type { Leg } from './legs.ts';
import type { AuctionMechanism, AutoMatch } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import type { Price, Side } from './price.ts';
import type { Reason } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { Instant } from './time.ts';

export interface AuctionInstructions {
  /** The contra side matches better prices as far as this Not Worse Than price, or with `market` all the way. */
  readonly autoMatch?: AutoMatch;
  /** The contra side gives up its guarantee, and takes only what nobody else wants. */
  readonly surrender?: boolean;
  /** A guarantee below the rule's 40%, for a strategy in the Facilitation or Price Improvement Mechanism. */
  readonly guarantee?: number;
  /** The member has swept the better away markets itself. */
  readonly iso?: boolean;
  /** A Stopped Order, which may trade through away markets in Facilitation or Solicitation. */
  readonly stopped?: boolean;
  readonly attributable?: boolean;
  readonly dntt?: boolean;
}

/** What every member is told. It never shows a response, and a Block Order may withhold its terms. */
export interface AuctionNotice {
  /** The agency order's exchange id. */
  readonly auction: number;
  readonly mechanism: AuctionMechanism;
  /** For a strategy, its legs in words. */
  readonly series: SeriesName;
  readonly legs?: readonly Leg[];
  readonly side?: Side;
  readonly qty?: number;
  readonly price?: Price;
  readonly capacity: Capacity;
  /** The order's firm, shown only if the order is Attributable. */
  readonly firm?: string;
  readonly endsAt: Instant;
}

/** `improved` is sent when the initiator betters the stop price. */
export interface AuctionEvent extends Stamped<'auction'>, AuctionNotice {
  readonly phase: 'started' | 'improved' | 'ended';
}

/** Follows the trades of an auction or an electronic cross. `order` is the agency order. */
export interface AuctionResultEvent extends AboutOrder<'auctionResult'> {
  /** Why the auction ended when it did, or why nothing traded. */
  readonly reason: Reason;
  readonly filled: number;
  /** The sum of price × quantity over its fills; see `averagePrice`. */
  readonly premium: number;
  /** Where the agency order could have traded at the start: the other side of the NBBO, or of the legs' markets. */
  readonly marketPrice?: Price;
  readonly awards: readonly Award[];
  readonly tradeIds: readonly number[];
}

/** Who got what, and why. Quantities are in units of the strategy. */
export interface Award {
  /** Absent when the award went to the legs' own books. */
  readonly user?: string;
  /** Absent when the award went to a quote. */
  readonly id?: string;
  readonly role: 'contra' | 'response' | 'book' | 'legs';
  readonly qty: number;
  readonly price: Price;
  readonly reason: Reason;
}

/** One limit on the price at which a paired order may start. */
export interface PriceLimit {
  readonly price: Price;
  readonly reason: Reason;
}

/**
 * The prices at which a paired order may start. A missing end is no limit. If `lowest` is above `highest`, there is
 * no valid price.
 */
export interface StartingPrices {
  readonly lowest?: PriceLimit;
  readonly highest?: PriceLimit;
  /** The increment at those prices. */
  readonly increment: Price;
  /** The smallest quantity that the mechanism takes. */
  readonly leastQty: number;
}
