import type { BasketSummary, ReleasePreview, StagedTicket } from '../engine/index.ts';
import type { OrderRow } from './orders.ts';

export interface TicketRow extends StagedTicket {
  /** Until it is released: what would become of it now. */
  readonly outlook?: ReleasePreview;
  /** Once it is released: its order as it stands. */
  readonly outcome?: OrderRow;
}

export interface StagingViews {
  baskets: {
    params: { readonly user: string };
    data: { readonly baskets: readonly BasketSummary[]; readonly undoable?: string };
  };
  /**
   * A basket's first `limit` tickets. Only these are checked. `history` adds their orders' later events to
   * `changes`.
   */
  tickets: {
    params: {
      readonly user: string;
      readonly basket: string;
      readonly limit?: number;
      readonly history?: boolean;
    };
    data: readonly TicketRow[];
  };
}
