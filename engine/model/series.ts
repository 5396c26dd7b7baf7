import { DOLLAR, MAX_PRICE, parsePrice, type Price } from './price.ts';
import { isIsoDate, type IsoDate } from './time.ts';

export type Right = 'C' | 'P';

export interface Series {
  /** The OSI root. An adjusted or weekly root (`WID1`, `IDXW`) differs from its class's symbol. */
  readonly root: string;
  readonly expiration: IsoDate;
  readonly strike: Price;
  readonly right: Right;
}

/** The one spelling used inside commands and events: `XYZ 2026-03-20 50 C`. */
export type SeriesName = string;

/** OSI strikes are in thousandths of a dollar. */
const OSI_STRIKE_UNIT: Price = DOLLAR / 1000;
const LONGEST_SPELLING = 64;

export const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC'];
const ROOT = String.raw`(?<root>[A-Z][A-Z0-9./]*)`;
const PACKED_DATE = String.raw`(?<year>\d\d)(?<month>\d\d)(?<day>\d\d)`;
const MONTH_NAME = String.raw`(?<month>JAN(?:UARY)?|FEB(?:RUARY)?|MAR(?:CH)?|APR(?:IL)?|MAY|JUNE?|JULY?|AUG(?:UST)?|SEP(?:T|TEMBER)?|OCT(?:OBER)?|NOV(?:EMBER)?|DEC(?:EMBER)?)`;
const STRIKE_AND_RIGHT = String.raw`\$?(?<strike>[\d.,]+) ?(?<right>C|P|CALLS?|PUTS?)`;

const SPELLINGS = [
  String.raw`${ROOT} (?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d) ${STRIKE_AND_RIGHT}`,
  String.raw`${ROOT} ?${PACKED_DATE}(?<right>[CP])(?<osiStrike>\d{8})`,
  String.raw`\.${ROOT}${PACKED_DATE}(?<right>[CP])(?<strike>[\d.]+)`,
  String.raw`${ROOT} (?<day>\d\d?) ${MONTH_NAME} (?<year>\d{4}) ${STRIKE_AND_RIGHT}`,
  String.raw`${ROOT} ${MONTH_NAME} (?<day>\d\d?),? (?<year>\d{4}) ${STRIKE_AND_RIGHT}`,
  // A day of 12 or less could be a month. Only the listings, or a file's other dates, can settle that.
  String.raw`${ROOT} (?<month>\d\d?)/(?<day>1[3-9]|[23]\d)/(?<year>\d{4}|\d\d) ${STRIKE_AND_RIGHT}`,
].map((pattern) => new RegExp(`^${pattern}$`));

const CANONICAL = /^[A-Z][A-Z0-9]{0,5} (\d{4}-\d\d-\d\d) [1-9]\d{0,3}(?:\.\d{0,2}[1-9])? [CP]$/;

/** A ticker as OSI spells it: `brk.b` is `BRKB`. Undefined if it cannot be a root. */
export function parseRoot(text: string): string | undefined {
  const root = text.trim().toUpperCase().replace(/[./]/g, '');
  return /^[A-Z][A-Z0-9]{0,5}$/.test(root) ? root : undefined;
}

/** Reads a series in any accepted spelling and either letter case. */
export function parseSeries(text: string): Series | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  const tidy = text.trim().toUpperCase().replace(/\s+/g, ' ');
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(tidy)?.groups;
    if (parts) return seriesFrom(parts);
  }
  return undefined;
}

/** Turns any accepted spelling into the canonical name. Programs usually send that name, so it is tried first. */
export function parseSeriesName(text: string): SeriesName | undefined {
  if (isIsoDate(CANONICAL.exec(text)?.[1] ?? '')) return text;
  const series = parseSeries(text);
  return series && seriesName(series);
}

function seriesFrom(parts: Partial<Record<string, string>>): Series | undefined {
  const { year = '', month = '', day = '', right = '', osiStrike } = parts;
  const root = parseRoot(parts.root ?? '');
  const monthNumber = Number(month) || MONTHS.indexOf(month.slice(0, 3)) + 1;
  const expiration = `${year.padStart(4, '20')}-${String(monthNumber).padStart(2, '0')}-${day.padStart(2, '0')}`;
  const strike = osiStrike ? Number(osiStrike) * OSI_STRIKE_UNIT : parsePrice(parts.strike ?? '');
  if (!root || !isIsoDate(expiration) || strike === undefined || !isStrike(strike)) return undefined;
  return { root, expiration, strike, right: right.startsWith('C') ? 'C' : 'P' };
}

export function isStrike(strike: Price): boolean {
  return strike > 0 && strike <= MAX_PRICE && strike % OSI_STRIKE_UNIT === 0;
}

export function formatStrike(strike: Price): string {
  // A strike has at most nine digits, and a number prints as the shortest decimal that gives it.
  return String(strike / DOLLAR);
}

export function seriesName(series: Series): SeriesName {
  return `${series.root} ${series.expiration} ${formatStrike(series.strike)} ${series.right}`;
}

/** Compact OSI: `XYZ260320C00050000`. */
export function osiSymbol(series: Series): string {
  const date = series.expiration.slice(2).replaceAll('-', '');
  return `${series.root}${date}${series.right}${String(series.strike / OSI_STRIKE_UNIT).padStart(8, '0')}`;
}
