/**
 * Orders that a mechanism holds away from the book. They are open orders like any other, so the Kill Switch, a
 * disconnect and the close reach them, and their holder hears of it. None outlives a restart.
 */
import type { MemberHandler } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { ComplexMarket } from '../../market/complex/complex-market.ts';
import { ComplexOrder } from '../../market/complex/complex-order.ts';
import type { OpenOrders } from '../../market/orders/open-orders.ts';
import type { OrderEntry } from '../../market/orders/order-entry.ts';
import type { Counters } from '../../model/counters.ts';
import type { FactReader } from '../../model/facts.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { Timers } from '../../venue/timers.ts';
import { instrumentOf, type Instrument } from './instrument.ts';

export interface HeldOrderParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly listings: Listings;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly orders: OrderEntry;
  readonly complex: ComplexMarket;
}

export type HeldOrder = Order | ComplexOrder;

export interface Holder {
  /** Why the member may not replace the order with `terms` or, with no `terms`, cancel it. */
  changeRejection(order: HeldOrder, terms: OrderTerms | undefined): Reason | undefined;
  /** Whether the order must run its course, even if a Kill Switch or a lost connection would cancel it. */
  isCommitted?(order: HeldOrder): boolean;
  replaced?(order: HeldOrder, keptPriority: boolean): void;
  /** The order was cancelled, or it expired. */
  withdrawn(order: HeldOrder, why: Reason): void;
}

const LOST_IN_RESTART = reason(
  'restart',
  'Options 3 §18',
  'It was in flight when Outcry stopped, so it was cancelled.',
);

const notOnTheBook = (): never => {
  throw new Error('Engine invariant broken: a held order reached the book');
};

export class HeldOrders implements MemberHandler<HeldOrder> {
  readonly posted = notOnTheBook;
  readonly arrive = notOnTheBook;
  readonly reenter = notOnTheBook;

  private readonly parts: HeldOrderParts;
  private readonly holders = new Map<HeldOrder, Holder>();
  private readonly restored: HeldOrder[];

  constructor(parts: HeldOrderParts, facts: FactReader) {
    this.parts = parts;
    const stored = facts('order').filter(({ terms }) => terms.mechanism !== undefined);
    this.restored = stored
      .sort((a, b) => a.orderId - b.orderId)
      .map(({ orderId, terms, leaves }) =>
        Object.assign(this.open(orderId, terms, this.instrumentOf(terms)), { leaves }),
      );
    if (stored.length > 0) parts.timers.schedule(parts.out.now, () => this.cancelRestored());
  }

  instrumentOf(traded: Parameters<typeof instrumentOf>[2]): Instrument {
    return instrumentOf(this.parts.listings, this.parts.complex.strategies, traded);
  }

  cancelRestored(): void {
    for (const order of this.restored.splice(0)) this.cancel(order, LOST_IN_RESTART);
  }

  reject(terms: OrderTerms, why: Reason): void {
    const { out, open, counters } = this.parts;
    open.claim(terms.by, terms.id);
    out.emit({ type: 'rejected', at: out.now, orderId: counters.nextOrderId(), order: terms, reason: why });
  }

  accept(terms: OrderTerms, instrument: Instrument, holder: Holder): HeldOrder {
    const { out, open, counters, orders } = this.parts;
    open.claim(terms.by, terms.id);
    const order = this.open(counters.nextOrderId(), terms, instrument);
    order.priority = counters.nextPriority();
    this.holders.set(order, holder);
    open.update(order);
    out.emit({ type: 'accepted', at: out.now, orderId: order.orderId, order: terms });
    orders.announceEntry(order);
    return order;
  }

  cancel(order: HeldOrder, why: Reason, type: 'cancelled' | 'expired' = 'cancelled'): void {
    // Cancelling one side of a pair cancels the other, so a Kill Switch that lists both finds the second already gone.
    if (order.leaves === 0) return;
    const { out } = this.parts;
    const [qty, holder] = [order.leaves, this.holders.get(order)];
    order.leaves = 0;
    this.executed(order);
    out.emit({ type, at: out.now, orderId: order.orderId, order: order.terms, qty, reason: why });
    holder?.withdrawn(order, why);
  }

  executed(order: HeldOrder): void {
    this.parts.open.update(order);
    if (order.leaves > 0) return;
    this.holders.delete(order);
    if (order instanceof ComplexOrder) this.parts.complex.strategies.release(order.strategy);
  }

  changeRejection(order: HeldOrder, terms: OrderTerms | undefined): Reason | undefined {
    return this.holders.get(order)?.changeRejection(order, terms);
  }

  isCommitted(order: HeldOrder): boolean {
    return this.holders.get(order)?.isCommitted?.(order) ?? false;
  }

  /** A held order's replacement needs no checks beyond those of `changeRejection`. */
  replacementRejection(): undefined {
    return undefined;
  }

  replaced(order: HeldOrder, leaves: number, keptPriority: boolean): void {
    order.leaves = leaves;
    order.resetLimit();
    if (!keptPriority) order.priority = this.parts.counters.nextPriority();
    this.parts.open.update(order);
    this.holders.get(order)?.replaced?.(order, keptPriority);
  }

  private open(orderId: number, terms: OrderTerms, { book, strategy, flipped }: Instrument): HeldOrder {
    const { members, open, complex } = this.parts;
    const user = members.user(terms.by);
    const order = book
      ? new Order(this, orderId, user, book, terms)
      : new ComplexOrder(this, orderId, user, terms, strategy, flipped);
    open.add(order);
    if (strategy) complex.strategies.hold(strategy);
    return order;
  }
}
