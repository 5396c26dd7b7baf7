/** Append-only lists for a whole day's entries, kept in pages because one long array is copied whenever it grows. */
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

/** Marks a slot whose item is undefined, or is too large for 32 bits and is kept in `oversized`. */
const ELSEWHERE = -(2 ** 31);

/** A list of numbers in typed arrays, which take four bytes each and which the garbage collector does not scan. */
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
