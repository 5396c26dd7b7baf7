/** Importing order baskets and option chains, and exporting a basket. */
import { instructionsWith, type InstructionWith, type IsoDate } from '../engine/index.ts';

export const MAX_IMPORT_MB = 16;
export const MAX_IMPORT_ROWS = 50_000;
export const MAX_IMPORT_TICKETS = 1000;
/** A file goes up in pieces, each of which fits in a message as base64. */
export const UPLOAD_PIECE_BYTES = 128 * 1024;

export const IMPORT_KINDS = ['orders', 'chain'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export const DATE_ORDERS = ['mdy', 'dmy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const SERIES_FIELDS = {
  series: 'Option',
  symbol: 'Symbol',
  expiration: 'Expiration',
  strike: 'Strike',
  right: 'Call or put',
} as const;

const INSTRUCTION_HEADINGS = Object.fromEntries(
  instructionsWith('heading').map(({ key, heading }) => [key, heading]),
) as Record<InstructionWith<{ heading: string }>, string>;

/** What a column can mean, with the heading that an export gives it. */
export const IMPORT_FIELDS = {
  orders: {
    side: 'Side',
    qty: 'Quantity',
    ...SERIES_FIELDS,
    secType: 'Security type',
    legs: 'Legs',
    group: 'Spread',
    orderType: 'Order type',
    price: 'Price',
    stop: 'Stop price',
    tif: 'TIF',
    until: 'Good until',
    capacity: 'Capacity',
    position: 'Open/Close',
    giveUp: 'Give Up',
    cmta: 'CMTA',
    subAccount: 'Account',
    ...INSTRUCTION_HEADINGS,
    id: 'Order id',
    basket: 'Basket',
    note: 'Note',
    terms: 'Other terms',
  },
  chain: {
    ...SERIES_FIELDS,
    bid: 'Bid',
    ask: 'Ask',
    bidSize: 'Bid size',
    askSize: 'Ask size',
    putSeries: 'Put option',
    putBid: 'Put bid',
    putAsk: 'Put ask',
    putBidSize: 'Put bid size',
    putAskSize: 'Put ask size',
    underlying: 'Underlying',
    underlyingPrice: 'Underlying price',
  },
} as const;
export type ImportField = keyof typeof IMPORT_FIELDS.orders | keyof typeof IMPORT_FIELDS.chain;

/** What is left out is worked out from the file. */
export interface ImportOptions {
  readonly kind?: ImportKind;
  readonly decimal?: DecimalMark;
  readonly dates?: DateOrder;
  /** From a column's heading, or its number from 1, to a field or `ignore`. */
  readonly columns?: Readonly<Record<string, string>>;
  readonly sheet?: string;
  /** Whose tickets they become. */
  readonly by?: string;
  /** Default: each row's own, else the file's name. */
  readonly basket?: string;
}

export interface ImportColumn {
  readonly heading: string;
  readonly field?: ImportField;
  readonly sample: string;
}

export interface LineProblem {
  readonly line: number;
  readonly text: string;
}

export interface ImportSummary {
  /** Tickets or series. */
  readonly count: number;
  readonly notes: readonly string[];
  /** The first of `problemCount`. */
  readonly problems: readonly LineProblem[];
  readonly problemCount: number;
}

export interface ImportResult extends ImportSummary {
  /** Those that took tickets, in the file's order. */
  readonly baskets: readonly string[];
}

export interface ImportPreview extends ImportSummary {
  readonly kind: ImportKind;
  readonly columns: readonly ImportColumn[];
  readonly worksheets: readonly string[];
  /** Why no row can be read until the columns are corrected. */
  readonly mappingFault?: string;
  /** The first rows as they were read. */
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** For an expired chain: a day on which it traded, and the set-up for that day. */
  readonly offeredDate?: IsoDate;
  readonly offeredSetup?: string;
}

export interface ImportProgress {
  readonly done: number;
  readonly total: number;
}

export interface ImportViews {
  importProgress: { params: Record<string, never>; data: ImportProgress | null };
}

export interface ImportCalls {
  /** Begins a file, or with `upload` adds its next piece. */
  uploadImport: { params: { upload?: string; name: string; base64: string }; result: { upload: string } };
  previewImport: { params: ImportOptions & { upload: string }; result: ImportPreview };
  /** Uses the upload up, so that a repeated call cannot stage a basket twice. */
  runImport: { params: ImportOptions & { upload: string }; result: ImportResult };
  exportBasket: { params: { by: string; basket: string }; result: { name: string; text: string } };
}
