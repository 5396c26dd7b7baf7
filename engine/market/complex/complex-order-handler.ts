/** The life of an accepted Complex Order or response: exposure, execution, resting and end. */
import type { MemberHandler } from '../../book/member-order.ts';
import type { RecordedMarket } from '../../model/corrections.ts';
import type { Counters } from '../../model/counters.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import { mustFillWhole } from '../../model/instructions.ts';
import { isImmediate, isRetimed, type OrderTerms } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, SIDES, type Price } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';
import { EXPOSURE_MS } from '../../risk/agency-exposure.ts';
import { luldRejection } from '../../risk/price-protections.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { ClassSettings } from './class-settings.ts';
import type { ComplexChecks } from './complex-checks.ts';
import { byPriority, complexOrdersOf, type ComplexOrder } from './complex-order.ts';
import * as why from './complex-reasons.ts';
import type { Executor } from './executor.ts';
import type { Exposures } from './exposures.ts';
import {
  EXPOSURE_BEGAN,
  IN_THE_WAY,
  ORDER_CHANGED,
  ORDER_TRADED,
  type LeggingOrders,
} from './legging-orders.ts';
import { plan, type Plan, type PlanRules } from './planner.ts';
import { marketsForReview, recordMarkets } from './receipt-markets.ts';
import type { Strategies } from './strategies.ts';
import { legSide, type Strategy } from './strategy.ts';

export interface ComplexOrderHandlerParts {
  readonly venue: TradingRules;
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly classes: ClassSettings;
  readonly open: OpenOrders;
  readonly complexChecks: ComplexChecks;
  readonly strategies: Strategies;
  readonly exposures: Exposures;
  readonly executor: Executor;
  readonly legging: LeggingOrders;
}

export class ComplexOrderHandler implements MemberHandler<ComplexOrder> {
  /** Called for each strategy whose book has changed. */
  onChange: ((strategy: Strategy) => void) | undefined = undefined;
  /** Called for a replacement that lost its priority, once it is off the book and before it trades. */
  onReplacement: ((order: ComplexOrder) => void) | undefined = undefined;
  /** Called for an arriving order that has just ended an exposure, before it trades. */
  onEndedExposure: ((order: ComplexOrder) => void) | undefined = undefined;

  private readonly parts: ComplexOrderHandlerParts;

  constructor(parts: ComplexOrderHandlerParts) {
    this.parts = parts;
  }

  admit(order: ComplexOrder): void {
    this.parts.open.add(order);
    this.parts.strategies.hold(order.strategy);
  }

  /** Exposed orders must be restored before their responses. */
  restore(order: ComplexOrder, fact: OpenOrderFact): void {
    const { leaves, priority, price, exposedUntil, directedIn, shownSince } = fact;
    Object.assign(order, { leaves, displayed: leaves, priority, directedIn, shownSince });
    this.admit(order);
    if (exposedUntil !== undefined) this.runExposure(order, exposedUntil);
    else if (price === undefined) this.parts.exposures.addResponse(order);
    else order.strategy.own(order.side).add(order, price, false);
  }

  arrive(order: ComplexOrder): void {
    const { counters, executor, exposures, open, venue } = this.parts;
    const { strategy, terms } = order;
    order.displayed = order.leaves;
    if (terms.respondsTo !== undefined) {
      order.priority = counters.nextPriority();
      exposures.addResponse(order);
      open.update(order);
      return exposures.announce(terms.respondsTo, true);
    }
    executor.noteDirectedQuotes(order);
    if (!strategy.legsAreOpen) strategy.opened = false;
    if (strategy.opened) this.endExposuresFor(order);
    if (order.leaves === 0) return;

    const auctioned =
      strategy.auctions > 0 || (!venue.allowsConcurrentExposures && exposures.orders(strategy).length > 0);
    if (terms.exposure && strategy.opened && !auctioned && improvesOnBook(order)) this.expose(order);
    else if (terms.exposure === 'only')
      this.cancel(order, auctioned ? why.AUCTION_RUNNING : why.NOT_ELIGIBLE);
    else if (strategy.opened) this.tradeThenRest(order, []);
    else this.rest(order);
  }

  reenter(order: ComplexOrder): void {
    this.arrive(order);
  }

  /** All that the order could trade now. With `openingPrice`, only at that price and only with the book. */
  planFor(order: ComplexOrder, responses: readonly ComplexOrder[] = [], openingPrice?: Price): Plan {
    const { strategy, side, limit } = order;
    const contras = [...responses];
    for (const level of strategy.contra(side).occupiedLevels()) {
      if (!reaches(side, limit, level.price)) break;
      contras.push(...complexOrdersOf(level));
    }
    const rules = { ...this.rulesOf(strategy), openingPrice };
    const barred = ({ isMarket }: ComplexOrder): boolean =>
      isMarket && strategy.class.conditions.luld !== 'normal';
    return plan(order, contras.filter((contra) => !barred(contra)).sort(byPriority), rules);
  }

  /** Carries out the plan. Options 3 §9(d)(2) cancels a Market Complex Order instead, in a Limit or Straddle State. */
  execute(order: ComplexOrder, planned: Plan, opening?: Reason): void {
    const { executor, legging, classes } = this.parts;
    const luld = order.isMarket ? luldRejection(order.listedClass) : undefined;
    if (luld) return order.handler.cancel(order, luld);

    const firstInLegs = planned.steps.find(({ kind }) => kind === 'legs');
    for (const each of firstInLegs ? planned.conflicting : []) {
      const leg = order.strategy.options.find(({ book }) => book === each.leg.book);
      if (leg && legSide(leg, order.side) !== each.side)
        legging.cancel(each, IN_THE_WAY[order.listedClass.venue]);
    }
    for (const step of planned.steps) {
      if (step.kind === 'legs') executor.legIn(order, step, step === firstInLegs);
      else executor.cross(order, step, opening);
    }
    if (order.leaves > 0 && planned.levelsUsedUp)
      order.handler.cancel(order, why.levelsUsedUp(classes.of(order.listedClass).priceLevels));
  }

  /**
   * Ends an exposure. The order trades with the book and the legs, and also with the responses if it still improves
   * on its own side of the book (§14, Supp. .01(c)).
   */
  endExposure(order: ComplexOrder, cause: Reason): void {
    const { marketsOnReceipt } = order;
    const responses = this.closeExposure(order, cause);
    if (!order.strategy.isOpen) this.settle(order);
    else this.tradeThenRest(order, improvesOnBook(order) ? responses : [], marketsOnReceipt);
    this.endResponses(responses);
    this.onChange?.(order.strategy);
  }

  /** The exposed orders that other interest in the strategy can cut short. */
  endableExposures(strategy: Strategy): ComplexOrder[] {
    const { venue, exposures } = this.parts;
    return strategy.stock && !venue.endsStockExposuresEarly ? [] : exposures.orders(strategy);
  }

  replacementRejection(order: ComplexOrder, terms: OrderTerms): Reason | undefined {
    const check = isRetimed(order.terms, terms) ? 'newOrderRejection' : 'reasonabilityRejection';
    return this.parts.complexChecks[check](terms, order.user, order);
  }

  replaced(order: ComplexOrder, leaves: number, keptPriority: boolean): void {
    if (keptPriority) return this.reduce(order, leaves);
    this.lift(order);
    order.leaves = leaves;
    order.resetLimit();
    this.onReplacement?.(order);
    // The replacement may have ended an auction and been filled in it.
    if (order.leaves > 0) this.arrive(order);
  }

  /** Takes the order off the book or out of its exposure, with its leaves intact. */
  private lift(order: ComplexOrder): void {
    const { legging, exposures } = this.parts;
    const { strategy } = order;
    legging.removeAll(strategy, ORDER_CHANGED[order.listedClass.venue], order);
    if (order.resting) strategy.own(order.side).remove(order);
    if (order.exposedUntil !== undefined) this.endResponses(this.closeExposure(order, why.ORDER_WITHDRAWN));
    exposures.removeResponse(order);
    this.onChange?.(strategy);
  }

  private reduce(order: ComplexOrder, leaves: number): void {
    const { legging, exposures, open } = this.parts;
    legging.removeAll(order.strategy, ORDER_CHANGED[order.listedClass.venue], order);
    if (order.resting) order.strategy.own(order.side).resize(order, leaves, leaves);
    else order.leaves = order.displayed = leaves;
    open.update(order);
    exposures.announce(order.terms.respondsTo ?? order.orderId, order.terms.respondsTo !== undefined);
    this.onChange?.(order.strategy);
  }

  cancel(order: ComplexOrder, reason: Reason, type: 'cancelled' | 'expired' = 'cancelled'): void {
    const { out, open, strategies, exposures } = this.parts;
    // A mass cancel may list a response that has already been cancelled along with its exposure.
    if (order.leaves === 0) return;
    const qty = order.leaves;
    this.lift(order);
    order.leaves = 0;
    open.update(order);
    strategies.release(order.strategy);
    out.emit({ type, at: out.now, orderId: order.orderId, order: order.terms, qty, reason });
    exposures.announce(order.terms.respondsTo, true);
  }

  executed(order: ComplexOrder): void {
    const { open, strategies, legging } = this.parts;
    legging.removeAll(order.strategy, ORDER_TRADED[order.listedClass.venue], order);
    open.update(order);
    if (order.leaves === 0) strategies.release(order.strategy);
    this.onChange?.(order.strategy);
  }

  /**
   * The strategy has opened or stopped trading. Its book is shown only while it is open, so exposure (Options 3 §14(c)(3))
   * begins at the opening, and begins again if a halt cut it short.
   */
  retimeExposure(strategy: Strategy): void {
    const { out, open } = this.parts;
    for (const order of SIDES.flatMap((side) => complexOrdersOf(strategy.own(side)))) {
      if (strategy.opened) order.shownSince ??= out.now;
      else if (out.now - (order.shownSince ?? out.now) < EXPOSURE_MS) order.shownSince = undefined;
      open.update(order);
    }
  }

  posted(order: ComplexOrder): void {
    const { out, open } = this.parts;
    const { orderId, terms, leaves } = order;
    const { price } = terms;
    if (order.strategy.opened) order.shownSince ??= out.now;
    open.update(order);
    if (price === undefined) out.emit({ type: 'queued', at: out.now, orderId, order: terms });
    else
      out.emit({
        type: 'posted',
        at: out.now,
        orderId,
        order: terms,
        price,
        shownAt: price,
        displayed: leaves,
        leaves,
      });
  }

  private rulesOf(strategy: Strategy): PlanRules {
    const { settings, classes, venue } = this.parts;
    return { settings: settings.current, ofClass: classes.of(strategy.class), tiers: venue.allocation };
  }

  /** Options 3 §9(d)(2): in a Limit or Straddle State, a resting Market Order that could now trade is cancelled. */
  private cancelMarketOrdersMetBy(order: ComplexOrder): void {
    const { strategy, side, isMarket } = order;
    const luld = isMarket ? undefined : luldRejection(strategy.class);
    const { best } = strategy.contra(side);
    if (!luld || !best) return;
    for (const contra of complexOrdersOf(best).filter((each) => each.isMarket)) {
      const { steps } = plan(order, [contra], this.rulesOf(strategy));
      if (steps.some(({ kind }) => kind === 'book')) this.cancel(contra, luld);
    }
  }

  private tradeThenRest(
    order: ComplexOrder,
    responses: readonly ComplexOrder[],
    onReceipt?: readonly RecordedMarket[],
  ): void {
    this.cancelMarketOrdersMetBy(order);
    const planned = this.planFor(order, responses);
    const allOrNone = mustFillWhole(order.terms);
    if (allOrNone && planned.units < order.leaves)
      return this.cancel(order, why.notFillableInFull(order, planned.units));
    order.legMarketsBefore = onReceipt && marketsForReview(onReceipt, planned.steps, order.listedClass);
    this.execute(order, planned);
    order.legMarketsBefore = undefined;
    if (order.leaves > 0) this.settle(order);
  }

  private settle(order: ComplexOrder): void {
    if (order.terms.exposure === 'only') this.cancel(order, why.EXPOSURE_ONLY_ENDED);
    else if (isImmediate(order.terms.tif)) this.cancel(order, why.unfilled(order));
    else this.rest(order);
  }

  private rest(order: ComplexOrder): void {
    const { counters, work, legging, exposures } = this.parts;
    const { strategy } = order;
    order.priority = counters.nextPriority();
    strategy.own(order.side).add(order, order.limit, false);
    this.posted(order);
    this.onChange?.(strategy);
    // Queue this as an arrival, so that Legging Orders are made only once the legs have settled after the order's
    // trades.
    work.addArrival(() => {
      if (strategy.isOpen && exposures.orders(strategy).length === 0) legging.generate(strategy);
    });
  }

  private expose(order: ComplexOrder): void {
    const { out, counters, settings, open, exposures, legging } = this.parts;
    const endsAt = out.now + settings.current.exposurePeriod;
    order.priority = counters.nextPriority();
    order.marketsOnReceipt = recordMarkets(order.books, out.now);
    this.runExposure(order, endsAt);
    open.update(order);
    legging.removeAll(order.strategy, EXPOSURE_BEGAN[order.listedClass.venue]);
    out.emit({ type: 'exposureBegan', at: out.now, orderId: order.orderId, order: order.terms, endsAt });
    exposures.announce(order.orderId, false);
  }

  private runExposure(order: ComplexOrder, endsAt: Instant): void {
    order.exposedUntil = endsAt;
    this.parts.exposures.add(order);
    this.parts.timers.schedule(endsAt, () => {
      if (order.exposedUntil === endsAt) this.endExposure(order, why.PERIOD_OVER);
    });
  }

  /**
   * Ends exposures early when `incoming` is marketable, or would rest ahead of an exposed order on its
   * side (§14, Supp. .01(b)(ii)). The exposed order came first, so it trades first.
   */
  private endExposuresFor(incoming: ComplexOrder): void {
    const { work } = this.parts;
    const exposed = this.endableExposures(incoming.strategy);
    const marketable = exposed.length > 0 && this.planFor(incoming).units > 0;
    const mayRest = !isImmediate(incoming.terms.tif) && incoming.terms.exposure !== 'only';
    for (const order of exposed) {
      const outbid =
        mayRest && order.side === incoming.side && !reaches(order.side, order.limit, incoming.limit);
      if (order.exposedUntil === undefined || !(marketable || outbid)) continue;
      this.endExposure(order, marketable ? why.MARKETABLE_ORDER_CAME : why.BETTER_ORDER_CAME);
      work.drain();
    }
    if (marketable && incoming.leaves > 0) this.onEndedExposure?.(incoming);
  }

  private closeExposure(order: ComplexOrder, reason: Reason): ComplexOrder[] {
    const { out, exposures } = this.parts;
    order.exposedUntil = order.marketsOnReceipt = undefined;
    out.emit({ type: 'exposureEnded', at: out.now, orderId: order.orderId, order: order.terms, reason });
    return exposures.remove(order);
  }

  private endResponses(responses: readonly ComplexOrder[]): void {
    for (const response of responses) this.cancel(response, why.RESPONSE_ENDED);
  }
}

/** Whether the order betters the best price on its side (§14, Supp. .01(a)). Nothing betters a resting Market Order. */
function improvesOnBook({ strategy, side, limit }: ComplexOrder): boolean {
  const best = strategy.own(side).best?.price;
  return best === undefined || !reaches(side, best, limit);
}
