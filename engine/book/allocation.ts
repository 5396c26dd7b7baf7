/**
 * Options 3 §10 at one price. This plans the fills and changes nothing.
 *
 * Displayed size comes first: Public Customers in time, one entitlement, Market Makers pro-rata, then
 * everyone else pro-rata. Interest that is displayed behind an away market follows the same steps after
 * that. Non-displayed reserve size follows: customers in time, then pro-rata. A Legging Order is last.
 * A venue with one tier replaces the steps between customers and reserve size with `one-tier.ts`.
 *
 * Filling customers costs the orders filled; a pro-rata tier costs its members.
 */
import type { AllocationModel, AllocationTier } from '../model/allocation.ts';
import { entitlement, type Claims } from './entitlement.ts';
import type { Interest } from './interest.ts';
import type { Level } from './level.ts';
import { allocateOneTier } from './one-tier.ts';
import { allocateProRata, displayedSize, nonDisplayedSize, type Fill, type SizeOf } from './pro-rata.ts';

const shownHere: SizeOf = (interest) => (interest.shownBehind ? 0 : interest.displayed);
const shownBehind: SizeOf = (interest) => (interest.shownBehind ? interest.displayed : 0);

/** `claims` is undefined at a price where no entitlement applies. */
export function allocate(
  level: Level,
  contracts: number,
  claims: Claims | undefined,
  tiers: AllocationModel = 'makers-first',
): Fill[] {
  const fills: Fill[] = [];
  let left = contracts;
  if (level.shown > 0) left = allocateDisplayed(fills, level, shownHere, left, claims, tiers);
  if (left > 0 && level.shownBehind > 0) {
    left = allocateDisplayed(fills, level, shownBehind, left, level.shown > 0 ? undefined : claims, tiers);
  }
  if (left > 0 && level.size > level.shown + level.shownBehind) {
    left = allocateInTime(fills, 'non-displayed-customer', level.firstCustomer, nonDisplayedSize, left);
    left = allocateProRata(fills, 'non-displayed-pro-rata', level.others(), nonDisplayedSize, left);
  }
  const { legging } = level;
  if (left > 0 && legging) {
    const allocation = { tier: 'legging', contracts: left, size: legging.leaves } as const;
    fills.push({ resting: legging, qty: Math.min(left, legging.leaves), allocation });
  }
  return fills;
}

function allocateDisplayed(
  fills: Fill[],
  level: Level,
  sizeOf: SizeOf,
  contracts: number,
  claims: Claims | undefined,
  tiers: AllocationModel,
): number {
  let left = allocateInTime(fills, 'customer', level.firstCustomer, sizeOf, contracts);
  if (left === 0 || !level.firstOther) return left;

  const others = level.others().filter((interest) => sizeOf(interest) > 0);
  if (tiers === 'one-tier') return allocateOneTier(fills, others, left, claims);
  const makers = others.filter((interest) => interest.capacity === 'market-maker');
  const entitled = claims && entitlement(makers, left, claims, left < contracts);
  if (entitled) {
    fills.push(entitled);
    left -= entitled.qty;
  }
  const otherMakers = makers.filter((maker) => maker !== entitled?.resting);
  left = allocateProRata(fills, 'market-maker', otherMakers, displayedSize, left);
  const rest = others.filter((interest) => interest.capacity !== 'market-maker');
  return allocateProRata(fills, 'pro-rata', rest, displayedSize, left);
}

function allocateInTime(
  fills: Fill[],
  tier: AllocationTier,
  first: Interest | undefined,
  sizeOf: SizeOf,
  contracts: number,
): number {
  let left = contracts;
  for (let resting = first; resting && left > 0; resting = resting.next) {
    const size = sizeOf(resting);
    if (size === 0) continue;
    const qty = Math.min(size, left);
    fills.push({ resting, qty, allocation: { tier, contracts: left, size } });
    left -= qty;
  }
  return left;
}
