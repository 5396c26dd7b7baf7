import type { Capacity, CrowdAllocation, Price } from '../engine/index.ts';

/** One Floor Market Maker's two-sided market. For a spread, the prices are net. */
export interface CrowdAnswer {
  readonly by: string;
  readonly bid: Price;
  readonly ask: Price;
  readonly size: number;
}

/** Give one of the two. */
interface Instrument {
  readonly series?: string;
  readonly legs?: readonly string[];
}

export interface FloorCalls {
  /** What the simulated crowd would say now, in the order of speaking. */
  askCrowd: { params: Instrument; result: readonly CrowdAnswer[] };
}

export interface FloorViews {
  /** How a quantity would be divided among those at one price. It does not look at the book. */
  crowdShares: {
    params: Instrument & {
      readonly qty: string;
      readonly crowd: readonly { by: string; size: string; waive?: string }[];
      readonly contra?: { by: string; capacity: Capacity };
    };
    data: CrowdAllocation;
  };
}
