/**
 * The bids or the offers of one series.
 *
 * Levels sit in an array with the best last, where most traffic is. Finding one is a binary search over
 * small integers, and making one shifts only the levels better than it. A level that empties behind the
 * best stays for the next order at its price, until the empty ones outnumber the rest.
 */
import { assert } from '../model/assert.ts';
import { priceBehind, type Increments } from '../model/increments.ts';
import { reaches, type Price, type Side, type SizedPrice } from '../model/price.ts';
import type { Interest } from './interest.ts';
import { Level } from './level.ts';

const SPARE_LEVELS = 8;

export class BookSide {
  readonly side: Side;
  /** The level at the internal best price, which may not be displayed. It is never empty. */
  best: Level | undefined = undefined;
  /** The best price that any away market shows on this side, with their total size at it. */
  away: SizedPrice | undefined = undefined;
  /** Interest that an away market keeps from showing at its limit. */
  held: Set<Interest> | undefined = undefined;

  private readonly increments: Increments;
  private levels: Level[] = [];
  /** Each level's price, negated for offers, so that both sides ascend towards the best. */
  private ranks: number[] = [];
  private emptyLevels = 0;

  constructor(side: Side, increments: Increments) {
    this.side = side;
    this.increments = increments;
  }

  /** The levels that hold interest, best first. */
  *occupiedLevels(): Generator<Level> {
    for (let index = this.levels.length - 1; index >= 0; index--) {
      const level = this.levels[index];
      if (level?.size) yield level;
    }
  }

  /** Its interest by price, then Public Customers, then time. */
  interest(): Interest[] {
    return [...this.occupiedLevels()].flatMap((level) => level.interest());
  }

  /** The better of the internal best price and the away markets'. */
  referencePrice(): Price | undefined {
    const internal = this.best?.price;
    const away = this.away?.price;
    if (internal === undefined || away === undefined) return internal ?? away;
    return reaches(this.side, internal, away) ? internal : away;
  }

  /** The displayed best price and size. Returns `known` itself if it is still right. */
  displayedBest(known?: SizedPrice): SizedPrice | undefined {
    const { best } = this;
    if (!best) return undefined;
    let price: Price | undefined = best.price;
    let size = best.shown;
    if (size === 0) {
      price = this.priceBehind(best.price);
      if (price === undefined) return undefined;
      const second = this.levels.at(-2);
      size = best.shownBehind + (second?.price === price ? second.shown : 0);
    }
    return known?.price === price && known.size === size ? known : { size, price };
  }

  /** Whether interest that rests at `price` may be part of the internal or the displayed best. */
  affectsBest(price: Price): boolean {
    const { best } = this;
    // If the best level holds a Legging Order, the level behind matters too: other strategies rely on that one.
    return best?.price === price || best?.shown === 0 || best?.legging !== undefined;
  }

  priceBehind(price: Price): Price | undefined {
    return priceBehind(this.increments, this.side, price);
  }

  /** The price at which resting interest is displayed. */
  shownAt(interest: Interest): Price | undefined {
    return interest.shownBehind ? this.priceBehind(interest.price) : interest.price;
  }

  /** Executable contracts priced at `price` or better. Counting stops once there are `enough`. */
  sizeThrough(price: Price, enough: number): number {
    let size = 0;
    for (let index = this.levels.length - 1; index >= 0 && size < enough; index--) {
      const level = this.levels[index];
      if (!level || !reaches(this.side, level.price, price)) break;
      size += level.size;
    }
    return size;
  }

  /** Puts the interest at `price`, in the place that its time stamp gives it. */
  add(interest: Interest, price: Price, shownBehind: boolean): void {
    interest.price = price;
    interest.shownBehind = shownBehind;
    this.levelFor(price).add(interest);
    if (shownBehind || price !== interest.limit) (this.held ??= new Set()).add(interest);
  }

  remove(interest: Interest): void {
    const { place } = interest;
    assert(place, 'interest left the book twice');
    place.remove(interest);
    if (this.held?.size) this.held.delete(interest);
    if (place.size === 0) this.levelEmptied();
  }

  /** Changes the size of resting interest without moving it. With no leaves, it comes off the book. */
  resize(interest: Interest, leaves: number, displayed: number): void {
    if (leaves === 0) this.remove(interest);
    interest.place?.count(interest, -1);
    interest.leaves = leaves;
    interest.displayed = displayed;
    interest.place?.count(interest, 1);
  }

  private rankOf(price: Price): number {
    return this.side === 'buy' ? price : -price;
  }

  /** The index of the level at `price`, or the index that it would take. */
  private indexOf(price: Price): number {
    const rank = this.rankOf(price);
    const { ranks } = this;
    let low = 0;
    for (let span = ranks.length; span > 0; span >>= 1) {
      // A mask, not a branch: prices are too random for the processor to predict the comparison.
      const below = ((ranks[low + (span >> 1)] ?? rank) - rank) >> 31;
      low += below & (span - (span >> 1));
    }
    return low;
  }

  /** The level that is about to take interest at `price`. */
  private levelFor(price: Price): Level {
    const index = this.indexOf(price);
    const found = index < this.levels.length ? this.levels[index] : undefined;
    if (found?.price === price) {
      if (found.size === 0) this.emptyLevels--;
      return found;
    }
    const level = new Level(price);
    if (found) {
      this.levels.splice(index, 0, level);
      this.ranks.splice(index, 0, this.rankOf(price));
    } else {
      this.levels.push(level);
      this.ranks.push(this.rankOf(price));
      this.best = level;
    }
    return level;
  }

  private levelEmptied(): void {
    this.emptyLevels++;
    while (this.best?.size === 0) {
      this.levels.pop();
      this.ranks.pop();
      this.emptyLevels--;
      this.best = this.levels.at(-1);
    }
    if (2 * this.emptyLevels <= this.levels.length + SPARE_LEVELS) return;
    this.levels = this.levels.filter((level) => level.size > 0);
    this.ranks = this.levels.map((level) => this.rankOf(level.price));
    this.emptyLevels = 0;
  }
}
