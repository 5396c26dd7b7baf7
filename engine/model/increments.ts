import { CENT, DOLLAR, MAX_PRICE, type Price, type Side } from './price.ts';

export const INCREMENT_SCHEMES = ['standard', 'penny', 'all-penny'] as const;
export type IncrementScheme = (typeof INCREMENT_SCHEMES)[number];

/** Minimum increments either side of $3.00 (Options 3 §3). */
export interface Increments {
  readonly below: Price;
  readonly from: Price;
}

export const INCREMENT_BREAK = 3 * DOLLAR;

export const INCREMENTS: Readonly<Record<IncrementScheme, Increments>> = {
  standard: { below: 5 * CENT, from: 10 * CENT },
  penny: { below: CENT, from: 5 * CENT },
  'all-penny': { below: CENT, from: CENT },
};

export function incrementAt(increments: Increments, price: Price): Price {
  return price < INCREMENT_BREAK ? increments.below : increments.from;
}

export function isOnIncrement(increments: Increments, price: Price): boolean {
  return price % incrementAt(increments, price) === 0;
}

/** The next valid price on the passive side of a valid price; undefined where the scale ends. */
export function priceBehind(increments: Increments, side: Side, price: Price): Price | undefined {
  const next =
    side === 'buy' ? price - incrementAt(increments, price - 1) : price + incrementAt(increments, price);
  return next > 0 && next <= MAX_PRICE ? next : undefined;
}

/** The nearest valid price that is no more aggressive than `price`. A bid may round to zero. */
export function roundPassive(increments: Increments, side: Side, price: number): Price {
  const increment = incrementAt(increments, price);
  return (side === 'buy' ? Math.floor : Math.ceil)(price / increment) * increment;
}
