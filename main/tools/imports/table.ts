/** A sheet with its header found, its columns given meanings, and its way of spelling settled. */
import {
  IMPORT_FIELDS,
  type DateOrder,
  type DecimalMark,
  type ImportColumn,
  type ImportField,
  type ImportKind,
  type ImportOptions,
  type LineProblem,
} from '../../../api/index.ts';
import { FileError } from '../../files/file-error.ts';
import type { ReportProgress } from '../../journal/workspace-reader.ts';
import { fieldNamed, HEADER_WITHIN, isHeading, squeezed } from './headings.ts';
import { inSlices, type Row, type Sheet } from './sheet.ts';
import { dateOrderIn, decimalMarkIn, refuseRow, RowProblem, seriesParts } from './spelling.ts';

const NUMBERS: readonly ImportField[] = [
  'qty',
  'price',
  'stop',
  'strike',
  'bid',
  'ask',
  'putBid',
  'putAsk',
  'underlyingPrice',
];
const DATES: readonly ImportField[] = ['expiration', 'until'];
const SYMBOLS: readonly ImportField[] = ['series', 'putSeries', 'symbol'];
/** Side by side, the puts repeat the calls' headings. */
const REPEATS: Partial<Record<ImportField, ImportField>> = {
  series: 'putSeries',
  bid: 'putBid',
  ask: 'putAsk',
  bidSize: 'putBidSize',
  askSize: 'putAskSize',
};
const NOTHING = /^(-+|[–—]|n\/a|nan|null)$/i;
const FREE_TEXT: readonly ImportField[] = ['note', 'id', 'basket'];

function headerOf(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, HEADER_WITHIN);
  const scores = top.map(({ cells }) => cells.filter(isHeading).length);
  const best = Math.max(...scores);
  if (best > 2) return top[scores.indexOf(best)];
  const width = Math.max(...top.map(({ cells }) => cells.length));
  const widest = top.find(({ cells }) => cells.length === width);
  return widest?.cells.some((cell) => /\d/.test(cell)) ? undefined : widest;
}

/** Of a heading that is there twice, marks the puts' one: the second, unless the puts are on the left. */
function putsRepeats(headings: readonly string[]): boolean[] {
  const names = headings.map(squeezed);
  const puts = names.findIndex((name) => name.startsWith('put'));
  const onTheLeft = puts < names.findIndex((name) => name.startsWith('call'));
  return names.map(
    (name, at) => puts >= 0 && (onTheLeft ? names.lastIndexOf(name) > at : names.indexOf(name) < at),
  );
}

export class Table {
  readonly kind: ImportKind;
  readonly columns: ImportColumn[];
  readonly titles: readonly Row[];
  readonly rows: readonly Row[];
  readonly decimal: DecimalMark | undefined;
  readonly dates: DateOrder | undefined;
  readonly problems: LineProblem[] = [];

  private readonly positions = new Map<ImportField, number>();

  constructor(sheet: Sheet, options: ImportOptions) {
    const header = headerOf(sheet.rows);
    const headings = header?.cells ?? [];
    const start = header ? sheet.rows.indexOf(header) : -1;
    const named = headings.map((heading) => fieldNamed('chain', heading));
    const isBasket = headings.some((heading) => fieldNamed('orders', heading) === 'qty');
    this.kind = options.kind ?? (named.includes('ask') && !isBasket ? 'chain' : 'orders');
    this.titles = sheet.rows.slice(0, Math.max(start, 0));
    // Joined files repeat their header.
    this.rows = sheet.rows
      .slice(start + 1)
      .filter(({ cells }) => cells[0] !== headings[0] || cells.join() !== headings.join());
    const width =
      header?.cells.length ?? this.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    this.columns = this.mapColumns(
      sheet.file,
      Array.from({ length: width }, (_, at) => headings[at] ?? ''),
      options,
    );
    // A workbook's own numbers say nothing of how the text beside them was typed.
    this.decimal = options.decimal ?? (sheet.worksheet ? undefined : decimalMarkIn(this.textsOf(NUMBERS)));
    const inSymbols = this.textsOf(SYMBOLS).flatMap((text) => seriesParts(text)?.[1] ?? []);
    this.dates = options.dates ?? dateOrderIn([...this.textsOf(DATES), ...inSymbols]);
  }

  has(field: ImportField): boolean {
    return this.positions.has(field);
  }

  /** Empty where there is no such column, or the cell says that it has no value. */
  text({ cells }: Row, field: ImportField): string {
    const text = cells[this.positions.get(field) ?? -1] ?? '';
    return NOTHING.test(text) && !FREE_TEXT.includes(field) ? '' : text;
  }

  /** Why no row can be read: each of `needs` lists fields of which one must have a column. */
  mappingProblem(needs: readonly (readonly ImportField[])[]): string | undefined {
    const labels: Partial<Record<ImportField, string>> = IMPORT_FIELDS[this.kind];
    const twin = this.columns.find(({ field }, at) => field && this.positions.get(field) !== at);
    if (twin?.field) {
      const both = this.columns.flatMap(({ field, heading }, at) =>
        field === twin.field ? `${at + 1} ("${heading}")` : [],
      );
      return `Columns ${both.join(' and ')} each give the ${labels[twin.field] ?? ''}. Ignore all but one (--column NUMBER=ignore).`;
    }
    const [missing] = needs.find((choices) => !choices.some((field) => this.has(field))) ?? [];
    return (
      missing && `No column gives the ${labels[missing] ?? ''}. Say which does (--column NUMBER=${missing}).`
    );
  }

  /** Runs `read`. If it finds a problem, that is listed against the row's line. */
  attempt<Value>(row: Row, read: () => Value): Value | undefined {
    try {
      if (row.cells.length > this.columns.length)
        refuseRow(
          `This row has ${row.cells.length} cells under ${this.columns.length} headings. Put quotation marks around a value that holds the separator.`,
        );
      return read();
    } catch (error) {
      if (!(error instanceof RowProblem)) throw error;
      this.problems.push({ line: row.line, text: error.message });
      return undefined;
    }
  }

  async eachRow(read: (row: Row) => void, report?: ReportProgress): Promise<void> {
    let done = 0;
    for await (const slice of inSlices(this.rows)) {
      slice.forEach(read);
      done += slice.length;
      report?.(done, this.rows.length);
    }
  }

  private textsOf(fields: readonly ImportField[]): string[] {
    const present = fields.filter((field) => this.has(field));
    return [...new Set(present.flatMap((field) => this.rows.map((row) => this.text(row, field))))];
  }

  private mapColumns(file: string, headings: readonly string[], options: ImportOptions): ImportColumn[] {
    const chosen = new Map<number, ImportField | undefined>();
    for (const [column, meaning] of Object.entries(options.columns ?? {})) {
      const at = /^\d+$/.test(column) ? Number(column) - 1 : headings.map(squeezed).indexOf(squeezed(column));
      if (headings[at] === undefined) throw new FileError({ file }, `There is no column "${column}".`);
      const field = fieldNamed(this.kind, meaning);
      if (!field && meaning !== 'ignore') {
        const known = Object.keys(IMPORT_FIELDS[this.kind]).join(', ');
        throw new FileError({ file }, `A column cannot be "${meaning}". Use ignore, ${known}.`);
      }
      chosen.set(at, field);
    }
    const ofPuts = this.kind === 'chain' ? putsRepeats(headings) : [];
    return headings.map((heading, at) => {
      const named = fieldNamed(this.kind, heading);
      const guess = named && ofPuts[at] ? REPEATS[named] : named;
      const field = chosen.has(at) ? chosen.get(at) : guess;
      if (field && !this.has(field)) this.positions.set(field, at);
      return { heading, field, sample: this.rows[0]?.cells[at]?.slice(0, 60) ?? '' };
    });
  }
}
