import type { TradeParty } from '../model/events.ts';
import type { OpenOrderFact } from '../model/facts.ts';
import type { OrderTerms } from '../model/order-terms.ts';
import type { User } from '../model/participants.ts';
import type { Side } from '../model/price.ts';
import type { Reason } from '../model/reason.ts';
import type { Instant } from '../model/time.ts';
import { Interest, type Handler } from './interest.ts';
import type { ListedClass, SeriesBook } from './series-book.ts';

/** What a cancel-replace needs from the handler that holds an order. */
export interface MemberHandler<Owned extends MemberOrder = MemberOrder> extends Handler<Owned> {
  /** Why the member may not now replace the order with `terms`, or with none cancel it. */
  changeRejection?(order: Owned, terms: OrderTerms | undefined): Reason | undefined;
  /** Whether it must run its course, whatever a Kill Switch or a lost connection would cancel. */
  isCommitted?(order: Owned): boolean;
  /** The price and size checks of a replacement. */
  replacementRejection(order: Owned, terms: OrderTerms): Reason | undefined;
  /**
   * The order now has the replacement's terms. It shrinks in place if it kept priority, and otherwise arrives afresh.
   */
  replaced(order: Owned, leaves: number, keptPriority: boolean): void;
}

/** An accepted order, single-leg or complex, for as long as it has leaves. Risk controls see orders only as this. */
export abstract class MemberOrder extends Interest {
  declare readonly handler: MemberHandler;
  declare readonly orderId: number;
  declare terms: OrderTerms;
  /** Whether it is a stop that has not been elected. */
  declare waiting: boolean;
  /** When it was first displayed on its present terms, for the exposure that Options 3 §22 asks for. */
  declare shownSince: Instant | undefined;
  /** The member's own id, which no replacement changes. A cancel finds it here without fetching the terms. */
  declare readonly id: string;
  /** `idHash` and `nextInBucket` belong to `OrdersById`, which chains its hash table through the orders. */
  declare idHash: number;
  declare nextInBucket: MemberOrder | undefined;

  constructor(handler: MemberHandler, orderId: number, user: User, terms: OrderTerms, side: Side) {
    super(handler, user, side, terms.capacity, false);
    this.orderId = orderId;
    this.terms = terms;
    this.leaves = terms.qty;
    this.waiting = false;
    this.shownSince = undefined;
    this.id = terms.id;
    this.idHash = 0;
    this.nextInBucket = undefined;
  }

  abstract get listedClass(): ListedClass;

  /** The series that it trades in. */
  abstract get books(): readonly SeriesBook[];

  abstract fact(): OpenOrderFact;

  party(): TradeParty {
    const { user, capacity, orderId, terms, leaves } = this;
    return { user: user.id, firm: user.firm, capacity, orderId, id: terms.id, leaves };
  }

  attribution(): string | undefined {
    return this.terms.attributable ? this.user.firm : undefined;
  }
}

/** The interest that trades in one leg on behalf of a Complex Order or a FLEX Order. */
export abstract class OrderLeg extends Interest {
  abstract readonly order: MemberOrder;

  get isFlex(): boolean {
    return false;
  }

  attribution(): undefined {
    return undefined;
  }
}
