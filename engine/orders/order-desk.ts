/** The life of an accepted order: arrival, election, posting, refresh and end. */
import { marketLimit, type Desk } from '../book/interest.ts';
import type { SeriesBook } from '../book/series-book.ts';
import type { Counters } from '../core/counters.ts';
import type { Outbox } from '../core/outbox.ts';
import { lockedAwayPrice, protectedLimit, type Matcher } from '../matching/matcher.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { OpenOrderFact } from '../model/facts.ts';
import { isImmediate } from '../model/order-terms.ts';
import type { User } from '../model/participants.ts';
import { formatPrice } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import { addLiquidityOutcome } from './add-liquidity.ts';
import { marketExhausted, notFillableInFull, unfilledImmediate } from './endings.ts';
import type { EntryChecks } from './entry-checks.ts';
import type { OpenOrders } from './open-orders.ts';
import { Order, termsOf } from './order.ts';
import { needsRefresh, refreshed, refreshedSize } from './reserve.ts';
import { electableOnReceipt, Stops } from './stops.ts';

export interface OrderDeskParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly matcher: Matcher;
  readonly work: WorkQueue;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
}

export class OrderDesk implements Desk<Order> {
  private readonly parts: OrderDeskParts;
  private readonly stops = new Stops();

  constructor(parts: OrderDeskParts) {
    this.parts = parts;
    parts.work.watchBooks((book) => this.electStops(book));
  }

  /** Puts a stored order back. Orders must be restored in time priority. */
  restore(fact: OpenOrderFact, user: User, book: SeriesBook): void {
    const order = new Order(this, fact.orderId, user, book, termsOf(fact.terms, user));
    order.limit = fact.limit;
    order.leaves = fact.leaves;
    order.displayed = fact.displayed;
    order.priority = fact.priority;
    this.parts.open.add(order);
    if (fact.price === undefined) this.stops.add(order);
    else book.own(order.side).add(order, fact.price, fact.shownBehind);
    this.parts.work.bookChanged(book);
  }

  /** A stop starts to wait, hidden, unless it could be elected at once. */
  awaitElection(order: Order): void {
    const electable = electableOnReceipt(order);
    if (electable) return this.cancel(order, electable);
    order.priority = this.parts.counters.nextPriority();
    this.stops.add(order);
    this.parts.open.update(order);
  }

  arrive(order: Order): void {
    const sellsToNobody =
      order.limit === marketLimit('sell') && order.book.bids.referencePrice() === undefined;
    if (!sellsToNobody || isImmediate(order.terms.tif)) return this.reenter(order);
    order.limit = order.book.class.increments.below;
    const text = `Nobody bids, so this Market Order became a Limit Order to sell at ${formatPrice(order.limit)}.`;
    this.post(order, reason('no-bid', 'Options 3 §10(b)', text));
  }

  /** Trades what it can, then posts or cancels the rest. */
  reenter(order: Order): void {
    if (order.terms.addLiquidity) return this.addLiquidity(order);
    const { matcher, checks } = this.parts;
    const { book, terms } = order;
    const bound = terms.iso ? order.limit : protectedLimit(book, order);
    if (terms.aon || terms.tif === 'fok') {
      const available = matcher.fillable(book, order, bound);
      if (available < order.leaves) return this.cancel(order, notFillableInFull(order, bound, available));
    }
    matcher.execute(book, order, bound, terms.qty, checks.directedFirm(terms));
    if (order.leaves === 0) return;
    if (isImmediate(terms.tif)) this.cancel(order, unfilledImmediate(order));
    else if (order.limit !== marketLimit(order.side) || lockedAwayPrice(book, order) !== undefined)
      this.post(order);
    else this.cancel(order, marketExhausted(order));
  }

  /** Takes the order off the book or out of the stops, with its leaves intact. */
  lift(order: Order): void {
    if (order.waiting) this.stops.remove(order);
    else this.parts.matcher.pull(order.book, order);
  }

  /** Shrinks the order where it stands. */
  reduce(order: Order, leaves: number): void {
    if (order.resting) this.parts.matcher.reduce(order.book, order, leaves);
    else order.leaves = leaves;
    this.parts.open.update(order);
  }

  cancel(order: Order, why: Reason, type: 'cancelled' | 'expired' = 'cancelled'): void {
    const { out, open } = this.parts;
    const qty = order.leaves;
    this.lift(order);
    order.leaves = 0;
    open.update(order);
    out.emit({ type, at: out.now, orderId: order.orderId, order: order.terms, qty, reason: why });
  }

  executed(order: Order): void {
    this.parts.open.update(order);
    if (!needsRefresh(order)) return;
    const { priority } = order;
    this.parts.work.addUpkeep(() => {
      // One arrival can fill the displayed and the reserve size in turn; that earns one refresh.
      if (order.priority === priority && needsRefresh(order)) this.refresh(order);
    });
  }

  posted(order: Order, why: Reason | undefined): void {
    const { out, open } = this.parts;
    open.update(order);
    out.emit({
      type: 'posted',
      at: out.now,
      orderId: order.orderId,
      order: order.terms,
      price: order.price,
      shownAt: order.book.own(order.side).shownAt(order),
      displayed: order.displayed,
      leaves: order.leaves,
      reason: why,
    });
  }

  private post(order: Order, why?: Reason): void {
    order.displayed = Math.min(order.terms.display ?? order.leaves, order.leaves);
    this.parts.matcher.post(order.book, order, why);
  }

  private addLiquidity(order: Order): void {
    const outcome = addLiquidityOutcome(order);
    if (outcome && outcome.limit === undefined) return this.cancel(order, outcome.reason);
    order.limit = outcome?.limit ?? order.limit;
    this.post(order, outcome?.reason);
  }

  private refresh(order: Order): void {
    const { matcher, counters } = this.parts;
    const displayed = refreshedSize(order, counters);
    if (displayed === order.displayed) return;
    matcher.pull(order.book, order);
    order.displayed = displayed;
    matcher.place(order.book, order, order.price, order.shownBehind, refreshed(order));
  }

  private electStops(book: SeriesBook): void {
    if (!this.stops.any(book) || book.class.state !== 'open') return;
    const { out, work } = this.parts;
    for (const { order, reason: why } of this.stops.elect(book)) {
      out.emit({ type: 'elected', at: out.now, orderId: order.orderId, order: order.terms, reason: why });
      work.addArrival(() => {
        if (order.leaves > 0) this.arrive(order);
      });
    }
  }
}
