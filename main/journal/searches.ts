/** Searches of the orders and trades, a page at a time. */
import type { Page, RecordFilter, TradeRow } from '../../api/index.ts';
import type { OrderRecord, User, Venue } from '../../engine/index.ts';
import type { Journal } from './journal.ts';
import { orderTest, tradeTest, type Records } from './reports.ts';
import type { ReportProgress } from './workspace-reader.ts';

/** The most rows that one search looks through, so that a page comes soon however long the history is. */
const SEARCH_STRETCH = 5000;

/**
 * A search carries the few facts that it needs from the exchange, so that the worker need not restore a whole
 * exchange.
 */
export interface RecordSearch {
  readonly filter: RecordFilter & { readonly before?: number; readonly limit: number };
  readonly venue: Venue;
  readonly users: readonly User[];
}

function recordsOf(journal: Journal, { venue, users }: RecordSearch): Records {
  return { journal, exchange: { venue, inspect: { users: () => users } } };
}

function page<Row>(
  newestFirst: Iterable<Row>,
  test: (row: Row) => boolean,
  idOf: (row: Row) => number,
  most: number,
  report?: ReportProgress,
): Page<Row> {
  const rows: Row[] = [];
  let [seen, older] = [0, 0];
  for (const row of newestFirst) {
    if (rows.length === most || seen++ === SEARCH_STRETCH) return { rows, older };
    report?.(seen, SEARCH_STRETCH);
    if (test(row)) rows.push(row);
    older = idOf(row);
  }
  return { rows };
}

export function searchOrders(
  journal: Journal,
  search: RecordSearch,
  report?: ReportProgress,
): Page<OrderRecord> {
  const { filter } = search;
  const test = orderTest(recordsOf(journal, search), filter);
  return page(journal.blotters.ordersBefore(filter.before), test, (row) => row.orderId, filter.limit, report);
}

export function searchTrades(
  journal: Journal,
  search: RecordSearch,
  report?: ReportProgress,
): Page<TradeRow> {
  const { filter } = search;
  const test = tradeTest(recordsOf(journal, search), filter);
  const trades = journal.standing(journal.blotters.tradesBefore(filter.before));
  return page(trades, test, (row) => row.trade.tradeId, filter.limit, report);
}
