/** Reads an option chain: one series a row, or calls and puts side by side under a title. */
import type { ImportField } from '../../../api/index.ts';
import {
  CENT,
  fields,
  formatPrice,
  MAX_PRICE,
  parsePrice,
  parseRoot,
  seriesName,
  type IsoDate,
  type Price,
  type Right,
  type Series,
  type SeriesName,
  type SizedPrice,
  type TwoSided,
  type UnderlyingQuote,
} from '../../../engine/index.ts';
import type { ReportProgress } from '../../journal/workspace-reader.ts';
import { seriesIn } from './series-cells.ts';
import type { Row } from './sheet.ts';
import { dateReadings, numberReadings, readNumber, refuseRow } from './spelling.ts';
import type { Table } from './table.ts';

/** For a file that gives prices without sizes. */
const DEFAULT_SIZE = 10;
export const CHAIN_NEEDS = [['series', 'symbol']] as const;

export interface ChainSeries extends Series, TwoSided {
  readonly line: number;
  readonly name: SeriesName;
  readonly class: string;
}

export interface Chain {
  readonly series: readonly ChainSeries[];
  readonly underlyings: ReadonlyMap<string, UnderlyingQuote>;
  readonly title: Title;
}

/** What the rows above the header say of the underlying. */
interface Title {
  readonly name?: string;
  readonly symbol?: string;
  readonly isIndex: boolean;
  readonly quote?: UnderlyingQuote;
  readonly date?: IsoDate;
}

function around(last: Price | undefined): UnderlyingQuote | undefined {
  if (last === undefined || last < CENT) return undefined;
  return { bid: Math.floor(last / CENT) * CENT, ask: Math.ceil(last / CENT) * CENT };
}

function titleOf({ titles, decimal }: Table): Title {
  const text = titles.map(({ cells }) => cells.join('\t').slice(0, 500)).join('\n');
  const priceAfter = (label: string): Price | undefined => {
    const digits = new RegExp(String.raw`${label}[:\t ]+\$?([\d.,]*\d)`, 'i').exec(text)?.[1] ?? '';
    const [reading = '', other] = numberReadings(digits, decimal);
    const price = other === undefined ? parsePrice(reading) : undefined;
    return price && price <= MAX_PRICE ? price : undefined;
  };
  const [bid, ask] = [priceAfter(String.raw`\bBid`), priceAfter(String.raw`\bAsk`)];
  const [, caret, symbol = '', bracketed] = /^(\^?)([A-Z.]+) \((.+)\)\t/im.exec(text) ?? [];
  const name = bracketed ?? /^(.+)\tLast:/im.exec(text)?.[1]?.replaceAll('\t', ', ');
  const day = /[a-z]{3,9} \d\d?[,\t ]+\d{4}|\d{4}-\d\d-\d\d/i.exec(text)?.[0] ?? '';
  return {
    name: fields.displayName.safeParse(name).data,
    symbol: parseRoot(symbol),
    isIndex: caret === '^' || /\bindex$/i.test(name ?? ''),
    quote: bid && ask && bid <= ask ? { bid, ask } : around(priceAfter(String.raw`(?:\bLast|\)(?=\t))`)),
    date: dateReadings(day, undefined)[0],
  };
}

function priceIn(table: Table, row: Row, field: ImportField, what: string): Price | undefined {
  const text = table.text(row, field);
  if (!text) return undefined;
  const price = parsePrice(Number(readNumber(text, what, table.decimal)).toFixed(4));
  if (price === undefined || price < 0 || price > MAX_PRICE)
    refuseRow(`The ${what} ${fields.quoteValue(text)} cannot be a price.`);
  return price === 0 ? undefined : price;
}

function quoteIn(table: Table, row: Row, side: Right | undefined): TwoSided {
  const sized = (field: 'bid' | 'ask' | 'putBid' | 'putAsk', what: string): SizedPrice | undefined => {
    const price = priceIn(table, row, field, what);
    if (price === undefined) return undefined;
    const text = table.text(row, `${field}Size`);
    const size = text
      ? fields.wholeNumber.safeParse(readNumber(text, `${what} size`, table.decimal)).data
      : DEFAULT_SIZE;
    if (size === undefined)
      refuseRow(`The ${what} size must be a whole number, not ${fields.quoteValue(text)}.`);
    return { price, size: size || DEFAULT_SIZE };
  };
  const bid = sized(side === 'P' ? 'putBid' : 'bid', 'bid');
  const ask = sized(side === 'P' ? 'putAsk' : 'ask', 'offer');
  if (!bid || !ask || bid.price < ask.price) return { bid, ask };
  const text = `The bid of ${formatPrice(bid.price)} is not below the offer of ${formatPrice(ask.price)}, so the series is listed with no quote.`;
  table.problems.push({ line: row.line, text });
  return {};
}

/** An adjusted root, such as WID1, ends in a digit. */
const unadjusted = (root: string): string => root.replace(/\d+$/, '');

export async function readChain(table: Table, report?: ReportProgress): Promise<Chain> {
  const title = titleOf(table);
  const sides = table.has('putSeries') || table.has('putAsk') ? (['C', 'P'] as const) : [undefined];
  const found = new Map<SeriesName, ChainSeries>();
  const underlyings = new Map<string, UnderlyingQuote>();

  const readSide = (row: Row, side: Right | undefined): void => {
    const series = seriesIn(table, row, side);
    const name = seriesName(series);
    const earlier = found.get(name);
    if (earlier) refuseRow(`${name} is on line ${earlier.line} already.`);
    const symbol = parseRoot(table.text(row, 'underlying').replace(/^[\^$]/, '')) ?? unadjusted(series.root);
    const underlying = around(priceIn(table, row, 'underlyingPrice', 'underlying price'));
    found.set(name, { ...series, ...quoteIn(table, row, side), name, class: symbol, line: row.line });
    if (underlying) underlyings.set(symbol, underlying);
  };
  await table.eachRow(
    (row) => sides.forEach((side) => table.attempt(row, () => readSide(row, side))),
    report,
  );

  const series = [...found.values()];
  const [shortest] = [...new Set(series.map((each) => each.class))].sort((a, b) => a.length - b.length);
  const symbol = title.symbol ?? shortest;
  if (!title.quote || symbol === undefined) return { series, underlyings, title };
  // A title applies to one underlying, whose weekly roots, such as IDXW, begin with its symbol.
  return {
    series: series.map((each) => (each.root.startsWith(symbol) ? { ...each, class: symbol } : each)),
    underlyings: underlyings.set(symbol, title.quote),
    title: { ...title, symbol },
  };
}
