import type { Reason } from './reason.ts';

/** The steps of Options 3 §10 at one price, in the order that they are served. */
export type AllocationTier =
  | 'customer'
  | 'small-order'
  | 'lead'
  | 'directed'
  | 'market-maker'
  | 'pro-rata'
  | 'non-displayed-customer'
  | 'non-displayed-pro-rata'
  | 'legging'
  /** On the Complex Order Book (§14(d)(2)), where the sizes are in units of the strategy. */
  | 'complex-time'
  | 'complex-pro-rata'
  /** In an auction or an electronic cross, where `reason` says why. */
  | 'auction'
  /** In open outcry, where `reason` says why. */
  | 'floor'
  /** In a cabinet trade: as `floor`, but the trade is kept off the tape (Options 8 §33(a)(5)). */
  | 'cabinet'
  /** Not a step: the fill came from an away market. */
  | 'routed';

/** Whether Market Makers trade ahead of other non-customers, or all share one tier with its own entitlements. */
export type AllocationModel = 'makers-first' | 'one-tier';

/** The arithmetic behind the size of one fill. `explainAllocation` puts it in words. */
export interface Allocation {
  readonly tier: AllocationTier;
  /** The incoming contracts that reached this tier or, in a time-priority tier, that reached this order. */
  readonly contracts: number;
  /** The size of the resting interest that the allocation counted. */
  readonly size: number;
  /** All the size that the share was measured against. */
  readonly total?: number;
  /** At an opening, the total that this interest was allotted, which may be spread over several trades. */
  readonly allotted?: number;
  /** An entitlement's percentage. */
  readonly percent?: number;
  /** How many other Market Makers were at the price (in one tier, other orders and quotes), if that set `percent`. */
  readonly others?: number;
  /** Market Makers had no tier of their own, as on MRX. */
  readonly oneTier?: true;
  /** Why a member of a crowd got its share. */
  readonly reason?: Reason;
}
