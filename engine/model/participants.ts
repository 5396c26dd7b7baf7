import type { Venue } from './venues.ts';

export interface Firm {
  readonly id: string;
  readonly name: string;
  /** The firm's default OCC clearing number, four digits. */
  readonly occ?: string;
  /** The firm that clears for it. */
  readonly clearingMember?: string;
  /** Whether that Clearing Member asked to hear of re-entry (Options 3 §17(a)(2)). */
  readonly clearingNotices?: boolean;
}

export const ROLES = ['order-entry', 'market-maker', 'floor-broker'] as const;
export type Role = (typeof ROLES)[number];

/** A mnemonic, or for the `market-maker` role a badge. */
export interface User {
  readonly id: string;
  readonly firm: string;
  readonly role: Role;
  /** The exchange account that holds the badge or mnemonic. Default: one account for the firm. */
  readonly account?: string;
}

export const APPOINTMENTS = ['lead', 'market-maker'] as const;
/** Appointments belong to the firm; each of its badges may quote under them. */
export type Appointment = (typeof APPOINTMENTS)[number];

export const CAPACITIES = [
  'customer',
  'professional',
  'firm',
  'broker-dealer',
  'market-maker',
  'away-market-maker',
  'joint-back-office',
] as const;
/**
 * `customer` is a Public Customer, the only capacity with customer priority. `market-maker` is a badge of this
 * exchange. A market maker of another exchange, and a joint back office, trade here as any broker-dealer does.
 */
export type Capacity = (typeof CAPACITIES)[number];

/** The capacities that each venue takes. Nasdaq's port specifications offer a joint back office on PHLX but not MRX. */
export const VENUE_CAPACITIES: Readonly<Record<Venue, readonly Capacity[]>> = {
  phlx: CAPACITIES,
  mrx: CAPACITIES.filter((each) => each !== 'joint-back-office'),
};

export const PORTS = ['fix', 'otto', 'sqf'] as const;
export type Port = (typeof PORTS)[number];
