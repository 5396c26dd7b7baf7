/** The prices that positions are valued at. */
import { byName, type ListedClass, type SeriesBook } from '../book/series-book.ts';
import type { Mark } from '../model/clearing.ts';
import { CENT, type Price } from '../model/price.ts';
import type { Series, SeriesName } from '../model/series.ts';
import type { IsoDate } from '../model/time.ts';
import { nationalBid, nationalOffer } from './market-record.ts';

/**
 * With an offer this low, a missing bid counts as zero. Otherwise a worthless option would keep its old closing mark.
 */
const NEARLY_WORTHLESS = 10 * CENT;

const midpoint = (bid?: Price, ask?: Price): Price | undefined =>
  bid === undefined || ask === undefined ? undefined : Math.round((bid + ask) / 2);

export function seriesMark(book: SeriesBook): Mark {
  const ask = nationalOffer(book);
  const bid = nationalBid(book) ?? (ask !== undefined && ask <= NEARLY_WORTHLESS ? 0 : undefined);
  return { series: book.name, price: midpoint(bid, ask), basis: 'midpoint' };
}

export function stockMark({ definition, underlying }: ListedClass): Mark {
  return { series: definition.symbol, price: midpoint(underlying?.bid, underlying?.ask), basis: 'midpoint' };
}

/** A series settles in cash, at its intrinsic value against the stock's midpoint. */
export function settlementMark(series: SeriesName, { right, strike }: Series, listed: ListedClass): Mark {
  const stock = stockMark(listed).price;
  const price =
    stock === undefined ? undefined : Math.max(0, right === 'C' ? stock - strike : strike - stock);
  return { series, price, basis: 'settlement' };
}

/** A series that expires before `nextDay` settles. */
export function closingMarks(listed: ListedClass, nextDay: IsoDate): Mark[] {
  const options = byName(listed.books).map((book) =>
    book.series.expiration >= nextDay ? seriesMark(book) : settlementMark(book.name, book.series, listed),
  );
  return [stockMark(listed), ...options].filter(
    ({ price, basis }) => price !== undefined || basis === 'settlement',
  );
}
