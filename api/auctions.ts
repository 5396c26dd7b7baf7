import type {
  AuctionNotice,
  AuctionResultEvent,
  Capacity,
  CrossMechanism,
  OrderRecord,
  Problem,
  Side,
  StartingPrices,
} from '../engine/index.ts';

/** Whose auctions pause the clock as they start. `people` is everybody but the simulated members. */
export const AUCTION_PAUSES = ['none', 'people', 'all'] as const;
export type AuctionPause = (typeof AUCTION_PAUSES)[number];

/** A running auction, with the asking user's own part in it and nobody else's. */
export interface LiveAuction extends AuctionNotice {
  readonly agency?: OrderRecord;
  readonly contra?: OrderRecord;
  readonly responses: readonly OrderRecord[];
}

export interface AuctionCalls {
  pauseForAuctions: { params: { readonly pause: AuctionPause }; result: null };
}

export interface AuctionViews {
  auctions: {
    params: { readonly user?: string };
    data: { readonly pause: AuctionPause; readonly running: readonly LiveAuction[] };
  };
  /** Auctions and electronic crosses that have ended. With `user`, those that it started or traded in. */
  auctionResults: {
    params: { readonly user?: string; readonly limit?: number };
    data: readonly AuctionResultEvent[];
  };
  startingPrices: {
    params: {
      readonly mechanism: Exclude<CrossMechanism, 'floor'>;
      readonly series?: string;
      readonly legs?: readonly string[];
      readonly side: Side;
      readonly qty: number | string;
      readonly capacity?: Capacity;
      readonly iso?: boolean;
      readonly stopped?: boolean;
    };
    data: { readonly prices?: StartingPrices; readonly problem?: Problem };
  };
}
