import type { OpenOrderFact, RoutingState } from '../model/facts.ts';
import { isPlain, type OrderInstructions, type OrderTerms } from '../model/order-terms.ts';
import type { Port, User } from '../model/participants.ts';
import type { Instant } from '../model/time.ts';
import { marketLimit } from './interest.ts';
import { MemberOrder, type MemberHandler } from './member-order.ts';
import type { ListedClass, SeriesBook } from './series-book.ts';

/** The order's time in force. A Sweep Order never rests, so for it Day, the usual default, means IOC. */
function timeInForce({ tif, sweep, route }: OrderInstructions): OrderTerms['tif'] {
  const stated = tif ?? (sweep ? 'opg' : 'day');
  return route === 'sweep' && stated === 'day' ? 'ioc' : stated;
}

/**
 * Settles an order's defaults. The result has one of two object shapes, and most orders get the small one, which is
 * quicker to make and to check.
 */
export function termsOf(
  order: OrderInstructions,
  user: User,
  port: Port = order.port ?? (order.sweep ? 'sqf' : 'fix'),
): OrderTerms {
  const tif = timeInForce(order);
  const capacity = order.capacity ?? (user.role === 'market-maker' ? 'market-maker' : 'customer');
  if (isPlain(order)) {
    const { id, by, series, side, qty, price, position, connection } = order;
    return { id, by, series, side, qty, price, tif, capacity, position, port, connection };
  }
  return {
    id: order.id,
    by: order.by,
    series: order.series,
    legs: order.legs,
    side: order.side,
    qty: order.qty,
    price: order.price,
    stop: order.stop,
    tif,
    until: order.until,
    capacity,
    aon: order.aon,
    iso: order.iso,
    stopped: order.stopped,
    display: order.display,
    refresh: order.refresh,
    refreshRange: order.refreshRange,
    addLiquidity: order.addLiquidity,
    attributable: order.attributable,
    directed: order.directed,
    sweep: order.sweep,
    exposure: order.exposure,
    dntt: order.dntt,
    marking: order.marking,
    tradeValueAllowance: order.tradeValueAllowance,
    respondsTo: order.respondsTo,
    route: order.route,
    customer: order.customer,
    commission: order.commission,
    giveUp: order.giveUp,
    cmta: order.cmta,
    subAccount: order.subAccount,
    position: order.position,
    legPositions: order.legPositions,
    port,
    connection: order.connection,
  };
}

/** A single-leg order. */
export class Order extends MemberOrder {
  declare readonly book: SeriesBook;
  declare routing: RoutingState | undefined;
  declare routesAt: Instant | undefined;
  declare cancelsAt: Instant | undefined;
  /** For a stop, the trades that elected it (Options 3 §20(i)). */
  declare electedBy: readonly number[] | undefined;

  constructor(
    handler: MemberHandler<Order>,
    orderId: number,
    user: User,
    book: SeriesBook,
    terms: OrderTerms,
  ) {
    super(handler, orderId, user, terms, terms.side);
    this.book = book;
    this.routing = this.routesAt = this.cancelsAt = this.electedBy = undefined;
    this.resetLimit();
  }

  get listedClass(): ListedClass {
    return this.book.class;
  }

  get books(): readonly SeriesBook[] {
    return [this.book];
  }

  override get isPaused(): boolean {
    return this.posting !== undefined || this.routesAt !== undefined;
  }

  resetLimit(): void {
    this.limit = this.terms.price ?? marketLimit(this.side);
  }

  /** Whether it has no limit of its own, whatever Threshold Price it may be posted at. */
  get isMarket(): boolean {
    return (this.posting?.limit ?? this.limit) === marketLimit(this.side);
  }

  fact(): OpenOrderFact {
    const { orderId, terms, limit, leaves, displayed, priority, shownBehind } = this;
    const { posting, routing, routesAt, cancelsAt, electedBy } = this;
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
      electedBy,
      receipt: this.receipt,
      shownSince: this.shownSince,
      marketBefore: this.isPaused ? this.marketBefore : undefined,
    };
  }
}

export function ordersIn(book: SeriesBook): Order[] {
  return book.interest().filter((interest) => interest instanceof Order);
}
