/** Depth of Market 2.1. */
import { char, Layout, MessageSet, price2, price4, uint } from '../../wire/layout.ts';
import { blank, OF_SERIES, SERIES_COMMON } from './common.ts';

export const SHORT = { Price: price2, Volume: uint(2) };
export const LONG = { Price: price4, Volume: uint(4) };
export const MATCH = { CrossNumber: uint(4), MatchNumber: uint(4) };
const SHORT_QUOTE = { BidPrice: price2, BidSize: uint(2), AskPrice: price2, AskSize: uint(2) };
const LONG_QUOTE = { BidPrice: price4, BidSize: uint(4), AskPrice: price4, AskSize: uint(4) };

const OF_ORDER = { ...OF_SERIES, OrderRef: uint(8) };
const OF_QUOTE = { ...OF_SERIES, BidRef: uint(8), AskRef: uint(8) };
const ADD = { ...OF_ORDER, Side: char, Capacity: char };
const EXECUTED = { ...OF_SERIES, StrategyId: uint(4), OrderRef: uint(8) };
const REQUOTE = { ...OF_SERIES, OrigBidRef: uint(8), BidRef: uint(8), OrigAskRef: uint(8), AskRef: uint(8) };

export const DEPTH = {
  addShort: new Layout('r', 'Add Order, short', { ...ADD, ...SHORT, Reserved: blank(4) }),
  addLong: new Layout('o', 'Add Order, long', { ...ADD, ...LONG, Reserved: blank(4) }),
  addQuoteShort: new Layout('j', 'Add Quote, short', { ...OF_QUOTE, ...SHORT_QUOTE }),
  addQuoteLong: new Layout('J', 'Add Quote, long', { ...OF_QUOTE, ...LONG_QUOTE }),
  executed: new Layout('e', 'Side Executed', {
    ...EXECUTED,
    Volume: uint(4),
    TradeCondition: char,
    AuctionId: uint(4),
    ...MATCH,
  }),
  executedAt: new Layout('c', 'Side Executed with Price', {
    ...EXECUTED,
    ...MATCH,
    Printable: char,
    ...LONG,
    TradeCondition: char,
    AuctionId: uint(4),
  }),
  reduce: new Layout('X', 'Partial Cancel', { ...OF_ORDER, CancelledVolume: uint(4) }),
  replaceShort: new Layout('u', 'Side Replace, short', { ...OF_ORDER, NewRef: uint(8), ...SHORT }),
  replaceLong: new Layout('U', 'Side Replace, long', { ...OF_ORDER, NewRef: uint(8), ...LONG }),
  delete: new Layout('D', 'Side Delete', OF_ORDER),
  update: new Layout('G', 'Side Update', { ...OF_ORDER, ChangeReason: char, ...LONG }),
  replaceQuoteShort: new Layout('k', 'Quote Replace, short', { ...REQUOTE, ...SHORT_QUOTE }),
  replaceQuoteLong: new Layout('K', 'Quote Replace, long', { ...REQUOTE, ...LONG_QUOTE }),
  deleteQuote: new Layout('Y', 'Quote Delete', OF_QUOTE),
  trade: new Layout('q', 'Trade', {
    ...OF_SERIES,
    ...MATCH,
    StrategyId: uint(4),
    CrossType: char,
    ...LONG,
    TradeCondition: char,
    AuctionId: uint(4),
    Printable: char,
    TradeType: char,
    Reserved: blank(16),
  }),
  imbalance: new Layout('O', 'Net Order Imbalance', {
    ...OF_SERIES,
    AuctionId: uint(4),
    AuctionType: char,
    PairedQuantity: uint(4),
    ImbalanceSide: char,
    ImbalancePrice: price4,
    ImbalanceVolume: uint(4),
    Capacity: char,
  }),
};

export const DEPTH_MESSAGES = new MessageSet([...SERIES_COMMON, ...Object.values(DEPTH)]);
