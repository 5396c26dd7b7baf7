const PAGE_BITS = 10;
const PAGE_SIZE = 2 ** PAGE_BITS;

/** A list that only grows, for a whole day's entries. One long array would be copied again and again as it did. */
export class PagedList<Item> {
  length = 0;
  /** The first page starts empty, since most lists stay short. */
  private last: Item[] = [];
  private readonly pages = [this.last];

  push(item: Item): void {
    const slot = this.length & (PAGE_SIZE - 1);
    if (slot === 0 && this.length > 0) this.pages.push((this.last = new Array<Item>(PAGE_SIZE)));
    this.last[slot] = item;
    this.length++;
  }

  /** `index` must be below `length`. */
  at(index: number): Item {
    return this.pages[index >> PAGE_BITS]?.[index & (PAGE_SIZE - 1)] as Item;
  }
}
