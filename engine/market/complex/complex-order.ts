import type { BookSide } from '../../book/book-side.ts';
import type { Handler } from '../../book/interest.ts';
import type { Level } from '../../book/level.ts';
import { MemberOrder, OrderLeg, type MemberHandler } from '../../book/member-order.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { RecordedMarket } from '../../model/corrections.ts';
import type { TradeParty } from '../../model/events.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { opposite, type Price, type Side } from '../../model/price.ts';
import type { Instant } from '../../model/time.ts';
import { netMarketLimit, type Strategy } from './strategy.ts';

/** Turns a net price of a strategy into its mirror image's, if `flipped`. Zero stays zero, never -0. */
export function flip(flipped: boolean, price: Price): Price {
  return flipped ? 0 - price : price;
}

/** `side`, `limit` and `price` are in the canonical strategy's terms; `terms` are as the member wrote them. */
export class ComplexOrder extends MemberOrder {
  readonly strategy: Strategy;
  /** Whether the member wrote the canonical strategy's mirror image. */
  readonly flipped: boolean;
  /** When the order's exposure ends. Undefined unless it is exposed. */
  exposedUntil: Instant | undefined = undefined;
  /** The legs in which its Directed Market Maker was quoting at the best price when it was received. */
  directedIn: readonly string[] | undefined = undefined;
  /** While it is exposed, each option leg's market as it was when the order was received. */
  marketsOnReceipt: readonly RecordedMarket[] | undefined = undefined;
  /** Each option leg's market for a review, if that goes by an earlier time than the trade's. */
  legMarketsBefore: readonly RecordedMarket[] | undefined = undefined;

  constructor(
    handler: MemberHandler<ComplexOrder>,
    orderId: number,
    user: User,
    terms: OrderTerms,
    strategy: Strategy,
    flipped: boolean,
  ) {
    super(handler, orderId, user, terms, flipped ? opposite(terms.side) : terms.side);
    this.strategy = strategy;
    this.flipped = flipped;
    this.resetLimit();
  }

  get listedClass(): ListedClass {
    return this.strategy.class;
  }

  get books(): readonly SeriesBook[] {
    return this.strategy.books;
  }

  get isMarket(): boolean {
    return this.terms.price === undefined;
  }

  resetLimit(): void {
    const { price } = this.terms;
    this.limit = price === undefined ? netMarketLimit(this.side) : flip(this.flipped, price);
  }

  fact(): OpenOrderFact {
    const { orderId, terms, limit, leaves, priority, exposedUntil, directedIn, shownSince } = this;
    const price = this.resting ? limit : undefined;
    return {
      orderId,
      terms,
      limit,
      leaves,
      displayed: leaves,
      priority,
      price,
      shownBehind: false,
      exposedUntil,
      directedIn,
      shownSince,
    };
  }
}

/** Price, then time. Public Customers have no priority on the Complex Order Book. */
export function byPriority(a: ComplexOrder, b: ComplexOrder): number {
  return (a.side === 'buy' ? b.limit - a.limit : a.limit - b.limit) || a.priority - b.priority;
}

/** The orders on one side of a strategy's book, or at one level of it, in priority. */
export function complexOrdersOf(holder: BookSide | Level): ComplexOrder[] {
  return holder
    .interest()
    .filter((interest) => interest instanceof ComplexOrder)
    .sort(byPriority);
}

/**
 * A Complex Order's presence in one leg. Inside the book it has no customer priority (Options 3 §7(k)) and
 * meets no Anti-Internalization (§15(c)(1)), so its capacity there is neutral; its trades name the order's own.
 */
export class LegInterest extends OrderLeg {
  readonly order: ComplexOrder;

  constructor(handler: Handler<LegInterest>, order: ComplexOrder, side: Side, contracts: number) {
    super(handler, order.user, side, 'firm', false);
    this.order = order;
    this.leaves = contracts;
  }

  party(): TradeParty {
    return { ...this.order.party(), leaves: this.leaves, leg: true };
  }
}
