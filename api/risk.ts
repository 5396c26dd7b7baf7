/** Views of risk settings, counters and connections. Rolling counters are sent again as they fall. */
import type { BadgeRisk, FirmRisk, OpenOrder, Port, TradeEvent, TrippedEvent } from '../engine/index.ts';

/** The connection that carries a user's commands from the terminal or the API, unless they name another. */
export function terminalConnectionId(user: string, port: Port): string {
  return `${user}-${port.toUpperCase()}`;
}

export interface TripRow {
  readonly seq: number;
  readonly trip: TrippedEvent;
  /** The fills that it had counted. */
  readonly trades: readonly TradeEvent[];
}

export interface ConnectionOrders {
  readonly connection: string;
  readonly openOrders: number;
}

export interface RiskViews {
  /** Null for a user who is not a Market Maker's badge. */
  badgeRisk: { params: { readonly user: string }; data: BadgeRisk | null };
  firmRisk: { params: { readonly firm: string }; data: FirmRisk };
  /** The users' open orders, newest first: what a Kill Switch for them would cancel. */
  openOrders: {
    params: { readonly users: readonly string[]; readonly limit?: number };
    data: readonly OpenOrder[];
  };
  /** How many open orders came through each connection of the firm that has any. */
  connectionOrders: { params: { readonly firm: string }; data: readonly ConnectionOrders[] };
  /** The trips that locked the user out, newest first. */
  trips: { params: { readonly user: string; readonly limit?: number }; data: readonly TripRow[] };
}
