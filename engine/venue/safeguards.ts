/** How the venues differ in opening, halting and protecting their members. */
import { cite, type Citation } from '../model/citations.ts';
import { CAPACITIES, type Capacity } from '../model/participants.ts';
import {
  MARKET_WIDE_COUNTS,
  QUOTE_PROTECTIONS,
  THRESHOLDS,
  type MarketWideCount,
  type QuoteProtection,
  type Threshold,
} from '../model/risk-commands.ts';
import type { OrderElections } from '../model/settings.ts';
import type { Venue } from '../model/venues.ts';

/** Options 3 §8. */
export interface OpeningRules {
  /** Which way a mid-point between two increments goes. With no closing price, it goes up. */
  readonly rounding: 'up' | 'towards-close';
  /** Whether the least aggressive limits inside the Opening Quote Range narrow it. */
  readonly limitsNarrowRange: boolean;
  readonly routableCapacities: readonly Capacity[];
  /** Who routes first at one price: Public Customers and then the rest pro-rata, or everyone in time. */
  readonly routingPriority: 'customers' | 'time';
  readonly hasCancelTimer: boolean;
}

/** Multi-Trigger on PHLX, and the Market-Wide Parameter on MRX. */
interface PurgeLimitRules {
  readonly mandatory: boolean;
  readonly hasGroups: boolean;
  readonly tellsClearingMember: boolean;
  /** The paragraph under which only Market Operations can enable re-entry. */
  readonly reentryRule: Citation;
}

export interface Safeguards {
  readonly opening: OpeningRules;
  readonly quoteProtections: readonly QuoteProtection[];
  /** The Rapid Fire thresholds that take a default wherever a badge has not set them. */
  readonly mandatoryThresholds: readonly Threshold[];
  readonly thresholdsCountSweeps: boolean;
  readonly purgeLimit: PurgeLimitRules;
  /** The counts that the venue keeps. Activity with no count of its own is added to `orders` or `contracts`. */
  readonly marketWideCounts: readonly MarketWideCount[];
  readonly killSwitchReach: 'users' | 'member';
  readonly orderElections: readonly (keyof OrderElections)[];
  /** Options 3 §28. */
  readonly hasOptionalLimits: boolean;
  readonly hasPostOnlyQuotes: boolean;
  /** Whether its fees for ports are known. */
  readonly hasPortFees: boolean;
  /** Whether a Market Maker's order in a class obliges it to quote there, as a quote does (Options 2 §6(a)). */
  readonly ordersObligeQuoting: boolean;
}

export const SAFEGUARDS: Readonly<Record<Venue, Safeguards>> = {
  phlx: {
    opening: {
      rounding: 'up',
      limitsNarrowRange: true,
      routableCapacities: CAPACITIES,
      routingPriority: 'customers',
      hasCancelTimer: true,
    },
    quoteProtections: QUOTE_PROTECTIONS,
    mandatoryThresholds: [],
    thresholdsCountSweeps: true,
    purgeLimit: {
      mandatory: false,
      hasGroups: true,
      tellsClearingMember: true,
      reentryRule: cite('phlx', 'Options 3 §15(c)(2)(F)'),
    },
    marketWideCounts: MARKET_WIDE_COUNTS,
    killSwitchReach: 'users',
    orderElections: ['cancelMarketOrders', 'returnAtRange', 'returnUnopened', 'stockBrokerage'],
    hasOptionalLimits: true,
    hasPostOnlyQuotes: true,
    hasPortFees: true,
    ordersObligeQuoting: false,
  },
  mrx: {
    opening: {
      rounding: 'towards-close',
      limitsNarrowRange: false,
      // MRX's Public Customer is anyone who is not a broker or dealer (Options 1 §1(a)(40)).
      routableCapacities: ['customer', 'professional'],
      routingPriority: 'time',
      hasCancelTimer: false,
    },
    quoteProtections: ['rapid-fire'],
    mandatoryThresholds: THRESHOLDS,
    thresholdsCountSweeps: false,
    purgeLimit: {
      mandatory: true,
      hasGroups: false,
      tellsClearingMember: false,
      reentryRule: cite('mrx', 'Options 3 §15(c)(2)(C)'),
    },
    marketWideCounts: ['orders', 'contracts'],
    killSwitchReach: 'member',
    orderElections: ['stockBrokerage'],
    hasOptionalLimits: false,
    hasPostOnlyQuotes: false,
    hasPortFees: false,
    ordersObligeQuoting: true,
  },
};
