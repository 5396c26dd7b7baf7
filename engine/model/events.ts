import type { Allocation } from './allocation.ts';
import type { AuctionEvent, AuctionResultEvent } from './auction.ts';
import type { Citation } from './citations.ts';
import type { ClearingRecord, GiveUpEvent, Mark } from './clearing.ts';
import type { Command } from './commands.ts';
import type { ComplexEvent } from './complex.ts';
import type { CorrectionEvent } from './corrections.ts';
import type { AboutOrder, Stamped } from './event-shapes.ts';
import type { FlexEvent } from './flex.ts';
import type { SnapshotEvent } from './floor.ts';
import type { OptionClass, TradingState, UnderlyingQuote } from './option-class.ts';
import type { Appointment, Capacity, Firm, User } from './participants.ts';
import type { Price, Side, TwoSided } from './price.ts';
import type { Problem, Reason } from './reason.ts';
import type { MarketWideCount, RiskSetting, Threshold } from './risk-commands.ts';
import type { Breach, Connection, LockOut } from './risk-state.ts';
import type { SeriesName } from './series.ts';
import type { SessionEvent } from './session-events.ts';
import type { QuotingElections, Settings } from './settings.ts';
import type { StagingEvent } from './staging.ts';
import type { IsoDate } from './time.ts';

interface AboutQuote<Type extends string> extends Stamped<Type> {
  readonly user: string;
  readonly series: SeriesName;
}

/** The command was bad input, and changed nothing. */
export interface RefusedEvent extends Stamped<'refused'> {
  readonly command: Command['type'];
  readonly user?: string;
  readonly problem: Problem;
}

export type AcceptedEvent = AboutOrder<'accepted'>;

export interface RejectedEvent extends AboutOrder<'rejected'> {
  readonly reason: Reason;
}

/** The order took a place on the book, with a new time stamp. */
export interface PostedEvent extends AboutOrder<'posted'> {
  /** Where it can trade. */
  readonly price: Price;
  /** Where it is displayed; none when no valid price lies behind an away market's. */
  readonly shownAt?: Price;
  readonly displayed: number;
  readonly leaves: number;
  /** Present when the order is not simply displayed at its limit, or when this is a Reserve Order's refresh. */
  readonly reason?: Reason;
  /** Set when the series is not open, so that the order is neither displayed nor able to trade yet. */
  readonly awaitsOpening?: true;
}

export interface ElectedEvent extends AboutOrder<'elected'> {
  readonly reason: Reason;
}

export interface ReplacedEvent extends AboutOrder<'replaced'> {
  readonly leaves: number;
  readonly keptPriority: boolean;
}

/** Where the reason also ends the original order, a `cancelled` event follows. */
export interface ReplaceRejectedEvent extends Stamped<'replaceRejected'> {
  readonly user: string;
  readonly id: string;
  /** None when the order had already ended. */
  readonly orderId?: number;
  readonly reason: Reason;
}

export interface EndedEvent extends AboutOrder<'cancelled' | 'expired'> {
  /** The contracts that will now not trade. */
  readonly qty: number;
  readonly reason: Reason;
}

export interface TradeParty {
  readonly user: string;
  readonly firm: string;
  readonly capacity: Capacity;
  /** Both ids are missing for a quote. */
  readonly orderId?: number;
  readonly id?: string;
  readonly leaves: number;
  /** Set for a leg of a Complex Order, whose own progress is in a `complexFill`. */
  readonly leg?: true;
}

export interface TradeEvent extends Stamped<'trade'> {
  readonly tradeId: number;
  /** For a stock leg, the stock's symbol; `qty` is then in shares. */
  readonly series: SeriesName;
  readonly price: Price;
  readonly qty: number;
  readonly buy: TradeParty;
  readonly sell: TradeParty;
  /** How each side clears, as executed. An away market's side has none. */
  readonly buyClearing?: ClearingRecord;
  readonly sellClearing?: ClearingRecord;
  /** The side that arrived; the other was resting. At an opening, the side that was filled in full. */
  readonly incoming: Side;
  /** Why the resting side got this size. */
  readonly allocation: Allocation;
  /** For an opening trade, why this was the Opening Price. */
  readonly opening?: Reason;
  /** The away market that filled a routed order. It is the resting party, and the trade is not on this tape. */
  readonly away?: string;
}

/** A quote was accepted as written. Its trades and any re-pricing follow. */
export interface QuotedEvent extends AboutQuote<'quoted'>, TwoSided {}

/** A quote was rejected. The badge's earlier quote in the series stands. */
export interface QuoteRejectedEvent extends AboutQuote<'quoteRejected'> {
  readonly reason: Reason;
}

export interface QuoteRepricedEvent extends AboutQuote<'quoteRepriced'> {
  readonly side: Side;
  readonly price: Price;
  readonly shownAt?: Price;
  readonly reason: Reason;
}

export interface QuoteCancelledEvent extends AboutQuote<'quoteCancelled'> {
  readonly side: Side;
  readonly qty: number;
  readonly reason: Reason;
}

/** All of a badge's quotes in one class were removed. */
export interface PurgedEvent extends Stamped<'purged'> {
  readonly user: string;
  readonly class: string;
  /** How many series had a quote. */
  readonly quotes: number;
  readonly reason: Reason;
}

export interface QuotingEvent extends Stamped<'quoting'> {
  readonly user: string;
  readonly elections: QuotingElections;
}

/** The displayed best bid or offer changed. */
export interface BboEvent extends Stamped<'bbo'>, TwoSided {
  readonly series: SeriesName;
  /** Set while the market is fast (Options 3 §6(c)(1)). */
  readonly notFirm?: true;
}

export interface AwayEvent extends Stamped<'away'>, TwoSided {
  readonly market: string;
  readonly series: SeriesName;
}

export interface UnderlyingEvent extends Stamped<'underlying'>, UnderlyingQuote {
  readonly class: string;
}

export const NOTICE_KINDS = [
  'purge',
  'kill-switch',
  'reentry',
  'logoff',
  'market-wide',
  'give-up',
  'correction',
  'exposure',
] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

export interface NoticeEvent extends Stamped<'notice'> {
  /** A user, or a whole firm. */
  readonly to: string;
  readonly kind: NoticeKind;
  readonly text: string;
  readonly rule: Citation;
}

/** A counter went past its threshold. The purge or cancels follow. */
export interface TrippedEvent extends Stamped<'tripped'> {
  readonly counter: Threshold | 'contract-limit' | 'multi-trigger' | MarketWideCount;
  /** Every Rapid Fire threshold that the execution exceeded. `counter` is the first. */
  readonly breaches?: readonly Breach[];
  /** The users who are now locked out. */
  readonly users: readonly string[];
  readonly class?: string;
  /** The latest trades, up to 100, that a quote protection had counted. */
  readonly tradeIds: readonly number[];
  readonly reason: Reason;
}

/** A lock-out has ended. */
export interface ReenteredEvent extends Stamped<'reentered'> {
  readonly user: string;
  readonly lockOut: LockOut;
}

export interface RiskSettingEvent extends Stamped<'riskSetting'> {
  /** None for a setting of a whole firm. */
  readonly user?: string;
  readonly setting: RiskSetting;
}

/** A connection came up, fell silent, resumed its heartbeats or was logged off. */
export interface ConnectionEvent extends Stamped<'connection'> {
  readonly user: string;
  readonly connection: Connection;
}

export interface TradingStateEvent extends Stamped<'state'> {
  readonly class: string;
  readonly state: TradingState;
  readonly date: IsoDate;
  /** At the close: the stock and each series that has a price or expires. */
  readonly marks?: readonly Mark[];
}

export interface FirmEvent extends Stamped<'firm'> {
  readonly firm: Firm;
}

export interface UserEvent extends Stamped<'user'> {
  readonly user: User;
}

export interface AppointedEvent extends Stamped<'appointed'> {
  readonly firm: string;
  readonly class: string;
  readonly as: Appointment | 'none';
}

export interface ClassListedEvent extends Stamped<'classListed'> {
  readonly class: OptionClass;
}

export interface ListingEvent extends Stamped<'seriesListed' | 'seriesExpired'> {
  readonly class: string;
  readonly series: readonly SeriesName[];
}

export interface SettingsEvent extends Stamped<'settings'> {
  readonly settings: Settings;
  readonly changed: readonly (keyof Settings)[];
}

export type ExchangeEvent =
  | RefusedEvent
  | AcceptedEvent
  | RejectedEvent
  | PostedEvent
  | ElectedEvent
  | ReplacedEvent
  | ReplaceRejectedEvent
  | EndedEvent
  | TradeEvent
  | QuotedEvent
  | QuoteRejectedEvent
  | QuoteRepricedEvent
  | QuoteCancelledEvent
  | PurgedEvent
  | QuotingEvent
  | BboEvent
  | AwayEvent
  | UnderlyingEvent
  | NoticeEvent
  | TrippedEvent
  | ReenteredEvent
  | RiskSettingEvent
  | ConnectionEvent
  | TradingStateEvent
  | FirmEvent
  | UserEvent
  | AppointedEvent
  | ClassListedEvent
  | ListingEvent
  | SettingsEvent
  | GiveUpEvent
  | StagingEvent
  | SnapshotEvent
  | AuctionEvent
  | AuctionResultEvent
  | FlexEvent
  | CorrectionEvent
  | SessionEvent
  | ComplexEvent;

export type EventType = ExchangeEvent['type'];
