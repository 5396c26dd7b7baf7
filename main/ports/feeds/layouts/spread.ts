/** The Spread feed 2.1, with its Order, Depth, Top and Trade components. */
import { char, Layout, MessageSet, price4, reserved, text, uint } from '../../wire/layout.ts';
import { blank, OF_STRATEGY, OPTION, OWNER, SYSTEM_EVENT } from './common.ts';
import { LONG, MATCH, SHORT } from './depth.ts';
import { AUCTION_HEAD, ORDER_HEAD } from './order.ts';
import { TRADE_REPORT } from './trade.ts';

const OF_ORDER = { ...OF_STRATEGY, OrderRef: uint(8) };
const ADD = { ...OF_ORDER, Side: char, Capacity: char };
const REPLACE = { ...OF_ORDER, NewRef: uint(8) };
const SCOPE = { Scope: char, Reserved: blank(3) };
const ONE_SIDE = {
  ...OF_STRATEGY,
  QuoteCondition: char,
  MarketSize: uint(4),
  Price: price4,
  Size: uint(4),
  CustSize: uint(4),
  ProCustSize: uint(4),
  DnttSize: uint(4),
  DnttMarketSize: uint(4),
};

export const SPREAD = {
  directory: new Layout(
    's',
    'Strategy Directory',
    { ...OF_STRATEGY, StrategyType: char, Underlying: text(13), Reserved: blank(16), NumLegs: uint(1) },
    { count: 'NumLegs', entry: { OptionId: uint(4), ...OPTION, Side: char, LegRatio: uint(4) } },
  ),
  tradingAction: new Layout('H', 'Strategy Trading Action', { ...OF_STRATEGY, TradingState: char }),
  order: new Layout('C', 'Order', {
    ...OF_STRATEGY,
    ...ORDER_HEAD,
    LimitPrice: price4,
    TIF: char,
    Capacity: char,
    Scope: char,
    ...OWNER,
  }),
  auction: new Layout('a', 'Auction', {
    ...OF_STRATEGY,
    ...AUCTION_HEAD,
    OrderType: char,
    Side: char,
    Price: price4,
    Size: uint(4),
    ExecFlag: char,
    Capacity: char,
    Scope: char,
    ...OWNER,
    ResponsePrice: price4,
    ResponseSize: uint(4),
    Reserved: blank(4),
    NumFlexLegs: uint(1),
  }),
  addShort: new Layout('r', 'Add Order, short', { ...ADD, ...SHORT, ...SCOPE }),
  addLong: new Layout('o', 'Add Order, long', { ...ADD, ...LONG, ...SCOPE }),
  executed: new Layout('t', 'Executed', {
    ...OF_ORDER,
    Volume: uint(4),
    TradeCondition: char,
    AuctionId: uint(4),
    ...MATCH,
  }),
  executedAt: new Layout('T', 'Executed with Price', {
    ...OF_ORDER,
    ...MATCH,
    Reserved: blank(1),
    ...LONG,
    TradeCondition: char,
    AuctionId: uint(4),
  }),
  replaceShort: new Layout('i', 'Replace, short', { ...REPLACE, ...SHORT, OrderType: char, ...SCOPE }),
  replaceLong: new Layout('I', 'Replace, long', { ...REPLACE, ...LONG, OrderType: char, ...SCOPE }),
  delete: new Layout('D', 'Delete', OF_ORDER),
  update: new Layout('P', 'Update', { ...OF_ORDER, ChangeReason: char, ...LONG, OrderType: char }),
  trade: new Layout('q', 'Trade', {
    ...OF_STRATEGY,
    ...MATCH,
    Reserved1: reserved(4),
    CrossType: char,
    ...LONG,
    TradeCondition: char,
    AuctionId: uint(4),
    Reserved2: blank(1),
    TradeType: char,
    Reserved3: blank(16),
  }),
  both: new Layout('E', 'Bid and Ask', {
    ...OF_STRATEGY,
    QuoteCondition: char,
    BidMarketSize: uint(4),
    BidPrice: price4,
    BidSize: uint(4),
    BidCustSize: uint(4),
    BidProCustSize: uint(4),
    BidDnttSize: uint(4),
    BidDnttMarketSize: uint(4),
    AskMarketSize: uint(4),
    AskPrice: price4,
    AskSize: uint(4),
    AskCustSize: uint(4),
    AskProCustSize: uint(4),
    AskDnttSize: uint(4),
    AskDnttMarketSize: uint(4),
  }),
  bid: new Layout('c', 'Bid', ONE_SIDE),
  ask: new Layout('d', 'Ask', ONE_SIDE),
  tradeReport: new Layout('R', 'Trade Report', { ...OF_STRATEGY, ...TRADE_REPORT }),
};

export const SPREAD_MESSAGES = new MessageSet([SYSTEM_EVENT, ...Object.values(SPREAD)]);
