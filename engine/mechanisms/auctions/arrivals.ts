/** Orders that end a Price Improvement Mechanism as they arrive (MRX Options 3 §13(c)(5), (d)(4), (e)(4)). */
import { ComplexOrder, flip } from '../../market/complex/complex-order.ts';
import type { Citation } from '../../model/citations.ts';
import { mustFillWhole } from '../../model/instructions.ts';
import { isImmediate } from '../../model/order-terms.ts';
import { bestOf, betters, CENT, opposite, reaches } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { HeldOrder } from '../crossing/held-orders.ts';
import { contenderOf } from './allocation/allocator.ts';
import type { Contender } from './allocation/ladder.ts';
import { nationalPrice } from './allocation/market.ts';
import type { Auction, AuctionParts } from './auction.ts';
import { BETTER_ORDER_CAME } from './policies/pim.ts';

const MARKETABLE_ORDER_CAME = reason(
  'marketable-order',
  'Options 3 §13(c)(5)',
  'A marketable order arrived, which ends the auction.',
);

const leggingIn = (rule: Citation, ended: string): Reason =>
  reason(
    'marketable-order',
    rule,
    `A Complex Order that ended ${ended} in its strategy could trade in this leg, which ends this auction too.`,
  );
const AFTER_AUCTION = leggingIn('Options 3 §13(e)(4)(vi)', 'an auction');
export const AFTER_EXPOSURE = leggingIn('Options 3 §14, Supp. .01(b)(iii)', 'an exposure');

function isMarketable({ complex }: AuctionParts, order: HeldOrder): boolean {
  if (order instanceof ComplexOrder) return complex.handler.planFor(order).units > 0;
  const best = order.book.contra(order.side).best?.price;
  return order.isMarket || (best !== undefined && reaches(order.side, order.limit, best));
}

/**
 * Prices the arriving order midway between the best counter-side interest and the market on the agency order's
 * side, rounded in the agency order's favour.
 */
function midway(auction: Auction, order: HeldOrder): Contender | undefined {
  const { addLiquidity } = order.terms;
  // An auction cannot promise to fill an order whole, and an Add Liquidity Order never takes liquidity.
  if (mustFillWhole(order.terms) || addLiquidity) return undefined;
  const allocator = auction.allocator();
  const { side, market } = allocator;
  const counter =
    bestOf(opposite(side), [auction.stop, ...allocator.contenders().map(({ price }) => price)]) ??
    auction.stop;
  const middle = (counter + (nationalPrice(market, side) ?? counter)) / 2;
  const price = (side === 'buy' ? Math.floor : Math.ceil)(middle / CENT) * CENT + 0;
  const limit = flip(auction.entry.instrument.flipped, order.limit);
  return {
    ...contenderOf(order, 'book', bestOf(side, [price, limit]) ?? price, order.leaves),
    priority: Number.MAX_SAFE_INTEGER,
  };
}

/** `running` are the auctions that arrivals can end, oldest first. */
export function endOnArrival(parts: AuctionParts, running: readonly Auction[], order: HeldOrder): void {
  const where = order instanceof ComplexOrder ? order.strategy : order.book;
  const auction = running.find(
    ({ entry: { instrument } }) => (instrument.book ?? instrument.strategy) === where,
  );
  // Options 3 §11(f): an Exposure Only order is cancelled while an auction runs, so it ends none.
  if (!auction || order.terms.exposure === 'only') return;
  const sameSide = order.side === auction.agency.side;
  const stop = flip(auction.entry.instrument.flipped, auction.stop);
  if (isMarketable(parts, order))
    auction.end(MARKETABLE_ORDER_CAME, sameSide ? undefined : midway(auction, order));
  else if (sameSide && !isImmediate(order.terms.tif) && betters(order.side, order.limit, stop))
    auction.end(BETTER_ORDER_CAME);
  else return;
  parts.work.drain();
  if (order instanceof ComplexOrder) endInLegs(parts, running, order, AFTER_AUCTION);
}

/** Ends those of the `running` auctions that are in the order's legs, if it is about to leg in. */
export function endInLegs(
  parts: AuctionParts,
  running: readonly Auction[],
  order: ComplexOrder,
  why: Reason,
): void {
  if (running.length === 0 || !parts.complex.handler.planFor(order).steps.some(({ kind }) => kind === 'legs'))
    return;
  for (const inLeg of running) {
    const { book } = inLeg.entry.instrument;
    if (book && order.books.includes(book)) inLeg.end(why);
    parts.work.drain();
  }
}
