/** A mechanism is its entry checks and its allocation. `auction.ts` holds the life cycle that they share. */
import type { AuctionInstructions } from '../../../model/auction.ts';
import type { Citation } from '../../../model/citations.ts';
import { incrementAt } from '../../../model/increments.ts';
import type { AuctionMechanism, OrderTerms } from '../../../model/order-terms.ts';
import type { Capacity } from '../../../model/participants.ts';
import { CENT, type Price, type Side } from '../../../model/price.ts';
import type { Reason } from '../../../model/reason.ts';
import type { VenueProfile } from '../../../venue/profile.ts';
import type { Instrument } from '../../crossing/instrument.ts';
import type { Allocator } from '../allocation/allocator.ts';
import type { Allotment } from '../allocation/allotments.ts';
import type { Limit } from '../allocation/limits.ts';
import type { Market } from '../allocation/market.ts';

export interface AuctionEntry {
  readonly mechanism: AuctionMechanism;
  readonly instrument: Instrument;
  readonly agency: OrderTerms & { readonly price: Price };
  readonly contra?: OrderTerms;
  readonly instructions: AuctionInstructions & Pick<OrderTerms, 'hide'>;
}

/** A paired order, as far as its starting price depends on it. */
export interface Proposal extends Pick<AuctionInstructions, 'iso' | 'stopped'> {
  readonly venue: VenueProfile;
  readonly instrument: Instrument;
  readonly market: Market;
  readonly side: Side;
  readonly qty: number;
  readonly capacity: Capacity;
}

export interface EntryPolicy {
  /** The mechanism's own paragraph. */
  rule(instrument: Instrument, venue: VenueProfile): Citation;
  /** The smallest order that the mechanism takes, in contracts of each option leg. */
  readonly leastSize: number;
  increment(instrument: Instrument, price: Price): Price;
  limits(proposal: Proposal): readonly Limit[];
}

export interface ResponseRejection extends Reason {
  /** Set where the rule says that the order is accepted and cancelled at once, instead of rejected. */
  readonly cancels?: true;
}

/** A response, or its replacement, and what it is measured against. */
export interface Response {
  readonly terms: OrderTerms & { readonly price: Price };
  readonly instrument: Instrument;
  readonly market: Market;
  readonly agency: OrderTerms;
  readonly stop: Price;
  /** What the same user's other responses already offer at this price. */
  readonly alongside: number;
}

export interface AuctionPolicy extends EntryPolicy {
  /**
   * Whether this is a price improvement auction, which cannot be cancelled, runs alone in its series, and lets the
   * initiator improve its price.
   */
  readonly improvesPrice: boolean;
  responseRejection(response: Response): ResponseRejection | undefined;
  /** Why a response may not change to `next`, or with none be cancelled. */
  responseChangeRejection?(now: OrderTerms, next: OrderTerms | undefined): Reason | undefined;
  /** Why the auction ends early in this market, if it does. */
  endsInMarket?(market: Market, side: Side, stop: Price): Reason | undefined;
  /** Whether a response in a single series counts at its whole size, even above the agency order's. */
  readonly countsWholeResponses?: true;
  /** Whether an order's arrival can end the auction. */
  readonly endsOnArrival?: true;
  /** Whether an election to auto-match stands as it was entered. */
  readonly fixesAutoMatch?: true;
  /** Whether a strategy that the market ends early trades at the stop price, though its legs have moved past it. */
  readonly keepsLegPrices?: true;
  /** What a halt does to the auction: the contra side fills it at the stop price, or nothing trades. */
  readonly halt: { readonly trades: boolean; readonly reason: Reason };
  /** Who gets what, or why the auction is cancelled. It changes nothing. */
  allocate(allocator: Allocator): readonly Allotment[] | Reason;
}

/** Options 3 §14(c)(1): a strategy with stock may be priced more finely. */
export const inCents = ({ strategy }: Instrument): Price => (strategy?.stock ? 1 : CENT);

export function inRegularIncrements(instrument: Instrument, price: Price): Price {
  return instrument.book ? incrementAt(instrument.class.increments, price) : inCents(instrument);
}

/** Options 3 §11, Supp. .04: half of a five or ten cent increment. */
export function inSplitPrices(instrument: Instrument, price: Price): Price {
  const increment = inRegularIncrements(instrument, price);
  return increment > CENT ? increment / 2 : increment;
}
