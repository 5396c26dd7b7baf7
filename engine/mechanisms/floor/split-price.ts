/** A price between two increments, reached by trading part at each (Options 8 §25(a)(2)). */
import type { Strategy } from '../../market/complex/strategy.ts';
import { isConforming } from '../../market/complex/structure.ts';
import type { SeriesMarket } from '../../model/floor.ts';
import { incrementAt, roundPassive, type Increments } from '../../model/increments.ts';
import { CENT, opposite, SIDES, type Price, type Side } from '../../model/price.ts';
import type { Reason } from '../../model/reason.ts';
import { sum } from './crowd/equal-shares.ts';
import { priorityRejection, tradeThroughRejection } from './priority.ts';

const LEAST_ORDER = 100;
const LEAST_AT_FIRST_PRICE = 50;

export interface Tranche {
  readonly price: Price;
  readonly qty: number;
}

/** The lower price under `buy` and the higher under `sell`: the one that each side would rather have. */
export type Split = Readonly<Record<Side, Tranche>>;

/** The step between the net prices of a strategy without stock, which is the finest that its legs trade in. */
export function netIncrement(strategy: Strategy): Price {
  return isConforming(strategy) ? CENT : strategy.class.increments.below;
}

/** An odd contract goes at the price that suits `favoured` (§22(a)(2)(E)(i)). */
export function splitOf(increments: Increments, price: Price, qty: number, favoured: Side): Split {
  const low = roundPassive(increments, 'buy', price);
  const high = low + incrementAt(increments, low);
  const atHigh = (favoured === 'buy' ? Math.floor : Math.ceil)((qty * (price - low)) / (high - low));
  return { buy: { price: low, qty: qty - atHigh }, sell: { price: high, qty: atHigh } };
}

/** Whether `side`, having first traded at its worse price, has priority at its better one. */
function earnsPriority(split: Split, side: Side): boolean {
  const [first, second] = [split[opposite(side)].qty, split[side].qty];
  return first + second >= LEAST_ORDER && first >= LEAST_AT_FIRST_PRICE && second <= first;
}

/** With `ahead`, that side's second trade goes before Public Customers who bid or offer its price. */
function rejectionOf(split: Split, market: SeriesMarket, ahead?: Side): Reason | undefined {
  const best = ahead && market.book[ahead];
  const passed = ahead && best?.price === split[ahead].price;
  const book = passed ? { ...market.book, [ahead]: { ...best, customers: 0 } } : market.book;
  return [split.buy, split.sell]
    .filter(({ qty }) => qty > 0)
    .flatMap(({ price }) => [
      tradeThroughRejection(market, price),
      ...SIDES.map((side) => priorityRejection(book, side, price)),
    ])
    .find(Boolean);
}

/** The side that has split-price priority. Only one can, because its first trade must itself be clear of customers. */
export function sideAhead(split: Split, market: SeriesMarket): Side | undefined {
  return SIDES.find((side) => earnsPriority(split, side) && !rejectionOf(split, market, side));
}

export function splitRejection(split: Split, market: SeriesMarket): Reason | undefined {
  return rejectionOf(split, market, sideAhead(split, market));
}

export interface SplitShare {
  readonly qty: number;
  readonly customer: boolean;
}

/**
 * Divides the shares of those on `side` between the two prices, so that every price's total comes out exactly. Odd
 * contracts at their better price go to customers first, then to the earliest (§22(a)(2)(E)(i)).
 */
export function divideShares(
  split: Split,
  average: Price,
  side: Side,
  shares: readonly SplitShare[],
  ahead: Side = 'buy',
): Tranche[][] {
  const [better, worse] = [split[side], split[opposite(side)]];
  const exactOf = (qty: number): number => (qty * (average - worse.price)) / (better.price - worse.price);
  const parts = shares.map((share) => ({ ...share, atBetter: Math.floor(exactOf(share.qty)) }));
  const uneven = parts.filter(({ qty, atBetter }) => atBetter < exactOf(qty));
  const favoured = uneven.filter(({ customer }) => customer);
  // Where the whole trade was rounded for a customer on this side, that customer gains even if its share divides evenly.
  if (favoured.length === 0 && better.qty > exactOf(better.qty + worse.qty))
    favoured.push(...parts.filter(({ customer }) => customer).slice(0, 1));
  const odd = better.qty - sum(parts.map(({ atBetter }) => atBetter));
  for (const part of [...favoured, ...uneven.filter(({ customer }) => !customer)].slice(0, odd))
    part.atBetter++;

  return parts.map(({ qty, atBetter }) => {
    const tranches = [
      { ...worse, qty: qty - atBetter },
      { ...better, qty: atBetter },
    ];
    return (ahead === side ? tranches : tranches.toReversed()).filter((tranche) => tranche.qty > 0);
  });
}
