import type { Authorization } from './authorization.ts';
import type { ClearingDefaults, ClearingNumber, LetterOfGuarantee, PortCounts } from './clearing.ts';
import type { ComplexClassSettings } from './complex.ts';
import type { CorrectableTrade, RecordedMarket, TradePage } from './corrections.ts';
import type { Customer, SavedSplit } from './customers.ts';
import type { FlexFacts } from './flex.ts';
import type { SnapshotFact } from './floor.ts';
import type { ClassConditions, DayRange, OptionClass, UnderlyingQuote } from './option-class.ts';
import type { OrderTerms } from './order-terms.ts';
import type { Appointment, Firm, User } from './participants.ts';
import type { Price, TwoSided } from './price.ts';
import type {
  CountingProgram,
  LodgeCommand,
  MultiTrigger,
  OptionalLimits,
  RapidFire,
} from './risk-commands.ts';
import type { Connection, LockOut } from './risk-state.ts';
import type { SeriesName } from './series.ts';
import type { OrderElections, QuotingElections, Settings } from './settings.ts';
import type { StagingFacts } from './staging.ts';
import type { Instant } from './time.ts';
import type { Venue } from './venues.ts';

export interface CountersFact {
  readonly venue: Venue;
  readonly now: Instant;
  readonly orderId: number;
  readonly tradeId: number;
  readonly priority: number;
  readonly random: readonly number[];
}

export interface OpenOrderFact {
  readonly orderId: number;
  readonly terms: OrderTerms;
  /** The working limit, which Add Liquidity re-pricing or a missing bid may have changed. */
  readonly limit: Price;
  readonly leaves: number;
  readonly displayed: number;
  readonly priority: number;
  /** Its price on the book; none for a stop that waits for election. */
  readonly price?: Price;
  /** Whether it is displayed one increment behind that price. */
  readonly shownBehind: boolean;
  readonly posting?: Posting;
  readonly routing?: RoutingState;
  readonly receipt?: Receipt;
  readonly shownSince?: Instant;
  /** The market before its first trade, while a Posting Period or a Route Timer holds up the rest. */
  readonly marketBefore?: RecordedMarket;
  /** The trades that elected a stop. */
  readonly electedBy?: readonly number[];
  /** When its Route Timer ends. */
  readonly routesAt?: Instant;
  /** When an unexecuted Market Order is cancelled, where the firm elected that. */
  readonly cancelsAt?: Instant;
  /** When a Complex Order's exposure ends. */
  readonly exposedUntil?: Instant;
  /** The series in which a Complex Order's Directed Market Maker was at the best price on receipt. */
  readonly directedIn?: readonly string[];
}

/** What was settled when an order or quote arrived, kept for as long as an away market holds it back. */
export interface Receipt {
  /** The reference price of its Acceptable Trade Range (Options 3 §15(b)(1)(A); MRX §15(b)(2)(A)(ii)). */
  readonly reference?: Price;
  /** Its Preferred Market Maker, if that firm was quoting at the NBBO (MRX Options 3 §10, Supp. .03(b)). */
  readonly preferred?: string;
}

/** A pause at the edge of the Acceptable Trade Range, during which the Threshold Price is the working limit. */
export interface Posting {
  /** The order's own limit, which it takes back when the pause ends. */
  readonly limit: Price;
  readonly round: number;
  readonly until: Instant;
}

/** When a FIND Order may next route (Options 5 §4(a)(iii)(B)). */
export type RoutingState = 'now' | 'at-opening' | 'not-today';

/** A series' opening and halt state. Nothing is stored for one that simply waits for the day's first opening. */
export interface SeriesStateFact {
  readonly series: SeriesName;
  readonly opened: boolean;
  readonly halted: boolean;
  /** When it last came out of a halt today. */
  readonly resumedAt?: Instant;
}

export interface BadgeProtectionFact {
  readonly user: string;
  readonly class: string;
  readonly rapidFire?: RapidFire;
  readonly contractLimit?: number;
  readonly limitCounter: number;
  /** The latest of the trades that the Limit Counter holds. */
  readonly tradeIds: readonly number[];
}

export interface FirmLimitsFact {
  readonly firm: string;
  readonly limits: OptionalLimits;
  /** The quantity that the firm has entered through FIX today. */
  readonly qty: number;
  readonly notional: Price;
}

/** Some of the order ids that a user has used today. Its pages are numbered from 0. */
export interface UsedIdsFact {
  readonly user: string;
  readonly page: number;
  readonly count: number;
  /** The highest id on this page and all earlier pages. */
  readonly highest: string;
  /** The ids as comma-separated JSON strings. They are stored as one text so that a restart need not parse them. */
  readonly ids: string;
}

/** A running total of time: `rate` things have been counting since `since`. */
export interface MeterFact {
  readonly key: string;
  readonly totalMs: number;
  readonly rate: number;
  readonly since: Instant;
}

/** Everything that outlives a restart, by kind. Quotes do not (Options 3 §18(b)). */
export interface FactValues extends FlexFacts, StagingFacts {
  counters: CountersFact;
  settings: Settings;
  firm: Firm;
  user: User;
  class: OptionClass;
  series: { readonly class: string; readonly series: SeriesName };
  appointment: { readonly firm: string; readonly class: string; readonly as: Appointment };
  underlying: UnderlyingQuote & { readonly class: string; readonly dayRange?: DayRange };
  complexClass: { readonly class: string; readonly settings: ComplexClassSettings };
  lastSale: { readonly series: SeriesName; readonly price: Price; readonly volume: number };
  closingPrice: { readonly series: SeriesName; readonly price: Price };
  away: TwoSided & { readonly market: string; readonly series: SeriesName };
  quoting: { readonly user: string; readonly elections: QuotingElections };
  orderHandling: { readonly firm: string; readonly elections: OrderElections };
  awayMarket: { readonly market: string; readonly fillPercent: number };
  seriesState: SeriesStateFact;
  conditions: ClassConditions & { readonly class: string };
  marketHalt: { readonly since: Instant };
  clearingNumber: ClearingNumber;
  guarantees: { readonly firm: string; readonly letters: readonly LetterOfGuarantee[] };
  authorization: Authorization;
  clearingDefaults: ClearingDefaults;
  customer: Customer;
  savedSplit: SavedSplit;
  ports: { readonly firm: string; readonly ports: PortCounts };
  trade: CorrectableTrade;
  orderTimes: {
    readonly minute: number;
    readonly firsts: readonly (readonly [orderId: number, at: Instant])[];
  };
  underlyingWidth: { readonly class: string; readonly at: Instant; readonly width: Price };
  tradePage: TradePage;
  lockOut: LockOut;
  badgeProtection: BadgeProtectionFact;
  contractLimitBadge: { readonly user: string };
  multiTrigger: MultiTrigger;
  countingProgram: CountingProgram;
  rollingCount: { readonly key: string; readonly at: Instant; readonly amount: number };
  firmLimits: FirmLimitsFact;
  connection: Connection;
  lodged: Omit<LodgeCommand, 'type'>;
  meter: MeterFact;
  directedToday: { readonly key: string };
  snapshot: SnapshotFact;
  order: OpenOrderFact;
  usedIds: UsedIdsFact;
}

export type FactKind = keyof FactValues;

/** One fact, stored under its kind and key. */
export type Fact = {
  [Kind in FactKind]: { readonly kind: Kind; readonly key: string; readonly value: FactValues[Kind] };
}[FactKind];

/** A fact to store, or with no value one to delete. */
export interface FactChange {
  readonly kind: FactKind;
  readonly key: string;
  readonly value: FactValues[FactKind] | undefined;
}

/** The stored values of one kind. */
export type FactReader = <Kind extends FactKind>(kind: Kind) => readonly FactValues[Kind][];

export function factReader(facts: Iterable<Fact>): FactReader {
  const byKind = new Map<FactKind, unknown[]>();
  for (const { kind, value } of facts) {
    const values = byKind.get(kind) ?? [];
    byKind.set(kind, values);
    values.push(value);
  }
  return <Kind extends FactKind>(kind: Kind) => (byKind.get(kind) ?? []) as FactValues[Kind][];
}
