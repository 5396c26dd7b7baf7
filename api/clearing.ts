/** Views of Give Up, clearing records, positions and records. `docs/rules/clearing.md` explains them. */
import type {
  AppealStanding,
  ClearingInstructions,
  ClearingRecord,
  CommandRequest,
  DryRun,
  FirmClearing,
  GiveUpGrid,
  HeldPosition,
  Instant,
  IsoDate,
  Mark,
  OrderRecord,
  OrderStatus,
  Part,
  PendingChange,
  PortFees,
  Price,
  Ruling,
  SeriesName,
  Side,
  SpanPreview,
  TradeEvent,
} from '../engine/index.ts';
import type { AuditEntry, AuditFilter } from './audit.ts';
import type { CustomerViews } from './customers.ts';

/** The most rows of a `csv` view. `outcry export` has no limit. */
export const MAX_CSV_ROWS = 50_000;

export const CSV_TABLE_NAMES = [
  'orders',
  'trades',
  'positions',
  'audit',
  'clearing',
  'matched-trades',
  'profit',
  'give-ups',
  'pending-give-ups',
  'port-fees',
  'tickets',
] as const;
export type CsvTableName = (typeof CSV_TABLE_NAMES)[number];

/** One side of a trade, or one part of its allocation. A change adds rows with the next `revision`. */
export interface ClearingRow extends Part {
  readonly tradeId: number;
  readonly side: Side;
  readonly revision: number;
  readonly action: 'executed' | 'allocated' | 'adjusted' | 'nullified';
  /** Whether it is what clears: the latest revision of a trade that is not nullified. */
  readonly stands: boolean;
  readonly executedAt: Instant;
  readonly recordedAt: Instant;
  readonly date: IsoDate;
  readonly series: SeriesName;
  readonly price: Price;
  readonly user: string;
  readonly firm: string;
  readonly capacity: TradeEvent['buy']['capacity'];
  readonly orderId?: number;
  readonly id?: string;
  readonly away?: string;
}

export interface TradeRow {
  /** As it printed. */
  readonly trade: TradeEvent;
  readonly correction?: 'adjusted' | 'nullified';
  /** As it now stands; none once nullified. */
  readonly price?: Price;
}

export interface TradeDetail extends TradeRow {
  /** Every revision of both sides, oldest first. */
  readonly records: readonly ClearingRow[];
  /** Its allocations, reviews and corrections, oldest first. */
  readonly history: readonly AuditEntry[];
  /** Given while it can be allocated or corrected. */
  readonly openUntil?: Instant;
  /** Given once an Official has ruled on it, for as long as it can be corrected. */
  readonly appeal?: AppealStanding;
}

/** Sums of money are in the units of a price. */
export interface Holding extends HeldPosition {
  readonly firm: string;
  readonly account: string;
  readonly subAccount?: string;
  readonly occ?: string;
  readonly cmta?: string;
  /** Zero once the series has settled. */
  readonly position: number;
  /** Received less paid. */
  readonly cash: Price;
  /** With a `date` it is that day's close; with none, the market now. */
  readonly mark?: Mark & { readonly date?: IsoDate };
  /** Cash plus the position at its mark. None for a position that has no mark. */
  readonly profit?: Price;
}

export interface MatchedTotal {
  /** None for fills of a firm that has no OCC number. */
  readonly member?: string;
  readonly occ?: string;
  readonly records: number;
  /** Option contracts. */
  readonly bought: number;
  readonly sold: number;
  readonly cash: Price;
}

export interface MatchedTrades {
  readonly date: IsoDate;
  /** Of the whole day, however few `rows` were asked for. */
  readonly totals: readonly MatchedTotal[];
  readonly rows: readonly ClearingRow[];
}

/** Each view or table uses the keys that apply to it, and ignores the others. */
export interface RecordFilter extends Pick<AuditFilter, 'topic' | 'hideSimulated'> {
  /** Words that must all appear, in any letter case: a series, a user, an id, an OCC number, an order type. */
  readonly search?: string;
  readonly user?: string;
  readonly firm?: string;
  readonly status?: OrderStatus;
  readonly date?: IsoDate;
  readonly occ?: string;
  /** A Clearing Member's firm. */
  readonly member?: string;
}

type Search = RecordFilter & { readonly before?: number; readonly limit?: number };

export interface Page<Row> {
  /** Newest first. */
  readonly rows: readonly Row[];
  /** Pass this as `before` to get the next page. One call reads a bounded stretch, so a page can be short. */
  readonly older?: number;
}

export interface ClearingViews extends CustomerViews {
  giveUps: { params: { readonly date?: IsoDate }; data: GiveUpGrid };
  pendingGiveUps: { params: Record<string, never>; data: readonly PendingChange[] };
  firmClearing: { params: { readonly firm: string }; data: FirmClearing };
  /** How a fill would clear. Null for an unknown user. */
  clearingPreview: { params: ClearingInstructions & { readonly user: string }; data: ClearingRecord | null };
  trade: { params: { readonly tradeId: number }; data: TradeDetail | null };
  /** What a review, an allocation or a change of Give Up would do. Changes nothing. */
  dryRun: { params: { readonly request: CommandRequest }; data: DryRun };
  /** What a `reviewSpan` request would do, with `count` rulings from the `from`th on. Changes nothing. */
  spanReview: {
    params: {
      readonly request: CommandRequest;
      readonly outcome?: Ruling['outcome'];
      readonly from?: number;
      readonly count?: number;
    };
    data: SpanPreview;
  };
  /** The numbers of the trades whose appeals await the panel. */
  appeals: { params: Record<string, never>; data: readonly number[] };
  holdings: { params: Pick<RecordFilter, 'search' | 'firm' | 'occ' | 'date'>; data: readonly Holding[] };
  matchedTrades: { params: Pick<Search, 'date' | 'member' | 'limit'>; data: MatchedTrades };
  searchOrders: { params: Search; data: Page<OrderRecord> };
  searchTrades: { params: Search; data: Page<TradeRow> };
  portFees: { params: { readonly firm: string }; data: PortFees };
  csv: {
    params: RecordFilter & { readonly table: CsvTableName };
    data: { readonly name: string; readonly text: string };
  };
}
