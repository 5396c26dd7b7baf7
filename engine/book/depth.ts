import { ensure } from '../model/maps.ts';
import type { Price } from '../model/price.ts';
import type { BookSide } from './book-side.ts';

/** One displayed price. Reserve size and the identity of unattributed interest never appear. */
export interface DepthLevel {
  readonly price: Price;
  size: number;
  /** The part of `size` that is Public Customers'. */
  customerSize: number;
  /** Attributable Orders (Options 3 §7(h)). */
  readonly attributed: { readonly firm: string; readonly size: number }[];
}

/** The best `count` displayed prices, best first. */
export function depthOf(side: BookSide, count: number): DepthLevel[] {
  const shown = new Map<Price, DepthLevel>();
  // Two resting levels can share a displayed price, so read past `count` prices to be sure that the last is whole.
  for (const level of side.occupiedLevels()) {
    if (shown.size > count + 1) break;
    for (const interest of [...level.interest(), ...(level.legging ? [level.legging] : [])]) {
      const price = side.shownAt(interest);
      if (price === undefined) continue;
      const row = ensure(shown, price, () => ({ price, size: 0, customerSize: 0, attributed: [] }));
      const firm = interest.attribution();
      row.size += interest.displayed;
      if (interest.capacity === 'customer') row.customerSize += interest.displayed;
      if (firm !== undefined) row.attributed.push({ firm, size: interest.displayed });
    }
  }
  const sign = side.side === 'buy' ? -1 : 1;
  return [...shown.values()].sort((a, b) => sign * (a.price - b.price)).slice(0, count);
}
