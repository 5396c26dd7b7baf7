/** Expirations as brokers say them: `Mar`, `Mar20`, `Mar26`, `3/20`, `20 MAR 26`, `Mar/Sep`. */
import { MONTHS } from '../../model/series.ts';
import { isIsoDate, type IsoDate } from '../../model/time.ts';
import { fridayExpiration } from '../../venue/calendar.ts';
import { phrase, READ, type LineWords, type Phrase } from './line-words.ts';

export const MONTH = String.raw`(JAN(?:UARY)?|FEB(?:RUARY)?|MAR(?:CH)?|APR(?:IL)?|MAY|JUNE?|JULY?|AUG(?:UST)?|SEP(?:T|TEMBER)?|OCT(?:OBER)?|NOV(?:EMBER)?|DEC(?:EMBER)?)`;
const DAY = String.raw`(0?[1-9]|[12]\d|3[01])(?:ST|ND|RD|TH)?`;
const YEAR = String.raw`'?(20\d\d|\d\d)`;
export const FULL_DATE = String.raw`\d{4}-\d\d-\d\d|\d\d?/\d\d?/(?:20)?\d\d`;

/** Like `phrase`, but a slash or a hyphen may join it to a second expiration. */
const datePhrase = (pattern: string): RegExp =>
  new RegExp(`(?<![^ /${READ}-])(?:${pattern})(?![^ /${READ}-])`, 'g');

/** A phrase, with every date that it could mean. */
export interface SpokenDate {
  readonly phrase: Phrase;
  readonly meanings: readonly IsoDate[];
}

const two = (number: string | number): string => String(number).padStart(2, '0');
const monthOf = (name = ''): string => two(Number(name) || MONTHS.indexOf(name.slice(0, 3)) + 1);
const dated = (year = '', month = '', day = ''): IsoDate =>
  `${year.padStart(4, '20')}-${monthOf(month)}-${two(day)}`;
const standard = (year = '', month = ''): IsoDate => fridayExpiration(dated(year, month, '15'));

function next(today: IsoDate, inYear: (year: string) => IsoDate): IsoDate {
  const year = Number(today.slice(0, 4));
  return inYear(String(year)) >= today ? inYear(String(year)) : inYear(String(year + 1));
}

/** Reads `2026-03-20` or `3/20/26`. */
export function fullDate(text: string): IsoDate | undefined {
  const [month, day, year] = text.split('/');
  const date = day === undefined ? text : dated(year, month, day);
  return isIsoDate(date) ? date : undefined;
}

function spoken(found: readonly Phrase[], mean: (parts: Phrase['parts']) => IsoDate[]): SpokenDate[] {
  return found.map((each) => ({ phrase: each, meanings: mean(each.parts) }));
}

/** Takes the dates that could be mistaken for strikes, which is why it comes before the strikes are read. */
export function takeNumericDates(words: LineWords, today: IsoDate, listed: readonly IsoDate[]): SpokenDate[] {
  // The multiplier comes just before the date in thinkorswim's order text.
  const multiplier = new RegExp(String.raw`(?<=${READ} )100(?: \(\w+\))?(?= \d\d? ${MONTH} \d\d[ /])`, 'g');
  const dates = [
    ...spoken(words.take(datePhrase(String.raw`(\d{4}-\d\d-\d\d)`)), ([date = '']) => [date]),
    ...spoken(
      words.take(multiplier).length > 0 ? words.take(datePhrase(`${DAY} ${MONTH} ${YEAR}`)) : [],
      ([day, month, year]) => [dated(year, month, day)],
    ),
  ];
  if (dates.length > 0 || words.find(new RegExp(`(?<![A-Z])${MONTH}(?![A-Z])`, 'g')).length > 0) return dates;
  const slashed = spoken(words.find(phrase(`(0?[1-9]|1[0-2])/${DAY}(?:/${YEAR})?`)), ([month, day, year]) => [
    year ? dated(year, month, day) : next(today, (each) => dated(each, month, day)),
  ]);
  // In `3/20 5/10 cs`, the pair that is no listed date is the strikes.
  const known = slashed.filter(({ meanings }) => meanings.some((date) => listed.includes(date)));
  const chosen = known.length > 0 ? known : slashed.slice(0, 1);
  for (const each of chosen) words.strike(each.phrase);
  return chosen;
}

/** Takes each month's name with the numbers beside it. The strikes must have been taken already. */
export function takeNamedDates(words: LineWords, today: IsoDate): SpokenDate[] {
  const take = (pattern: string): Phrase[] => words.take(datePhrase(pattern));
  const onDay = (month?: string, day?: string): IsoDate => next(today, (year) => dated(year, month, day));
  return [
    ...spoken(take(`${DAY}[ -]?${MONTH}[ -]?${YEAR}`), ([day, month, year]) => [dated(year, month, day)]),
    ...spoken(take(`${MONTH} ?${DAY}(?:,? |(?='))${YEAR}`), ([month, day, year]) => [
      dated(year, month, day),
    ]),
    ...spoken(take(String.raw`${MONTH} ?(?:'(\d\d)|(20\d\d))`), ([month, short, long]) => [
      standard(short ?? long, month),
    ]),
    ...spoken(take(String.raw`${MONTH} ?(\d\d?)(ST|ND|RD|TH)?`), ([month, number = '', ordinal]) =>
      ordinal || number.length < 2 ? [onDay(month, number)] : [onDay(month, number), standard(number, month)],
    ),
    ...spoken(take(`${DAY} ?${MONTH}`), ([day, month]) => [onDay(month, day)]),
    ...spoken(take(MONTH), ([month]) => [next(today, (year) => standard(year, month))]),
  ];
}

/** The one listed expiration that the phrase means. */
export function listedDate(
  words: LineWords,
  date: SpokenDate,
  root: string,
  listed: readonly IsoDate[],
): IsoDate | undefined {
  const fitting = listed.filter((each) => date.meanings.includes(each));
  if (fitting.length === 1) return fitting[0];
  const { text } = date.phrase;
  const sameMonth = listed.filter((each) => date.meanings[0]?.slice(5, 7) === each.slice(5, 7));
  const offered = [fitting, sameMonth, listed].find((dates) => dates.length > 0) ?? [];
  words.ask(
    fitting.length > 1
      ? `"${text}" could be a day or a year. Which expiration?`
      : `No "${text}" expiration is listed in ${root}. Which expiration?`,
    offered.map((label) => ({ label, line: words.replacing(date.phrase, ` ${label} `) })),
  );
  return undefined;
}
