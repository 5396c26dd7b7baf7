/** The journal as the tables that `outcry export` writes. Columns are only ever added, at the end. */
import {
  averagePrice,
  explainAllocation,
  formatInstant,
  formatPrice,
  orderTypeLabel,
  osiSymbol,
  parseSeries,
  type Price,
  type SeriesName,
} from '../../engine/index.ts';
import { orderIdsOf, usersOf } from './audit-subjects.ts';
import type { Journal } from './journal.ts';

export type Cell = string | number | undefined;

/** Yields the header, then the rows. */
type Table = (journal: Journal) => Generator<Cell[]>;

function table<Row>(
  rows: (journal: Journal) => Iterable<Row>,
  columns: Record<string, (row: Row) => Cell>,
): Table {
  return function* (journal) {
    yield Object.keys(columns);
    const cells = Object.values(columns);
    for (const row of rows(journal)) yield cells.map((cell) => cell(row));
  };
}

const dollars = (price: Price | undefined): Cell => (price === undefined ? undefined : formatPrice(price));
const yes = (flag: boolean | undefined): Cell => (flag ? 'yes' : undefined);

function osi(name: SeriesName): Cell {
  const series = parseSeries(name);
  return series && osiSymbol(series);
}

export const CSV_TABLES = {
  orders: table((journal) => journal.blotters.everyOrder(), {
    order_id: (row) => row.orderId,
    client_order_id: ({ order }) => order.id,
    received: (row) => formatInstant(row.receivedAt),
    user: ({ order }) => order.by,
    series: ({ order }) => order.series,
    osi: ({ order }) => osi(order.series),
    side: ({ order }) => order.side,
    qty: ({ order }) => order.qty,
    type: ({ order }) => orderTypeLabel(order),
    price: ({ order }) => dollars(order.price),
    stop: ({ order }) => dollars(order.stop),
    tif: ({ order }) => order.tif,
    until: ({ order }) => order.until,
    capacity: ({ order }) => order.capacity,
    port: ({ order }) => order.port,
    display: ({ order }) => order.display,
    aon: ({ order }) => yes(order.aon),
    iso: ({ order }) => yes(order.iso),
    add_liquidity: ({ order }) => order.addLiquidity,
    attributable: ({ order }) => yes(order.attributable),
    directed: ({ order }) => order.directed,
    status: (row) => row.status,
    filled: (row) => row.filled,
    leaves: (row) => row.leaves,
    avg_price: (row) => dollars(averagePrice(row.premium, row.filled)),
    reason: (row) => row.reason?.text,
    rule: (row) => row.reason?.rule,
    route: ({ order }) => order.route,
    sweep: ({ order }) => yes(order.sweep),
    connection: ({ order }) => order.connection,
  }),
  trades: table((journal) => journal.blotters.everyTrade(), {
    trade_id: (trade) => trade.tradeId,
    time: (trade) => formatInstant(trade.at),
    series: (trade) => trade.series,
    osi: (trade) => osi(trade.series),
    qty: (trade) => trade.qty,
    price: (trade) => dollars(trade.price),
    buyer: ({ buy }) => buy.user,
    buy_order_id: ({ buy }) => buy.orderId,
    buy_client_order_id: ({ buy }) => buy.id,
    buy_capacity: ({ buy }) => buy.capacity,
    seller: ({ sell }) => sell.user,
    sell_order_id: ({ sell }) => sell.orderId,
    sell_client_order_id: ({ sell }) => sell.id,
    sell_capacity: ({ sell }) => sell.capacity,
    incoming: (trade) => trade.incoming,
    allocation: (trade) => explainAllocation(trade).title,
    rule: (trade) => explainAllocation(trade).rule,
    opening: (trade) => yes(trade.opening !== undefined),
    away_market: (trade) => trade.away,
  }),
  positions: table((journal) => journal.blotters.positions(), {
    user: (row) => row.user,
    series: (row) => row.series,
    osi: (row) => osi(row.series),
    bought: (row) => row.bought,
    sold: (row) => row.sold,
    position: (row) => row.bought - row.sold,
  }),
  audit: table((journal) => journal.audit.everyEntry(), {
    seq: (entry) => entry.seq,
    time: ({ event }) => formatInstant(event.at),
    event: ({ event }) => event.type,
    users: ({ event }) => usersOf(event).join(' '),
    order_ids: ({ event }) => orderIdsOf(event).join(' '),
    text: (entry) => entry.text,
    rule: (entry) => entry.rule,
  }),
};

export type TableName = keyof typeof CSV_TABLES;
