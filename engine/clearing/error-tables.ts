/** The tables of Options 3 §20. */
import type { ErrorKind } from '../model/corrections.ts';
import { CENT, DOLLAR, type Price } from '../model/price.ts';

/** In cents: below $2, $2 to $5, then above that to $10, $20, $50 and $100, and above $100. */
type Row = readonly [number, number, number, number, number, number, number];

const WIDE: Row = [75, 125, 150, 250, 300, 450, 600];
const ERRORS: Readonly<Record<ErrorKind, Row>> = {
  obvious: [25, 40, 50, 80, 100, 150, 200],
  catastrophic: [50, 100, 150, 200, 250, 300, 400],
};

function lookUp(row: Row, price: Price): Price {
  if (price < 2 * DOLLAR) return row[0] * CENT;
  if (price <= 5 * DOLLAR) return row[1] * CENT;
  if (price <= 10 * DOLLAR) return row[2] * CENT;
  if (price <= 20 * DOLLAR) return row[3] * CENT;
  if (price <= 50 * DOLLAR) return row[4] * CENT;
  return (price <= 100 * DOLLAR ? row[5] : row[6]) * CENT;
}

/** The width from which a quote is too wide to give a Theoretical Price (§20(b)(3)). */
export const wideAmount = (bid: Price): Price => lookUp(WIDE, bid);

/** A missing bid counts as zero, and a market with no offer is never narrow. */
export function isNarrow(bid: Price | undefined, ask: Price | undefined): boolean {
  return ask !== undefined && ask - (bid ?? 0) < wideAmount(bid ?? 0);
}

/**
 * How far from the Theoretical Price a trade must be to be an Obvious (§20(c)(1)) or Catastrophic
 * Error (§20(d)(1)). A Catastrophic Error is adjusted by the same amount (§20(d)(3)).
 */
export const errorAmount = (kind: ErrorKind, theoretical: Price): Price => lookUp(ERRORS[kind], theoretical);

/** How far from the Theoretical Price an Obvious Error is adjusted to, before the size modifier (§20(c)(4)(A)). */
export const obviousAdjustment = (theoretical: Price): Price => (theoretical < 3 * DOLLAR ? 15 : 30) * CENT;

/** The Size Adjustment Modifier (§20(a)(4)). */
export function sizeModifier(contracts: number): number {
  if (contracts <= 50) return 1;
  if (contracts <= 250) return 2;
  return contracts <= 1000 ? 2.5 : 3;
}
