/** Readers for single values as people write them: in a ticket, a drill or an API message. */
import { z } from 'zod';
import { parseLeg } from '../../model/legs.ts';
import {
  formatCount,
  formatPrice,
  MAX_PRICE,
  parsePrice,
  parseQuantity,
  type Price,
  type SizedPrice,
} from '../../model/price.ts';
import { parseRoot, parseSeriesName } from '../../model/series.ts';
import { isIsoDate, parseDuration } from '../../model/time.ts';

/**
 * This is far above any legal size, so that a size that is too large is rejected by the rule, which names the real
 * limit.
 */
export const LARGEST_NUMBER = 999_999_999;
const LONGEST_TEXT = 200;

export type Field<Value, Input = string | number> = z.ZodType<Value, Input>;

/** Shows a value inside a message, cut short if it is long. */
export function quoteValue(value: unknown): string {
  if (typeof value === 'object') return value === null ? 'empty' : Array.isArray(value) ? 'a list' : 'a map';
  const text =
    typeof value === 'number' ? String(value) : ((JSON.stringify(value) as string | undefined) ?? 'nothing');
  return text.length > 42 ? `${text.slice(0, 40)}…` : text;
}

/** A value that `read` gets from trimmed text. `expected` finishes the sentence "it must be …". */
export function field<Value, Input = string | number>(
  expected: string,
  read: (text: string) => Value | undefined,
): Field<Value, Input> {
  return z.custom<Input>().transform((input, context) => {
    const isScalar = typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean';
    const text = isScalar ? String(input).trim() : undefined;
    const value = text === undefined || text.length > LONGEST_TEXT ? undefined : read(text);
    if (value !== undefined) return value;
    const message =
      text === '' ? `is empty. It must be ${expected}` : `must be ${expected}, not ${quoteValue(input)}`;
    context.issues.push({ code: 'custom', input, message });
    return z.NEVER;
  });
}

function readWholeNumber(text: string, min: number): number | undefined {
  const value = parseQuantity(text);
  return value !== undefined && value >= min && value <= LARGEST_NUMBER ? value : undefined;
}

function readPrice(text: string): Price | undefined {
  const value = parsePrice(text);
  return value !== undefined && value > 0 && value <= MAX_PRICE ? value : undefined;
}

function readNetPrice(text: string): Price | undefined {
  const value = parsePrice(text.replace('−', '-'));
  return value !== undefined && Math.abs(value) <= MAX_PRICE ? value : undefined;
}

export const quantity = field(`a whole number from 1 to ${formatCount(LARGEST_NUMBER)}`, (text) =>
  readWholeNumber(text, 1),
);

export const wholeNumber = field(`a whole number from 0 to ${formatCount(LARGEST_NUMBER)}`, (text) =>
  readWholeNumber(text, 0),
);

/** A whole number, or one word in its place. */
export function wholeNumberOr<const Word extends string>(word: Word): Field<number | Word> {
  return field(`a whole number or ${word}`, (text) =>
    text.toLowerCase() === word ? word : readWholeNumber(text, 0),
  );
}

/** A sum of money, which unlike a price may be written `25,000`. */
export const dollars = field('an amount in dollars such as 25000', (text) => {
  const value = parsePrice(/^\$?\d{1,3}(,\d{3})+$/.test(text) ? `${text}.00` : text);
  return value !== undefined && value >= 0 ? value : undefined;
});

export const price = field(
  `a price in dollars such as 1.20, above 0 and at most ${formatPrice(MAX_PRICE)}`,
  readPrice,
);

/** A strategy's price, which may be zero or a credit. */
export const netPrice = field('a price in dollars such as 1.20, or for a strategy -0.35', readNetPrice);

export const autoMatch = field<Price | 'market', string | number | true>(
  'a price such as 1.05, or market',
  (text) => (/^(market|true)$/i.test(text) ? 'market' : readNetPrice(text)),
);

export const leg = field('a leg such as buy 1 XYZ 2026-03-20 50 C, or sell 100 XYZ', parseLeg);

/** `10@1.20`. `none` or a size of 0 is no bid or offer, given as null. */
export const sizedPrice = field<SizedPrice | null>('size@price such as 10@1.20, or none', (text) => {
  if (text.toLowerCase() === 'none') return null;
  const [sizeText = '', priceText = '', extra] = text.split('@');
  const size = readWholeNumber(sizeText.trim(), 0);
  if (extra !== undefined || size === undefined) return undefined;
  if (size === 0) return parsePrice(priceText) === undefined ? undefined : null;
  const value = readPrice(priceText);
  return value === undefined ? undefined : { size, price: value };
});

export const series = field('a series such as XYZ 2026-03-20 50 C', parseSeriesName);

export const classSymbol = field('a symbol of up to six letters and digits', parseRoot);

/** A user, firm or away market. Letter case does not matter. */
export const memberId = field('an id of up to 16 letters, digits, - and _', (text) =>
  /^[a-z0-9][a-z0-9_-]{0,15}$/i.test(text) ? text.toUpperCase() : undefined,
);

export const DEFAULT_AWAY_MARKET = 'AWAY';
export const awayMarket = memberId.default(DEFAULT_AWAY_MARKET);

const printable = (longest: number): Field<string> =>
  field(`text of 1 to ${longest} characters on one line`, (text) =>
    text.length >= 1 && text.length <= longest && !/[\p{Cc}\p{Cs}]/u.test(text) ? text : undefined,
  );

/** A member's own id for an order. Letter case matters. */
export const clientId = printable(64);
export const displayName = printable(80);

export const date = field('a date such as 2026-03-20', (text) => (isIsoDate(text) ? text : undefined));

export const duration = field('a duration such as 500ms, 15s or 16m', parseDuration);

/** Spreadsheets and YAML drop leading zeros, so 500 is 0500. */
export const occNumber = field('an OCC clearing number of up to four digits', (text) =>
  /^\d{1,4}$/.test(text) ? text.padStart(4, '0') : undefined,
);

export const flag = field<boolean, boolean | string>('true or false', (text) =>
  /^(true|yes)$/i.test(text) ? true : /^(false|no)$/i.test(text) ? false : undefined,
);

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Field<Choice, string> {
  const expected = choices.length === 1 ? choices.join() : `one of ${choices.join(', ')}`;
  return field(expected, (text) => choices.find((choice) => choice === text.toLowerCase()));
}

export function listOf<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return z
    .array(item)
    .min(1, 'must list at least one')
    .max(most, `may list at most ${formatCount(most)}`);
}
