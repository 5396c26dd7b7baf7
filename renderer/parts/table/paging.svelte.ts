import { MAX_ROWS } from '../../../api/index.ts';

const PAGE = 200;

/** How much of a list view to ask for. */
export class Paging {
  limit = $state(PAGE);

  /** A way to load more, while `rows` fills the limit and the host would give more. */
  more(rows: readonly unknown[] | undefined): (() => void) | undefined {
    if (!rows || rows.length < this.limit || this.limit >= MAX_ROWS) return undefined;
    return () => (this.limit = Math.min(2 * this.limit, MAX_ROWS));
  }
}
