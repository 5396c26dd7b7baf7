/** The terms that a FLEX series may have: Options 8 §34(b) and (f). */
import {
  EXERCISE_STYLES,
  flexReason,
  flexSeriesName,
  LISTED_TERMS,
  SETTLEMENT_LABELS,
  SETTLEMENTS,
  type ExerciseStyle,
  type FlexLeg,
  type FlexLegTerms,
  type FlexSeries,
  type Settlement,
} from '../../model/flex.ts';
import { commonFactor } from '../../model/legs.ts';
import type { ClassKind, OptionClass } from '../../model/option-class.ts';
import { CENT, formatPrice, SIDES, type Price } from '../../model/price.ts';
import { refuse, type Reason } from '../../model/reason.ts';
import { isIsoDate, type IsoDate } from '../../model/time.ts';
import { requireOneOf, requirePrice, requireSize } from '../../model/well-formed.ts';
import { isBusinessDay, nextBusinessDay } from '../../venue/calendar.ts';

export interface Choices {
  readonly styles: readonly ExerciseStyle[];
  readonly settlements: readonly Settlement[];
  readonly years: number;
}

/** The styles and settlements that each kind of class allows, with those of its listed series first. */
export const CHOICES: Readonly<Record<ClassKind, Choices>> = {
  equity: { styles: ['american', 'european'], settlements: ['physical'], years: 15 },
  etf: { styles: ['american', 'european'], settlements: ['physical', 'cash'], years: 15 },
  index: { styles: ['european', 'american'], settlements: ['am', 'pm'], years: 15 },
  currency: { styles: ['european'], settlements: ['cash'], years: 3 },
};

const SETTLEMENT_PARAGRAPHS: Readonly<Record<ClassKind, string>> = {
  equity: '(f)(6)(A)(1)',
  etf: '(f)(6)(A)(2)',
  index: '(f)(6)(B)',
  currency: '(f)(6)(C)',
};

/** Settles a leg's defaults, and refuses one that is malformed. */
export function legOf(given: FlexLegTerms, { symbol, kind }: OptionClass): FlexLeg {
  const { side, ratio, price, expiration, strike, right } = given;
  const { style = LISTED_TERMS[kind].style, settlement = LISTED_TERMS[kind].settlement } = given;
  requireOneOf(SIDES, side, 'side');
  requireSize(ratio, 'ratio');
  requirePrice(price, 'price');
  requirePrice(strike, 'strike');
  requireOneOf(['C', 'P'], right, 'right');
  requireOneOf(EXERCISE_STYLES, style, 'style');
  requireOneOf(SETTLEMENTS, settlement, 'settlement');
  if (!isIsoDate(expiration)) refuse('bad-value', `${expiration} is not a date.`, 'expiration');
  const terms = { root: symbol, expiration, strike, right, style, settlement };
  return { side, ratio, price, terms, series: flexSeriesName(terms, kind) };
}

export const signedRatio = ({ side, ratio }: FlexLeg): number => (side === 'buy' ? ratio : -ratio);

export const netPriceOf = (legs: readonly FlexLeg[]): Price =>
  legs.reduce((net, leg) => net + signedRatio(leg) * leg.price, 0);

export function expiryRejection({ expiration }: FlexSeries, today: IsoDate): Reason | undefined {
  if (expiration > today) return undefined;
  const text = `A FLEX Order must come before its expiration date, ${expiration}. Today is ${today}.`;
  return flexReason('flex-terms', '(e)(2)', text);
}

export function termsRejection(series: FlexSeries, kind: ClassKind, today: IsoDate): Reason | undefined {
  const { root, expiration, strike, style, settlement } = series;
  const { styles, settlements, years } = CHOICES[kind];
  const rejection = (paragraph: string, text: string): Reason => flexReason('flex-terms', paragraph, text);
  if (strike % CENT !== 0)
    return rejection('(f)(3)', `An exercise price is in whole cents, and ${formatPrice(strike)} is not.`);
  if (!styles.includes(style)) return rejection('(f)(4)', 'A FLEX Currency Option can only be European.');
  const late = expiryRejection(series, today);
  if (late) return late;
  const latest = `${Number(today.slice(0, 4)) + years}${today.slice(4)}`;
  if (expiration > latest)
    return rejection(
      '(f)(5)',
      `${expiration} is more than ${years} years away, the longest term for ${root}.`,
    );
  if (!isBusinessDay(expiration))
    return rejection(
      '(f)(5)',
      `${expiration} is not a business day. The next is ${nextBusinessDay(expiration)}.`,
    );
  if (settlements.includes(settlement)) return undefined;
  const allowed = settlements.map((each) => SETTLEMENT_LABELS[each]).join(' or ');
  return rejection(SETTLEMENT_PARAGRAPHS[kind], `FLEX Options on ${root} must have ${allowed} settlement.`);
}

export function strategyRejection(legs: readonly FlexLeg[], maxLegs: number): Reason | undefined {
  const rejection = (paragraph: string, text: string): Reason => flexReason('flex-strategy', paragraph, text);
  if (legs.length > maxLegs) return rejection('(b)', `A complex FLEX Order has at most ${maxLegs} legs.`);
  if (new Set(legs.map(({ terms }) => terms.style)).size > 1)
    return rejection('(b)(2)', 'Every leg must have the same exercise style.');
  if (new Set(legs.map(({ series }) => series)).size < legs.length)
    return rejection('(b)(1)', 'Each leg must be in a different series.');
  const factor = commonFactor(legs);
  if (factor > 1)
    return rejection('(h)(2)', `Divide every ratio by ${factor}, and multiply the quantity by it.`);
  return undefined;
}
