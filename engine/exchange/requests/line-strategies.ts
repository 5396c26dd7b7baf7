/** The strategies that brokers name, each as the legs that its buyer gets. */
import type { Right } from '../../model/series.ts';

/** A leg's signed ratio, the rank of its strike from the lowest, and its right if the name settles that. */
export type ShapeLeg = readonly [ratio: number, strike: number, right?: Right];

export interface Shape {
  readonly name: string;
  readonly words: string;
  readonly legs: readonly ShapeLeg[];
}

export const SINGLE: Shape = { name: 'option', words: '', legs: [[1, 0]] };
export const VERTICAL: Shape = {
  name: 'spread',
  words: 'VERTICALS?(?: SPREADS?)?|VERT|RATIO(?: SPREADS?)?|SPREADS?|SPRD|SPD',
  legs: [
    [1, 0],
    [-1, 1],
  ],
};
export const CALENDAR: Shape = {
  name: 'calendar',
  words: '(?:CALENDAR|CAL|DIAGONAL|DIAG)S?(?: SPREADS?)?|TIME SPREADS?',
  legs: [
    [1, 0],
    [-1, 0],
  ],
};
/** The line must say which leg is bought. Here it is the call. */
export const RISK_REVERSAL: Shape = {
  name: 'risk reversal',
  words: 'RISK[ -]?REV(?:ERSALS?)?|RR|RISKY',
  legs: [
    [1, 1, 'C'],
    [-1, 0, 'P'],
  ],
};

/** A longer name comes before any name that is part of it. */
export const SHAPES: readonly Shape[] = [
  {
    name: 'iron condor',
    words: 'IRON CONDORS?|IC',
    legs: [
      [-1, 0, 'P'],
      [1, 1, 'P'],
      [1, 2, 'C'],
      [-1, 3, 'C'],
    ],
  },
  {
    name: 'iron butterfly',
    words: 'IRON (?:BUTTER)?FL(?:Y|IES)',
    legs: [
      [-1, 0, 'P'],
      [1, 1, 'P'],
      [1, 1, 'C'],
      [-1, 2, 'C'],
    ],
  },
  {
    name: 'condor',
    words: 'CONDORS?',
    legs: [
      [1, 0],
      [-1, 1],
      [-1, 2],
      [1, 3],
    ],
  },
  {
    name: 'butterfly',
    words: '(?:BUTTER|B)?FL(?:Y|IES)(?: SPREADS?)?',
    legs: [
      [1, 0],
      [-2, 1],
      [1, 2],
    ],
  },
  {
    name: 'straddle',
    words: 'STRADDLES?|STRAD|STRD',
    legs: [
      [1, 0, 'C'],
      [1, 0, 'P'],
    ],
  },
  {
    name: 'strangle',
    words: 'STRANGLES?|STRG',
    legs: [
      [1, 0, 'P'],
      [1, 1, 'C'],
    ],
  },
  {
    name: 'box',
    words: 'BOX(?:ES| SPREADS?)?',
    legs: [
      [1, 0, 'C'],
      [-1, 1, 'C'],
      [1, 1, 'P'],
      [-1, 0, 'P'],
    ],
  },
  RISK_REVERSAL,
  CALENDAR,
  VERTICAL,
];

export const strikeCount = ({ legs }: Shape): number => new Set(legs.map(([, strike]) => strike)).size;
