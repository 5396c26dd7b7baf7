import type { UsedIdsFact } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { EarlierIds } from './used-ids.ts';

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
