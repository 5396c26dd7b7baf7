import { Interest, marketLimit, type Desk } from '../book/interest.ts';
import type { SeriesBook } from '../book/series-book.ts';
import type { TradeParty } from '../model/events.ts';
import type { OpenOrderFact, RoutingState } from '../model/facts.ts';
import type { OrderInstructions, OrderTerms } from '../model/order-terms.ts';
import type { Port, User } from '../model/participants.ts';
import type { Instant } from '../model/time.ts';

/** Settles the defaults. Every result has the same keys, which keeps the hot path on one object shape. */
export function termsOf(
  order: OrderInstructions,
  user: User,
  port: Port = order.port ?? (order.sweep ? 'sqf' : 'fix'),
): OrderTerms {
  return {
    id: order.id,
    by: order.by,
    series: order.series,
    side: order.side,
    qty: order.qty,
    price: order.price,
    stop: order.stop,
    tif: order.tif ?? (order.sweep ? 'opg' : 'day'),
    until: order.until,
    capacity: order.capacity ?? (user.role === 'market-maker' ? 'market-maker' : 'customer'),
    aon: order.aon,
    iso: order.iso,
    display: order.display,
    refresh: order.refresh,
    refreshRange: order.refreshRange,
    addLiquidity: order.addLiquidity,
    attributable: order.attributable,
    directed: order.directed,
    sweep: order.sweep,
    route: order.route,
    port,
    connection: order.connection,
  };
}

/** An accepted order, for as long as it has leaves. */
export class Order extends Interest {
  readonly orderId: number;
  readonly book: SeriesBook;
  terms: OrderTerms;
  /** Whether it is a stop that has not been elected. */
  waiting = false;
  routing: RoutingState | undefined = undefined;
  routesAt: Instant | undefined = undefined;
  cancelsAt: Instant | undefined = undefined;
  /** `OrdersById` keeps these two. */
  idHash = 0;
  nextInBucket: Order | undefined = undefined;

  constructor(desk: Desk<Order>, orderId: number, user: User, book: SeriesBook, terms: OrderTerms) {
    super(desk, user, terms.side, terms.capacity, false);
    this.orderId = orderId;
    this.book = book;
    this.terms = terms;
    this.leaves = terms.qty;
    this.resetLimit();
  }

  resetLimit(): void {
    this.limit = this.terms.price ?? marketLimit(this.side);
  }

  /** Whether it has no limit of its own, whatever Threshold Price it may be posted at. */
  get isMarket(): boolean {
    return (this.posting?.limit ?? this.limit) === marketLimit(this.side);
  }

  party(): TradeParty {
    const { user, capacity, orderId, terms, leaves } = this;
    return { user: user.id, firm: user.firm, capacity, orderId, id: terms.id, leaves };
  }

  attribution(): string | undefined {
    return this.terms.attributable ? this.user.firm : undefined;
  }

  fact(): OpenOrderFact {
    const { orderId, terms, limit, leaves, displayed, priority, shownBehind } = this;
    const { posting, routing, routesAt, cancelsAt } = this;
    const price = this.resting ? this.price : undefined;
    return {
      orderId,
      terms,
      limit,
      leaves,
      displayed,
      priority,
      price,
      shownBehind,
      posting,
      routing,
      routesAt,
      cancelsAt,
    };
  }
}

export function ordersIn(book: SeriesBook): Order[] {
  return book.interest().filter((interest) => interest instanceof Order);
}
