import { PagedList } from '../core/paged-list.ts';

/** Shorter first, so that `A9` comes before `A10`. */
function isBefore(a: string, b: string): boolean {
  return a.length === b.length ? a < b : a.length < b.length;
}

/**
 * A set of order ids.
 *
 * A day's ids outgrow the processor's cache, where adding to a `Set` took a quarter of matching time. Most
 * members count upwards, and an id beyond all before it is new without a look: it only joins a sorted list.
 */
export class UsedIds {
  private readonly ascending = new PagedList<string>();
  private highest = '';
  private readonly others = new Set<string>();

  has(id: string): boolean {
    return this.others.has(id) || this.isListed(id);
  }

  /** False if the id was there already. */
  add(id: string): boolean {
    const { ascending, others } = this;
    if (isBefore(this.highest, id)) {
      this.highest = id;
      ascending.push(id);
      return true;
    }
    const before = others.size;
    return !this.isListed(id) && others.add(id).size > before;
  }

  private isListed(id: string): boolean {
    const { ascending } = this;
    let low = 0;
    let high = ascending.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(ascending.at(middle), id)) low = middle + 1;
      else high = middle;
    }
    return low < ascending.length && ascending.at(low) === id;
  }
}
