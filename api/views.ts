/** What a client can ask to see. A view is fetched once with `query`, or kept current with `watch`. */
import type {
  Authorization,
  ClassSummary,
  Connection,
  DaySummary,
  Depth,
  Customer,
  Firm,
  HeldPosition,
  Instant,
  IsoDate,
  LockOut,
  NoticeEvent,
  OrderElections,
  Price,
  Problem,
  QuotingElections,
  SeriesName,
  SeriesQuote,
  SeriesSummary,
  Settings,
  Side,
  TradeEvent,
  TradingState,
  UnderlyingQuote,
  User,
  Venue,
} from '../engine/index.ts';
import type { AuctionViews } from './auctions.ts';
import type { AuditEntry, AuditFilter, AuditPage } from './audit.ts';
import type { ClearingViews, TradeRow } from './clearing.ts';
import type { FlexViews } from './flex.ts';
import type { FloorViews } from './floor.ts';
import type { ImportViews } from './imports.ts';
import type { LabViews } from './lab.ts';
import type { OrderRow } from './orders.ts';
import type { QuoteSheetViews } from './quote-sheet.ts';
import type { RehearsalViews } from './rehearsals.ts';
import type { RiskViews } from './risk.ts';
import type { StagingViews } from './staging.ts';
import type { StrategyViews } from './strategies.ts';
import type { WireViews } from './wire.ts';

/** The most rows that a list view returns. */
export const MAX_ROWS = 5000;

export const CLOCK_SPEEDS = [1, 2, 10, 60] as const;

/** The moments that the clock can jump to by name. `pre-open` is the next day's, when quotes are first taken. */
export const LANDMARKS = ['open', 'close', 'pre-open'] as const;
export type Landmark = (typeof LANDMARKS)[number];

export interface ClockStatus {
  /** The exchange time when this was sent. Between updates, run it on at `speed`. */
  readonly now: Instant;
  readonly paused: boolean;
  readonly speed: number;
}

/** `none`: this workspace has no simulated members. */
export type SimulationState = 'running' | 'paused' | 'none';

/** What the machine did to a running host, such as a sleep, and what came of it. */
export interface HostNotice {
  readonly title: string;
  readonly text: string;
}

export interface Status {
  readonly workspace: { readonly name: string; readonly path: string };
  readonly venue: Venue;
  readonly clock: ClockStatus;
  readonly day: DaySummary;
  readonly landmarks: Readonly<Record<Landmark, Instant>>;
  readonly simulation: SimulationState;
  readonly lockOuts: readonly LockOut[];
  /** Simulated connections that are silent or logged off. Real ones are in the `sockets` view. */
  readonly connectionsDown: readonly Connection[];
  /** Listening port numbers by name. */
  readonly ports: Readonly<Record<string, number>>;
  /** Why trading has stopped, such as a failed journal write. */
  readonly failure?: string;
  /** Why the workspace file is not open. Every other view then shows an empty exchange. */
  readonly unopened?: Problem;
  readonly notice?: HostNotice;
}

export interface DirectoryUser extends User {
  /** Whether the simulated market sends this user's orders or quotes. */
  readonly simulated: boolean;
}

export interface DirectoryClass extends Omit<ClassSummary, 'underlying'> {
  readonly expirations: readonly IsoDate[];
  /** Those with a halt of their own. */
  readonly haltedSeries: readonly SeriesName[];
  /** When a fast market must next be reviewed. */
  readonly reviewDue?: Instant;
}

export interface Directory {
  readonly firms: readonly Firm[];
  readonly users: readonly DirectoryUser[];
  /** One for each Floor Broker. */
  readonly authorizations: readonly Authorization[];
  /** Of every firm. A screen shows only those of the firm that is acting. */
  readonly customers: readonly Customer[];
  readonly classes: readonly DirectoryClass[];
  readonly settings: Settings;
}

export interface ChainStrike {
  readonly root: string;
  readonly strike: Price;
}

export interface ChainRow extends ChainStrike {
  readonly call?: SeriesSummary;
  readonly put?: SeriesSummary;
}

/** The series of an expiration that have not opened, whichever rows were asked for. */
export interface Unopened {
  readonly all: boolean;
  /** The first series that is held up by the commonest obstacle. */
  readonly first: SeriesSummary;
  /** How many series that obstacle holds up. */
  readonly alike: number;
}

export interface Chain {
  readonly state: TradingState;
  readonly underlying?: UnderlyingQuote;
  readonly rows: readonly ChainRow[];
  readonly unopened?: Unopened;
}

export interface Handling {
  readonly elections: readonly (OrderElections & { readonly firm: string })[];
  /** An away market that is not listed here fills everything that is routed to it. */
  readonly awayMarkets: readonly { readonly market: string; readonly fillPercent: number }[];
}

/** One user's side of a trade. */
export interface FillRow extends TradeRow {
  readonly side: Side;
}

/** A trade as the public sees it. */
export interface TapeRow {
  readonly tradeId: number;
  readonly at: Instant;
  readonly series: SeriesName;
  readonly price: Price;
  readonly qty: number;
  /** `price` is as it printed. */
  readonly correction?: TradeRow['correction'];
}

export interface PositionRow extends HeldPosition {
  readonly user: string;
}

export interface UserExposure {
  readonly user: string;
  readonly openOrders: number;
  /** Series in which the user has a quote. */
  readonly quotes: number;
}

export interface WorkspaceFile {
  readonly name: string;
  readonly path: string;
  readonly bytes: number;
  /** When it was last written, by this computer's clock. */
  readonly savedMs: number;
}

/** Lists are newest first, and hold `limit` rows (default 200). With no `user` they cover everybody. */
interface ListParams {
  readonly user?: string;
  readonly limit?: number;
}

type NoParams = Record<string, never>;

export interface Views
  extends
    AuctionViews,
    ClearingViews,
    ImportViews,
    StagingViews,
    FlexViews,
    FloorViews,
    RiskViews,
    QuoteSheetViews,
    LabViews,
    RehearsalViews,
    StrategyViews,
    WireViews {
  status: { params: NoParams; data: Status };
  directory: { params: NoParams; data: Directory };
  handling: { params: NoParams; data: Handling };
  /** Null for a class that is not listed; `series` and `order` likewise. */
  chain: {
    params: {
      readonly class: string;
      readonly expiration: IsoDate;
      readonly from?: number;
      readonly count?: number;
    };
    data: Chain | null;
  };
  /** The chain's rows, without their markets. */
  strikes: { params: { readonly class: string; readonly expiration: IsoDate }; data: readonly ChainStrike[] };
  series: { params: { readonly series: string }; data: (SeriesSummary & { readonly depth: Depth }) | null };
  orders: {
    params: ListParams & { readonly openOnly?: boolean; readonly complexOnly?: boolean };
    data: readonly OrderRow[];
  };
  /** One order with its audit entries, oldest first. */
  order: {
    params: { readonly orderId: number };
    data: { readonly record: OrderRow; readonly history: readonly AuditEntry[] } | null;
  };
  fills: { params: ListParams; data: readonly FillRow[] };
  /** The trade with the others that its incoming order or quote made at the same price. */
  allocation: { params: { readonly tradeId: number }; data: readonly TradeEvent[] };
  tape: { params: { readonly class?: string; readonly limit?: number }; data: readonly TapeRow[] };
  positions: { params: { readonly user?: string }; data: readonly PositionRow[] };
  /** Notices to the user and to its firm. */
  notices: { params: ListParams; data: readonly AuditEntry<NoticeEvent>[] };
  quotes: {
    /** `series` narrows `quotes` to that one, or with null to none. `count` is always the whole class's. */
    params: { readonly user: string; readonly class: string; readonly series?: string | null };
    data: {
      readonly quotes: readonly SeriesQuote[];
      readonly count: number;
      readonly elections: QuotingElections;
    };
  };
  /** What each user of a firm has live. */
  exposure: { params: { readonly firm: string }; data: readonly UserExposure[] };
  audit: { params: AuditFilter; data: AuditPage };
  /** The workspace files beside the open one. */
  workspaces: {
    params: NoParams;
    data: {
      readonly folder: string;
      readonly files: readonly WorkspaceFile[];
      /** A dated name for the next backup, which no file in the folder has. */
      readonly backupName: string;
    };
  };
}

export type ViewName = keyof Views;
export type ViewParams<Name extends ViewName> = Views[Name]['params'];
export type ViewData<Name extends ViewName> = Views[Name]['data'];
