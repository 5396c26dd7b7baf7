import type { Calculated, CommandRequest, FloorPreview, Price, Snapshot } from '../engine/index.ts';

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

export type CrossRequest = Extract<CommandRequest, { type: 'cross' }>;

export interface FloorViews {
  /** What submitting a floor cross now would do. `short` is what nobody is there to take. */
  floorOutlook: {
    params: { readonly request: CrossRequest };
    data: FloorPreview & { readonly short: number };
  };
  /** The Complex Calculator, on the Snapshot of `user` if that is of these legs. With no `net`, only their market. */
  legPrices: {
    params: { readonly legs: readonly string[]; readonly net?: string; readonly user?: string };
    data: Calculated;
  };
  snapshot: { params: { readonly user: string }; data: Snapshot | null };
}
