/** A badge's quote sheet, and quoting around theoretical value. */
import type {
  IsoDate,
  Price,
  SeriesName,
  SeriesQuote,
  SeriesSummary,
  TwoSided,
  UnderlyingQuote,
} from '../engine/index.ts';

/** The most sheets that one workspace auto-quotes at once. */
export const MAX_FOLLOWED_SHEETS = 50;

/** One badge's series in one class and expiration. */
export interface SheetId {
  readonly user: string;
  readonly class: string;
  readonly expiration: IsoDate;
}

export interface QuotePlan {
  /** From bid to offer, before each is rounded outwards to an increment. */
  readonly width: Price;
  readonly size: number;
  /** At the money, in percent a year. */
  readonly volatility: number;
  /** Whether a side goes back to `size` after a fill. */
  readonly refill: boolean;
}

export interface Following extends SheetId {
  readonly plan: QuotePlan;
  readonly state: 'quoting' | 'waiting' | 'stopped';
  /** Why it is waiting, or has stopped. */
  readonly why?: string;
}

export interface SheetRow {
  readonly series: SeriesSummary;
  /** What is left of the badge's quote. */
  readonly quote?: TwoSided;
  /** Why the auto-quoter does not quote the series in full. */
  readonly note?: string;
}

export interface TheoreticalValues {
  readonly volatility: number;
  readonly volatilityFrom: 'given' | 'following' | 'market' | 'default';
  /** To the cent. None for an adjusted series, or while the underlying has no price. */
  readonly values: Readonly<Partial<Record<SeriesName, Price>>>;
}

type Typed = string | number;

export interface ValuesRequest extends SheetId {
  readonly volatility?: Typed;
}

export interface PlanRequest extends ValuesRequest {
  readonly width: Typed;
  readonly size: Typed;
  readonly refill?: boolean;
}

export interface QuoteSheetViews {
  quoteSheet: {
    params: SheetId;
    data: { readonly underlying?: UnderlyingQuote; readonly rows: readonly SheetRow[] };
  };
  theoreticalValues: { params: ValuesRequest; data: TheoreticalValues };
  following: { params: { readonly user: string }; data: readonly Following[] };
}

export interface QuoteSheetCalls {
  /** Works out quotes around theoretical value, and sends nothing. */
  priceQuotes: { params: PlanRequest; result: { readonly quotes: readonly SeriesQuote[] } };
  /** Starts afresh, at full size, if the sheet is already being auto-quoted. */
  startFollowing: { params: PlanRequest; result: null };
  /** The quotes stay where they are. */
  stopFollowing: { params: SheetId; result: null };
}
