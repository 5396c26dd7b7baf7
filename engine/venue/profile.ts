/** What sets one venue apart from another. The mechanisms read this, and never ask which venue they are. */
import type { Mechanism } from '../model/order-terms.ts';
import type { Venue } from '../model/venues.ts';
import { SAFEGUARDS, type Safeguards } from './safeguards.ts';
import { TRADING_RULES, type TradingRules } from './trading-rules.ts';

export interface VenueProfile extends TradingRules, Safeguards {
  readonly id: Venue;
  /** The floor, auctions and crosses that it offers. */
  readonly mechanisms: readonly Mechanism[];
  /** Whether a Customer Cross is a kind of PIXL Order (Options 3 §13(f)), which a running auction bars. */
  readonly crossesCustomersInPixl: boolean;
  /** Whether a Customer Cross is spared the strategy protections (Options 3 §16(b)). */
  readonly sparesCustomerCrossSpreads: boolean;
  /** Whether a strategy with stock may have a Trade Value Allowance (Options 3 §14, Supp. .03). */
  readonly offersTradeValueAllowance: boolean;
}

const ON_BOTH = ['facilitation', 'solicitation', 'block', 'customer', 'qcc'] as const;

export const VENUE_PROFILES: Readonly<Record<Venue, VenueProfile>> = {
  phlx: {
    id: 'phlx',
    mechanisms: ['floor', 'pixl', ...ON_BOTH],
    crossesCustomersInPixl: true,
    sparesCustomerCrossSpreads: false,
    offersTradeValueAllowance: false,
    ...TRADING_RULES.phlx,
    ...SAFEGUARDS.phlx,
  },
  mrx: {
    id: 'mrx',
    mechanisms: ['pim', ...ON_BOTH],
    crossesCustomersInPixl: false,
    sparesCustomerCrossSpreads: true,
    offersTradeValueAllowance: true,
    ...TRADING_RULES.mrx,
    ...SAFEGUARDS.mrx,
  },
};
