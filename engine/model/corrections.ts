/** What can happen to a trade after it prints: allocation, review (Options 3 §20) and agreement. */
import type { Citation } from './citations.ts';
import type { ClearingRecord } from './clearing.ts';
import type { Share } from './customers.ts';
import type { Stamped } from './event-shapes.ts';
import type { LuldState, UnderlyingQuote } from './option-class.ts';
import type { ClearingInstructions } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import type { Price, Side } from './price.ts';
import type { Reason } from './reason.ts';
import type { SeriesName } from './series.ts';
import type { Instant } from './time.ts';

export interface FirmQuote {
  readonly firm: string;
  readonly side: Side;
  readonly price: Price;
}

/** A series' displayed market just before the incoming interest arrived. */
export interface RecordedMarket {
  readonly class: string;
  /**
   * The best prices that a review can use whoever the parties are. A party's own quote is not valid (§20(b)(2)), so
   * these come from an order, an away market or the quote of the third firm in line.
   */
  readonly bid?: Price;
  readonly ask?: Price;
  /** Market Makers' quotes here that may be better than `bid` and `ask`. Each counts unless its firm is a party. */
  readonly quotes?: readonly FirmQuote[];
  /** Whether the NBBO was narrower than §20(b)(3)'s amount at some time in the last ten seconds. */
  readonly wasNarrow: boolean;
  readonly opening: boolean;
  readonly luld: LuldState;
  readonly underlying?: UnderlyingQuote;
  /** Marks a trade in open outcry. It is recorded only in a Limit or Straddle State, where it matters (§9(d)(5)). */
  readonly onFloor?: true;
}

/** One fill of a Complex Order. Side and prices are as the order wrote them. */
export interface ComplexExecution {
  readonly orderId: number;
  readonly side: Side;
  readonly units: number;
  readonly net: Price;
  /** The order's net limit, recorded only for a Public Customer's Limit Order. */
  readonly customerLimit?: Price;
  readonly tradeIds: readonly number[];
}

export interface CorrectableParty {
  readonly user: string;
  readonly firm: string;
  readonly capacity: Capacity;
  readonly orderId?: number;
  readonly id?: string;
  /** The limit of a single-leg order. */
  readonly limit?: Price;
  /** For a stop, the trades that elected it. */
  readonly electedBy?: readonly number[];
  /** How this side cleared when it traded, before any later allocation. */
  readonly clearing: ClearingRecord;
}

/** A trade that can still be allocated or corrected. An away market is no party. */
export interface CorrectableTrade {
  readonly tradeId: number;
  readonly at: Instant;
  readonly series: SeriesName;
  readonly qty: number;
  /** The trade's present price, after any adjustment. */
  readonly price: Price;
  readonly buy?: CorrectableParty;
  readonly sell?: CorrectableParty;
  readonly market: RecordedMarket;
  readonly executions?: readonly ComplexExecution[];
  /** `upheld`: a party's filing found no error. */
  readonly status?: 'upheld' | 'adjusted' | 'nullified';
  readonly nullifiedAt?: Instant;
  readonly determination?: Determination;
  /** Each side's latest allocation, which a change of Give Up must keep. */
  readonly allocated?: Readonly<Partial<Record<Side, readonly Part[]>>>;
}

export const APPEAL_DECISIONS = ['uphold', 'overturn', 'adjust', 'nullify'] as const;
export type AppealDecision = (typeof APPEAL_DECISIONS)[number];

/** An Official's latest ruling on a trade, and any appeal from it (§20(k)). */
export interface Determination {
  readonly ground: ReviewGround;
  readonly at: Instant;
  /** The trade's price before the ruling. */
  readonly was: Price;
  /** The firms that have appealed. */
  readonly appellants?: readonly string[];
  readonly decision?: AppealDecision;
}

/** `trader` is an index into the page's list. JSON has no undefined, so null stands for it. */
export type PackedParty = readonly [
  trader: number,
  orderId: number | null,
  id: string | null,
  limit: Price | null,
];

export type PackedTrade = readonly [
  elapsedMs: number,
  series: SeriesName,
  qty: number,
  price: Price,
  buy: PackedParty | null,
  sell: PackedParty | null,
  setting: number,
  bid: Price | null,
  ask: Price | null,
];

/** Correctable trades with consecutive ids, as they are stored. */
export interface TradePage {
  readonly firstId: number;
  readonly firstAt: Instant;
  readonly traders: readonly Pick<CorrectableParty, 'user' | 'firm' | 'capacity' | 'clearing'>[];
  readonly settings: readonly Omit<RecordedMarket, 'bid' | 'ask'>[];
  readonly rows: readonly PackedTrade[];
}

/** One trade by its number, or the trades of the order that `by` calls `order`. */
export interface TradeChoice {
  readonly by?: string;
  readonly order?: string;
  readonly trade?: number;
  /** With `trade`, the side meant. Default: that of `by`'s firm. */
  readonly side?: Side;
}

export interface Split extends ClearingInstructions {
  readonly qty: number;
}

/** Allocates a fill, replacing any earlier allocation. An instruction that a split leaves out stays as executed. */
export interface AllocateCommand extends TradeChoice {
  readonly type: 'allocate';
  readonly splits: readonly Split[];
}

/** Allocates every standing fill of an order, in all its legs, at its average price. It replaces earlier allocations. */
export interface AllocateOrderCommand {
  readonly type: 'allocateOrder';
  readonly by: string;
  readonly order: string;
  readonly splits?: readonly Share[];
  /** The name of one of the firm's saved splits, in place of `splits`. */
  readonly saved?: string;
}

/** Moves every standing fill of the user's orders to one Give Up, and with `cmta` to that CMTA number. */
export interface ChangeGiveUpCommand {
  readonly type: 'changeGiveUp';
  readonly by: string;
  readonly orders: readonly string[];
  readonly giveUp: string;
  readonly cmta?: string;
}

export const ERROR_KINDS = ['obvious', 'catastrophic'] as const;
export type ErrorKind = (typeof ERROR_KINDS)[number];

/** Why trades are reviewed: §20(c), (d), (e), (g) or (h). */
export const REVIEW_GROUNDS = [
  ...ERROR_KINDS,
  'market-event',
  'underlying-print',
  'underlying-quote',
] as const;
export type ReviewGround = (typeof REVIEW_GROUNDS)[number];

export const GROUND_NAMES: Readonly<Record<ReviewGround, string>> = {
  obvious: 'Obvious Error',
  catastrophic: 'Catastrophic Error',
  'market-event': 'Significant Market Event',
  'underlying-print': 'Erroneous print in the underlying',
  'underlying-quote': 'Erroneous quote in the underlying',
};

export interface TheoreticalPrice {
  /** May be left out when the trades are all in one series. */
  readonly series?: SeriesName;
  readonly price: Price;
}

/** The side chosen is the one said to have paid too much or received too little. */
export interface ReviewCommand extends TradeChoice {
  readonly type: 'review';
  readonly kind: ErrorKind;
  /** An Official acts with no filing (§20(c)(3)). */
  readonly ownMotion?: boolean;
  /** Used only where the Exchange must determine Theoretical Price. */
  readonly theoretical?: readonly TheoreticalPrice[];
}

/** The four statistics of §20(e)(1). The penalty and the notional value are in the units of a price. */
export const EVENT_STATISTICS = ['penalty', 'contracts', 'notional', 'trades'] as const;
export type EventStatistic = (typeof EVENT_STATISTICS)[number];
export type EventStatistics = Readonly<Record<EventStatistic, number>>;

/** Market Operations reviews all the trades of a span of time together. */
export interface ReviewSpanCommand {
  readonly type: 'reviewSpan';
  readonly ground: ReviewGround;
  /** New York times, both included. One with no date is on the day of the trades that can still be corrected. */
  readonly from: string;
  readonly to: string;
  readonly class?: string;
  /** Only this firm's trades. It is the firm's own filing, except on an own motion or in a Significant Market Event. */
  readonly firm?: string;
  readonly ownMotion?: boolean;
  /** In a Significant Market Event these replace the NBBO (§20(e)(2)). Otherwise they only fill its gaps. */
  readonly theoretical?: readonly TheoreticalPrice[];
  /** The other exchanges' part of a Significant Market Event. */
  readonly elsewhere?: Partial<EventStatistics>;
  /** Timely adjustment is not feasible, so every trade chosen is nullified (§20(e)(4)). */
  readonly nullify?: boolean;
  /** When the underlying market first said that it had nullified its prints (§20(g)). */
  readonly notified?: string;
  /** How many corrections the sender's preview showed. The command is refused if it would now make another number. */
  readonly previewed?: number;
}

/** A party asks the Exchange Review Council to review an Official's ruling (§20(k)). */
export interface AppealCommand extends TradeChoice {
  readonly type: 'appeal';
  readonly by: string;
}

/** Market Operations records the panel's decision. */
export interface DecideAppealCommand {
  readonly type: 'decideAppeal';
  readonly trade: number;
  readonly decision: AppealDecision;
  /** The price that the panel set, with `adjust`. */
  readonly price?: Price;
}

/** Market Operations records what the parties have agreed, or what an away market has ruled. */
export interface AgreementCommand {
  readonly type: 'bust' | 'adjust';
  readonly trade?: number;
  readonly order?: string;
  /** The user whose `order` it is. */
  readonly user?: string;
  /** The agreed price, when the trade is adjusted. */
  readonly price?: Price;
}

export type CorrectionCommand =
  | AllocateCommand
  | AllocateOrderCommand
  | ChangeGiveUpCommand
  | ReviewCommand
  | ReviewSpanCommand
  | AppealCommand
  | DecideAppealCommand
  | AgreementCommand;

export interface ReviewStep {
  readonly text: string;
  readonly rule: Citation;
}

export const RULING_OUTCOMES = ['adjust', 'nullify', 'stands', 'barred', 'undetermined'] as const;

export interface Ruling {
  readonly tradeId: number;
  readonly series: SeriesName;
  /** `barred`: not open to this review. `undetermined`: it needs a Theoretical Price from the Exchange. */
  readonly outcome: (typeof RULING_OUTCOMES)[number];
  /** The arithmetic. The last step gives the outcome. */
  readonly steps: readonly ReviewStep[];
  readonly theoretical?: Price;
  /** The adjusted price. */
  readonly price?: Price;
  /** With `undetermined`, a model's value as a suggestion. The exchange never applies it by itself. */
  readonly suggested?: Price;
}

export interface Part extends ClearingRecord {
  readonly qty: number;
  /** In the allocation of a whole order, which of its shares this belongs to. Such parts are averaged in price. */
  readonly share?: number;
}

export interface AllocatedEvent extends Stamped<'allocated'> {
  readonly tradeId: number;
  readonly series: SeriesName;
  readonly side: Side;
  readonly user: string;
  readonly orderId?: number;
  readonly parts: readonly Part[];
}

export interface ReviewedEvent extends Stamped<'reviewed'> {
  readonly kind: ErrorKind;
  /** Given where the ground is not `kind`, which is then `obvious`, since its tables apply. */
  readonly ground?: ReviewGround;
  readonly ownMotion: boolean;
  readonly users: readonly string[];
  readonly ruling: Ruling;
}

/** What a correction adds to an order's `filled` and `premium`. */
export interface OrderChange {
  readonly orderId: number;
  readonly filled: number;
  readonly premium: number;
}

export interface CorrectedEvent extends Stamped<'corrected'> {
  readonly tradeId: number;
  readonly series: SeriesName;
  readonly qty: number;
  readonly was: Price;
  /** None when the trade is nullified. */
  readonly price?: Price;
  readonly buyer?: string;
  readonly seller?: string;
  readonly orders: readonly OrderChange[];
  readonly reason: Reason;
}

export type CorrectionEvent = AllocatedEvent | ReviewedEvent | CorrectedEvent;
