/** The Trade feed 2.1. */
import { char, Layout, MessageSet, price4, uint } from '../../wire/layout.ts';
import { blank, OF_SERIES, SERIES_COMMON } from './common.ts';

export const TRADE_REPORT = {
  CrossId: uint(4),
  TradeCondition: char,
  Price: price4,
  Volume: uint(4),
  Reserved: blank(16),
};

export const TRADE = {
  trade: new Layout('R', 'Trade', { ...OF_SERIES, ...TRADE_REPORT }),
  broken: new Layout('X', 'Broken Trade', {
    ...OF_SERIES,
    OriginalCrossId: uint(4),
    OriginalPrice: price4,
    OriginalVolume: uint(4),
  }),
};

export const TRADE_MESSAGES = new MessageSet([...SERIES_COMMON, ...Object.values(TRADE)]);
