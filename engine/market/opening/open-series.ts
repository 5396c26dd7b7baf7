/** Carries out an opening that has been decided: routes, trades at one price, and clears what cannot stay. */
import { allocate } from '../../book/allocation.ts';
import { marketLimit, type Interest } from '../../book/interest.ts';
import { Order } from '../../book/order.ts';
import { allocateProRata, type Fill } from '../../book/pro-rata.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { groupBy } from '../../model/maps.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, SIDES, type Price, type Side } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { AwayMarkets } from '../matching/away-markets.ts';
import { lockedAwayPrice, type Matcher } from '../matching/matcher.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { OrderHandler } from '../orders/order-handler.ts';
import { routesAtOpening, type Router } from '../orders/router.ts';
import { widthRejection } from '../quotes/quote-checks.ts';
import type { QuoteHandler } from '../quotes/quote-handler.ts';
import { isEligible, isRoutable } from './opening-market.ts';
import type { Outcome } from './opening-price.ts';
import { NOT_ROUTED, OPENING_ONLY_ENDED, pricedThrough, SWEEP_ENDED } from './opening-reasons.ts';
import type { SeriesStates } from './series-states.ts';
import { bidOf } from './valid-width.ts';

export interface OpenSeriesParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly work: WorkQueue;
  readonly matcher: Matcher;
  readonly handler: OrderHandler;
  readonly router: Router;
  readonly away: AwayMarkets;
  readonly quotes: QuoteHandler;
  readonly states: SeriesStates;
}

/** With no `outcome`, the series opens on its quote. */
export function openSeries(
  parts: OpenSeriesParts,
  book: SeriesBook,
  outcome: Outcome | undefined,
  why: Reason,
): void {
  const { out, work, matcher, states } = parts;
  out.emit({ type: 'opened', at: out.now, series: book.name, price: outcome?.price, reason: why });
  cancelWideQuotes(parts.quotes, book);
  const excluded = book.interest().filter((interest) => !isEligible(interest));
  for (const interest of excluded) matcher.pull(book, interest);

  if (outcome) {
    for (const side of SIDES) route(parts, book, side, outcome);
    cross(matcher, book, outcome.price, why);
  }
  for (const interest of book.interest()) {
    const ending = endingOf(parts.venue, book, interest, outcome?.price);
    if (ending) interest.handler.cancel(interest, ending);
  }

  // Interest that cannot rest at its limit in an open book arrives afresh, in price priority. The rest keeps its place.
  const arriving = book.interest().filter((interest) => !canRest(book, interest));
  for (const interest of arriving) matcher.pull(book, interest);
  for (const interest of excluded) {
    if (canRest(book, interest)) matcher.putBack(book, interest);
    else arriving.push(interest);
  }
  states.markOpened(book);
  parts.handler.beginExposure(book);
  work.bookChanged(book);
  for (const interest of arriving) if (interest.leaves > 0) interest.handler.arrive(interest, 'opening');
}

/** A quote of any width may wait for the opening, but at the opening the limit of Options 2 §4(c)(1) applies. */
function cancelWideQuotes(quotes: QuoteHandler, book: SeriesBook): void {
  for (const quote of quotes.quotesIn(book)) {
    const rejection = quote.twoSided ? widthRejection(book, quote.ask.limit - bidOf(quote)) : undefined;
    for (const side of [quote.bid, quote.ask])
      if (rejection && side.leaves > 0) quotes.cancel(side, rejection);
  }
}

/**
 * Routes in full to away prices that beat the Opening Price, then routes at that price whatever this exchange
 * cannot fill (§8(j)(7), (k)(C)(3)).
 */
function route(
  { router, away, venue }: OpenSeriesParts,
  book: SeriesBook,
  side: Side,
  outcome: Outcome,
): void {
  const routable = book
    .own(side)
    .interest()
    .filter((each) => isRoutable(venue.opening, each));
  const inTime = venue.opening.routingPriority === 'time';
  if (inTime) routable.sort(inPriceTime);
  const groups = inTime ? routable.map((order) => [order]) : proRataGroups(routable);
  for (const [price, quotes] of groupBy(away.facing(book, side), (quote) => quote.price)) {
    if (!reaches(side, outcome.price, price)) return;
    const shown = quotes.reduce((sum, { size }) => sum + size, 0);
    let left = price === outcome.price ? outcome[side].routedAtPrice : shown;
    for (const group of groups) {
      const fills: Fill[] = [];
      allocateProRata(fills, 'pro-rata', group, ({ leaves }) => leaves, left);
      const shares = new Map(fills.map(({ resting, qty }) => [resting, qty]));
      for (const order of group) left -= router.send(order, (each) => each === price, shares.get(order) ?? 0);
    }
  }
}

/** §10(a)'s turns at each limit: every Public Customer alone, then the Market Makers together, then all others. */
function proRataGroups(orders: readonly Order[]): Order[][] {
  return [...groupBy(orders, ({ limit }) => limit).values()].flatMap((atLimit) => [
    ...atLimit.filter(({ capacity }) => capacity === 'customer').map((order) => [order]),
    atLimit.filter(({ capacity }) => capacity === 'market-maker'),
    atLimit.filter(({ capacity }) => capacity !== 'customer' && capacity !== 'market-maker'),
  ]);
}

function inPriceTime(a: Order, b: Order): number {
  if (a.limit === b.limit) return a.priority - b.priority;
  return reaches(a.side, a.limit, b.limit) ? -1 : 1;
}

/** Market Orders first, then by price, with §10's allocation within each. */
function fillsOf({ tiers }: Matcher, book: SeriesBook, side: Side, contracts: number): Fill[] {
  const own = book.own(side);
  // Only the Lead Market Maker's percentage applies in an opening, and only at the NBBO or better.
  const claims = { lead: book.class.lead, directed: undefined, directedPercent: 0, isSmallOrder: false };
  const fills: Fill[] = [];
  let left = contracts;
  for (const level of own.occupiedLevels()) {
    if (left === 0) break;
    const atBest = own.away === undefined || reaches(side, level.price, own.away.price);
    for (const fill of allocate(level, left, atBest ? claims : undefined, tiers)) {
      fills.push({ ...fill, allocation: { ...fill.allocation, allotted: fill.qty } });
      left -= fill.qty;
    }
  }
  return fills;
}

/** Pairs the two sides' fills in order. Each trade carries the allocation of the side that was rationed. */
function cross(matcher: Matcher, book: SeriesBook, price: Price, why: Reason): void {
  const [buying, selling] = [book.bids.sizeThrough(price, Infinity), book.asks.sizeThrough(price, Infinity)];
  const contracts = Math.min(buying, selling);
  const [filled, rationed] = buying <= selling ? SIDES : (['sell', 'buy'] as const);
  const takers = fillsOf(matcher, book, filled, contracts)
    .map(({ resting, qty }) => ({ resting, qty }))
    .reverse();
  for (const fill of fillsOf(matcher, book, rationed, contracts)) {
    for (let owed = fill.qty, taker = takers.at(-1); owed > 0 && taker; taker = takers.at(-1)) {
      const qty = Math.min(owed, taker.qty);
      matcher.trade(book, taker.resting, price, { ...fill, qty }, why);
      owed -= qty;
      if ((taker.qty -= qty) === 0) takers.pop();
    }
  }
}

/**
 * Why the interest is cancelled at the opening, if it is. Interest priced through the Opening Price is cancelled,
 * unless it is a DNR Order that only an away market kept from trading (§8(k)(D)).
 */
function endingOf(
  venue: VenueProfile,
  book: SeriesBook,
  interest: Interest,
  price: Price | undefined,
): Reason | undefined {
  const order = interest instanceof Order ? interest : undefined;
  if (order?.terms.tif === 'opg')
    return order.terms.sweep ? SWEEP_ENDED : OPENING_ONLY_ENDED[book.class.venue];
  const away = lockedAwayPrice(book, interest);
  const cannotRoute = order !== undefined && !routesAtOpening(order) && away !== undefined;
  if (cannotRoute && venue.dnrAtAwayMarket === 'cancel') return NOT_ROUTED;
  if (price === undefined || reaches(interest.side, price, interest.limit)) return undefined;
  const repriced = cannotRoute && reaches(interest.side, price, away);
  return repriced ? undefined : pricedThrough(book.class.venue, price);
}

function canRest(book: SeriesBook, interest: Interest): boolean {
  const { side, limit } = interest;
  if (limit === marketLimit(side) || lockedAwayPrice(book, interest) !== undefined) return false;
  // Interest may rest across the book's other side if it stays short of the away price on its own side, because
  // that away market will hold the other side back.
  const [contra, away] = [book.contra(side).best?.price, book.own(side).away?.price];
  return [contra, away ?? contra].some((price) => price === undefined || !reaches(side, limit, price));
}
