import type { Allocation, AllocationTier } from '../model/allocation.ts';
import type { Interest } from './interest.ts';
import { displayedSize, shareOf, totalSize, type Fill } from './pro-rata.ts';

/** Who may claim an entitlement on one incoming order or quote. A Market Maker is a firm. */
export interface Claims {
  readonly lead: string | undefined;
  readonly directed: string | undefined;
  readonly directedPercent: number;
  readonly isSmallOrder: boolean;
}

/** The Lead Market Maker's percentage: 60 against at most one other, 40 against two, and 30 against more. */
export function leadPercent(others: number): number {
  return others <= 1 ? 60 : others === 2 ? 40 : 30;
}

/** The firm's earliest quote (§10(a)(1)(C)). Only a quote earns an entitlement, never an order (§10(a)(2)). */
export function quoteOf(inTime: readonly Interest[], firm: string | undefined): Interest | undefined {
  return inTime.find((each) => each.isQuote && each.user.firm === firm);
}

/** The greater of a percentage and the quote's share of the size in `among`, up to its own size. */
export function greaterOf(
  resting: Interest,
  among: readonly Interest[],
  {
    tier,
    contracts,
    percent,
    others,
  }: Pick<Allocation, 'tier' | 'contracts' | 'others'> & { percent: number },
): Fill {
  const size = resting.displayed;
  const total = totalSize(among, displayedSize);
  const due = Math.max(shareOf(contracts, size, total), shareOf(contracts, percent, 100));
  return { resting, qty: Math.min(due, size), allocation: { tier, contracts, size, total, percent, others } };
}

/**
 * The one entitlement at a price (Options 3 §10(a)(1)(B) to (D)), if anybody has it.
 * `makers` is the Market Maker interest at the price, in time priority.
 */
export function entitlement(
  makers: readonly Interest[],
  contracts: number,
  claims: Claims,
  afterCustomers: boolean,
): Fill | undefined {
  const { lead, directed, directedPercent } = claims;
  const claim = (resting: Interest, tier: AllocationTier, percent: number, others?: number): Fill =>
    greaterOf(resting, makers, { tier, contracts, percent, others });

  const directedElsewhere = directed !== undefined && directed !== lead;
  const directedQuote = directedElsewhere ? quoteOf(makers, directed) : undefined;
  if (directedQuote) return claim(directedQuote, 'directed', directedPercent);

  const leadQuote = quoteOf(makers, lead);
  if (!leadQuote) return undefined;
  if (claims.isSmallOrder) {
    // Once a Public Customer has traded, the Lead Market Maker only joins the pro-rata round (§10(a)(1)(D)(ii)).
    if (afterCustomers) return undefined;
    const size = leadQuote.displayed;
    const allocation = { tier: 'small-order', contracts, size } as const;
    return { resting: leadQuote, qty: Math.min(contracts, size), allocation };
  }
  // The Lead Market Maker has no entitlement on an order directed to another firm, even if that firm is not at the
  // price (§10(a)(1)(B)).
  if (directedElsewhere) return undefined;

  const others = new Set(makers.map((maker) => maker.user.firm)).size - 1;
  const percent = leadPercent(others);
  return directed !== undefined && directedPercent > percent
    ? claim(leadQuote, 'directed', directedPercent)
    : claim(leadQuote, 'lead', percent, others);
}
