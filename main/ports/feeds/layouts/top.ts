/** Top of Market 2.1. A short form and its long form differ only in the width of prices and sizes. */
import { char, Layout, MessageSet, price2, price4, uint, type BinaryField } from '../../wire/layout.ts';
import { OF_SERIES, SERIES_COMMON } from './common.ts';

type Figure = BinaryField<number>;
const HEAD = { ...OF_SERIES, QuoteCondition: char };

const bothSides = (price: Figure, size: Figure) =>
  ({
    ...HEAD,
    BidMarketOrderSize: size,
    BidPrice: price,
    BidSize: size,
    BidCustSize: size,
    BidProCustSize: size,
    AskMarketOrderSize: size,
    AskPrice: price,
    AskSize: size,
    AskCustSize: size,
    AskProCustSize: size,
  }) as const;

const oneSide = (price: Figure, size: Figure) =>
  ({ ...HEAD, MarketOrderSize: size, Price: price, Size: size, CustSize: size, ProCustSize: size }) as const;

export const TOP = {
  bothShort: new Layout('q', 'Bid and Ask, short', bothSides(price2, uint(2))),
  bothLong: new Layout('Q', 'Bid and Ask, long', bothSides(price4, uint(4))),
  bidShort: new Layout('b', 'Bid, short', oneSide(price2, uint(2))),
  askShort: new Layout('a', 'Ask, short', oneSide(price2, uint(2))),
  bidLong: new Layout('B', 'Bid, long', oneSide(price4, uint(4))),
  askLong: new Layout('A', 'Ask, long', oneSide(price4, uint(4))),
};

export const TOP_MESSAGES = new MessageSet([...SERIES_COMMON, ...Object.values(TOP)]);
