import type { BasketSummary, Price, ReleasePreview, StagedTicket, TicketState } from '../engine/index.ts';
import type { OrderRow } from './orders.ts';

export interface TicketRow extends StagedTicket {
  /** Until it is released: what would become of it now. */
  readonly outlook?: ReleasePreview;
  /** Once it is released: its order as it stands. */
  readonly outcome?: OrderRow;
}

/** A ticket, or a working order that has none. */
export type DeckRow = {
  /** The NBBO, or for a strategy the net of its legs' NBBOs. */
  readonly bid?: Price;
  readonly ask?: Price;
} & (
  | { readonly ticket: TicketRow; readonly order?: undefined }
  | { readonly ticket?: undefined; readonly order: OrderRow }
);

/** Ticket numbers by state. `working` has the released tickets whose orders are still open. */
export type TicketNumbers = Readonly<Record<TicketState | 'working', readonly number[]>>;

export interface ReleaseSummary {
  readonly total: number;
  readonly rejected: number;
  readonly warned: number;
  /** The first 200, with those that would be rejected first, and then those with a warning. */
  readonly rows: readonly TicketRow[];
}

export interface StagingViews {
  /** `count` rows of one basket or, without `basket`, of every ticket and then every other working order. */
  deck: {
    params: {
      readonly user: string;
      readonly basket?: string;
      readonly from?: number;
      readonly count?: number;
    };
    data: { readonly total: number; readonly from: number; readonly rows: readonly DeckRow[] };
  };
  ticketNumbers: { params: { readonly user: string; readonly basket?: string }; data: TicketNumbers };
  /** What would become of those of `tickets` that are unsent. */
  releaseSummary: {
    params: { readonly user: string; readonly tickets: readonly number[] };
    data: ReleaseSummary;
  };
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
