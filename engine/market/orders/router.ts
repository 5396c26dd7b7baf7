/**
 * FIND and SRCH Orders (Options 5 §4(a)). One that locks or crosses an away market rests for a Route Timer,
 * as any order would, and then routes. A SRCH Order does so whenever that happens; a FIND Order once on
 * receipt, and at openings. The simulated away markets answer at once.
 */
import { preferenceHeld } from '../../book/one-tier.ts';
import { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { OpenOrderFact } from '../../model/facts.ts';
import { ensure } from '../../model/maps.ts';
import { isImmediate } from '../../model/order-terms.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, type Price } from '../../model/price.ts';
import { reason } from '../../model/reason.ts';
import type { Instant } from '../../model/time.ts';
import { luldRejection } from '../../risk/price-protections.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { AwayMarkets } from '../matching/away-markets.ts';
import { lockedAwayPrice, type Matcher } from '../matching/matcher.ts';
import { referenceAfterWait, type TradeRange } from '../matching/trade-range.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { EntryChecks } from './entry-checks.ts';
import type { OpenOrders } from './open-orders.ts';

const RETURNED = reason(
  'returned',
  'Options 5 §4(a)(i)',
  'All of it was routed and some came back, so it has a new time stamp.',
);

export interface RouterParts {
  readonly out: Outbox;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly settings: ExchangeSettings;
  readonly matcher: Matcher;
  readonly away: AwayMarkets;
  readonly range: TradeRange;
  readonly open: OpenOrders;
  readonly checks: EntryChecks;
}

/** The routing strategy in force. An order whose other terms rule routing out is treated as DNR. */
function strategyOf({ terms: { route, tif, addLiquidity } }: Order): 'find' | 'srch' | undefined {
  if (isImmediate(tif) || tif === 'opg' || addLiquidity) return undefined;
  return route === 'find' || route === 'srch' ? route : undefined;
}

export function routesAtOpening(order: Order): boolean {
  return strategyOf(order) !== undefined && order.routing !== 'not-today';
}

/** Whether the order is in a Posting Period, short of an away price that its own limit reaches. */
function isShortOfAwayMarket({ book, side, limit, posting }: Order): boolean {
  const away = book.contra(side).away?.price;
  if (!posting || away === undefined) return false;
  return reaches(side, posting.limit, away) && !reaches(side, limit, away);
}

export class Router {
  private readonly parts: RouterParts;
  /** SRCH Orders that may be resting. Those that have ended are dropped when next looked at. */
  private readonly searching = new Map<SeriesBook, Set<Order>>();
  /** Where each order with a Route Timer last rested, so that only a new price is exposed again. */
  private readonly restedAt = new WeakMap<Order, Price>();

  constructor(parts: RouterParts) {
    this.parts = parts;
  }

  awayMarketChanged(book: SeriesBook): void {
    if (this.searching.has(book)) this.parts.work.addArrival(() => this.search(book));
  }

  restore(order: Order, { routing, routesAt }: OpenOrderFact): void {
    order.routing = routing;
    this.remember(order);
    if (routesAt === undefined) return;
    this.restedAt.set(order, order.price);
    this.schedule(order, routesAt);
  }

  /**
   * Decides when a FIND Order may route. It routes on receipt only if no price here beats the away price that it
   * reaches (§4(a)(iii)(B)(3) to (7)).
   */
  classify(order: Order): void {
    if (strategyOf(order) !== 'find' || order.routing === 'not-today') return;
    const { book, side } = order;
    const away = lockedAwayPrice(book, order);
    const here = book.contra(side).best?.price;
    if (book.state !== 'open') order.routing = 'at-opening';
    else if (away !== undefined && (here === undefined || reaches(side, here, away))) order.routing = 'now';
    else order.routing ??= 'not-today';
  }

  /** The order has taken a place on the book. */
  posted(order: Order): void {
    this.remember(order);
    const mayRoute = strategyOf(order) === 'srch' || order.routing === 'now';
    const locked = order.book.state === 'open' && lockedAwayPrice(order.book, order) !== undefined;
    if (order.routing === 'now' && (locked || !order.posting)) order.routing = 'at-opening';
    if (locked && mayRoute && order.routesAt === undefined) this.startTimer(order);
    if (order.routesAt === undefined) return;
    // An order that joined an established price is displayed at that price, so it needs no exposure.
    if (order.shownBehind && this.restedAt.get(order) !== order.price) this.expose(order);
    this.restedAt.set(order, order.price);
  }

  /** A change of size during the Route Timer is exposed too. */
  resized(order: Order): void {
    if (order.routesAt !== undefined && lockedAwayPrice(order.book, order) !== undefined) this.expose(order);
  }

  /** A FIND Order that was barred for the day may route at the next day's opening. */
  beginDay(): void {
    const { open } = this.parts;
    for (const order of open.all()) {
      if (!(order instanceof Order) || order.routing !== 'not-today') continue;
      order.routing = 'at-opening';
      open.update(order);
    }
  }

  /**
   * Routes up to `most` contracts to the away markets, best first, whose price passes `worthRouting`. Returns how
   * many were sent.
   */
  send(order: Order, worthRouting: (price: Price) => boolean, most = Infinity): number {
    const { out, matcher, away } = this.parts;
    const { book, side, orderId } = order;
    let sent = 0;
    for (const quote of away.facing(book, side)) {
      const { market, price, size } = quote;
      const qty = Math.min(size, order.leaves, most - sent);
      if (qty === 0 || !reaches(side, order.limit, price) || !worthRouting(price)) continue;
      const filled = away.fillOf(market, qty);
      sent += qty;
      out.emit({ type: 'routed', at: out.now, orderId, order: order.terms, market, price, qty, filled });
      if (filled > 0) matcher.tradeAway(book, order, market, price, filled, qty);
      // A market that fills less than it showed has faded: the rest of its quote is gone.
      away.deplete(book, side, quote, filled === qty ? size - qty : 0);
    }
    return sent;
  }

  /** A Sweep Order takes one price after another up to `bound`, here first and then away, with no Route Timer. */
  sweep(order: Order, bound: Price): void {
    const { matcher, checks } = this.parts;
    const { book, side, terms } = order;
    const preferred = preferenceHeld(book.contra(side), checks.directedFirm(terms));
    for (let onReceipt = true; order.leaves > 0; onReceipt = false) {
      const away = book.contra(side).away?.price;
      const routes = away !== undefined && reaches(side, bound, away);
      matcher.execute(book, order, routes ? away : bound, terms.qty, preferred, onReceipt);
      if (!routes) return;
      this.send(order, (price) => price === away);
    }
  }

  private remember(order: Order): void {
    if (strategyOf(order) === 'srch') ensure(this.searching, order.book, () => new Set()).add(order);
  }

  /** Starts the Route Timer of each resting SRCH Order that an away market locks or crosses (§4(a)(iii)(C)(3)). */
  private search(book: SeriesBook): void {
    const orders = this.searching.get(book) ?? new Set();
    for (const order of [...orders].sort((a, b) => a.priority - b.priority)) {
      if (order.leaves === 0) orders.delete(order);
      else if (book.state === 'open' && order.resting && order.routesAt === undefined) this.searchFor(order);
    }
    if (orders.size === 0) this.searching.delete(book);
  }

  private searchFor(order: Order): void {
    if (lockedAwayPrice(order.book, order) === undefined) return;
    this.startTimer(order);
    this.expose(order);
    this.parts.open.update(order);
  }

  private startTimer(order: Order): void {
    this.restedAt.delete(order);
    this.schedule(order, this.parts.out.now + this.parts.settings.current.routeTimer);
  }

  private schedule(order: Order, due: Instant): void {
    order.routesAt = due;
    this.parts.timers.schedule(due, () => {
      if (order.leaves === 0 || order.routesAt !== due) return;
      this.timerEnded(order);
      if (!order.isPaused) order.marketBefore = undefined;
    });
  }

  private expose(order: Order): void {
    const { out } = this.parts;
    const { orderId, terms, displayed, routesAt = out.now } = order;
    this.restedAt.set(order, order.price);
    out.emit({
      type: 'exposed',
      at: out.now,
      orderId,
      order: terms,
      price: order.price,
      qty: displayed,
      routesAt,
    });
  }

  private timerEnded(order: Order): void {
    order.routesAt = undefined;
    // A FIND Order that only its Threshold Price keeps from the away market may route once it gets there (§15(b)(1)(B)).
    if (strategyOf(order) === 'find' && isShortOfAwayMarket(order)) order.routing = 'now';
    this.parts.open.update(order);
    if (lockedAwayPrice(order.book, order) === undefined) return;
    const luld = order.isMarket ? luldRejection(order.book.class) : undefined;
    if (luld) order.handler.cancel(order, luld);
    else if (order.shownBehind || order.price !== order.limit) this.routeHeld(order);
    else this.routeFromLimit(order);
  }

  /**
   * When its Route Timer ends, an order routes to better away prices and then trades at the best price
   * here (§4(a)(iii)(B)(6), (8) and (C)(6), (8)). A FIND Order goes straight on to away prices equal to that one. A
   * SRCH Order needs a new Route Timer for them (§4(a)(iii)(C)(2)).
   */
  private routeHeld(order: Order): void {
    const { matcher, range } = this.parts;
    const { book, side, terms } = order;
    range.routes(book, order);
    const reference = referenceAfterWait(book, order);
    const bound = range.threshold(book, side, order.limit, reference) ?? order.limit;
    matcher.pull(book, order);

    const best = book.contra(side).best?.price;
    const here = best !== undefined && reaches(side, bound, best) ? best : undefined;
    this.send(order, (price) =>
      here === undefined ? reaches(side, bound, price) : !reaches(side, price, here),
    );
    if (here !== undefined && order.leaves > 0 && terms.route === 'find') {
      matcher.execute(book, order, here, terms.qty, order.receipt?.preferred, false);
      this.send(order, (price) => price === here);
    }
    if (order.leaves > 0) order.handler.reenter(order, reference);
  }

  /** Routes an order that rests at its limit. It keeps its time priority unless all of it was routed (§4(a)(i)). */
  private routeFromLimit(order: Order): void {
    const { matcher, away } = this.parts;
    const { book, side, leaves, price } = order;
    const shown = away.facing(book, side).filter((quote) => reaches(side, price, quote.price));
    const routedWhole = shown.reduce((size, quote) => size + quote.size, 0) >= leaves;
    this.send(order, () => true);
    if (order.leaves === 0 || !routedWhole) return;
    matcher.pull(book, order);
    // The new time stamp cancels any refresh that a Reserve Order's away fills had queued, so refresh it here.
    order.displayed = Math.min(order.terms.display ?? order.leaves, order.leaves);
    matcher.place(book, order, price, false, RETURNED);
  }
}
