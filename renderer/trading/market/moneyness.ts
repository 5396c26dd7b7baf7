import type { ChainRow } from '../../../api/index.ts';
import type { Price, Right, UnderlyingQuote } from '../../../engine/index.ts';

function midpoint({ bid, ask }: UnderlyingQuote): number {
  return (bid + ask) / 2;
}

export function isInTheMoney(right: Right, strike: Price, underlying: UnderlyingQuote | undefined): boolean {
  if (!underlying) return false;
  return right === 'C' ? strike < midpoint(underlying) : strike > midpoint(underlying);
}

/** The first strike at or above the underlying; with no underlying, the middle one. */
export function indexOfTheMoney(rows: readonly ChainRow[], underlying: UnderlyingQuote | undefined): number {
  if (!underlying) return Math.floor(rows.length / 2);
  const index = rows.findIndex(({ strike }) => strike >= midpoint(underlying));
  return index < 0 ? rows.length - 1 : index;
}
