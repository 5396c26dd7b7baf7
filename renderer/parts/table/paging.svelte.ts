import { MAX_ROWS } from '../../../api/index.ts';

const PAGE = 200;
/** A smaller first page, for a list that changes with every order: each change sends all of its rows. */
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

/** The window moves by this many rows, and reaches at least this far past those in view. */
const STEP = 10;

/** Which rows of a long table to ask the host for. */
export class RowWindow {
  from = $state(0);
  count = $state(4 * STEP);

  readonly cover = (first: number, inView: number): void => {
    this.from = Math.max(0, (Math.floor(first / STEP) - 1) * STEP);
    this.count = (Math.ceil(inView / STEP) + 3) * STEP;
  };
}
