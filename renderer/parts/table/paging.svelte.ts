import { MAX_ROWS } from '../../../api/index.ts';

const PAGE = 200;
/** For a list that changes with every order, since each change sends all of its rows. */
export const SCREENFUL = 60;

/** How much of a list view to ask for. */
export class Paging {
  limit: number;

  constructor(first = PAGE) {
    this.limit = $state(first);
  }

  /** A way to load more, while `rows` fills the limit and the host would give more. */
  more(rows: readonly unknown[] | undefined): (() => void) | undefined {
    if (!rows || rows.length < this.limit || this.limit >= MAX_ROWS) return undefined;
    return () => (this.limit = Math.min(2 * this.limit, MAX_ROWS));
  }
}
