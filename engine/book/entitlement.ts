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

/** Against none or one, two, and more others. */
export function leadPercent(others: number): number {
  return others <= 1 ? 60 : others === 2 ? 40 : 30;
}

/** §10(a)(2): only a quote earns an entitlement. §10(a)(1)(C): of several quotes, the earliest. */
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
    // (D)(ii): behind a Public Customer, the Lead Market Maker only joins the pro-rata round.
    if (afterCustomers) return undefined;
    const size = leadQuote.displayed;
    const allocation = { tier: 'small-order', contracts, size } as const;
    return { resting: leadQuote, qty: Math.min(contracts, size), allocation };
  }
  // (B): lost on an order directed to somebody else, whether or not that firm is at the price.
  if (directedElsewhere) return undefined;

  const others = new Set(makers.map((maker) => maker.user.firm)).size - 1;
  const percent = leadPercent(others);
  return directed !== undefined && directedPercent > percent
    ? claim(leadQuote, 'directed', directedPercent)
    : claim(leadQuote, 'lead', percent, others);
}
