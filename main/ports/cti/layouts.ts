/** CTI 3.0. Every message goes from the exchange to the firm, and is sequenced. */
import {
  bytes,
  char,
  date16,
  Layout,
  MessageSet,
  price4,
  price8,
  reserved,
  text,
  uint,
} from '../wire/layout.ts';

export const VERSION = 30;

const header = { Seconds: uint(4), Nanoseconds: uint(4), Version: uint(1) };
const OptionId = uint(4);
const Underlying = text(13);
const option = { SecuritySymbol: text(8), Expiration: date16, StrikePrice: price4, OptionKind: char };
const traded = { ...header, SendType: char, OptionId, Underlying, ...option };

export const SYSTEM_EVENT = new Layout('S', 'System Event', { ...header, EventCode: char });
export const DIRECTORY = new Layout('D', 'Options Directory', {
  ...header,
  OptionId,
  ...option,
  Underlying,
  ClosingType: char,
  Tradable: char,
  MPV: char,
  ClosingOnly: char,
  ContractSize: uint(4),
  Reserved: reserved(16),
});
export const STRATEGY = new Layout(
  'R',
  'Complex Strategy',
  { ...header, StrategyId: uint(4), Underlying, Action: char, Reserved: reserved(16), NumLegs: uint(1) },
  {
    count: 'NumLegs',
    entry: { OptionId, ...option, LegSide: char, LegRatio: uint(4), Reserved: reserved(8) },
  },
);
export const OPTION_ACTION = new Layout('H', 'Option Trading Action', {
  ...header,
  OptionId,
  ...option,
  TradingState: char,
});
export const STRATEGY_ACTION = new Layout('I', 'Strategy Trading Action', {
  ...header,
  StrategyId: uint(4),
  TradingState: char,
});

export const TRADE = new Layout('T', 'Trade', {
  ...traded,
  TradeFlags: uint(2),
  Reserved1: reserved(4),
  TransactionType: char,
  Liquidity: uint(1),
  TradeId: uint(4),
  CorrectionNumber: uint(2),
  CrossId: uint(4),
  MatchId: uint(4),
  AuctionId: uint(4),
  AuctionType: char,
  RefTradeId: uint(4),
  RefCorrectionNumber: uint(2),
  RefMatchId: uint(4),
  ExecutionType: char,
  ExecutionMarket: char,
  TradeSide: char,
  TradePrice: price8,
  TradeContracts: uint(4),
  SideChanged: char,
  StrategyId: uint(4),
  StrategyLeg: uint(2),
  Reserved2: reserved(8),
  OccClearingNumber: uint(4),
  GiveUpOccNumber: uint(4),
  ExchangeClearingNumber: uint(4),
  ExchangeHouse: uint(4),
  ExchangeSuffix: char,
  Capacity: char,
  MultiAccount: text(5),
  Broker: text(4),
  SecondBroker: uint(4),
  OriginMarket: char,
  Account: text(32),
  Nscc: uint(4),
  Mpid: text(5),
  ClearingFlags: uint(2),
  ExecutingBroker: text(4),
  Reserved3: reserved(6),
  ContraOccClearingNumber: uint(4),
  ContraGiveUpOccNumber: uint(4),
  ContraExchangeClearingNumber: uint(4),
  ContraExchangeHouse: uint(4),
  ContraCapacity: char,
  ContraBroker: uint(4),
  ContraSecondBroker: uint(4),
  ContraNscc: uint(4),
  ContraMpid: text(5),
  Reserved4: reserved(8),
  Firm: text(4),
  OrderDate: date16,
  OrderId: text(30),
  QuoteId: bytes(8),
  SweepId: bytes(8),
  OpenClose: char,
  CustomerStrategyLeg: text(10),
  ShortSell: char,
  PrincipalAgent: char,
  SupplementaryId: text(15),
  OrderIndicators: uint(2),
  OriginType: char,
  OrderSize: uint(4),
  OrderPrice: price4,
  TIF: char,
  Reserved5: reserved(8),
});

export const CANCEL_TRADE = new Layout('V', 'Cancel Trade', {
  ...traded,
  TradeId: uint(4),
  CorrectionNumber: uint(2),
  CrossId: uint(4),
  TradeSide: char,
  MatchId: uint(4),
  Reserved: reserved(8),
});

export const LAYOUTS = [
  SYSTEM_EVENT,
  DIRECTORY,
  STRATEGY,
  OPTION_ACTION,
  STRATEGY_ACTION,
  TRADE,
  CANCEL_TRADE,
];
export const MESSAGES = new MessageSet(LAYOUTS);

export type TradeValues = Parameters<typeof TRADE.encode>[0];
