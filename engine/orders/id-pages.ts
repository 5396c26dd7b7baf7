import type { Outbox } from '../core/outbox.ts';
import type { UsedIdsFact } from '../model/facts.ts';

const IDS_A_PAGE = 100;

/** Saves one user's used ids, many to a fact, so that an order adds no row of its own to the store. */
export class IdPages {
  private readonly out: Outbox;
  private last: UsedIdsFact;

  constructor(out: Outbox, user: string) {
    this.out = out;
    this.last = { user, page: 0, ids: [] };
  }

  /** To be given the stored pages in order. */
  restore(fact: UsedIdsFact): void {
    this.last = fact;
  }

  add(id: string): void {
    const { user, page, ids } = this.last;
    this.last =
      ids.length < IDS_A_PAGE ? { user, page, ids: [...ids, id] } : { user, page: page + 1, ids: [id] };
    this.out.save('usedIds', `${user} ${this.last.page}`, this.last);
  }

  clear(): void {
    const { user, page, ids } = this.last;
    if (ids.length === 0) return;
    for (let each = 0; each <= page; each++) this.out.save('usedIds', `${user} ${each}`, undefined);
    this.last = { user, page: 0, ids: [] };
  }
}
