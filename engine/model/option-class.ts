import type { IncrementScheme } from './increments.ts';
import type { Price } from './price.ts';
import type { Instant } from './time.ts';

export const CLASS_KINDS = ['equity', 'etf', 'index', 'currency'] as const;
export type ClassKind = (typeof CLASS_KINDS)[number];

export const CLOSING_TIMES = ['16:00', '16:15'] as const;
export type ClosingTime = (typeof CLOSING_TIMES)[number];

export interface OptionClass {
  readonly symbol: string;
  readonly name: string;
  readonly kind: ClassKind;
  readonly increments: IncrementScheme;
  readonly closes: ClosingTime;
  /** Replaces the $5 quote width limit for this class (Options 2 §4(c)(1)). */
  readonly maxQuoteWidth?: Price;
}

/** The national best bid and offer of the underlying. */
export interface UnderlyingQuote {
  readonly bid: Price;
  readonly ask: Price;
}

/** A series is `pre-open` until its Opening Process ends, also after a halt. */
export type TradingState = 'pre-open' | 'open' | 'halted' | 'closed';

export const LULD_STATES = ['normal', 'limit', 'straddle'] as const;
/** The underlying stock's state under the Limit Up-Limit Down plan. */
export type LuldState = (typeof LULD_STATES)[number];

export interface ClassConditions {
  readonly halted: boolean;
  readonly luld: LuldState;
  /** When the market was declared fast, or last reviewed. While this is set, quotes are not firm. */
  readonly fastSince?: Instant;
  /** Whether Regulation SHO's Rule 201 price test is in force for the stock. */
  readonly shortSaleTest?: boolean;
  /** Whether the whole class is open to closing transactions only. */
  readonly closingOnly?: boolean;
  /** The series that are so on their own account. */
  readonly closingOnlySeries?: readonly string[];
}

export function isClosingOnly({ closingOnly, closingOnlySeries }: ClassConditions, series: string): boolean {
  return closingOnly === true || (closingOnlySeries?.includes(series) ?? false);
}

/** The underlying's lowest bid and highest offer today, which stand in for the range of its trades. */
export interface DayRange {
  readonly low: Price;
  readonly high: Price;
}
