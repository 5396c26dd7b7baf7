/** Lists that only grow, for a whole day's entries. One long array would be copied again and again as it did. */
const PAGE_BITS = 10;
const PAGE_SIZE = 2 ** PAGE_BITS;

export class PagedList<Item> {
  length = 0;
  private last: Item[] = [];
  private readonly pages: Item[][] = [];

  push(item: Item): void {
    const slot = this.length++ & (PAGE_SIZE - 1);
    if (slot === 0) this.pages.push((this.last = new Array<Item>(PAGE_SIZE)));
    this.last[slot] = item;
  }

  /** `index` must be below `length`. */
  at(index: number): Item {
    return this.pages[index >> PAGE_BITS]?.[index & (PAGE_SIZE - 1)] as Item;
  }
}

/** Stands for an item that is not in its page: none at all, or one that 32 bits cannot hold. */
const ELSEWHERE = -(2 ** 31);

/** Four bytes to a number, where the garbage collector need not look. */
export class NumberList<Item extends number | undefined = number> {
  length = 0;
  private last = new Int32Array(0);
  private readonly pages: Int32Array[] = [];
  private readonly oversized = new Map<number, Item>();

  push(item: Item): void {
    const slot = this.length & (PAGE_SIZE - 1);
    if (slot === 0) this.pages.push((this.last = new Int32Array(PAGE_SIZE)));
    const fits = item !== undefined && (item | 0) === item && item !== ELSEWHERE;
    this.last[slot] = fits ? item : ELSEWHERE;
    if (!fits && item !== undefined) this.oversized.set(this.length, item);
    this.length++;
  }

  /** `index` must be below `length`. */
  at(index: number): Item {
    const item = this.pages[index >> PAGE_BITS]?.[index & (PAGE_SIZE - 1)];
    return (item === ELSEWHERE ? this.oversized.get(index) : item) as Item;
  }
}
