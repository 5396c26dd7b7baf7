/** The journal as the tables that `outcry export` writes. Columns are only ever added, at the end. */
import type { CsvTableName } from '../../api/index.ts';
import {
  averagePrice,
  describeClearing,
  describeExpiry,
  explainAllocationOn,
  formatInstant,
  instructionsWith,
  netOf,
  orderTypeLabel,
  type OrderRecord,
} from '../../engine/index.ts';
import { orderIdsOf, usersOf } from './audit-subjects.ts';
import { CLEARING_TABLES } from './clearing-tables.ts';
import { dollars, only, osi, table, yes, type Cell, type Columns, type Table } from './csv.ts';
import { fits, hasWords, isOn, orderTest, tradeTest, userTest } from './reports.ts';
import { TICKET_TABLE } from './ticket-table.ts';

/** Puts each instruction's column at its declared place among the others. */
function withInstructions(others: Columns<OrderRecord>): Columns<OrderRecord> {
  const columns = Object.entries(others);
  for (const {
    key,
    column: [name, place],
  } of instructionsWith('column').sort((a, b) => a.column[1] - b.column[1])) {
    const cell = ({ order: { [key]: value } }: OrderRecord): Cell =>
      typeof value === 'boolean' ? yes(value) : value;
    columns.splice(place - 1, 0, [name, cell]);
  }
  return Object.fromEntries(columns);
}

export const CSV_TABLES: Readonly<Record<CsvTableName, Table>> = {
  orders: table(
    (books, filter) => only(books, books.journal.blotters.everyOrder(), orderTest(books, filter)),
    withInstructions({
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
      status: (row) => row.status,
      filled: (row) => row.filled,
      leaves: (row) => row.leaves,
      avg_price: (row) => dollars(averagePrice(row.premium, row.filled)),
      reason: (row) => row.reason?.text,
      rule: (row) => row.reason?.rule,
      connection: ({ order }) => order.connection,
      give_up: ({ order }) => order.giveUp,
      cmta: ({ order }) => order.cmta,
      sub_account: ({ order }) => order.subAccount,
      open_close: ({ order }) => order.position,
      clearing_asked: ({ order }) => describeClearing({ ...order, occ: order.giveUp }),
      nullified: (row) => row.nullified,
    }),
  ),
  trades: table(
    (books, filter) =>
      only(books, books.journal.standing(books.journal.blotters.everyTrade()), tradeTest(books, filter)),
    {
      trade_id: ({ trade }) => trade.tradeId,
      time: ({ trade }) => formatInstant(trade.at),
      series: ({ trade }) => trade.series,
      osi: ({ trade }) => osi(trade.series),
      qty: ({ trade }) => trade.qty,
      price: ({ trade }) => dollars(trade.price),
      buyer: ({ trade: { buy } }) => buy.user,
      buy_order_id: ({ trade: { buy } }) => buy.orderId,
      buy_client_order_id: ({ trade: { buy } }) => buy.id,
      buy_capacity: ({ trade: { buy } }) => buy.capacity,
      seller: ({ trade: { sell } }) => sell.user,
      sell_order_id: ({ trade: { sell } }) => sell.orderId,
      sell_client_order_id: ({ trade: { sell } }) => sell.id,
      sell_capacity: ({ trade: { sell } }) => sell.capacity,
      incoming: ({ trade }) => trade.incoming,
      allocation: ({ trade }, { exchange }) => explainAllocationOn(exchange.venue, trade).title,
      rule: ({ trade }, { exchange }) => explainAllocationOn(exchange.venue, trade).rule,
      opening: ({ trade }) => yes(trade.opening !== undefined),
      away_market: ({ trade }) => trade.away,
      correction: (row) => row.correction,
      final_price: (row) => dollars(row.price),
    },
  ),
  positions: table(
    (books, filter) => {
      const isWanted = userTest(books, filter);
      return books.journal.blotters.positions().filter(({ user }) => isWanted(user));
    },
    {
      user: (row) => row.user,
      series: (row) => row.series,
      osi: (row) => osi(row.series),
      bought: (row) => row.bought,
      sold: (row) => row.sold,
      position: netOf,
      at_expiry: describeExpiry,
    },
  ),
  audit: table(
    (books, filter) => {
      const isWanted = userTest(books, filter);
      return only(
        books,
        books.journal.audit.everyEntry(filter.hideSimulated),
        ({ event, topic, text, rule }) =>
          fits(filter.topic, topic) &&
          isWanted(...usersOf(event)) &&
          isOn(filter, event.at) &&
          hasWords(filter.search, () => [text, rule]),
      );
    },
    {
      seq: (entry) => entry.seq,
      time: ({ event }) => formatInstant(event.at),
      event: ({ event }) => event.type,
      users: ({ event }) => usersOf(event).join(' '),
      order_ids: ({ event }) => orderIdsOf(event).join(' '),
      text: (entry) => entry.text,
      rule: (entry) => entry.rule,
    },
  ),
  ...CLEARING_TABLES,
  tickets: TICKET_TABLE,
};
