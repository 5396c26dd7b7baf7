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
  /** As `floor`, and kept off the tape (Options 8 §33(a)(5)). */
  | 'cabinet'
  /** Not a step: the fill came from an away market. */
  | 'routed';

/** Whether Market Makers trade ahead of other non-customers, or all share one tier with its own entitlements. */
export type AllocationModel = 'makers-first' | 'one-tier';

/** The arithmetic behind the size of one fill. `explainAllocation` puts it in words. */
export interface Allocation {
  readonly tier: AllocationTier;
  /** Contracts of the incoming interest that reached this tier; in a time-priority tier, this order. */
  readonly contracts: number;
  /** The resting size that counted. */
  readonly size: number;
  /** All the size that the share was measured against. */
  readonly total?: number;
  /** At an opening, all that it was given, which several trades may make up. */
  readonly allotted?: number;
  /** An entitlement's percentage. */
  readonly percent?: number;
  /** Other Market Makers at the price, or in one tier other orders and quotes, where they set that percentage. */
  readonly others?: number;
  /** Market Makers had no tier of their own, as on MRX. */
  readonly oneTier?: true;
  /** Why a member of a crowd got its share. */
  readonly reason?: Reason;
}
