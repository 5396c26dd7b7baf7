import type { UsedIdsFact } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import { PagedList } from '../../model/paged-list.ts';

const IDS_A_PAGE = 100;

const emptyPage = (user: string, page: number): UsedIdsFact => ({
  user,
  page,
  count: 0,
  highest: '',
  ids: '',
});

/** Saves one user's used ids, many to a fact, so that an order adds no row of its own to the store. */
export class IdPages {
  private readonly out: Outbox;
  private last: UsedIdsFact;

  constructor(out: Outbox, user: string) {
    this.out = out;
    this.last = emptyPage(user, 0);
  }

  restore(pages: readonly UsedIdsFact[]): EarlierIds {
    for (const page of pages) if (page.page >= this.last.page) this.last = page;
    return {
      highest: this.last.highest,
      read: () => pages.flatMap(({ ids }) => JSON.parse(`[${ids}]`) as string[]),
    };
  }

  add(id: string, highest: string): void {
    if (this.last.count === IDS_A_PAGE) this.last = emptyPage(this.last.user, this.last.page + 1);
    const { user, page, count, ids } = this.last;
    this.last = {
      user,
      page,
      count: count + 1,
      highest,
      ids: (count > 0 ? `${ids},` : '') + JSON.stringify(id),
    };
    this.out.save('usedIds', `${user} ${page}`, this.last);
  }

  clear(): void {
    const { user, page, count } = this.last;
    if (count === 0) return;
    for (let each = 0; each <= page; each++) this.out.save('usedIds', `${user} ${each}`, undefined);
    this.last = emptyPage(user, 0);
  }
}

/** Shorter first, so that `A9` comes before `A10`. */
function isBefore(a: string, b: string): boolean {
  return a.length === b.length ? a < b : a.length < b.length;
}

/** The ids that were used before a restart. */
export interface EarlierIds {
  readonly highest: string;
  read(): Iterable<string>;
}

/**
 * The order ids that one user has used today.
 *
 * Looking each up in a hash set of a day's ids misses the cache, which slowed matching by a quarter. But most
 * members count upwards, and an id beyond all before it is new without a look: it only joins a sorted list.
 * For the same reason, the ids from before a restart are read only once a lower one has to be looked for.
 */
export class UsedIds {
  /** The id that comes after all the others. */
  highest: string;
  private readonly ascending = new PagedList<string>();
  private others = new Set<string>();
  private unread: EarlierIds | undefined;

  constructor(earlier?: EarlierIds) {
    this.highest = earlier?.highest ?? '';
    this.unread = earlier;
  }

  has(id: string): boolean {
    if (isBefore(this.highest, id)) return false;
    return this.isListed(id) || this.unlisted().has(id);
  }

  /** Adds the id. Returns false if it was there already. */
  add(id: string): boolean {
    if (isBefore(this.highest, id)) {
      this.highest = id;
      this.ascending.push(id);
      return true;
    }
    if (this.isListed(id)) return false;
    const others = this.unlisted();
    const { size } = others;
    return others.add(id).size > size;
  }

  private unlisted(): Set<string> {
    if (this.unread) this.others = new Set(this.unread.read());
    this.unread = undefined;
    return this.others;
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
