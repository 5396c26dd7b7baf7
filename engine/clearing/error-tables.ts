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

/** (b)(3) */
export const wideAmount = (bid: Price): Price => lookUp(WIDE, bid);

/** No bid is a bid of zero, and with no offer a market is never narrow. */
export function isNarrow(bid: Price | undefined, ask: Price | undefined): boolean {
  return ask !== undefined && ask - (bid ?? 0) < wideAmount(bid ?? 0);
}

/** (c)(1) and (d)(1). The adjustments of (d)(3) are the same amounts as (d)(1)'s. */
export const errorAmount = (kind: ErrorKind, theoretical: Price): Price => lookUp(ERRORS[kind], theoretical);

/** (c)(4)(A) */
export const obviousAdjustment = (theoretical: Price): Price => (theoretical < 3 * DOLLAR ? 15 : 30) * CENT;

/** (a)(4) */
export function sizeModifier(contracts: number): number {
  if (contracts <= 50) return 1;
  if (contracts <= 250) return 2;
  return contracts <= 1000 ? 2.5 : 3;
}
