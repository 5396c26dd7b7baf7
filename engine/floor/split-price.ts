/** A price between two increments, reached by trading part at each (Options 8 §25(a)(2)). */
import { roundPassive, type Increments } from '../model/increments.ts';
import type { SeriesMarket } from '../model/floor.ts';
import { opposite, SIDES, type Price, type Side } from '../model/price.ts';
import type { Reason } from '../model/reason.ts';
import { priorityFault, tradeThroughFault } from './priority.ts';

const LEAST_ORDER = 100;
const LEAST_AT_FIRST_PRICE = 50;

export interface Tranche {
  readonly price: Price;
  readonly qty: number;
}

/** The lower price under `buy` and the higher under `sell`: the one that each side would rather have. */
export type Split = Readonly<Record<Side, Tranche>>;

/** An odd contract goes at the price that suits `favoured` (§22(a)(2)(E)(i)). */
export function splitOf(increments: Increments, price: Price, qty: number, favoured: Side): Split {
  const [low, high] = [roundPassive(increments, 'buy', price), roundPassive(increments, 'sell', price)];
  const atHigh = (favoured === 'buy' ? Math.floor : Math.ceil)((qty * (price - low)) / (high - low));
  return { buy: { price: low, qty: qty - atHigh }, sell: { price: high, qty: atHigh } };
}

/** Whether `side`, having first traded at its worse price, has priority at its better one. */
function earnsPriority(split: Split, side: Side): boolean {
  const [first, second] = [split[opposite(side)].qty, split[side].qty];
  return first + second >= LEAST_ORDER && first >= LEAST_AT_FIRST_PRICE && second <= first;
}

/** Only one side can step ahead of customers, because its first trade must be clear of them. */
export function splitFault(split: Split, market: SeriesMarket): Reason | undefined {
  const faultWhen = (ahead: Side | undefined): Reason | undefined => {
    for (const { price, qty } of Object.values(split)) {
      if (qty === 0) continue;
      const faults = SIDES.map((side) => priorityFault(market.book, side, price)).filter(
        (fault, index) =>
          !(
            fault?.code === 'customer-priority' &&
            SIDES[index] === ahead &&
            split[ahead ?? 'buy'].price === price
          ),
      );
      const fault = tradeThroughFault(market, price) ?? faults.find(Boolean);
      if (fault) return fault;
    }
    return undefined;
  };
  const entitled = SIDES.filter((side) => earnsPriority(split, side));
  return entitled.some((side) => !faultWhen(side)) ? undefined : faultWhen(undefined);
}

/** Divides each share between the two prices, so that every price's total comes out exactly. */
export function divideShares(split: Split, shares: readonly number[]): Tranche[][] {
  const total = split.buy.qty + split.sell.qty;
  const highOf = (contracts: number): number => Math.round((contracts * split.sell.qty) / total);
  let before = 0;
  return shares.map((qty) => {
    const high = highOf(before + qty) - highOf(before);
    before += qty;
    const parts = [
      { price: split.sell.price, qty: high },
      { price: split.buy.price, qty: qty - high },
    ];
    return parts.filter((part) => part.qty > 0);
  });
}
