/** A figure that is cut short looks like a different figure, so its column widens to hold it. */
import type { Column } from './columns.ts';

const FIGURE = /^[-−+$]*[\d.,]*%?$/;
/** The most pixels that a digit or sign takes, a point or comma, a per cent sign, and a cell's padding. */
const [DIGIT, POINT, PER_CENT, PADDING] = [8, 4, 13, 12];

/** The width of a cell that holds the text. Undefined unless it is a figure. */
function widthFor(text = ''): number | undefined {
  if (!FIGURE.test(text)) return undefined;
  let width = PADDING;
  for (const each of text) width += each === '.' || each === ',' ? POINT : each === '%' ? PER_CENT : DIGIT;
  return width;
}

/** Clipping every cell nearly doubles a busy table's painting time, so a figure that fits is not clipped. */
export function mayOverflow<Row>({ width, cell }: Column<Row>, text: string | undefined): boolean {
  return cell !== undefined || (widthFor(text) ?? Infinity) > width;
}

/** The least widths of a table's columns. None shrinks again, or the table would shake as it scrolls. */
export class ColumnWidths {
  private readonly widest = new Map<string, number>();

  fit<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): number[] {
    return columns.map(({ label, width, align, text }, place) => {
      if (align !== 'right' || !text) return width;
      const key = `${place} ${label}`;
      const widest = Math.max(this.widest.get(key) ?? 0, ...rows.map((row) => widthFor(text(row)) ?? 0));
      this.widest.set(key, widest);
      return Math.max(width, widest);
    });
  }
}
