/** A working copy of the top of each leg's book, so that a whole execution can be planned before any of it happens. */
import type { BookSide } from '../../book/book-side.ts';
import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { Price, Side } from '../../model/price.ts';
import { LeggingOrder } from './legging-order.ts';
import type { OptionLeg, Strategy } from './strategy.ts';

export interface Rung {
  readonly price: Price;
  size: number;
  /** Displayed Public Customer contracts. */
  customers: number;
}

export interface LegMarket {
  readonly leg: OptionLeg;
  /** What rests on each side, best first. Planning takes contracts out. */
  readonly rungs: Readonly<Record<Side, Rung[]>>;
}

export interface LegMarkets {
  readonly markets: readonly LegMarket[];
  /** Legging Orders that are left out, because filling them would need the very contracts being planned for. */
  readonly conflicting: readonly LeggingOrder[];
}

/** Takes contracts out of a working copy, and says how many prices that used up. */
export function takeContracts(rungs: Rung[], contracts: number): number {
  const before = rungs.length;
  for (let needed = contracts, [rung] = rungs; needed > 0 && rung; [rung] = rungs) {
    const taken = Math.min(needed, rung.size);
    needed -= taken;
    rung.size -= taken;
    rung.customers = Math.max(0, rung.customers - taken);
    if (rung.size === 0) rungs.shift();
  }
  return before - rungs.length;
}

/** Deep enough to fill `units` and still know the best prices afterwards. */
export function legMarketsOf(strategy: Strategy, units: number): LegMarkets {
  const spokenFor = new Set<SeriesBook>(strategy.books);
  const conflicting: LeggingOrder[] = [];
  const unusable = (legging: Interest | undefined): number => {
    if (!(legging instanceof LeggingOrder)) return 0;
    const conflicts = spokenFor.has(legging.otherLeg.book);
    spokenFor.add(legging.otherLeg.book);
    if (conflicts) conflicting.push(legging);
    return conflicts ? legging.leaves : 0;
  };
  const rungsOf = (side: BookSide, needed: number): Rung[] => {
    const rungs: Rung[] = [];
    let depth = 0;
    for (const level of side.occupiedLevels()) {
      const size = level.size - unusable(level.legging);
      if (size > 0) rungs.push({ price: level.price, size, customers: level.customerSize() });
      if ((depth += size) > needed) break;
    }
    return rungs;
  };
  const markets = strategy.options.map((leg) => ({
    leg,
    rungs: {
      buy: rungsOf(leg.book.bids, units * leg.ratio),
      sell: rungsOf(leg.book.asks, units * leg.ratio),
    },
  }));
  return { markets, conflicting };
}
