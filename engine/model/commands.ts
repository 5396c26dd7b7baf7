import type { GiveUpCommand } from './clearing.ts';
import type { ComplexCommand } from './complex.ts';
import type { CorrectionCommand } from './corrections.ts';
import type { FlexCommand } from './flex.ts';
import type { OptionClass, UnderlyingQuote } from './option-class.ts';
import type { AutoMatch, OrderInstructions, TimeInForce } from './order-terms.ts';
import type { Appointment, Firm, Port, User } from './participants.ts';
import type { Price, Side, TwoSided } from './price.ts';
import type { RiskCommand } from './risk-commands.ts';
import type { SeriesName } from './series.ts';
import type { SessionCommand } from './session-commands.ts';
import type { QuotingElections, Settings } from './settings.ts';
import type { StagingCommand } from './staging.ts';
import type { CrossCommand } from './cross.ts';
import type { FloorCommand } from './floor.ts';
import type { IsoDate } from './time.ts';

export interface SeriesQuote extends TwoSided {
  readonly series: SeriesName;
}

interface Sent {
  /** The connection that carries the command, which must be up. If absent, no lost connection can affect it. */
  readonly connection?: string;
}

export interface OrderCommand extends Omit<OrderInstructions, 'legs' | 'respondsTo'> {
  readonly type: 'order';
}

/** Keys left out keep their value. `qty` is the new total, fills included. */
export interface ReplaceCommand extends Sent {
  readonly type: 'replace';
  readonly by: string;
  readonly id: string;
  readonly qty?: number;
  readonly price?: Price;
  readonly stop?: Price;
  readonly display?: number;
  /** A new time in force comes with its own `until`, or none. */
  readonly tif?: TimeInForce;
  readonly until?: IsoDate;
  /** Betters the Not Worse Than price of a PIXL Initiating Order. */
  readonly autoMatch?: AutoMatch;
}

export interface CancelCommand extends Sent {
  readonly type: 'cancel';
  readonly by: string;
  readonly id: string;
}

/** Cancels the user's own orders that match every filter given. */
export interface MassCancelCommand extends Sent {
  readonly type: 'massCancel';
  readonly by: string;
  readonly class?: string;
  readonly series?: SeriesName;
  readonly side?: Side;
}

/** Each quote replaces the badge's whole quote in its series; one with neither side removes it. */
export interface QuotesCommand extends Sent {
  readonly type: 'quotes';
  readonly by: string;
  readonly quotes: readonly SeriesQuote[];
  /** The re-entry indicator, for each class in the block (Options 3 §15(c)(2)(F)). */
  readonly reentry?: boolean;
}

/** Removes the badge's quotes in one class, or in all. */
export interface PurgeCommand {
  readonly type: 'purge';
  readonly by: string;
  readonly class?: string;
}

export interface QuotingCommand extends Partial<QuotingElections> {
  readonly type: 'quoting';
  readonly by: string;
}

export interface KillSwitchCommand {
  readonly type: 'killSwitch';
  readonly by: string;
  /** PHLX needs at least one user. On MRX the Kill Switch reaches every user of the member, whoever is named. */
  readonly users?: readonly string[];
  /** Default `fix`. */
  readonly port?: Port;
}

/** Lifts the lock-outs of one user, or of a whole firm. */
export interface ReenableCommand {
  readonly type: 'reenable';
  readonly user?: string;
  readonly firm?: string;
}

/** Each quote replaces that away market's quote in its series. */
export interface AwayQuotesCommand {
  readonly type: 'awayQuotes';
  readonly market: string;
  readonly quotes: readonly SeriesQuote[];
}

export interface UnderlyingCommand extends UnderlyingQuote {
  readonly type: 'underlying';
  readonly class: string;
}

/** Admits a firm, or amends the one with this id. */
export interface FirmCommand extends Firm {
  readonly type: 'firm';
}

export interface UserCommand extends User {
  readonly type: 'user';
}

export interface AppointCommand {
  readonly type: 'appoint';
  readonly firm: string;
  readonly class: string;
  readonly as: Appointment | 'none';
}

export interface ListClassCommand extends OptionClass {
  readonly type: 'listClass';
}

/** Series that are listed already are passed over. */
export interface ListSeriesCommand {
  readonly type: 'listSeries';
  readonly class: string;
  readonly series: readonly SeriesName[];
}

export interface SettingsCommand extends Partial<Settings> {
  readonly type: 'settings';
}

/** Only moves the clock, which fires the timers that have come due. */
export interface AdvanceCommand {
  readonly type: 'advance';
}

/** Commands with `by` are a member's. The rest are Market Operations'. */
export type Command =
  | OrderCommand
  | ReplaceCommand
  | CancelCommand
  | MassCancelCommand
  | QuotesCommand
  | PurgeCommand
  | QuotingCommand
  | KillSwitchCommand
  | ReenableCommand
  | AwayQuotesCommand
  | UnderlyingCommand
  | FirmCommand
  | UserCommand
  | AppointCommand
  | ListClassCommand
  | ListSeriesCommand
  | SettingsCommand
  | AdvanceCommand
  | GiveUpCommand
  | CorrectionCommand
  | RiskCommand
  | SessionCommand
  | ComplexCommand
  | CrossCommand
  | FloorCommand
  | FlexCommand
  | StagingCommand;
