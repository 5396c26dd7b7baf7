/** What the exchange sends, in SQF 9.0. */
import { char, date16, Layout, MessageSet, price4, price8, reserved, text, uint } from '../wire/layout.ts';
import { Badge, legEntries, MessageId, msar, riskParameters, SentTimestamp, Underlying } from './requests.ts';

const time = { Seconds: uint(4), Nanoseconds: uint(4) };
const status = { Badge, MessageId, Status: char };
const InstrumentId = uint(4);
const Sequence = uint(8);

// Unsequenced.

const blockReply = {
  Badge,
  MessageId,
  SentTimestamp,
  BlockStatus: char,
  QuoteCount: uint(2),
  ValidQuoteCount: uint(2),
};

export const BLOCK_REPLY = new Layout('QS', 'Quote Block Reply', blockReply, {
  count: 'QuoteCount',
  entry: { QuoteStatus: char, Sequence },
});
export const DETAILED_BLOCK_REPLY = new Layout('Qs', 'Detailed Quote Block Reply', blockReply, {
  count: 'QuoteCount',
  entry: { QuoteStatus: char, Sequence, BidSequence: uint(8), AskSequence: uint(8) },
});
export const SUBSCRIPTION_REPLY = new Layout('Ab', 'Subscription Reply', status);
export const ADD_COMPLEX_REPLY = new Layout('Ac', 'Add Complex Instrument Reply', status);
export const RISK_PARAMETERS_REPLY = new Layout('Ae', 'Risk Parameter Reply', status);
export const RAPID_FIRE_REPLY = new Layout('AA', 'Rapid Fire Config Reply', { Badge, Status: char });
export const SET_LIMIT_REPLY = new Layout('Ag', 'Active Quote Protection Limit Reply', {
  Badge,
  MessageId,
  Underlying,
  ContractLimit: uint(4),
  Status: char,
});
export const PURGE_REPLY = new Layout('Pr', 'Underlying Purge Reply', {
  Badge,
  MessageId,
  SentTimestamp,
  Status: char,
  Sequence,
});
export const REENTRY_REPLY = new Layout('RR', 'Market Re-entry Reply', { ...status, Reserved: reserved(8) });
export const REPLENISH_REPLY = new Layout('Rg', 'Active Quote Protection Replenish Reply', {
  Badge,
  MessageId,
  Underlying,
  Status: char,
  RequestedReplenishment: uint(4),
  ActiveCounter: uint(4),
  ContractLimit: uint(4),
});
export const AUCTION = new Layout(
  'NA',
  'Auction Notification',
  {
    ...time,
    InstrumentType: char,
    InstrumentId,
    AuctionId: uint(4),
    OrderType: char,
    Side: char,
    Price: price4,
    MatchedVolume: uint(4),
    Volume: uint(4),
    ExecFlag: char,
    Capacity: char,
    FirmId: text(4),
    OCCAccount: uint(4),
    CMTA: uint(4),
    AuctionEvent: char,
    AuctionType: char,
    AuctionDuration: uint(4),
    BestResponsePrice: price4,
    BestResponseSize: uint(4),
    Reserved: reserved(9),
    NumFlexLegs: uint(1),
  },
  { count: 'NumFlexLegs', entry: { Reserved: reserved(8) } },
);
export const INSTRUMENT_PURGED = new Layout('ND', 'Instrument Purge Notification', {
  ...time,
  Badge,
  MessageId,
  InstrumentId,
  PurgeReason: char,
  Sequence,
  Reserved: reserved(16),
});
export const UNDERLYING_PURGED = new Layout('NU', 'Underlying Purge Notification', {
  ...time,
  Badge,
  Underlying,
  PurgeReason: char,
  MessageId,
  Sequence,
});
export const REENTERED = new Layout('NR', 'Re-entry Notification', {
  ...time,
  Badge,
  Underlying,
  ReentryScope: char,
  MessageId,
  Reserved: reserved(8),
});

// Sequenced.

const fill = { Contracts: uint(4), Liquidity: uint(1), CrossId: uint(4), MatchId: uint(4) };
const notified = { NotificationType: char, MessageId, AuctionId: uint(4), Price: price4, Side: char };

export const SYSTEM_EVENT = new Layout('AS', 'System Event', {
  ...time,
  EventCode: char,
  Version: uint(1),
  SubVersion: uint(1),
});
export const SIMPLE_DIRECTORY = new Layout('AD', 'Simple Instrument Directory', {
  ...time,
  InstrumentId,
  SecuritySymbol: text(8),
  Expiration: date16,
  StrikePrice: price4,
  OptionType: char,
  Underlying,
  ClosingType: char,
  Tradable: char,
  MPV: char,
  Reserved: reserved(16),
});
export const COMPLEX_DIRECTORY = new Layout(
  'AR',
  'Complex Instrument Directory',
  { ...time, InstrumentId, Underlying, Reserved: reserved(1), NumLegs: uint(1) },
  legEntries,
);
export const SIMPLE_ACTION = new Layout('AH', 'Simple Trading Action', {
  ...time,
  InstrumentId,
  TradingState: char,
});
export const COMPLEX_ACTION = new Layout('AI', 'Complex Trading Action', {
  ...time,
  InstrumentId,
  TradingState: char,
});
export const PERMISSION = new Layout('AP', 'Underlying Permission', {
  ...time,
  Badge,
  Underlying,
  Permitted: char,
});
export const RISK_PARAMETERS_SET = new Layout('AJ', 'Risk Parameter Notification', {
  ...time,
  Badge,
  ...riskParameters,
});
export const RAPID_FIRE_SET = new Layout('Af', 'Rapid Fire Notification', {
  ...time,
  Badge,
  Underlying,
  Percentage: uint(2),
  Interval: uint(2),
  Volume: uint(4),
});
export const LIMIT_SET = new Layout('AK', 'Active Quote Protection Notification', {
  ...time,
  Badge,
  Underlying,
  ContractLimit: uint(4),
  Reserved: reserved(32),
});
export const QUOTE_EXECUTION = new Layout('NE', 'Simple Quote Execution', {
  ...time,
  Badge,
  InstrumentId,
  MessageId,
  AuctionId: uint(4),
  Price: price4,
  Side: char,
  ...fill,
});
export const SIMPLE_ACCEPT = new Layout('SA', 'MSAR Accept', { ...msar, Contracts: uint(4) });
export const COMPLEX_ACCEPT = new Layout('SY', 'Complex MSAR Accept', {
  ...msar,
  Contracts: uint(4),
  PriceProtection: char,
  Reserved: reserved(4),
});
export const SIMPLE_REJECT = new Layout('SR', 'MSAR Reject', status);
export const COMPLEX_REJECT = new Layout('SN', 'Complex MSAR Reject', status);
export const SIMPLE_NOTIFICATION = new Layout('NS', 'Simple MSAR Notification', {
  ...time,
  Badge,
  InstrumentId,
  ...notified,
  ...fill,
});
export const COMPLEX_NOTIFICATION = new Layout('NX', 'Complex MSAR Notification', {
  ...time,
  Badge,
  InstrumentId,
  ...notified,
  ...fill,
  Price6: price8,
});
export const LEG_NOTIFICATION = new Layout('NL', 'Complex MSAR Leg Notification', {
  ...time,
  Badge,
  InstrumentId,
  LegId: uint(1),
  LegInstrumentId: uint(4),
  ...notified,
  LegSide: char,
  ...fill,
  Price6: price8,
});

export const REPLY_LAYOUTS = [
  BLOCK_REPLY,
  DETAILED_BLOCK_REPLY,
  SUBSCRIPTION_REPLY,
  ADD_COMPLEX_REPLY,
  RISK_PARAMETERS_REPLY,
  RAPID_FIRE_REPLY,
  SET_LIMIT_REPLY,
  PURGE_REPLY,
  REENTRY_REPLY,
  REPLENISH_REPLY,
  AUCTION,
  INSTRUMENT_PURGED,
  UNDERLYING_PURGED,
  REENTERED,
  SYSTEM_EVENT,
  SIMPLE_DIRECTORY,
  COMPLEX_DIRECTORY,
  SIMPLE_ACTION,
  COMPLEX_ACTION,
  PERMISSION,
  RISK_PARAMETERS_SET,
  RAPID_FIRE_SET,
  LIMIT_SET,
  QUOTE_EXECUTION,
  SIMPLE_ACCEPT,
  COMPLEX_ACCEPT,
  SIMPLE_REJECT,
  COMPLEX_REJECT,
  SIMPLE_NOTIFICATION,
  COMPLEX_NOTIFICATION,
  LEG_NOTIFICATION,
];
export const REPLIES = new MessageSet(REPLY_LAYOUTS);
