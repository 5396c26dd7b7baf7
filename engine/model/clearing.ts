/** Commands, events and facts of Give Up (Options 6). A command with no `by` is Market Operations'. */
import type { Stamped } from './event-shapes.ts';
import type { ClearingInstructions, PositionEffect } from './order-terms.ts';
import type { Price } from './price.ts';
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
  | ClearingDefaultsCommand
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
  ClearingNumberEvent | RestrictionEvent | GuaranteeEvent | ClearingDefaultsEvent | PortsEvent;
