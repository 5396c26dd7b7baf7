/** What a Market Maker sends, in SQF 9.0. */
import {
  bytes,
  char,
  Layout,
  MessageSet,
  price4,
  reserved,
  text,
  uint,
  type MessageOf,
} from '../wire/layout.ts';

export const Badge = text(4);
export const MessageId = bytes(8);
export const Underlying = text(13);
/** Nanoseconds since 1970, which is more than a number holds. It is only echoed. */
export const SentTimestamp = bytes(8);

const block = { Badge, MessageId, SentTimestamp, QuoteCount: uint(2) };
const shortQuote = {
  InstrumentId: uint(4),
  BidPrice: price4,
  BidSize: uint(4),
  AskPrice: price4,
  AskSize: uint(4),
  ReentryIndicator: char,
};
const longQuote = { QuoteId: bytes(8), ...shortQuote };
const short = { count: 'QuoteCount', entry: shortQuote } as const;
const long = { count: 'QuoteCount', entry: longQuote } as const;
const complex = {
  count: 'QuoteCount',
  entry: { ...longQuote, StockLegShortSale: char, Reserved: reserved(4) },
} as const;

export const SHORT_BLOCK = new Layout('QA', 'Quote Block', block, short);
const SHORT_BLOCK_DETAILED = new Layout('Qa', 'Quote Block, detailed', block, short);
export const LONG_BLOCK = new Layout('QM', 'Long Quote Block', block, long);
export const LONG_BLOCK_DETAILED = new Layout('Qm', 'Long Quote Block, detailed', block, long);
export const COMPLEX_BLOCK = new Layout('QD', 'Complex Quote Block', block, complex);
const COMPLEX_BLOCK_DETAILED = new Layout('Qd', 'Complex Quote Block, detailed', block, complex);

/** Reads the start of a block whose entries cannot be read. */
export const BLOCK_HEADER = new Layout('', 'Quote Block', block);

export const PURGE = new Layout('Pu', 'Underlying Purge', {
  Badge,
  MessageId,
  SentTimestamp,
  Underlying,
  InstrumentType: char,
});
export const REENTRY = new Layout('RU', 'Market Re-entry', {
  Badge,
  MessageId,
  Underlying,
  InstrumentType: char,
});

export const riskParameters = {
  InstrumentType: char,
  Underlying,
  Interval: uint(2),
  Percentage: uint(2),
  CumQty: uint(4),
  Delta: uint(4),
  Vega: uint(4),
  Reserved: reserved(32),
};

export const RISK_PARAMETERS = new Layout('AE', 'Risk Parameter Definition', {
  Badge,
  MessageId,
  ...riskParameters,
});
export const RAPID_FIRE = new Layout('AF', 'Rapid Fire Config', {
  Badge,
  Underlying,
  Percentage: uint(2),
  Interval: uint(2),
  CumQty: uint(4),
});
export const SET_LIMIT = new Layout('AG', 'Active Quote Protection Limit', {
  Badge,
  MessageId,
  Underlying,
  ContractLimit: uint(4),
});
export const REPLENISH = new Layout('RG', 'Active Quote Protection Replenish', {
  Badge,
  MessageId,
  Underlying,
  Replenishment: uint(4),
});

export const msar = {
  Badge,
  MessageId,
  InstrumentId: uint(4),
  MsarType: char,
  AuctionId: uint(4),
  Price: price4,
  Side: char,
};

export const SIMPLE_MSAR = new Layout('SB', 'Simple MSAR', { ...msar, Contracts: uint(4) });
export const COMPLEX_MSAR = new Layout('SX', 'Complex MSAR', {
  ...msar,
  DebitCredit: char,
  Contracts: uint(4),
  PriceProtection: char,
  Reserved: reserved(4),
});

export const legEntries = {
  count: 'NumLegs',
  entry: { LegInstrumentId: uint(4), LegSide: char, LegRatio: uint(4) },
} as const;

export const ADD_COMPLEX = new Layout(
  'AC',
  'Add Complex Instrument',
  { Badge, MessageId, Underlying, NumLegs: uint(1) },
  legEntries,
);
export const SUBSCRIPTION = new Layout('AB', 'Subscription', { Badge, MessageId, Subscription: text(24) });

export const BLOCKS = [
  SHORT_BLOCK,
  SHORT_BLOCK_DETAILED,
  LONG_BLOCK,
  LONG_BLOCK_DETAILED,
  COMPLEX_BLOCK,
  COMPLEX_BLOCK_DETAILED,
];

export const REQUEST_LAYOUTS = [
  ...BLOCKS,
  PURGE,
  REENTRY,
  RISK_PARAMETERS,
  RAPID_FIRE,
  SET_LIMIT,
  REPLENISH,
  SIMPLE_MSAR,
  COMPLEX_MSAR,
  ADD_COMPLEX,
  SUBSCRIPTION,
];
export const REQUESTS = new MessageSet(REQUEST_LAYOUTS);

export type Request<Type extends string = string> = Extract<
  MessageOf<(typeof REQUEST_LAYOUTS)[number]>,
  { type: Type }
>;
