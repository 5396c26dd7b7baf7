/** A CSV file, a paste or a worksheet as rows of tidy text, each with its line. */
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { parse } from 'csv-parse';
import { MAX_IMPORT_MB, MAX_IMPORT_ROWS } from '../../../api/index.ts';
import { formatCount, isOrderLine, LONGEST_LINE } from '../../../engine/index.ts';
import { FileError } from '../../files/file-error.ts';
import { MEGABYTE, occurrences, requireSmall, textOfBytes } from '../../files/text-file.ts';
import { isZip, readWorkbook } from '../../files/xlsx.ts';
import { HEADER_WITHIN, isHeading } from './headings.ts';

/** Hands out `items` a slice at a time, and lets the exchange and the terminal run in between. */
export async function* inSlices<Item>(items: readonly Item[], size = 500): AsyncGenerator<Item[]> {
  for (let at = 0; at < items.length; at += size) {
    yield items.slice(at, at + size);
    await setImmediate();
  }
}

export const MAX_IMPORT_BYTES = MAX_IMPORT_MB * MEGABYTE;
const MAX_COLUMNS = 200;
/** Empty cells count, since each costs as much to parse as a filled one. */
const MAX_SEPARATORS = 2_500_000;
/** Excel's own limit. */
const MAX_CELL_LENGTH = 32_767;
const SEPARATORS = ['\t', ';', ',', '|'];
const OLD_EXCEL = 'd0cf11e0';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Sheet {
  readonly file: string;
  /** Blank rows are left out. */
  readonly rows: readonly Row[];
  /** For a workbook: the one read, and all that hold anything. */
  readonly worksheet?: string;
  readonly worksheets: readonly string[];
  /** Whether the rows are written orders, each a single cell, and not a table. */
  readonly isLines?: boolean;
}

/** Undoes the two ways in which a cell is kept from a spreadsheet's arithmetic: `'=1+1` and `="0500"`. */
function tidy(cell: string): string {
  return cell
    .replace(/[\t\r\n]+|(?! )\p{Zs}/gu, ' ')
    .trim()
    .replace(/^="([^"]*)"$|^'('*[=+\-@＝＋－＠])/, '$1$2');
}

function rowOf(file: string, line: number, raw: readonly string[]): Row[] {
  if (raw.some((cell) => cell.length > MAX_CELL_LENGTH))
    throw new FileError(
      { file, line },
      `A cell is longer than the limit of ${formatCount(MAX_CELL_LENGTH)} characters.`,
    );
  const cells = raw.map((cell) => cell && tidy(cell));
  cells.length = cells.findLastIndex(Boolean) + 1;
  if (cells.length > MAX_COLUMNS)
    throw new FileError({ file, line }, `This row is wider than the limit of ${MAX_COLUMNS} columns.`);
  return cells.length === 0 ? [] : [{ line, cells }];
}

function requireFewRows(count: number, file: string): void {
  if (count <= MAX_IMPORT_ROWS) return;
  throw new FileError({ file }, `The file is longer than the limit of ${formatCount(MAX_IMPORT_ROWS)} rows.`);
}

/** The one that shows the most known headings, or failing that the most cells. */
function separatorOf(lines: readonly string[]): string {
  const top = lines.filter(Boolean).slice(0, HEADER_WITHIN);
  const scores = SEPARATORS.map((separator) => {
    const rows = top.map((line) => line.split(separator, MAX_COLUMNS)).filter((cells) => cells.length > 1);
    const headings = Math.max(0, ...rows.map((cells) => cells.filter(isHeading).length));
    return (headings > 1 ? headings * HEADER_WITHIN * MAX_COLUMNS : 0) + rows.flat().length;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

async function csvRows(text: string, file: string): Promise<Row[]> {
  const lines = text.split('\n');
  requireFewRows(lines.filter(Boolean).length, file);
  const delimiter = separatorOf(lines);
  if (occurrences(text, delimiter, MAX_SEPARATORS) > MAX_SEPARATORS)
    throw new FileError(
      { file },
      `The file has more than the limit of ${formatCount(MAX_SEPARATORS)} cells, counting empty ones.`,
    );
  const rows: Row[] = [];
  const filledLineAfter = (line: number): number => {
    let at = line;
    while (lines[at] === '') at++;
    return at + 1;
  };
  let next = filledLineAfter(0);
  const parser = parse({
    delimiter,
    ltrim: delimiter !== '\t',
    relax_quotes: true,
    relax_column_count: true,
    // The parser makes an Error for each record of another width, which is slow.
    skip_empty_lines: true,
    record_delimiter: '\n',
    on_record(cells: string[], { lines: last }) {
      rows.push(...rowOf(file, next, cells));
      next = filledLineAfter(last);
      return null;
    },
  });
  const failure = finished(parser.resume()).catch((error: unknown) => error);
  for await (const slice of inSlices(lines)) parser.write(`${slice.join('\n')}\n`);
  parser.end();
  const error = await failure;
  if (error === undefined) return rows;
  if (error instanceof FileError) throw error;
  throw new FileError({ file, line: next }, 'A quotation mark opens here and is not closed.');
}

/** Text is written orders if it has no header, and most of its first lines are several words that no separator parts. */
function looksLikeLines(lines: readonly string[]): boolean {
  const top = lines
    .filter(isOrderLine)
    .slice(0, HEADER_WITHIN)
    .map((line) => line.slice(0, LONGEST_LINE).trim());
  const isHeader = (line: string): boolean => line.split(/[\t;,|]/).filter(isHeading).length > 2;
  const isSentence = (line: string): boolean =>
    /\d/.test(line) &&
    line.split(' ').length > 2 &&
    !/[\t;,|]/.test(line.replace(/ \/\/.*|, |,(?=\d{3}\b)/g, ''));
  return (
    !top.some(isHeader) &&
    top.some(isSentence) &&
    top.filter(isSentence).length * 2 >= top.filter((line) => /\d/.test(line)).length
  );
}

async function textSheet(text: string, file: string): Promise<Sheet> {
  const lines = text.split('\n');
  if (!looksLikeLines(lines)) return { file, rows: await csvRows(text, file), worksheets: [] };
  const rows = lines.flatMap((line, at) => (isOrderLine(line) ? { line: at + 1, cells: [line] } : []));
  requireFewRows(rows.length, file);
  return { file, rows, worksheets: [], isLines: true };
}

async function workbookSheet(bytes: Buffer, file: string, wanted: string | undefined): Promise<Sheet> {
  const filled = (await readWorkbook(bytes, file)).filter(({ rows }) => rows.length > 0);
  const worksheets = filled.map(({ name }) => name);
  const chosen = wanted === undefined ? filled[0] : filled.find(({ name }) => name === wanted);
  if (!chosen && wanted !== undefined)
    throw new FileError({ file }, `There is no sheet "${wanted}". It has ${worksheets.join(', ')}.`);
  const rows = (chosen?.rows ?? []).flatMap((cells, index) => rowOf(file, index + 1, cells));
  requireFewRows(rows.length, file);
  return { file, rows, worksheet: chosen?.name, worksheets };
}

export async function readSheet(bytes: Buffer, file: string, worksheet?: string): Promise<Sheet> {
  requireSmall(bytes.length, file, MAX_IMPORT_BYTES);
  if (bytes.toString('hex', 0, 4) === OLD_EXCEL)
    throw new FileError({ file }, 'This is an old or password-protected workbook. Save it as xlsx or CSV.');
  const sheet = isZip(bytes)
    ? await workbookSheet(bytes, file, worksheet)
    : await textSheet(textOfBytes(bytes, file, MAX_IMPORT_BYTES), file);
  if (sheet.rows.length === 0) throw new FileError({ file }, 'The file is empty.');
  return sheet;
}
