/** The prices that positions are valued at. */
import { byName, type ListedClass, type SeriesBook } from '../book/series-book.ts';
import type { Mark } from '../model/clearing.ts';
import type { Price } from '../model/price.ts';
import type { IsoDate } from '../model/time.ts';
import { nationalBid, nationalOffer } from './market-record.ts';

const midpoint = (bid?: Price, ask?: Price): Price | undefined =>
  bid === undefined || ask === undefined ? undefined : Math.round((bid + ask) / 2);

export function seriesMark(book: SeriesBook): Mark {
  return { series: book.name, price: midpoint(nationalBid(book), nationalOffer(book)), basis: 'midpoint' };
}

export function stockMark({ definition, underlying }: ListedClass): Mark {
  return { series: definition.symbol, price: midpoint(underlying?.bid, underlying?.ask), basis: 'midpoint' };
}

/** A series that expires before `nextDay` settles in cash, at its intrinsic value against the stock's midpoint. */
export function closingMarks(listed: ListedClass, nextDay: IsoDate): Mark[] {
  const stock = stockMark(listed);
  const options = byName(listed.books).map((book): Mark => {
    const { expiration, right, strike } = book.series;
    if (expiration >= nextDay) return seriesMark(book);
    const price =
      stock.price === undefined
        ? undefined
        : Math.max(0, right === 'C' ? stock.price - strike : strike - stock.price);
    return { series: book.name, price, basis: 'settlement' };
  });
  return [stock, ...options].filter(({ price, basis }) => price !== undefined || basis === 'settlement');
}
