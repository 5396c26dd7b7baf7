/** The strategies that have orders, and which of them each series is a leg of. */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { canonicalLegs, isStock, MAX_RATIO, strategyName, type Leg } from '../../model/legs.ts';
import { ensure } from '../../model/maps.ts';
import { SIDES } from '../../model/price.ts';
import { refuse } from '../../model/reason.ts';
import { requireOneOf } from '../../model/well-formed.ts';
import type { Listings } from '../../venue/listings.ts';
import { Strategy } from './strategy.ts';

/** A cap on the legs read from a command: more than any setting allows, but few enough to check quickly. */
export const MAX_LEGS_READ = 20;

export interface Spelling {
  readonly strategy: Strategy;
  /** Whether the legs as written are its mirror image. */
  readonly flipped: boolean;
}

export class Strategies {
  private readonly listings: Listings;
  private readonly active = new Map<string, Strategy>();
  private readonly withStock = new Set<Strategy>();
  private readonly byBook = new Map<SeriesBook, Set<Strategy>>();

  constructor(listings: Listings) {
    this.listings = listings;
  }

  /** With `withStock`, only those that have a stock leg. */
  inClass(listed: ListedClass, withStock: boolean): Strategy[] {
    const pool = withStock ? this.withStock : this.active.values();
    return [...pool].filter((strategy) => strategy.class === listed);
  }

  using(book: SeriesBook): ReadonlySet<Strategy> | undefined {
    return book.isLeg ? this.byBook.get(book) : undefined;
  }

  /** The strategy that the legs spell. It is remembered only once `hold` gives it an order. */
  of(written: readonly Leg[]): Spelling {
    if (written.length > MAX_LEGS_READ)
      refuse('bad-value', `A strategy cannot have ${written.length} legs.`, 'legs');
    for (const { side, ratio } of written) {
      requireOneOf(SIDES, side, 'legs');
      if (!Number.isInteger(ratio) || ratio < 1 || ratio > MAX_RATIO)
        refuse('bad-value', `${ratio} is not a leg's ratio.`, 'legs');
    }
    const { legs, flipped } = canonicalLegs(written);
    const known = this.active.get(strategyName(legs));
    if (known) return { strategy: known, flipped };

    const options = legs
      .filter((leg) => !isStock(leg))
      .map((leg) => ({ ...leg, book: this.listings.book(leg.series) }));
    const [stock, secondStock] = legs.filter(isStock);
    const listed = options[0]?.book.class;
    if (!listed || secondStock)
      refuse('bad-value', 'A strategy has at least one option leg and at most one stock leg.', 'legs');
    return { strategy: new Strategy(listed, options, stock), flipped };
  }

  hold(strategy: Strategy): void {
    if (strategy.orders++ > 0) return;
    this.active.set(strategy.name, strategy);
    if (strategy.stock) this.withStock.add(strategy);
    for (const book of strategy.books) {
      ensure(this.byBook, book, () => new Set()).add(strategy);
      book.isLeg = true;
    }
  }

  release(strategy: Strategy): void {
    if (--strategy.orders > 0) return;
    this.active.delete(strategy.name);
    this.withStock.delete(strategy);
    for (const book of strategy.books) {
      const users = this.byBook.get(book);
      if (users?.delete(strategy) && users.size === 0) this.byBook.delete(book);
      book.isLeg = this.byBook.has(book);
    }
  }
}
