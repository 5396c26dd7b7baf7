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
