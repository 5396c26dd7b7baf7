import type { RecordedMarket } from '../model/corrections.ts';
import type { TradeParty } from '../model/events.ts';
import type { Posting, Receipt } from '../model/facts.ts';
import type { Capacity, User } from '../model/participants.ts';
import { CENT, MAX_PRICE, type Price, type Side } from '../model/price.ts';
import type { Reason } from '../model/reason.ts';

/** A Market Order's working limit lies just off the end of the price scale. */
export function marketLimit(side: Side): Price {
  return side === 'buy' ? MAX_PRICE + CENT : 0;
}

/**
 * How interest comes to meet an open book. Only its receipt gives anybody an entitlement (Options 3 §10(a)(1)(C)). What
 * is left from an opening takes its first Reference Price then, and what has waited since keeps the one that it had.
 */
export type Entry = 'receipt' | 'opening' | 'wait';

/** The mechanism that owns some interest, as the shared matching code calls back into it. */
export interface Handler<Owned extends Interest = Interest> {
  /** Contracts have traded, and `leaves` is already reduced. */
  executed(interest: Owned, qty: number): void;
  /** The interest has taken a new place on the book. */
  posted(interest: Owned, why: Reason | undefined): void;
  /** Takes the interest off the book for good, and tells its owner why. */
  cancel(interest: Owned, why: Reason, as?: 'cancelled' | 'expired'): void;
  /** Trades what it can, then posts or cancels the rest. */
  arrive(interest: Owned, entry?: Entry): void;
  /**
   * The interest was lifted off the book after a wait, and now trades again within the Acceptable Trade Range of
   * `reference`. This is no new receipt, so nobody gains an entitlement by it.
   */
  reenter(interest: Owned, reference: Price | undefined): void;
}

/** A price level, as the interest that rests in it knows it. */
export interface Place {
  readonly size: number;
  remove(interest: Interest): void;
  /** Adds the interest's present size to the totals, or with -1 takes it out. */
  count(interest: Interest, sign: 1 | -1): void;
}

/**
 * An order, or one side of a quote. Only `BookSide` changes the size or place of resting interest.
 *
 * Its fields are only declared, here and in `MemberOrder` and `Order`: V8 does not inline the constructor of a
 * class that defines any.
 */
export abstract class Interest {
  declare readonly handler: Handler;
  declare readonly user: User;
  declare readonly side: Side;
  declare readonly capacity: Capacity;
  declare readonly isQuote: boolean;

  declare limit: Price;
  declare leaves: number;
  declare displayed: number;
  declare priority: number;

  declare place: Place | undefined;
  /** Where it rests: its limit, or an away market's price. */
  declare price: Price;
  /** Whether it is displayed one increment behind `price`, so as not to lock that away market. */
  declare shownBehind: boolean;
  declare previous: Interest | undefined;
  declare next: Interest | undefined;
  declare posting: Posting | undefined;
  declare receipt: Receipt | undefined;
  /** The market that it met on arrival, from its first trade until it comes to rest (Options 3 §20(b)). */
  declare marketBefore: RecordedMarket | undefined;

  constructor(handler: Handler, user: User, side: Side, capacity: Capacity, isQuote: boolean) {
    this.handler = handler;
    this.user = user;
    this.side = side;
    this.capacity = capacity;
    this.isQuote = isQuote;
    this.limit = this.leaves = this.displayed = this.priority = this.price = 0;
    this.shownBehind = false;
    this.place = this.previous = this.next = this.posting = this.receipt = this.marketBefore = undefined;
  }

  get resting(): boolean {
    return this.place !== undefined;
  }

  /** A Legging Order trades after everything else at its price (Options 3 §7(k)(3)). */
  get isLegging(): boolean {
    return false;
  }

  /** Whether it rests only for a pause on its way through the book. */
  get isPaused(): boolean {
    return this.posting !== undefined;
  }

  /** Ends a Posting Period, if it is in one, and takes its own limit back. */
  endPosting(): void {
    if (this.posting) this.limit = this.posting.limit;
    this.posting = undefined;
    this.marketBefore = undefined;
  }

  /** How it is named in a trade. */
  abstract party(): TradeParty;

  /** The firm to show beside it on the book, if it asked for that. */
  abstract attribution(): string | undefined;
}
