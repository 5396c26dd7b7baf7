/** MRX's Options 3 §10, Supp. .01 and .03: after customers, every order and quote at a price shares one tier. */
import type { AllocationTier } from '../model/allocation.ts';
import type { BookSide } from './book-side.ts';
import { greaterOf, leadPercent, quoteOf, type Claims } from './entitlement.ts';
import type { Interest } from './interest.ts';
import { allocateProRata, displayedSize, type Fill } from './pro-rata.ts';

/** The Preferred Market Maker if it is quoting at the NBBO. Otherwise the preference is ignored (Supp. .03(b), (c)). */
export function preferenceHeld(contra: BookSide, firm: string | undefined): string | undefined {
  const { best } = contra;
  if (firm === undefined || !best || best.price !== contra.referencePrice()) return undefined;
  return quoteOf(best.others(), firm) && firm;
}

/** `claims.directed` is given only if that firm was quoting at the NBBO when the order arrived. */
function participationRight(tier: readonly Interest[], contracts: number, claims: Claims): Fill | undefined {
  const { lead, directed, isSmallOrder } = claims;
  const holder = directed ?? lead;
  const resting = quoteOf(tier, holder);
  if (!resting) return undefined;
  if (isSmallOrder && holder === lead) {
    const size = resting.displayed;
    return { resting, qty: Math.min(contracts, size), allocation: { tier: 'small-order', contracts, size } };
  }
  const others = tier.length - 1;
  const [right, percent]: [AllocationTier, number] =
    directed === undefined ? ['lead', leadPercent(others)] : ['directed', others <= 1 ? 60 : 40];
  return greaterOf(resting, tier, { tier: right, contracts, percent, others });
}

/** Returns the contracts left over. */
export function allocateOneTier(
  fills: Fill[],
  tier: readonly Interest[],
  contracts: number,
  claims: Claims | undefined,
): number {
  const entitled = claims && participationRight(tier, contracts, claims);
  const shares = entitled ? [entitled] : [];
  const rest = tier.filter((interest) => interest !== entitled?.resting);
  const left = allocateProRata(shares, 'pro-rata', rest, displayedSize, contracts - (entitled?.qty ?? 0));
  for (const share of shares) fills.push(inOneTier(share));
  return left;
}

export function inOneTier(fill: Fill): Fill {
  return { ...fill, allocation: { ...fill.allocation, oneTier: true } };
}
