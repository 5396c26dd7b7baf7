/** The series or the legs that a message names. */
import {
  DOLLAR,
  formatLeg,
  isStock,
  mirrored,
  parseRoot,
  type Leg,
  type OrderTerms,
  type Price,
  type SeriesName,
} from '../../../../engine/index.ts';
import { positionsOf, type Positions } from '../../wire/positions.ts';
import type { FixFields } from '../codec/message.ts';
import { LEG_KIND, POSITION, RIGHT, SHORT_SALE, SIDE } from './codes.ts';
import { dateIn, fail, idIn, missing, priceIn, textIn, wordIn } from './fields.ts';

const LONGEST_LEG_REFERENCE = 10;

export interface ReadLegs {
  readonly legs: readonly Leg[];
  /** Each LegRefID, by its leg's series. */
  readonly references: Readonly<Record<SeriesName, string>>;
  readonly marking: OrderTerms['marking'];
}

function rootIn(fields: FixFields, tag: number): string {
  const text = textIn(fields, tag);
  return parseRoot(text) ?? fail('unknown-class', `${text} is not a symbol.`);
}

function optionIn(
  fields: FixFields,
  [root, expiry, strike]: readonly [number, number, number],
  right: string,
): SeriesName {
  const price: Price = priceIn(fields, strike) ?? missing(strike);
  return `${rootIn(fields, root)} ${dateIn(fields, expiry) ?? missing(expiry)} ${price / DOLLAR} ${right}`;
}

export function seriesIn(fields: FixFields): SeriesName {
  return optionIn(fields, [55, 541, 202], wordIn(fields, 201, RIGHT) ?? missing(201));
}

function legIn(fields: FixFields): Leg {
  const kind = wordIn(fields, 608, LEG_KIND) ?? missing(608);
  const ratio = textIn(fields, 623);
  if (!/^[1-9]\d{0,4}(\.0*)?$/.test(ratio))
    fail('bad-quantity', `Tag 623 must be a whole number from 1 to 99999, not ${ratio}.`);
  const isShort = kind === 'stock' && SHORT_SALE.has(textIn(fields, 624));
  return {
    side: isShort ? 'sell' : (wordIn(fields, 624, SIDE) ?? missing(624)),
    ratio: Number(ratio),
    series: kind === 'stock' ? rootIn(fields, 600) : optionIn(fields, [600, 611, 612], kind),
  };
}

/** Every option leg is marked, or none: one that took its neighbour's mark could clear wrongly. */
export function positionsIn(message: FixFields, legs: readonly Leg[], tag: 564 | 9564): Positions {
  const marks = message
    .group(555)
    .map((leg) => (leg.get(608) === 'ES' ? undefined : wordIn(leg, tag, POSITION)));
  const marked = marks.filter((mark) => mark !== undefined).length;
  if (marked > 0 && marked < legs.filter((leg) => !isStock(leg)).length)
    fail('missing-tag', `Give tag ${tag} on every option leg, or on none.`);
  return positionsOf(legs, marks);
}

export function markingIn(message: FixFields, tag: 624 | 9624): OrderTerms['marking'] {
  const stock = message.group(555).find((leg) => leg.get(608) === 'ES');
  return SHORT_SALE.get(stock?.get(tag) ?? '');
}

export function legsIn(message: FixFields): ReadLegs {
  const read = message
    .group(555)
    .map((fields) => ({ leg: legIn(fields), reference: idIn(fields, 654, LONGEST_LEG_REFERENCE) }));
  if (read.length === 0) missing(555);
  if (new Set(read.map(({ reference }) => reference)).size < read.length)
    fail('bad-value', 'Each leg needs a LegRefID (654) of its own.');
  return {
    legs: read.map(({ leg }) => leg),
    references: Object.fromEntries(read.map(({ leg, reference }) => [leg.series, reference])),
    marking: markingIn(message, 624),
  };
}

/** FIX gives a multileg order no side. Each leg says what the order does in it, and a positive price is a debit. */
export function legsAsTraded({ legs = [], side }: Pick<OrderTerms, 'legs' | 'side'>): readonly Leg[] {
  return side === 'buy' ? legs : mirrored(legs);
}

/** Turns a net price from the engine's terms to FIX's, or back. */
export function priceAsTraded(
  { legs, side }: Pick<OrderTerms, 'legs' | 'side'>,
  price: Price | undefined,
): Price | undefined {
  return legs && side === 'sell' && price !== undefined ? 0 - price : price;
}

export function areSameLegs(some: readonly Leg[], others: readonly Leg[]): boolean {
  const spell = (legs: readonly Leg[]): string => legs.map(formatLeg).sort().join();
  return spell(some) === spell(others);
}
