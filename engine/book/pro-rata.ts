import type { Allocation, AllocationTier } from '../model/allocation.ts';
import type { Interest } from './interest.ts';

/** A planned execution against one piece of resting interest. */
export interface Fill {
  readonly resting: Interest;
  readonly qty: number;
  readonly allocation: Allocation;
}

export type SizeOf = (interest: Interest) => number;

export const displayedSize: SizeOf = (interest) => interest.displayed;
export const nonDisplayedSize: SizeOf = (interest) => interest.leaves - interest.displayed;

export function totalSize(tier: readonly Interest[], sizeOf: SizeOf): number {
  return tier.reduce((total, interest) => total + sizeOf(interest), 0);
}

/** `contracts` × `part` ÷ `whole`, rounded up. Exact: the product is a safe integer. */
export function shareOf(contracts: number, part: number, whole: number): number {
  const product = contracts * part;
  const remainder = product % whole;
  return (product - remainder) / whole + (remainder > 0 ? 1 : 0);
}

/** Size Pro-Rata (Options 3 §10(a)): largest first, ties by time. Returns the contracts left over. */
export function allocateProRata(
  fills: Fill[],
  tier: AllocationTier,
  members: readonly Interest[],
  sizeOf: SizeOf,
  contracts: number,
): number {
  if (contracts === 0) return 0;
  const total = totalSize(members, sizeOf);
  let left = contracts;
  for (const resting of members.toSorted((a, b) => sizeOf(b) - sizeOf(a) || a.priority - b.priority)) {
    const size = sizeOf(resting);
    if (left === 0 || size === 0) break;
    const qty = Math.min(shareOf(contracts, size, total), size, left);
    fills.push({ resting, qty, allocation: { tier, contracts, size, total } });
    left -= qty;
  }
  return left;
}
