import type { AllocationTier } from '../model/allocation.ts';
import type { Interest } from './interest.ts';
import { displayedSize, shareOf, totalSize, type Fill } from './pro-rata.ts';

/** Who may claim an entitlement on one incoming order or quote. A Market Maker is a firm. */
export interface Claims {
  readonly lead: string | undefined;
  readonly directed: string | undefined;
  readonly directedPercent: number;
  readonly isSmallOrder: boolean;
}

/** Against none or one, two, and more other Market Makers. */
function leadPercent(others: number): number {
  return others <= 1 ? 60 : others === 2 ? 40 : 30;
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
  // §10(a)(2): only a quote earns one. §10(a)(1)(C): of several quotes, the earliest.
  const quoteOf = (firm: string | undefined): Interest | undefined =>
    makers.find((maker) => maker.isQuote && maker.user.firm === firm);

  const greaterOf = (resting: Interest, tier: AllocationTier, percent: number, others?: number): Fill => {
    const size = resting.displayed;
    const total = totalSize(makers, displayedSize);
    const due = Math.max(shareOf(contracts, size, total), shareOf(contracts, percent, 100));
    return {
      resting,
      qty: Math.min(due, size),
      allocation: { tier, contracts, size, total, percent, others },
    };
  };

  const directedElsewhere = directed !== undefined && directed !== lead;
  const directedQuote = directedElsewhere ? quoteOf(directed) : undefined;
  if (directedQuote) return greaterOf(directedQuote, 'directed', directedPercent);

  const leadQuote = quoteOf(lead);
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
    ? greaterOf(leadQuote, 'directed', directedPercent)
    : greaterOf(leadQuote, 'lead', percent, others);
}
