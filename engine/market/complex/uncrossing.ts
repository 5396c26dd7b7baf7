/**
 * Keeps each strategy in step with its legs: the Complex Opening, uncrossing (Options 3 §14, Supp. .04 to .06)
 * and the timed re-evaluation of Legging Orders. A change in a series reaches only the strategies that use it.
 */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, SIDES, type Side } from '../../model/price.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { ComplexOrderHandler } from './complex-order-handler.ts';
import { complexOrdersOf, type ComplexOrder } from './complex-order.ts';
import { BOOK_BECAME_MARKETABLE, LEG_HALTED, OPENING_ONLY_ENDED } from './complex-reasons.ts';
import type { Exposures } from './exposures.ts';
import type { LeggingOrders } from './legging-orders.ts';
import { complexOpeningPrice, openedAt } from './opening-price.ts';
import type { Strategies } from './strategies.ts';
import type { Strategy } from './strategy.ts';

export interface UncrossingParts {
  readonly venue: TradingRules;
  readonly out: Outbox;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly strategies: Strategies;
  readonly exposures: Exposures;
  readonly legging: LeggingOrders;
  readonly handler: ComplexOrderHandler;
}

/** The time stamp of the oldest order at the top of the strategy's book. */
function seniority({ bids, asks }: Strategy): number {
  const heads = [bids, asks].flatMap(({ best }) => [best?.firstCustomer, best?.firstOther]);
  return Math.min(...heads.map((head) => head?.priority ?? Number.MAX_SAFE_INTEGER));
}

function bySeniority(strategies: Iterable<Strategy>): Strategy[] {
  return [...strategies].sort((a, b) => seniority(a) - seniority(b) || (a.name < b.name ? -1 : 1));
}

/** The nearest net price on the other side, from the book or the legs. An order on `side` must reach it to trade. */
function bestContraPrice(strategy: Strategy, side: Side): number | undefined {
  const [book, legs] = [
    strategy.contra(side).best?.price,
    strategy.stock ? undefined : strategy.derivedPrice(side),
  ];
  if (book === undefined || legs === undefined) return book ?? legs;
  return reaches(side, book, legs) ? legs : book;
}

function mayTrade(strategy: Strategy, side: Side): boolean {
  const best = strategy.own(side).best?.price;
  const price = best === undefined ? undefined : bestContraPrice(strategy, side);
  return best !== undefined && price !== undefined && reaches(side, best, price);
}

export class Uncrossing {
  private readonly parts: UncrossingParts;
  private readonly queued = new Set<Strategy>();
  private readonly awaitingLegging = new Set<Strategy>();

  constructor(parts: UncrossingParts) {
    this.parts = parts;
  }

  /** The series' best prices, away quotes or state have changed. */
  bookChanged(book: SeriesBook): void {
    const using = this.parts.strategies.using(book);
    if (!using) return;
    this.parts.legging.bookChanged(book);
    const pressing = [];
    for (const strategy of using) {
      if (this.isPressing(strategy)) pressing.push(strategy);
      else this.reevaluateLater(strategy);
    }
    for (const strategy of bySeniority(pressing)) this.queue(strategy);
  }

  /**
   * Something has changed for a whole class, such as its stock's price. With `stockOnly`, only strategies with a
   * stock leg are reviewed.
   */
  classChanged(listed: ListedClass, stockOnly = false): void {
    const affected = this.parts.strategies.inClass(listed, stockOnly);
    for (const strategy of bySeniority(affected)) this.strategyChanged(strategy);
    for (const book of new Set(affected.flatMap(({ books }) => books))) this.parts.legging.bookChanged(book);
  }

  strategyChanged(strategy: Strategy): void {
    if (this.isPressing(strategy)) this.queue(strategy);
    else this.reevaluateLater(strategy);
  }

  private isPressing(strategy: Strategy): boolean {
    if (strategy.opened !== strategy.legsAreOpen) return true;
    return strategy.opened && (mayTrade(strategy, 'buy') || mayTrade(strategy, 'sell'));
  }

  private queue(strategy: Strategy): void {
    if (this.queued.has(strategy)) return;
    this.queued.add(strategy);
    this.parts.work.addArrival(() => {
      this.queued.delete(strategy);
      this.review(strategy);
    });
  }

  /** Makes one execution at most and then queues again, so that the legs settle in between. */
  private review(strategy: Strategy): void {
    const { handler, exposures, legging } = this.parts;
    if (!strategy.legsAreOpen) {
      const wasOpen = strategy.opened;
      strategy.opened = strategy.opening = false;
      if (wasOpen) handler.retimeExposure(strategy);
      for (const order of exposures.orders(strategy)) handler.endExposure(order, LEG_HALTED);
      return;
    }
    if (!strategy.opened) this.open(strategy);
    else if (this.uncrossOnce(strategy)) this.queue(strategy);
    else if (!strategy.opening) this.reevaluateLater(strategy);
    else {
      strategy.opening = false;
      const orders = SIDES.flatMap((side) => complexOrdersOf(strategy.own(side)));
      for (const order of orders) if (order.terms.tif === 'opg') handler.cancel(order, OPENING_ONLY_ENDED);
      legging.generate(strategy);
    }
  }

  private open(strategy: Strategy): void {
    const { handler } = this.parts;
    strategy.opened = strategy.opening = true;
    handler.retimeExposure(strategy);
    const price = complexOpeningPrice(strategy, this.parts.venue);
    if (price !== undefined) {
      // The smaller side trades as the incoming one, so that the larger side is allocated (Supp. .05(d)(5)).
      const size = (side: Side): number => strategy.own(side).sizeThrough(price, Infinity);
      const side = size('buy') <= size('sell') ? 'buy' : 'sell';
      for (const order of complexOrdersOf(strategy.own(side))) {
        const planned = reaches(side, order.limit, price) ? handler.planFor(order, [], price) : undefined;
        if (planned?.units) handler.execute(order, planned, openedAt(price));
      }
    }
    this.queue(strategy);
  }

  /**
   * Trades the oldest of the best-priced bids and offers (Supp. .06(b)). One that cannot trade does not block the rest.
   */
  private uncrossOnce(strategy: Strategy): boolean {
    const { handler } = this.parts;
    const [bids = [], asks = []] = SIDES.map((side) => this.candidates(strategy, side));
    while (bids.length + asks.length > 0) {
      const order = ((bids[0]?.priority ?? Infinity) < (asks[0]?.priority ?? Infinity) ? bids : asks).shift();
      const planned = order && handler.planFor(order);
      if (!order || !planned?.units) continue;
      const [exposed] = handler.endableExposures(strategy);
      if (exposed) handler.endExposure(exposed, BOOK_BECAME_MARKETABLE);
      else handler.execute(order, planned);
      return true;
    }
    return false;
  }

  private candidates(strategy: Strategy, side: Side): ComplexOrder[] {
    const price = mayTrade(strategy, side) ? bestContraPrice(strategy, side) : undefined;
    return price === undefined
      ? []
      : complexOrdersOf(strategy.own(side)).filter(({ limit }) => reaches(side, limit, price));
  }

  /** Generates the strategy's Legging Orders again one interval after a change (§7(k)). */
  private reevaluateLater(strategy: Strategy): void {
    const { out, timers, settings, legging } = this.parts;
    if (
      this.awaitingLegging.has(strategy) ||
      !strategy.opened ||
      strategy.orders === 0 ||
      !legging.isEligible(strategy)
    )
      return;
    this.awaitingLegging.add(strategy);
    timers.schedule(out.now + settings.current.leggingInterval, () => {
      if (strategy.isOpen && this.parts.exposures.orders(strategy).length === 0) legging.generate(strategy);
      this.awaitingLegging.delete(strategy);
    });
  }
}
