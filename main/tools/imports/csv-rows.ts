/** What was read, as rows under a header. A basket's rows import again unchanged. */
import { stringify } from 'csv-stringify/sync';
import { IMPORT_FIELDS } from '../../../api/index.ts';
import {
  formatPrice,
  instructionsWith,
  osiSymbol,
  parsePrice,
  parseSeries,
  type Price,
} from '../../../engine/index.ts';
import { CSV_OPTIONS } from '../../journal/csv.ts';
import type { Chain } from './chain.ts';
import type { BasketTicket } from './orders.ts';
import { formatTerms } from './other-terms.ts';

const INSTRUCTIONS = [
  'tif',
  'until',
  'capacity',
  'position',
  'giveUp',
  'cmta',
  'subAccount',
  ...instructionsWith('heading').map(({ key }) => key),
  'id',
] as const;
const TICKET_FIELDS = [
  'side',
  'qty',
  'series',
  'legs',
  'price',
  'stop',
  ...INSTRUCTIONS,
  'basket',
  'note',
  'terms',
] as const;
const NO_TERM = new Set<string>([
  'type',
  'by',
  'buy',
  'sell',
  'series',
  'legs',
  'price',
  'stop',
  ...INSTRUCTIONS,
]);

/** A fourth decimal keeps 1.234 from being read as a thousand and more. */
const dollars = (price: Price | undefined): string =>
  price === undefined ? '' : formatPrice(price).replace(/\.\d{3}$/, '$&0');

function plain(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : '';
}

function ticketRow({ basket, request, record: { note, ...ticket } }: BasketTicket): string[] {
  const series = parseSeries(plain(request.series));
  const other = Object.entries(request).filter(([key]) => !NO_TERM.has(key));
  return [
    request.buy === undefined ? 'Sell' : 'Buy',
    plain(request.buy ?? request.sell),
    series ? osiSymbol(series) : plain(request.series),
    Array.isArray(request.legs) ? request.legs.join(' / ') : '',
    request.price === undefined ? 'MKT' : dollars(parsePrice(plain(request.price))),
    dollars(parsePrice(plain(request.stop))),
    ...INSTRUCTIONS.map((key) => plain(request[key])),
    basket,
    plain(note),
    formatTerms({ ...Object.fromEntries(other), ticket }),
  ];
}

export function ticketRows(tickets: readonly BasketTicket[]): string[][] {
  return [TICKET_FIELDS.map((field) => IMPORT_FIELDS.orders[field]), ...tickets.map(ticketRow)];
}

export function chainRows({ series, underlyings }: Chain, most = Infinity): string[][] {
  const rows = series.slice(0, most).map((each) => {
    const stock = underlyings.get(each.class);
    const sides = [each.bid, each.ask].flatMap((side) => [dollars(side?.price), plain(side?.size)]);
    return [osiSymbol(each), each.class, ...sides, dollars(stock?.bid), dollars(stock?.ask)];
  });
  return [
    ['Option', 'Underlying', 'Bid', 'Bid size', 'Ask', 'Ask size', 'Underlying bid', 'Underlying ask'],
    ...rows,
  ];
}

/** Reading takes one apostrophe off a formula, so text that has its own gets another. */
export function csvOf(rows: readonly (readonly string[])[], bom = false): string {
  const guarded = rows.map((cells) => cells.map((cell) => cell.replace(/^'+[=+\-@＝＋－＠]/, "'$&")));
  return stringify(guarded, { ...CSV_OPTIONS, bom });
}
