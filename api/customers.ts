/** What a firm tells its customers: recaps and statements. Sums are in the units of a price, and are whole cents. */
import type {
  ClearingRecord,
  Instant,
  IsoDate,
  OrderRecord,
  Part,
  Price,
  SavedSplit,
  SeriesName,
  Side,
} from '../engine/index.ts';

export interface Amounts {
  /** Option contracts. Shares of stock are not counted. */
  readonly contracts: number;
  /** Received less paid, before commission. */
  readonly cash: Price;
  readonly commission: Price;
  /** Cash less commission. */
  readonly net: Price;
}

/** What one account bought or sold in one leg of an order. */
export interface AccountLine extends Amounts, Pick<ClearingRecord, 'subAccount' | 'occ' | 'cmta'> {
  readonly series: SeriesName;
  readonly side: Side;
  readonly qty: number;
  readonly average: Price;
}

export interface Recap {
  readonly record: OrderRecord;
  /** For the customer, so it names no other party. */
  readonly text: string;
  readonly lines: readonly AccountLine[];
  readonly totals: Amounts;
  /** Given while it has fills that can be allocated. `qty` is contracts, or units of a strategy. */
  readonly open?: {
    readonly until: Instant;
    readonly qty: number;
    /** What a split that names nothing would clear under. */
    readonly usual: Part;
  };
}

export interface StatementLine extends AccountLine {
  readonly orderId: number;
  readonly id: string;
}

export interface Statement {
  readonly firmName: string;
  readonly customerName: string;
  readonly date: IsoDate;
  readonly lines: readonly StatementLine[];
  readonly totals: Amounts;
  readonly csv: { readonly name: string; readonly text: string };
}

export interface TradedOrder {
  readonly record: OrderRecord;
  /** The OCC numbers that its fills now clear under. */
  readonly numbers: readonly string[];
  readonly subAccounts: readonly string[];
}

export interface CustomerViews {
  /** Null for an unknown order. */
  recap: { params: { readonly orderId: number }; data: Recap | null };
  /** A customer's standing fills of one day, by default today. */
  statement: {
    params: { readonly firm: string; readonly customer: string; readonly date?: IsoDate };
    data: Statement;
  };
  savedSplits: { params: { readonly firm: string }; data: readonly SavedSplit[] };
  /** The user's orders whose fills can still be allocated, newest first. */
  tradedOrders: {
    params: { readonly user: string };
    data: { readonly until?: Instant; readonly orders: readonly TradedOrder[] };
  };
}
