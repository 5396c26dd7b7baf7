/** A working copy of the top of each leg's book, so that a whole execution can be planned before any of it happens. */
import type { BookSide } from '../../book/book-side.ts';
import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { Price, Side } from '../../model/price.ts';
import { LeggingOrder } from './legging-order.ts';
import type { OptionLeg, Strategy } from './strategy.ts';

/** One price level in the working copy of a leg's book. */
export interface LegLevel {
  readonly price: Price;
  size: number;
  /** Displayed Public Customer contracts. */
  customers: number;
}

export interface LegMarket {
  readonly leg: OptionLeg;
  /** What rests on each side, best first. Planning takes contracts out. */
  readonly levels: Readonly<Record<Side, LegLevel[]>>;
}

export interface LegMarkets {
  readonly markets: readonly LegMarket[];
  /** Legging Orders that are left out, because filling them would need the very contracts being planned for. */
  readonly conflicting: readonly LeggingOrder[];
}

/** Takes contracts out of a working copy, and says how many prices that used up. */
export function takeContracts(levels: LegLevel[], contracts: number): number {
  const before = levels.length;
  for (let needed = contracts, [level] = levels; needed > 0 && level; [level] = levels) {
    const taken = Math.min(needed, level.size);
    needed -= taken;
    level.size -= taken;
    level.customers = Math.max(0, level.customers - taken);
    if (level.size === 0) levels.shift();
  }
  return before - levels.length;
}

/** Copies each leg's book deep enough to fill `units` and still know the best prices afterwards. */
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
  const levelsOf = (side: BookSide, needed: number): LegLevel[] => {
    const levels: LegLevel[] = [];
    let depth = 0;
    for (const level of side.occupiedLevels()) {
      const size = level.size - unusable(level.legging);
      if (size > 0) levels.push({ price: level.price, size, customers: level.customerSize() });
      if ((depth += size) > needed) break;
    }
    return levels;
  };
  const markets = strategy.options.map((leg) => ({
    leg,
    levels: {
      buy: levelsOf(leg.book.bids, units * leg.ratio),
      sell: levelsOf(leg.book.asks, units * leg.ratio),
    },
  }));
  return { markets, conflicting };
}
