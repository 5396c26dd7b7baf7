/** Measures a workbook's XML before it is read, because a few bytes of it can stand for gigabytes of cells. */
import { Parser } from 'saxen';
import { formatCount } from '../../engine/index.ts';
import { FileError } from './file-error.ts';
import { occurrences } from './text-file.ts';

const MAX_SHEETS = 200;
/** Tags and attributes, which set the time that reading takes. A filled cell has about six. */
const MAX_MARKUP = 5_000_000;
/** The reader fills in every cell from A1 to a sheet's last filled row and column. */
const MAX_SPANNED_CELLS = 12_000_000;
/** A row costs the reader about as much as this many cells, even when it is empty. */
const CELLS_FOR_A_ROW = 4;
/** The reader copies all the rows above as it goes, so it crawls through many rows, or rows that are far down. */
const MAX_ROWS = 100_000;
const MAX_STRAY_ROWS = 20;
/** A shared string counts once for each cell that shows it. */
const MAX_SHARED_CHARACTERS = 32_000_000;
/** Far more than a cell of the greatest length needs, with every character escaped. */
const MAX_TAG_LENGTH = 500_000;

const PLACE = /^([A-Z]{0,3})(\d{1,7})$/;
const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads a cell's `B7`, or a row's `7`. */
function placeOf(text: string): { row: number; column: number } {
  const [, letters = '', digits] = PLACE.exec(text) ?? [];
  if (digits === undefined) throw new Error('A cell or row has no proper place.');
  let column = 0;
  for (const letter of letters) column = column * 26 + parseInt(letter, 36) - 9;
  return { row: Number(digits), column };
}

function hasLongTag(xml: string): boolean {
  for (let at = 0; at + MAX_TAG_LENGTH < xml.length;) {
    const next = xml.lastIndexOf('<', at + MAX_TAG_LENGTH);
    if (next <= at) return true;
    at = next;
  }
  return false;
}

/** Throws a `FileError` past a limit, and another error if the XML is malformed. */
export function requireWithinLimits(parts: readonly string[], file: string): void {
  const refuse = (text: string): never => {
    throw new FileError({ file }, text);
  };
  let markup = 0;
  for (const xml of parts) markup += occurrences(xml, '<', MAX_MARKUP) + occurrences(xml, '=', MAX_MARKUP);
  if (markup > MAX_MARKUP)
    refuse(
      `The workbook holds more than the limit of ${formatCount(MAX_MARKUP)} XML tags and attributes. Save the sheet that you need as CSV.`,
    );
  if (parts.some(hasLongTag))
    refuse(
      `The workbook has a tag or text longer than the limit of ${formatCount(MAX_TAG_LENGTH)} characters.`,
    );

  const sizes = parts.map(measure);
  const total = (of: (size: PartSize) => number): number => sizes.reduce((sum, size) => sum + of(size), 0);
  if (total(({ sheets }) => sheets) > MAX_SHEETS)
    refuse(`The workbook has more than the limit of ${MAX_SHEETS} sheets.`);
  if (
    total(({ listedRows }) => listedRows) > MAX_ROWS ||
    total(({ strayRows }) => strayRows) > MAX_STRAY_ROWS
  )
    refuse(
      `The workbook has more than the limit of ${formatCount(MAX_ROWS)} rows. Delete unused rows, or save the sheet as CSV.`,
    );
  if (total(({ spanned }) => spanned) > MAX_SPANNED_CELLS) {
    const { farthest } = sizes.reduce((most, size) => (size.spanned > most.spanned ? size : most));
    refuse(
      `The sheets span more than the limit of ${formatCount(MAX_SPANNED_CELLS)} cells, reaching ${farthest}. Delete stray cells and unused rows, or save the sheet as CSV.`,
    );
  }
  const lengths: number[] = [];
  for (const { stringLengths } of sizes)
    stringLengths.forEach((length, index) => (lengths[index] = Math.max(length, lengths[index] ?? 0)));
  const shown = total(({ stringsUsed }) =>
    stringsUsed.reduce((sum, index) => sum + (lengths[index] ?? 0), 0),
  );
  if (shown > MAX_SHARED_CHARACTERS)
    refuse(`The cells hold more than the limit of ${formatCount(MAX_SHARED_CHARACTERS)} characters.`);
}

interface PartSize {
  readonly sheets: number;
  /** Those that the XML mentions, which it does for formatting too. */
  readonly listedRows: number;
  /** Those of them that lie below row `MAX_ROWS`. */
  readonly strayRows: number;
  readonly spanned: number;
  /** Where the sheet ends, in words. */
  readonly farthest: string;
  readonly stringLengths: readonly number[];
  /** For each cell that shows a shared string, its index. */
  readonly stringsUsed: readonly number[];
}

function measure(xml: string): PartSize {
  const stringLengths: number[] = [];
  const stringsUsed: number[] = [];
  const filled = { rows: 0, columns: 0, lowest: '', widest: '' };
  let [sheets, rows, listedRows, strayRows, stringLength] = [0, 0, 0, 0, 0];
  let cell: Partial<Record<string, string>> | undefined;
  let inSheetData = false;

  const attributesOf = (read: () => Record<string, string>): Partial<Record<string, string>> => {
    const attributes = read();
    for (const name in attributes)
      if (name.includes(':')) attributes[withoutPrefix(name)] = attributes[name] ?? '';
    return attributes;
  };
  const fill = (place: string): void => {
    const { row, column } = placeOf(place);
    rows = Math.max(rows, row);
    if (rows > filled.rows) [filled.rows, filled.lowest] = [rows, place];
    if (column > filled.columns) [filled.columns, filled.widest] = [column, place];
  };

  new Parser()
    .on('openTag', (tag, read) => {
      const name = withoutPrefix(tag);
      if (name === 'sheet') sheets++;
      else if (name === 'si') stringLength = 0;
      else if (name === 'sheetData') inSheetData = true;
      else if (inSheetData && name === 'c') cell = attributesOf(read);
      else if (inSheetData && name === 'row')
        rows = Math.max(rows + 1, placeOf(attributesOf(read).r ?? '0').row);
    })
    .on('text', (text) => {
      stringLength += text.length;
      if (!cell) return;
      fill(cell.r ?? '');
      if (cell.t === 's') stringsUsed.push(Number(text));
    })
    .on('closeTag', (tag) => {
      const name = withoutPrefix(tag);
      if (name === 'si') stringLengths.push(stringLength);
      if (name === 'row') listedRows++;
      if (name === 'row' && rows > MAX_ROWS) strayRows++;
      if (name !== 'c' || !cell) return;
      // Even an empty cell counts, because the reader moves the whole row down to the row that the cell names.
      rows = Math.max(rows, placeOf(cell.r ?? '').row);
      cell = undefined;
    })
    .parse(xml);

  const spanned = filled.rows * filled.columns + rows * CELLS_FOR_A_ROW;
  const corners = [...new Set([filled.widest, filled.lowest])].join(' and ');
  const farthest = rows > filled.rows * filled.columns ? `row ${formatCount(rows)}` : corners;
  return { sheets, listedRows, strayRows, spanned, farthest, stringLengths, stringsUsed };
}
