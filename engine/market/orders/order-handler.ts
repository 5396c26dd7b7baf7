/** The life of an accepted order: arrival, election, posting, refresh and end. */
import { marketLimit, type Entry } from '../../book/interest.ts';
import type { MemberHandler } from '../../book/member-order.ts';
import { preferenceHeld } from '../../book/one-tier.ts';
import { Order, ordersIn, termsOf } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { Counters } from '../../model/counters.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import { mustFillWhole } from '../../model/instructions.ts';
import { isImmediate, isRetimed, type OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { User } from '../../model/participants.ts';
import { formatPrice, reaches, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';
import { EXPOSURE_MS } from '../../risk/agency-exposure.ts';
import type { Elections } from '../../venue/elections.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import { lockedAwayPrice, protectedLimit, type Matcher } from '../matching/matcher.ts';
import type { TradeRange } from '../matching/trade-range.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import { addLiquidityOutcome } from './add-liquidity.ts';
import {
  lockedOutByAwayMarket,
  MARKET_ORDER_TIMED_OUT,
  marketExhausted,
  notFillableInFull,
  STOP_IN_LULD,
  unfilledImmediate,
  unfilledSweep,
} from './endings.ts';
import type { EntryChecks } from './entry-checks.ts';
import type { OpenOrders } from './open-orders.ts';
import { keepsPriority } from './replacement.ts';
import { needsRefresh, refreshed, refreshedSize } from './reserve.ts';
import type { Router } from './router.ts';
import { stateRejection } from './state-checks.ts';
import { electableOnReceipt, Stops } from './stops.ts';

export interface OrderHandlerParts {
  readonly venue: TradingRules;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly matcher: Matcher;
  readonly work: WorkQueue;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
  readonly timers: Timers;
  readonly settings: ExchangeSettings;
  readonly elections: Elections;
  readonly range: TradeRange;
  readonly router: Router;
}

/** The usual case: a Limit Order with nothing to trade with, here or away, and no instruction about that. */
function onlyRests({ terms, side, limit }: Order, reference: Price | undefined): boolean {
  if (terms.price === undefined || isImmediate(terms.tif) || (terms.addLiquidity ?? terms.route))
    return false;
  return reference === undefined || !reaches(side, limit, reference);
}

export class OrderHandler implements MemberHandler<Order> {
  /** Called for a replacement that lost its priority, once it is off the book and before it trades. */
  onReplacement: ((order: Order) => void) | undefined = undefined;

  private readonly parts: OrderHandlerParts;
  private readonly stops = new Stops();

  constructor(parts: OrderHandlerParts) {
    this.parts = parts;
  }

  /** Puts a stored order back. Orders must be restored in time priority. */
  restore(fact: OpenOrderFact, user: User, book: SeriesBook): void {
    const order = new Order(this, fact.orderId, user, book, termsOf(fact.terms, user));
    order.limit = fact.limit;
    order.leaves = fact.leaves;
    order.displayed = fact.displayed;
    order.priority = fact.priority;
    order.shownSince = fact.shownSince;
    order.electedBy = fact.electedBy;
    order.receipt = fact.receipt;
    order.marketBefore = fact.marketBefore;
    this.parts.open.add(order);
    if (fact.price === undefined) this.stops.add(order);
    else book.own(order.side).add(order, fact.price, fact.shownBehind);
    if (fact.posting) this.parts.range.begin(book, order, fact.posting);
    if (fact.cancelsAt !== undefined) this.cancelAt(order, fact.cancelsAt);
    this.parts.router.restore(order, fact);
    this.parts.work.bookChanged(book);
  }

  /** Every order in the series, the stops that wait included. */
  allIn(book: SeriesBook): Order[] {
    return [...ordersIn(book), ...this.stops.in(book)];
  }

  /** A stop starts to wait, hidden, unless it could be elected at once and the venue cancels such stops. */
  awaitElection(order: Order): void {
    const electable = electableOnReceipt(order);
    if (electable && this.parts.venue.electableStop === 'cancel') return this.cancel(order, electable);
    if (electable) this.parts.work.bookChanged(order.book);
    order.priority = this.parts.counters.nextPriority();
    this.stops.add(order);
    this.parts.open.update(order);
  }

  arrive(order: Order, entry: Entry = 'receipt'): void {
    const { book, terms } = order;
    if (terms.route) this.parts.router.classify(order);
    if (book.state !== 'open') return this.post(order);
    const reference = book.contra(order.side).referencePrice();
    if (onlyRests(order, reference)) return this.post(order);
    const sellsToNobody = reference === undefined && order.limit === marketLimit('sell');
    if (!sellsToNobody || isImmediate(terms.tif)) return this.tradeAndPost(order, reference, entry);
    order.limit = book.class.increments.below;
    const text = `Nobody bids, so this Market Order became a Limit Order to sell at ${formatPrice(order.limit)}.`;
    this.post(order, reason('no-bid', 'Options 3 §10(b)', text));
  }

  reenter(order: Order, reference: Price | undefined): void {
    this.tradeAndPost(order, reference, 'wait');
  }

  private tradeAndPost(order: Order, reference: Price | undefined, entry: Entry): void {
    const { matcher, range, checks, venue } = this.parts;
    const { book, terms } = order;
    if (terms.addLiquidity) return this.addLiquidity(order, reference);
    if (terms.route === 'sweep') return this.sweep(order, reference);
    const awayBound = terms.iso ? order.limit : protectedLimit(book, order);
    const threshold = terms.aon ? undefined : range.threshold(book, order.side, awayBound, reference);
    const unfillable = mustFillWhole(terms)
      ? this.wholeFillRejection(order, awayBound, threshold)
      : undefined;
    if (unfillable) return this.cancel(order, unfillable);

    const onReceipt = entry === 'receipt';
    const directed = onReceipt ? checks.directedFirm(terms) : order.receipt?.preferred;
    if (entry !== 'wait' && lockedAwayPrice(book, order) !== undefined)
      order.receipt = { reference, preferred: preferenceHeld(book.contra(order.side), directed) };
    matcher.execute(book, order, threshold ?? awayBound, terms.qty, directed, onReceipt);
    if (order.leaves === 0) return;

    const outOfRange = range.ending(order, threshold);
    if (outOfRange) return this.cancel(order, outOfRange);
    if (isImmediate(terms.tif)) return this.cancel(order, unfilledImmediate(order, threshold));
    const lockedOut = venue.dnrAtAwayMarket === 'cancel' ? lockedOutByAwayMarket(order) : undefined;
    if (lockedOut) return this.cancel(order, lockedOut);
    const paused = range.pause(book, order, threshold);
    const hasNoPrice = order.limit === marketLimit(order.side) && lockedAwayPrice(book, order) === undefined;
    if (hasNoPrice) this.cancel(order, marketExhausted(order));
    else this.post(order, paused);
  }

  /** Why an order that must trade in full cannot. The range spares All-or-None Orders, but not Fill-or-Kill. */
  private wholeFillRejection(order: Order, bound: Price, threshold: Price | undefined): Reason | undefined {
    const { matcher, range } = this.parts;
    const available = matcher.fillable(order.book, order, bound);
    if (available < order.leaves) return notFillableInFull(order, bound, available);
    if (threshold === undefined) return undefined;
    const inRange = matcher.fillable(order.book, order, threshold);
    return inRange < order.leaves ? range.killing(order.book, order, threshold, inRange) : undefined;
  }

  /** Takes the order off the book or out of the stops and ends its timers, with its leaves intact. */
  lift(order: Order): void {
    if (order.waiting) this.stops.remove(order);
    else this.parts.matcher.pull(order.book, order);
    order.endPosting();
    order.routing = order.routesAt = order.cancelsAt = order.receipt = undefined;
  }

  /**
   * The order's series has stopped trading. The order waits at its limit for the next opening, and keeps its time
   * stamp.
   */
  suspend(order: Order): void {
    const { out, matcher, open } = this.parts;
    if (out.now - (order.shownSince ?? out.now) < EXPOSURE_MS) order.shownSince = undefined;
    const moves = order.shownBehind || order.price !== order.limit || order.posting !== undefined;
    const { routing } = order;
    this.lift(order);
    order.routing = routing;
    matcher.putBack(order.book, order);
    if (moves) this.posted(order, undefined);
    else open.update(order);
  }

  /** The series has opened. It displayed nothing until now, so only now does exposure (Options 3 §22) begin. */
  beginExposure(book: SeriesBook): void {
    for (const order of ordersIn(book)) {
      if (order.shownSince !== undefined) continue;
      order.shownSince = this.parts.out.now;
      this.parts.open.update(order);
    }
  }

  /** A replacement that arrives afresh is a new order, and an Add Liquidity Order needs an open series (§7(f), (n)). */
  changeRejection(order: Order, terms: OrderTerms | undefined): Reason | undefined {
    if (!terms?.addLiquidity || order.book.state === 'open' || keepsPriority(order.terms, terms))
      return undefined;
    return stateRejection(terms, order.book);
  }

  replacementRejection(order: Order, terms: OrderTerms): Reason | undefined {
    const { checks } = this.parts;
    const retimed = isRetimed(order.terms, terms)
      ? checks.timingRejection(terms, order.user, order.book)
      : undefined;
    return retimed ?? checks.reasonabilityRejection(terms, order.user, order.book, order.waiting);
  }

  replaced(order: Order, leaves: number, keptPriority: boolean): void {
    if (keptPriority) return this.reduce(order, leaves);
    const { waiting } = order;
    this.lift(order);
    order.leaves = leaves;
    order.resetLimit();
    if (waiting) return this.awaitElection(order);
    this.onReplacement?.(order);
    // The replacement may have ended an auction and been filled in it.
    if (order.leaves > 0) this.arrive(order);
  }

  private reduce(order: Order, leaves: number): void {
    if (order.resting) this.parts.matcher.reduce(order.book, order, leaves);
    else order.leaves = leaves;
    this.parts.open.update(order);
    this.parts.router.resized(order);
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
      // One arrival can fill first the displayed and then the reserve size, but the order is refreshed only once.
      if (order.priority === priority && needsRefresh(order)) this.refresh(order);
    });
  }

  posted(order: Order, why: Reason | undefined): void {
    const { out, open, router } = this.parts;
    // Options 3 §22 and its Supp. .03: neither a refresh nor the exchange's re-pricing begins the exposure again.
    if (order.book.state === 'open') order.shownSince ??= out.now;
    if (order.price === marketLimit(order.side)) {
      open.update(order);
      return out.emit({ type: 'queued', at: out.now, orderId: order.orderId, order: order.terms });
    }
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
      awaitsOpening: order.book.state === 'open' ? undefined : true,
    });
    if (order.terms.route) router.posted(order);
    if (order.terms.price === undefined) this.startCancelTimer(order);
    open.update(order);
  }

  /** Options 3 §7(a): a firm may have its Market Orders cancelled once they have rested for a set time. */
  private startCancelTimer(order: Order): void {
    const { out, settings, elections } = this.parts;
    if (
      !order.isMarket ||
      order.cancelsAt !== undefined ||
      !elections.handlingOf(order.user.firm).cancelMarketOrders
    )
      return;
    this.cancelAt(order, out.now + settings.current.marketOrderTimeout);
  }

  private cancelAt(order: Order, due: Instant): void {
    order.cancelsAt = due;
    this.parts.timers.schedule(due, () => {
      if (order.leaves > 0 && order.cancelsAt === due) this.cancel(order, MARKET_ORDER_TIMED_OUT);
    });
  }

  private post(order: Order, why?: Reason): void {
    order.displayed = Math.min(order.terms.display ?? order.leaves, order.leaves);
    this.parts.matcher.post(order.book, order, why);
  }

  private sweep(order: Order, reference: Price | undefined): void {
    const { range, router } = this.parts;
    const threshold = range.threshold(order.book, order.side, order.limit, reference);
    router.sweep(order, threshold ?? order.limit);
    if (order.leaves > 0) this.cancel(order, range.ending(order, threshold) ?? unfilledSweep(order));
  }

  private addLiquidity(order: Order, reference: Price | undefined): void {
    const { range } = this.parts;
    const outcome = addLiquidityOutcome(order, this.parts.venue);
    if (outcome && outcome.limit === undefined) return this.cancel(order, outcome.reason);
    order.limit = outcome?.limit ?? order.limit;
    // It takes nothing, but after an away market has held it back it could come to rest beyond its range.
    const threshold = range.threshold(order.book, order.side, protectedLimit(order.book, order), reference);
    const outOfRange = range.ending(order, threshold);
    if (outOfRange) return this.cancel(order, outOfRange);
    this.post(order, range.pause(order.book, order, threshold) ?? outcome?.reason);
  }

  private refresh(order: Order): void {
    const { matcher, counters } = this.parts;
    const displayed = refreshedSize(order, counters);
    if (displayed === order.displayed) return;
    matcher.pull(order.book, order);
    order.displayed = displayed;
    matcher.place(order.book, order, order.price, order.shownBehind, refreshed(order));
  }

  electStops(book: SeriesBook): void {
    if (!this.stops.any(book) || book.state !== 'open') return;
    const { out, work, checks, matcher } = this.parts;
    for (const { order, reason: why } of this.stops.elect(book)) {
      order.electedBy = matcher.recorder.tradesElecting(book, order.side, order.terms.stop ?? 0);
      out.emit({ type: 'elected', at: out.now, orderId: order.orderId, order: order.terms, reason: why });
      work.addArrival(() => {
        if (order.leaves === 0) return;
        const rejection = checks.priceRejection(order.terms, book);
        if (rejection)
          this.cancel(
            order,
            order.isMarket && book.class.conditions.luld !== 'normal' ? STOP_IN_LULD : rejection,
          );
        else this.arrive(order);
      });
    }
  }
}
