/**
 * The bids or the offers of one series.
 *
 * Levels sit in an array with the best last, where most traffic is. Finding one is a binary search over
 * small integers; making or dropping one shifts only the levels better than it.
 */
import { assert } from '../model/assert.ts';
import { priceBehind, type Increments } from '../model/increments.ts';
import { reaches, type Price, type Side, type SizedPrice } from '../model/price.ts';
import type { Interest } from './interest.ts';
import { Level } from './level.ts';

export class BookSide {
  readonly side: Side;
  /** The best price that any away market shows on this side, with their total size at it. */
  away: SizedPrice | undefined = undefined;
  /** Interest that an away market keeps from showing at its limit. */
  held: Set<Interest> | undefined = undefined;

  private readonly increments: Increments;
  private readonly levels: Level[] = [];
  /** Each level's price, negated for offers, so that both sides ascend towards the best. */
  private readonly ranks: number[] = [];

  constructor(side: Side, increments: Increments) {
    this.side = side;
    this.increments = increments;
  }

  /** The level `depth` places from the internal best, which may not be displayed. */
  level(depth: number): Level | undefined {
    const index = this.levels.length - 1 - depth;
    return index < 0 ? undefined : this.levels[index];
  }

  /** The better of the internal best price and the away markets'. */
  referencePrice(): Price | undefined {
    const internal = this.level(0)?.price;
    const away = this.away?.price;
    if (internal === undefined || away === undefined) return internal ?? away;
    return reaches(this.side, internal, away) ? internal : away;
  }

  /** The displayed best price and size. Returns `known` itself if it is still right. */
  displayedBest(known?: SizedPrice): SizedPrice | undefined {
    const best = this.level(0);
    if (!best) return undefined;
    let price: Price | undefined = best.price;
    let size = best.shown;
    if (size === 0) {
      price = this.priceBehind(best.price);
      if (price === undefined) return undefined;
      const second = this.level(1);
      size = best.shownBehind + (second?.price === price ? second.shown : 0);
    }
    return known?.price === price && known.size === size ? known : { size, price };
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
    for (let depth = 0; size < enough; depth++) {
      const level = this.level(depth);
      if (!level || !reaches(this.side, level.price, price)) break;
      size += level.size;
    }
    return size;
  }

  /** Puts the interest last in time at `price`. */
  add(interest: Interest, price: Price, shownBehind: boolean): void {
    const index = this.indexOf(price);
    const found = index < this.levels.length ? this.levels[index] : undefined;
    const level = found?.price === price ? found : this.openLevel(index, price);
    interest.resting = true;
    interest.price = price;
    interest.shownBehind = shownBehind;
    level.queueOf(interest).append(interest);
    level.count(interest, 1);
    if (shownBehind || price !== interest.limit) (this.held ??= new Set()).add(interest);
  }

  remove(interest: Interest): void {
    const index = this.indexOf(interest.price);
    const level = this.levelAt(index);
    level.queueOf(interest).remove(interest);
    level.count(interest, -1);
    interest.resting = false;
    this.held?.delete(interest);
    if (level.size === 0) this.closeLevel(index);
  }

  /** Changes the size of resting interest without moving it. With no leaves, it comes off the book. */
  resize(interest: Interest, leaves: number, displayed: number): void {
    if (leaves === 0) this.remove(interest);
    const level = leaves === 0 ? undefined : this.levelAt(this.indexOf(interest.price));
    level?.count(interest, -1);
    interest.leaves = leaves;
    interest.displayed = displayed;
    level?.count(interest, 1);
  }

  private rankOf(price: Price): number {
    return this.side === 'buy' ? price : -price;
  }

  /** The index of the level at `price`, or the index that it would take. */
  private indexOf(price: Price): number {
    const rank = this.rankOf(price);
    const { ranks } = this;
    let low = 0;
    let high = ranks.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ranks[middle] ?? rank) < rank) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private levelAt(index: number): Level {
    const level = this.levels[index];
    assert(level, 'resting interest has no level');
    return level;
  }

  private openLevel(index: number, price: Price): Level {
    const level = new Level(price);
    this.levels.splice(index, 0, level);
    this.ranks.splice(index, 0, this.rankOf(price));
    return level;
  }

  private closeLevel(index: number): void {
    this.levels.splice(index, 1);
    this.ranks.splice(index, 1);
  }
}
