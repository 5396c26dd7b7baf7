/** The Complex Opening Price Determination (Options 3 §14, Supp. .05(d)). It changes nothing. */
import type { BookSide } from '../../book/book-side.ts';
import { incrementAt } from '../../model/increments.ts';
import { CENT, formatPrice, MAX_PRICE, opposite, signOf, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import { complexOrdersOf } from './complex-order.ts';
import { legSide, type Strategy } from './strategy.ts';

/**
 * The Boundary Price on `side`: the net price from the legs' NBBO (Supp. .05(d)(1)). If a Public Customer is part
 * of that price, it is improved as §14(c)(2) requires.
 */
function boundary(strategy: Strategy, side: Side): Price {
  // A leg with no bid counts as bid at zero, but a leg with no offer leaves no boundary.
  const price = strategy.netPrice(
    opposite(side),
    (resting) => resting.referencePrice() ?? (resting.side === 'buy' ? 0 : undefined),
  );
  if (price === undefined) return -signOf(side) * MAX_PRICE;
  const hasCustomer = strategy.options.some((leg) => {
    const own = leg.book.own(legSide(leg, side));
    return own.best?.firstCustomer !== undefined && own.best.price === own.referencePrice();
  });
  if (!hasCustomer) return price;
  const improvements = strategy.options.map((leg) => {
    const own = leg.book.own(legSide(leg, side));
    const inside = (own.referencePrice() ?? 0) - (own.side === 'sell' ? 1 : 0);
    return (
      leg.ratio * (strategy.options.length === 1 ? CENT : incrementAt(strategy.class.increments, inside))
    );
  });
  return price + signOf(side) * Math.min(...improvements);
}

interface Unfilled {
  readonly price: Price;
  leaves: number;
}

/** The limits of the last offer and the last bid to trade. */
interface Executed {
  readonly low: Price;
  readonly high: Price;
}

const sizeOf = (orders: readonly Unfilled[]): number => orders.reduce((sum, { leaves }) => sum + leaves, 0);
const isLimit = ({ price }: Unfilled): boolean => Math.abs(price) < MAX_PRICE;

function unfilled(side: BookSide, priceOf: (limit: Price) => Price = (limit) => limit): Unfilled[] {
  return complexOrdersOf(side).map(({ limit, leaves }) => ({ price: priceOf(limit), leaves }));
}

/** Takes the most units that can trade out of both lists. */
function match(bids: Unfilled[], asks: Unfilled[]): Executed | undefined {
  let executed: Executed | undefined;
  for (
    let [bid, ask] = [bids[0], asks[0]];
    bid && ask && bid.price >= ask.price;
    [bid, ask] = [bids[0], asks[0]]
  ) {
    const units = Math.min(bid.leaves, ask.leaves);
    executed = { low: ask.price, high: bid.price };
    if ((bid.leaves -= units) === 0) bids.shift();
    if ((ask.leaves -= units) === 0) asks.shift();
  }
  return executed;
}

/** The price at which the most units can trade, if the book is locked or crossed within the Boundary Prices. */
export function complexOpeningPrice(strategy: Strategy, rules: TradingRules): Price | undefined {
  if (strategy.stock && rules.stockOpening === 'by-uncrossing') return undefined;
  const priceWithin = rules.complexOpening === 'bounded-first' ? boundedFirst : boundedAfter;
  return priceWithin(strategy, boundary(strategy, 'buy'), boundary(strategy, 'sell'));
}

/**
 * MRX's method (Supp. .05(d)(3), (4)): find a Potential Opening Price from the book alone, then test it against the
 * Boundary Prices.
 */
function boundedAfter(strategy: Strategy, floor: Price, ceiling: Price): Price | undefined {
  const [bids, asks] = [unfilled(strategy.bids), unfilled(strategy.asks)];
  const limits = [...bids, ...asks]
    .filter(isLimit)
    .map(({ price }) => price)
    .sort((a, b) => a - b);
  const marketsOver = (own: Unfilled[], contra: Unfilled[]): number =>
    sizeOf(own.filter((order) => !isLimit(order))) - sizeOf(contra);
  const [buying, selling] = [marketsOver(bids, asks), marketsOver(asks, bids)];
  const executed = match(bids, asks);
  // There is no opening price if the Market Orders cannot all be filled (Supp. .05(d)(3)(D)).
  if (!executed || floor > ceiling || buying > 0 || selling > 0) return undefined;

  const [nextBid, nextAsk] = [bids[0]?.price ?? -Infinity, asks[0]?.price ?? Infinity];
  const [low, high] = [Math.max(executed.low, nextBid), Math.min(executed.high, nextAsk)];
  // Take the midpoint, rounded down. An order left over at the last price to trade narrows the range to that
  // price (Supp. .05(d)(3)(A), (B)).
  const midpoint = Math.max(low, Math.floor((low + high) / 2 / CENT) * CENT);
  // If Market Orders to buy exactly match all the offers, take the highest limit; if those to sell match all the
  // bids, the lowest (Supp. .05(d)(3)(C)).
  const potential = buying === 0 ? limits.at(-1) : selling === 0 ? limits[0] : midpoint;
  if (potential === undefined) return undefined;
  const price = Math.min(Math.max(potential, floor), ceiling) + 0;
  const leavesNothing = price >= low && price <= high && price > nextBid && price < nextAsk;
  return price === potential || leavesNothing ? price : undefined;
}

function boundedFirst(strategy: Strategy, floor: Price, ceiling: Price): Price | undefined {
  // An order counts as no more aggressive than the Boundary Price on the other side (Supp. .05(d)(3)(B)).
  const bids = unfilled(strategy.bids, (limit) => Math.min(limit, ceiling));
  const asks = unfilled(strategy.asks, (limit) => Math.max(limit, floor));
  const executed = match(bids, asks);
  if (!executed) return undefined;

  // The opening price may not trade through the orders that are left over (Supp. .05(d)(3)(A)).
  const low = Math.max(executed.low, bids[0]?.price ?? -MAX_PRICE);
  const high = Math.min(executed.high, asks[0]?.price ?? MAX_PRICE);
  const ends = [low, high].filter((end) => Math.abs(end) < MAX_PRICE);
  if (ends.length < 2)
    return ends[0] ?? [executed.low, executed.high].find((end) => Math.abs(end) < MAX_PRICE);
  const { high: lastBid, low: lastAsk } = executed;
  const offersLarger =
    sizeOf(asks.filter(({ price }) => price <= lastBid)) >
    sizeOf(bids.filter(({ price }) => price >= lastAsk));
  const rounded = (offersLarger ? Math.floor : Math.ceil)((low + high) / 2 / CENT) * CENT;
  return Math.min(Math.max(rounded, low), high) + 0;
}

export function openedAt(price: Price): Reason {
  const text = `The strategy opened at a net price of ${formatPrice(Math.abs(price))}, where the most units could trade within its legs' markets.`;
  return reason('complex-opening', 'Options 3 §14, Supp. .05(d)', text);
}
