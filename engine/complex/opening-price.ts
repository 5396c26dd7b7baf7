/** The Complex Opening Price Determination (Options 3 §14, Supp. .05(d)). It changes nothing. */
import { incrementAt } from '../model/increments.ts';
import { CENT, formatPrice, MAX_PRICE, opposite, type Price, type Side } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import { complexOrdersOf } from './complex-order.ts';
import { legSide, signOf, type Strategy } from './strategy.ts';

/** (1): the net price from the legs' NBBO on that side, moved in as (c)(2) asks if a Public Customer is part of it. */
function boundary(strategy: Strategy, side: Side): Price {
  // A leg with no bid is worth no less than nothing, but one with no offer has no ceiling.
  const price = strategy.netPrice(
    opposite(side),
    (resting) => resting.referencePrice() ?? (resting.side === 'buy' ? 0 : undefined),
  );
  if (price === undefined) return -signOf(side) * MAX_PRICE;
  const hasCustomer = strategy.options.some((leg) => {
    const own = leg.book.own(legSide(leg, side));
    return own.best?.customers.first !== undefined && own.best.price === own.referencePrice();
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

/** The price at which the most units can trade, if the book is locked or crossed within the Boundary Prices. */
export function complexOpeningPrice(strategy: Strategy): Price | undefined {
  const [floor, ceiling] = [boundary(strategy, 'buy'), boundary(strategy, 'sell')];
  // (3)(B): an order counts as no more aggressive than the Boundary Price on its other side.
  const bids = complexOrdersOf(strategy.bids).map(({ limit, leaves }) => ({
    price: Math.min(limit, ceiling),
    leaves,
  }));
  const asks = complexOrdersOf(strategy.asks).map(({ limit, leaves }) => ({
    price: Math.max(limit, floor),
    leaves,
  }));
  const sizeOf = (orders: typeof bids): number => orders.reduce((sum, { leaves }) => sum + leaves, 0);

  let executed: { low: Price; high: Price } | undefined;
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
  if (!executed) return undefined;

  // (3)(A): it may not trade through what is left over.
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
