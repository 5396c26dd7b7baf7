/** Numbers and dates as spreadsheets spell them. What could be read two ways needs a clue or an option. */
import type { DateOrder, DecimalMark } from '../../../api/index.ts';
import { addDays, fields, fridayExpiration, isIsoDate, type IsoDate } from '../../../engine/index.ts';

/** A problem that refuses one row. The other rows are still read. */
export class RowProblem extends Error {}

export function refuseRow(text: string): never {
  throw new RowProblem(text);
}

const TWO_WAY_NUMBER = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT = /^-?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/;
const WITH_COMMA = /^-?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/;

function bare(text: string): string {
  if (/^[\d.]+$/.test(text)) return text;
  return text
    .replace(/\s*(US\$|USD|\$)\s*/i, '')
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '')
    .replace(/^\((.*)\)$|^−(.*)$|^(.*)-$/, '-$1$2$3')
    .replace(/^\+/, '');
}

/** The one reading on which all of a file's unambiguous values agree, if there is one. */
function agreed<Clue>(clues: readonly (Clue | undefined)[]): Clue | undefined {
  const seen = new Set(clues.filter((clue) => clue !== undefined));
  return seen.size === 1 ? [...seen][0] : undefined;
}

function markOf(digits: string): DecimalMark | undefined {
  const point = WITH_POINT.test(digits);
  return point === WITH_COMMA.test(digits) ? undefined : point ? 'point' : 'comma';
}

export const decimalMarkIn = (texts: readonly string[]): DecimalMark | undefined =>
  agreed(texts.map((text) => markOf(bare(text))));

/** Every number that `text` could be, each with a decimal point and no grouping. */
export function numberReadings(text: string, mark: DecimalMark | undefined): string[] {
  const digits = bare(text);
  if (/^-?\d(\.\d+)?e[+-]?\d\d?$/i.test(digits)) return [String(Number(digits))];
  if (!/\d/.test(digits)) return [];
  const as = { point: digits.replaceAll(',', ''), comma: digits.replaceAll('.', '').replace(',', '.') };
  const own = markOf(digits);
  const plain = /^-?\d+$/.test(digits) ? [digits] : [];
  const readings = TWO_WAY_NUMBER.test(digits)
    ? mark
      ? [as[mark]]
      : [as.point, as.comma]
    : own
      ? [as[own]]
      : plain;
  // Trailing zeros go, and so does the binary noise in 1.1500000000000001.
  return readings.map((each) => (each.includes('.') ? String(Number(Number(each).toPrecision(14))) : each));
}

export function readNumber(text: string, what: string, mark: DecimalMark | undefined): string {
  const [first, second] = numberReadings(text, mark);
  if (first === undefined) refuseRow(`The ${what} must be a number, not ${fields.quoteValue(text)}.`);
  if (second === undefined) return first;
  return refuseRow(
    `The ${what} "${text}" could be ${first} or ${second}. Choose the decimal mark (--decimal point or comma).`,
  );
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const TIME_OF_DAY = /(,?\s+|t)\d\d?:\d\d.*$/;
const SPREADSHEET_EPOCH = '1899-12-30';

function dated(year: string, month: string, day: string): IsoDate | undefined {
  const number =
    Number(month) || (month.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(month)) + 1);
  const date = `${year.length === 2 ? `20${year}` : year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isIsoDate(date) ? date : undefined;
}

/** What `text` means with the month first and with the day first. Most spellings mean the same in both. */
function dateMeanings(text: string): Record<DateOrder, IsoDate | undefined> {
  const tidy = text
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(TIME_OF_DAY, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '');
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(tidy)?.slice(1) ?? tidy.match(/\d+|[a-z]+/g) ?? [];
  const [a = '', b = '', c = ''] = parts;
  const either = (date?: IsoDate): Record<DateOrder, IsoDate | undefined> => ({ mdy: date, dmy: date });
  if (/^[3-6]\d{4}$/.test(tidy)) return either(addDays(SPREADSHEET_EPOCH, Number(tidy)));
  if (parts.length !== 3) return either();
  if (a.length === 4 && Number(a)) return either(dated(a, b, c));
  if (!Number(a)) return either(dated(c, a, b));
  return Number(b) ? { mdy: dated(c, a, b), dmy: dated(c, b, a) } : either(dated(c, b, a));
}

export const SLASH_DATE = /\d\d?\/\d\d?\/\d{2,4}/;
const SPELT_SERIES = /^([a-z][a-z.]*\d?) +(\S.{5,24}?) +\$?([\d.,]+) ?(c|p|calls?|puts?)$/i;

/** The root, expiration, strike and right of `XYZ 3/20/26 47,5 Call`, whose date and strike need the file's clues. */
export const seriesParts = (text: string): string[] | undefined => SPELT_SERIES.exec(text)?.slice(1);

export function dateOrderIn(texts: readonly string[]): DateOrder | undefined {
  const meanings = [...new Set(texts)].map(dateMeanings);
  return agreed(meanings.map(({ mdy, dmy }) => (!mdy === !dmy ? undefined : mdy ? 'mdy' : 'dmy')));
}

export function dateReadings(text: string, order: DateOrder | undefined): IsoDate[] {
  const meanings = dateMeanings(text);
  const all = [...new Set([meanings.mdy, meanings.dmy])].filter((date) => date !== undefined);
  return all.length > 1 && order ? all.filter((date) => date === meanings[order]) : all;
}

/** A contract month, such as 202604, stands for its monthly expiration. */
export function expirationReadings(text: string, order: DateOrder | undefined): IsoDate[] {
  const [, year, month] = /^(20\d\d)-?(0[1-9]|1[0-2])$/.exec(text) ?? [];
  return year && month ? [fridayExpiration(`${year}-${month}-15`)] : dateReadings(text, order);
}

export function onlyDate([first, second]: readonly IsoDate[], text: string, what: string): IsoDate {
  if (first === undefined)
    refuseRow(`The ${what} must be a date such as 2026-03-20, not ${fields.quoteValue(text)}.`);
  if (second === undefined) return first;
  return refuseRow(
    `The ${what} "${text}" could be ${first} or ${second}. Choose the date order (--dates mdy or dmy).`,
  );
}
