/** The prices that positions are valued at. */
import { byName, type ListedClass, type SeriesBook } from '../book/series-book.ts';
import type { Expiry, Mark } from '../model/clearing.ts';
import { LISTED_TERMS, type Settlement } from '../model/flex.ts';
import { SHARES_PER_CONTRACT } from '../model/legs.ts';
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

/**
 * An expiring series is worth its intrinsic value against the underlying's midpoint. With physical settlement it
 * becomes stock if that is a cent or more, and is otherwise worthless.
 */
export function settlementMark(
  series: SeriesName,
  { right, strike, settlement }: Series & { readonly settlement?: Settlement },
  listed: ListedClass,
): Mark {
  const { symbol, kind } = listed.definition;
  const settled = (price: Price | undefined, expiry: Expiry): Mark => ({
    series,
    price,
    basis: 'settlement',
    expiry,
  });
  const underlying = stockMark(listed).price;
  if (underlying === undefined) return settled(undefined, { outcome: 'unpriced' });
  const direction = right === 'C' ? 1 : -1;
  const value = direction * (underlying - strike);
  if ((settlement ?? LISTED_TERMS[kind].settlement) !== 'physical')
    return value > 0 ? settled(value, { outcome: 'cash' }) : settled(0, { outcome: 'worthless' });
  if (value < CENT) return settled(0, { outcome: 'worthless' });
  return settled(value, { outcome: 'stock', stock: symbol, shares: direction * SHARES_PER_CONTRACT, strike });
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
