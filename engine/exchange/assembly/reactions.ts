/**
 * What reacts to what, and in which order. A lower part tells of a change through one listener, and never knows who
 * hears it. Most reactions only add a job to the work queue, so their order here is the order of that work.
 */
import type { Interest } from '../../book/interest.ts';
import type { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { LegInterest } from '../../market/complex/complex-order.ts';
import type { TradeEvent } from '../../model/events.ts';
import { isStock } from '../../model/legs.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { AgencyExposure } from '../../risk/agency-exposure.ts';
import { cancelAfterLoss } from '../../risk/loss-of-communication.ts';
import { enterPhase } from './day-roll.ts';
import type { ExchangeParts, Mechanisms } from './parts.ts';

export function connectReactions(parts: ExchangeParts): void {
  const { work, away, orders, matcher, halts, listings, connections, day } = parts;
  const { orderHandler, router, opening, sweeps, flex, staging } = parts;
  const { correctable } = parts.clearing;
  const { uncrossing } = parts.complex;
  const auctions = parts.auctions.running;
  const agencyExposure = new AgencyExposure(parts.out);

  work.onPublished = (book) => {
    correctable.marketChanged(book);
    orderHandler.electStops(book);
    opening.queueReview(book);
    uncrossing.bookChanged(book);
    auctions.bookChanged(book);
    flex.periods.bookChanged(book);
    staging.releases.bookChanged(book);
  };
  away.onChange = (book) => {
    correctable.marketChanged(book);
    router.awayMarketChanged(book);
    opening.queueReview(book);
    uncrossing.bookChanged(book);
  };
  orders.onEntry = (order, replaced) => {
    if (!replaced) parts.clearing.history.orderEntered(order.orderId);
    if (order.terms.sweep && order instanceof Order) sweeps.add(order);
    countOrder(parts, order, replaced);
    noteQuotingObligations(parts, order);
    auctions.orderEntered(order, replaced !== undefined);
  };
  orderHandler.onReplacement = (order) => auctions.orderEntered(order, false);
  matcher.onTrade = (resting, incoming, book, trade) => {
    countExecution(parts, resting, book, trade);
    countExecution(parts, incoming, book, trade);
    agencyExposure.traded(resting, incoming, trade);
  };
  halts.onHalting = (books) => auctions.halt(books);
  listings.onListed = (book) => flex.series.listed(book);
  correctable.onNullified = (trade) => flex.series.nullified(trade);
  connections.onLoss = (lost) => cancelAfterLoss(parts, lost);
  day.onPhase = () => enterPhase(parts);
}

function countOrder(
  { firmLimits, marketWide }: Mechanisms,
  { user, terms }: MemberOrder,
  replaced: OrderTerms | undefined,
): void {
  firmLimits.count(terms, user.firm, replaced);
  marketWide.count(
    user,
    terms.legs ? (terms.legs.some(isStock) ? 'stockOrders' : 'complexOrders') : 'orders',
    1,
  );
}

function noteQuotingObligations({ venue, checks, quotingTime }: Mechanisms, order: MemberOrder): void {
  const { user, terms } = order;
  if (venue.ordersObligeQuoting && user.role === 'market-maker')
    quotingTime.oblige(user.firm, order.listedClass);
  const directed = checks.directedFirm(terms);
  if (directed !== undefined) quotingTime.orderDirected(directed, order.listedClass);
}

function countExecution(
  { venue, protections, marketWide }: Mechanisms,
  interest: Interest,
  book: SeriesBook,
  trade: TradeEvent,
): void {
  // Options 3 §7(u): on PHLX, an Opening Sweep counts towards the quote protections as well as Market Wide Risk.
  if (interest.isQuote || (venue.thresholdsCountSweeps && interest instanceof Order && interest.terms.sweep))
    protections.executed(interest, book, trade);
  if (interest instanceof Order) marketWide.count(interest.user, 'contracts', trade.qty);
  if (interest instanceof LegInterest) {
    const count = interest.order.strategy.stock ? 'stockContracts' : 'complexContracts';
    marketWide.count(interest.user, count, trade.qty);
  }
}
