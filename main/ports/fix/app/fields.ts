/** Reads and writes single values. A reader throws `Untranslatable` before anything has changed. */
import {
  CENT,
  DOLLAR,
  isIsoDate,
  parsePrice,
  type IsoDate,
  type Price,
  type Problem,
} from '../../../../engine/index.ts';
import type { FixFields } from '../codec/message.ts';
import type { Codes } from './codes.ts';

const LONGEST_ID = 20;

export class Untranslatable extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.text);
    this.problem = problem;
  }
}

export function fail(code: string, text: string): never {
  throw new Untranslatable({ code, text });
}

export function unsupported(text: string): never {
  return fail('unsupported', text);
}

export function missing(tag: number): never {
  return fail('missing-tag', `This message needs tag ${tag}.`);
}

/** Runs the job, and hands over the problem if the message could not be translated. */
export function translating(job: () => void, reject: (problem: Problem) => void): void {
  try {
    job();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    reject(error.problem);
  }
}

/** For instructions that would otherwise be dropped without a word. */
export function forbid(fields: FixFields, tags: readonly number[], why: string): void {
  for (const tag of tags) if (fields.get(tag) !== undefined) unsupported(`Tag ${tag} ${why}.`);
}

export function textIn(fields: FixFields, tag: number): string {
  return fields.get(tag) ?? missing(tag);
}

export function idIn(fields: FixFields, tag: number, longest = LONGEST_ID): string {
  const id = textIn(fields, tag);
  if (id.length <= longest && /^[!-~]([ -~]*[!-~])?$/.test(id)) return id;
  return fail('bad-value', `Tag ${tag} must be up to ${longest} printable characters.`);
}

export function wordIn<Word>(fields: FixFields, tag: number, table: Codes<Word>): Word | undefined {
  const code = fields.get(tag);
  if (code === undefined) return undefined;
  return (
    table.get(code) ??
    unsupported(`${tag}=${code} is not supported. Use one of ${[...table.keys()].join(', ')}.`)
  );
}

export function countIn(fields: FixFields, tag: number): number | undefined {
  const text = fields.get(tag);
  if (text === undefined) return undefined;
  if (/^\d{1,12}(\.0*)?$/.test(text)) return Number(text);
  return fail('bad-quantity', `Tag ${tag} must be a whole number, not ${text}.`);
}

export function priceIn(fields: FixFields, tag: number): Price | undefined {
  const text = fields.get(tag);
  if (text === undefined) return undefined;
  // A double holds these digits closely enough to round back, and is many times quicker than a decimal.
  if (/^\d{1,6}(\.\d{0,4})?$/.test(text)) return Math.round(Number(text) * DOLLAR);
  const price = /^-?[\d.]+$/.test(text) ? parsePrice(text) : undefined;
  return price ?? fail('bad-price', `Tag ${tag} must be a price of up to four decimals, not ${text}.`);
}

export function dateIn(fields: FixFields, tag: number): IsoDate | undefined {
  const text = fields.get(tag);
  if (text === undefined) return undefined;
  const date = `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`;
  return isIsoDate(date)
    ? date
    : fail('bad-date', `Tag ${tag} must be a date such as 20260320, not ${text}.`);
}

export function priceText(price: Price | undefined): string | undefined {
  return price === undefined ? undefined : (price / DOLLAR).toFixed(price % CENT === 0 ? 2 : 4);
}

export function dateText(date: IsoDate | undefined): string | undefined {
  return date?.replaceAll('-', '');
}

export function sentence({ text, rule }: Problem): string {
  return rule === undefined ? text : `${text} (${rule})`;
}
