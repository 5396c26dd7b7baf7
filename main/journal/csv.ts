/** Helpers that define a CSV table and write its rows. */
import type { RecordFilter } from '../../api/index.ts';
import { formatPrice, osiSymbol, parseSeries, type Price, type SeriesName } from '../../engine/index.ts';
import type { Books } from './reports.ts';

export type Cell = string | number | undefined;
export type Columns<Row> = Record<string, (row: Row, books: Books) => Cell>;

/** Yields the header, then the rows. */
export type Table = (books: Books, filter: RecordFilter) => Generator<Cell[]>;

export function table<Row>(
  rows: (books: Books, filter: RecordFilter) => Iterable<Row>,
  columns: Columns<Row>,
): Table {
  return function* (books, filter) {
    yield Object.keys(columns);
    const cells = Object.values(columns);
    for (const row of rows(books, filter)) yield cells.map((cell) => cell(row, books));
  };
}

export function* only<Row>(books: Books, rows: Iterable<Row>, test: (row: Row) => boolean): Generator<Row> {
  for (const row of rows) {
    books.onRow?.();
    if (test(row)) yield row;
  }
}

export const dollars = (price: Price | undefined): Cell =>
  price === undefined ? undefined : formatPrice(price);
export const yes = (flag: boolean | undefined): Cell => (flag ? 'yes' : undefined);

export function osi(name: SeriesName): Cell {
  const series = parseSeries(name);
  return series && osiSymbol(series);
}

/** A spreadsheet would run text that begins like a formula. A leading apostrophe keeps it text. A loss stays a number. */
function asText(cell: string): string {
  return /^[=+\-@\t\r＝＋－＠]/.test(cell) && !/^-\d+\.\d+$/.test(cell) ? `'${cell}` : cell;
}

export const CSV_OPTIONS = { cast: { string: asText } };
