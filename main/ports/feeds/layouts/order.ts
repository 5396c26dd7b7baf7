/** The Order feed 2.1. */
import { char, Layout, MessageSet, price4, uint } from '../../wire/layout.ts';
import { blank, OF_SERIES, OWNER, SERIES_COMMON } from './common.ts';

export const ORDER_HEAD = {
  OrderRef: uint(8),
  Side: char,
  OriginalVolume: uint(4),
  ExecutableVolume: uint(4),
  OrderStatus: char,
  OrderType: char,
};
export const AUCTION_HEAD = {
  AuctionId: uint(4),
  AuctionType: char,
  AuctionDuration: uint(4),
  AuctionEvent: char,
};

export const ORDER = {
  order: new Layout('O', 'Order', {
    ...OF_SERIES,
    ...ORDER_HEAD,
    Qualifier: char,
    LimitPrice: price4,
    AllOrNone: char,
    TIF: char,
    Capacity: char,
    OpenClose: char,
    ...OWNER,
  }),
  auction: new Layout('J', 'Auction', {
    ...OF_SERIES,
    ...AUCTION_HEAD,
    Quantity: uint(4),
    Side: char,
    Price: price4,
    ImbalanceVolume: uint(4),
    ExecFlag: char,
    Capacity: char,
    ...OWNER,
    Reserved: blank(16),
  }),
};

export const ORDER_MESSAGES = new MessageSet([...SERIES_COMMON, ...Object.values(ORDER)]);
