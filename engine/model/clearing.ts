/** Commands, events and facts of Give Up (Options 6). A command with no `by` is Market Operations'. */
import type { AuthorizationCommand, AuthorizationEvent } from './authorization.ts';
import type { CustomerCommand, CustomerEvent, SavedSplitCommand, SavedSplitEvent } from './customers.ts';
import type { Stamped } from './event-shapes.ts';
import type { ClearingInstructions, PositionEffect } from './order-terms.ts';
import { formatCount, formatPrice, type Price } from './price.ts';
import type { Reason } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { IsoDate } from './time.ts';

/** A Clearing Member Restriction Form. With no `authorized`, it ends the Opt In. */
export interface RestrictionForm {
  readonly filed: IsoDate;
  readonly effective: IsoDate;
  readonly authorized?: readonly string[];
}

export interface ClearingNumber {
  readonly occ: string;
  /** The Clearing Member's firm. */
  readonly member: string;
  /** In order of effective date. Each replaces the one before. */
  readonly forms: readonly RestrictionForm[];
}

export interface LetterOfGuarantee {
  /** Absent on the letter that a firm is admitted with, which covers whatever its default number is. */
  readonly occ?: string;
  readonly filed?: IsoDate;
  readonly revoked?: IsoDate;
}

/** How one side of a trade clears. */
export interface ClearingRecord {
  /** None for a firm that has no default number. */
  readonly occ?: string;
  /** The Give Up that was asked for and not allowed. */
  readonly denied?: string;
  readonly why: Reason;
  readonly account: string;
  readonly cmta?: string;
  readonly subAccount?: string;
  readonly position: PositionEffect;
}

/** The default clearing instructions of one user or one account. */
export interface ClearingDefaults extends ClearingInstructions {
  readonly firm: string;
  readonly user?: string;
  /** With no `user`, the default is the account that has the firm's id. */
  readonly account?: string;
}

export const PORT_KINDS = ['fix', 'otto', 'sqf', 'sqfPurge', 'cti', 'fixDrop', 'disasterRecovery'] as const;
export type PortKind = (typeof PORT_KINDS)[number];
export type PortCounts = Readonly<Partial<Record<PortKind, number>>>;

/** What a series or a stock is valued at. It has no price when there is nothing to take one from. */
export interface Mark {
  readonly series: SeriesName;
  readonly price?: Price;
  readonly basis: 'midpoint' | 'settlement';
  /** What became of the series at expiry. Absent from older settlements, which were all in cash. */
  readonly expiry?: Expiry;
}

/** `unpriced`: the underlying had no quote, so nothing could be exercised or paid. */
export type Expiry =
  | { readonly outcome: 'cash' | 'worthless' | 'unpriced' }
  | {
      readonly outcome: 'stock';
      readonly stock: string;
      /** What one long contract receives. It is negative for a put, whose holder delivers the shares. */
      readonly shares: number;
      readonly strike: Price;
    };

/** The stock that one position in an expired series bought or sold. */
export interface Delivery {
  readonly series: SeriesName;
  /** Positive if they were long and exercised, and negative if they were short and assigned. */
  readonly contracts: number;
  readonly stock: string;
  /** Positive if bought, and negative if sold. */
  readonly shares: number;
  readonly strike: Price;
}

/** What a net position of `contracts` delivers. Every long contract is exercised, so every short one is assigned. */
export function deliveryOf(series: SeriesName, contracts: number, expiry?: Expiry): Delivery | undefined {
  if (expiry?.outcome !== 'stock' || contracts === 0) return undefined;
  return { series, contracts, stock: expiry.stock, shares: contracts * expiry.shares, strike: expiry.strike };
}

/** A position in a series or a stock. A stock's `bought` and `sold` include the shares of its `deliveries`. */
export interface HeldPosition {
  readonly series: SeriesName;
  readonly bought: number;
  readonly sold: number;
  readonly expiry?: Expiry;
  readonly deliveries?: readonly Delivery[];
}

export const netOf = ({ bought, sold, expiry }: HeldPosition): number => (expiry ? 0 : bought - sold);

const EXPIRY_LABELS = {
  cash: 'Settled in cash',
  worthless: 'Expired worthless',
  unpriced: 'Expired with no underlying price',
};

/** What expiry made of an option position, or where a stock position's delivered shares came from. */
export function describeExpiry({
  series,
  bought,
  sold,
  expiry,
  deliveries,
}: HeldPosition): string | undefined {
  const moved = ({ shares }: Delivery): string =>
    `${shares > 0 ? 'Bought' : 'Sold'} ${formatCount(Math.abs(shares))}`;
  if (deliveries)
    return deliveries
      .map((each) => `${moved(each)} on ${each.contracts > 0 ? 'exercise' : 'assignment'} of ${each.series}`)
      .join('; ');
  if (!expiry || bought === sold) return undefined;
  if (expiry.outcome !== 'stock') return EXPIRY_LABELS[expiry.outcome];
  const delivery = deliveryOf(series, bought - sold, expiry);
  return (
    delivery &&
    `${bought > sold ? 'Exercised' : 'Assigned'}: ${moved(delivery).toLowerCase()} ${expiry.stock} at ${formatPrice(expiry.strike)}`
  );
}

export interface ClearingNumberCommand {
  readonly type: 'clearingNumber';
  readonly occ: string;
  readonly member: string;
}

interface Filing {
  /** A user of the Clearing Member. */
  readonly by?: string;
  readonly occ: string;
  /** Makes the filing take effect at once, which only Market Operations may ask for. */
  readonly immediately?: boolean;
}

/** Opts In, or replaces the whole list of Authorized Members. */
export interface RestrictCommand extends Filing {
  readonly type: 'restrict';
  readonly authorize: readonly string[];
}

export interface UnrestrictCommand extends Filing {
  readonly type: 'unrestrict';
}

/** With no `occ`, a letter is for the firm's default number, and a revocation is of all its letters. */
export interface GuaranteeCommand {
  readonly type: 'guarantee' | 'revokeGuarantee';
  readonly by?: string;
  readonly firm: string;
  readonly occ?: string;
}

/** Replaces all the defaults of that user or account. */
export interface ClearingDefaultsCommand extends ClearingDefaults {
  readonly type: 'clearingDefaults';
}

/** Sets a firm's port counts. A kind of port that is left out keeps its count. */
export interface PortsCommand extends PortCounts {
  readonly type: 'ports';
  readonly firm: string;
}

export type GiveUpCommand =
  | ClearingNumberCommand
  | RestrictCommand
  | UnrestrictCommand
  | GuaranteeCommand
  | AuthorizationCommand
  | ClearingDefaultsCommand
  | CustomerCommand
  | SavedSplitCommand
  | PortsCommand;

export interface ClearingNumberEvent extends Stamped<'clearingNumber'> {
  readonly occ: string;
  readonly member: string;
}

export interface RestrictionEvent extends Stamped<'restriction'> {
  readonly occ: string;
  readonly form: RestrictionForm;
}

export interface GuaranteeEvent extends Stamped<'guarantee'> {
  readonly firm: string;
  readonly occ?: string;
  readonly revoked: boolean;
}

export interface ClearingDefaultsEvent extends Stamped<'clearingDefaults'> {
  readonly defaults: ClearingDefaults;
}

export interface PortsEvent extends Stamped<'ports'> {
  readonly firm: string;
  readonly ports: PortCounts;
}

export type GiveUpEvent =
  | ClearingNumberEvent
  | RestrictionEvent
  | GuaranteeEvent
  | AuthorizationEvent
  | ClearingDefaultsEvent
  | CustomerEvent
  | SavedSplitEvent
  | PortsEvent;
