/** FLEX Options (Options 8 §34): series whose terms the parties choose, traded in open outcry. */
import type { Mark } from './clearing.ts';
import type { AboutOrder, Stamped } from './event-shapes.ts';
import type { ClassKind } from './option-class.ts';
import type { ClearingInstructions, OrderTerms } from './order-terms.ts';
import type { Capacity } from './participants.ts';
import type { Price, Side } from './price.ts';
import { reason, type Reason } from './reason.ts';
import { seriesName, type Right, type SeriesName } from './series.ts';
import type { Instant, IsoDate } from './time.ts';

export const MOST_RESPONSES = 100;

export const EXERCISE_STYLES = ['american', 'european'] as const;
export type ExerciseStyle = (typeof EXERCISE_STYLES)[number];

export const SETTLEMENTS = ['physical', 'cash', 'am', 'pm'] as const;
export type Settlement = (typeof SETTLEMENTS)[number];

export const EXERCISE_STYLE_LABELS: Readonly<Record<ExerciseStyle, string>> = {
  american: 'American',
  european: 'European',
};
export const SETTLEMENT_LABELS: Readonly<Record<Settlement, string>> = {
  physical: 'physical',
  cash: 'cash',
  am: 'a.m.',
  pm: 'p.m.',
};

/** The style and settlement of each kind of class's listed series. */
export const LISTED_TERMS: Readonly<Record<ClassKind, Pick<FlexSeries, 'style' | 'settlement'>>> = {
  equity: { style: 'american', settlement: 'physical' },
  etf: { style: 'american', settlement: 'physical' },
  index: { style: 'european', settlement: 'am' },
  currency: { style: 'european', settlement: 'cash' },
};

export interface FlexSeries {
  /** The class's symbol. */
  readonly root: string;
  readonly expiration: IsoDate;
  readonly strike: Price;
  readonly right: Right;
  readonly style: ExerciseStyle;
  readonly settlement: Settlement;
}

/**
 * A FLEX series with the listed style and settlement has the name that a listed one would have. So its
 * positions are fungible as soon as that series is listed (§34(e)(1)), with nothing to convert.
 */
export function flexSeriesName(series: FlexSeries, kind: ClassKind): SeriesName {
  const { style, settlement } = series;
  if (style === LISTED_TERMS[kind].style && settlement === LISTED_TERMS[kind].settlement)
    return seriesName(series);
  return `${seriesName(series)} ${EXERCISE_STYLE_LABELS[style]} ${SETTLEMENT_LABELS[settlement]}`;
}

export const flexReason = (code: string, paragraph: string, text: string): Reason =>
  reason(code, `Options 8 §34${paragraph}`, text);

/** What buying one unit does in one series. Style and settlement default to the listed ones. */
export interface FlexLegTerms {
  readonly side: Side;
  readonly ratio: number;
  readonly expiration: IsoDate;
  readonly strike: Price;
  readonly right: Right;
  readonly style?: ExerciseStyle;
  readonly settlement?: Settlement;
  readonly price: Price;
}

export interface FlexLeg extends Pick<FlexLegTerms, 'side' | 'ratio' | 'price'> {
  readonly series: SeriesName;
  readonly terms: FlexSeries;
}

export interface FlexEntry extends ClearingInstructions {
  readonly id: string;
  readonly by: string;
  readonly side: Side;
  readonly qty: number;
  readonly capacity?: Capacity;
}

/**
 * A FLEX Order. A simple one has one leg, with side `buy` and ratio 1. A complex one's net price comes from its
 * legs' prices.
 */
export interface FlexOrderCommand extends FlexEntry {
  readonly type: 'flexOrder';
  readonly class: string;
  readonly legs: readonly FlexLegTerms[];
  /** The response period, in milliseconds. */
  readonly period?: number;
}

export interface FlexResponseCommand extends FlexEntry {
  readonly type: 'flexResponse';
  /** The FLEX Order's id. */
  readonly to: string;
  /** Whose order it is. Needed only when two users' orders have that id. */
  readonly user?: string;
  readonly price: Price;
}

/** Interest on the other side of a cabinet order. */
export interface CabinetInterest extends ClearingInstructions {
  readonly by: string;
  /** Default: the cabinet order's size. */
  readonly qty?: number;
  readonly capacity?: Capacity;
}

/** Closes a FLEX position at once, at $1 a contract or less (Options 8 §33(e)). */
export interface FlexCabinetCommand extends Omit<FlexEntry, 'position'> {
  readonly type: 'flexCabinet';
  /** The Market Maker whose position the Floor Broker is closing. Default: the Floor Broker's own. */
  readonly for?: string;
  readonly series: SeriesName;
  /** The price for one share, like every price, so $1 a contract is 0.01. */
  readonly price: Price;
  /** In the order that the Floor Broker received them. */
  readonly against: readonly CabinetInterest[];
}

export const cabinetReason = (paragraph: string, text: string): Reason =>
  reason('cabinet', `Options 8 §33${paragraph}`, text);

/** What the Exchange determines for a class. */
export interface FlexClassTerms {
  readonly class: string;
  readonly authorized: boolean;
  /** Whether an ETF meets the tests of §34(f)(6)(A)(2). */
  readonly cashSettled: boolean;
  /** The limit for the class's listed options. */
  readonly standardLimit: number;
  /** For an index, the separate limit of §34(i)(2). */
  readonly indexLimit: number;
}

export interface FlexClassCommand extends Partial<FlexClassTerms> {
  readonly type: 'flexClass';
  readonly class: string;
}

export type FlexEntryCommand = FlexOrderCommand | FlexResponseCommand | FlexCabinetCommand;
export type FlexCommand = FlexEntryCommand | FlexClassCommand;

/** An order or a response, with what came of it. */
export interface FlexParty {
  readonly orderId: number;
  readonly terms: OrderTerms & { readonly price: Price };
  readonly filled: number;
  /** How the order or response ended. Absent while it is open. */
  readonly outcome?: Reason;
}

/** A FLEX Order with its responses, in the order that they were spoken. */
export interface FlexRequest {
  readonly class: string;
  readonly legs: readonly FlexLeg[];
  readonly endsAt: Instant;
  readonly order: FlexParty;
  readonly responses: readonly FlexParty[];
  /** For a cabinet order, the Floor Broker who represented it. */
  readonly cabinetBroker?: string;
}

/** A FLEX series that has traded and not expired. */
export interface OpenFlexSeries {
  readonly series: SeriesName;
  readonly terms: FlexSeries;
  /** Contracts bought less contracts sold. */
  readonly positions: readonly { readonly user: string; readonly net: number }[];
  /** Its trades that can still be nullified. */
  readonly tradeIds: readonly number[];
  /** When the series was listed, which made it fungible. */
  readonly listedOn?: IsoDate;
}

export interface FlexAnnouncedEvent extends AboutOrder<'flexAnnounced'> {
  readonly endsAt: Instant;
  readonly cabinetBroker?: string;
}

/** Why a response got the size that it got. Its trades follow. */
export interface FlexAllocatedEvent extends AboutOrder<'flexAllocated'> {
  readonly qty: number;
  readonly reason: Reason;
}

export interface FlexClassEvent extends Stamped<'flexClass'> {
  readonly terms: FlexClassTerms;
}

export interface FlexFungibleEvent extends Stamped<'flexFungible'> {
  readonly series: SeriesName;
  /** Set if the series was listed before the opening, which leaves no time to close positions as FLEX. */
  readonly overnight?: true;
}

export interface FlexExpiredEvent extends Stamped<'flexExpired'> {
  readonly mark: Mark;
}

export type FlexEvent =
  FlexAnnouncedEvent | FlexAllocatedEvent | FlexClassEvent | FlexFungibleEvent | FlexExpiredEvent;

export interface FlexFacts {
  readonly flexClass: FlexClassTerms;
  readonly flexRequest: FlexRequest;
  readonly flexSeries: OpenFlexSeries;
}

const COMMANDS: ReadonlySet<string> = new Set<FlexCommand['type']>([
  'flexOrder',
  'flexResponse',
  'flexCabinet',
  'flexClass',
]);
const EVENTS: ReadonlySet<string> = new Set<FlexEvent['type']>([
  'flexAnnounced',
  'flexAllocated',
  'flexClass',
  'flexFungible',
  'flexExpired',
]);

export const isFlexCommand = (command: { type: string }): command is FlexCommand =>
  COMMANDS.has(command.type);
export const isFlexEvent = (event: { type: string }): event is FlexEvent => EVENTS.has(event.type);
