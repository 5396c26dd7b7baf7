/** The letters and figures in which the feeds give the engine's values. */
import {
  strategyKind,
  type Capacity,
  type Leg,
  type Mechanism,
  type Side,
  type TradingState,
} from '../../../engine/index.ts';
import { CAPACITY_CODES, SIDE_CODES } from '../wire/codes.ts';
import type { Values } from '../wire/layout.ts';
import type { Listing } from '../wire/listing.ts';
import type { OPTION } from './layouts/common.ts';

const STATES: Readonly<Record<TradingState, string>> = {
  'pre-open': 'I',
  open: 'T',
  halted: 'H',
  closed: 'X',
};

/** A cross that takes no responses has none. */
export const AUCTION_TYPES: Readonly<Partial<Record<Mechanism, string>>> = {
  block: 'B',
  pixl: 'P',
  pim: 'P',
  facilitation: 'C',
  solicitation: 'S',
};
export const AUCTION_PHASES = { started: 'S', improved: 'U', ended: 'E' } as const;

const STRATEGY_TYPES: readonly (readonly [RegExp, string])[] = [
  [/vertical/, 'V'],
  [/calendar/, 'T'],
  [/diagonal/, 'D'],
  [/straddle/, 'S'],
  [/strangle/, 'G'],
  [/Synthetic/, 'C'],
  [/risk reversal/, 'R'],
  [/ratio spread|backspread/, 'A'],
  [/box/, 'B'],
  [/(call|put) butterfly$/, 'F'],
];

export const capacityCode = (capacity: Capacity | undefined): string =>
  capacity ? CAPACITY_CODES[capacity] : '';
export const sideCode = (side: Side | undefined): string => (side ? SIDE_CODES[side] : '');

export function stateCode(state: TradingState, hasOpened: boolean): string {
  return state === 'pre-open' && hasOpened ? 'R' : STATES[state];
}

export function strategyType(legs: readonly Leg[]): string {
  const kind = strategyKind(legs);
  return STRATEGY_TYPES.find(([pattern]) => pattern.test(kind))?.[1] ?? 'U';
}

export function optionFields({ root, expiration, strike, right }: Listing): Values<typeof OPTION> {
  const [year = 0, ExpMonth = 0, ExpDay = 0] = expiration.split('-').map(Number);
  return {
    SecuritySymbol: root,
    ExpYear: year % 100,
    ExpMonth,
    ExpDay,
    StrikePrice: strike,
    OptionType: right,
  };
}
