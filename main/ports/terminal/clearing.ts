import { stringify } from 'csv-stringify/sync';
import { z } from 'zod';
import {
  AUDIT_TOPICS,
  CSV_TABLE_NAMES,
  MAX_CSV_ROWS,
  MAX_ROWS,
  type ClearingViews,
  type CsvTableName,
  type Page,
  type RecordFilter,
} from '../../../api/index.ts';
import {
  clearingKeys,
  dateOf,
  fields as f,
  formatCount,
  parseCommand,
  portFees,
  type DryRun,
  type Inspector,
} from '../../../engine/index.ts';
import type { Change } from '../../host/host.ts';
import { InputError } from '../../input-error.ts';
import { CSV_TABLES } from '../../journal/csv-tables.ts';
import { CSV_OPTIONS } from '../../journal/csv.ts';
import {
  holdingsOf,
  matchedRows,
  matchedTotals,
  orderTest,
  tradeTest,
  type Books,
} from '../../journal/reports.ts';
import { id, limit, ORDERS, view, type ViewsFor } from './view.ts';

/** The most rows that one search looks through, so that no search stalls trading. */
const SEARCH_STRETCH = 5000;

/** `status` comes with a move of the clock, which may bring a new date. */
const FILINGS: Change[] = [
  'status',
  'state',
  'firm',
  'user',
  'clearingNumber',
  'restriction',
  'guarantee',
  'clearingDefaults',
];
const RECORDS: Change[] = ['trade', 'allocated', 'corrected'];

const firm = f.memberId;
const filterKeys = {
  search: z.string().max(200, 'may be at most 200 characters').optional(),
  user: f.memberId.optional(),
  firm: firm.optional(),
  status: f.oneOf(['open', 'filled', 'cancelled', 'expired', 'rejected']).optional(),
  date: f.date.optional(),
  occ: f.occNumber.optional(),
  member: firm.optional(),
};
const { date, occ, member } = filterKeys;
const searchKeys = { ...filterKeys, before: id.optional(), limit };

function page<Row>(
  newestFirst: Iterable<Row>,
  test: (row: Row) => boolean,
  idOf: (row: Row) => number,
  most: number,
): Page<Row> {
  const rows: Row[] = [];
  let [seen, older] = [0, 0];
  for (const row of newestFirst) {
    if (rows.length === most || seen++ === SEARCH_STRETCH) return { rows, older };
    if (test(row)) rows.push(row);
    older = idOf(row);
  }
  return { rows };
}

function first<Row>(rows: Iterable<Row>, most: number): Row[] {
  const taken: Row[] = [];
  for (const row of rows) if (taken.push(row) === most) break;
  return taken;
}

function dryRun(inspect: Inspector, request: unknown): DryRun {
  const { value: command, problem } = parseCommand(request);
  if (command?.type === 'review' || command?.type === 'allocate') return inspect.clearing.dryRun(command);
  return {
    problem: problem ?? { code: 'not-checkable', text: 'Only a review or an allocation has a dry run.' },
  };
}

function csvText(books: Books, table: CsvTableName, filter: RecordFilter): string {
  const rows = first(CSV_TABLES[table](books, filter), MAX_CSV_ROWS + 2);
  if (rows.length <= MAX_CSV_ROWS + 1) return stringify(rows, { ...CSV_OPTIONS, bom: true });
  throw new InputError(
    'too-many-rows',
    `That is more than ${formatCount(MAX_CSV_ROWS)} rows. Narrow the search, or use outcry export.`,
  );
}

export const CLEARING_VIEWS: ViewsFor<ClearingViews> = {
  giveUps: view({ date }, FILINGS, ({ workspace }, params) =>
    workspace.exchange.inspect.clearing.grid(params.date),
  ),
  pendingGiveUps: view({}, FILINGS, ({ workspace }) => workspace.exchange.inspect.clearing.pending()),
  firmClearing: view({ firm }, [...FILINGS, 'ports'], ({ workspace }, params) =>
    workspace.exchange.inspect.clearing.firm(params.firm),
  ),
  clearingPreview: view(
    { user: f.memberId, ...clearingKeys },
    FILINGS,
    ({ workspace }, params) => workspace.exchange.inspect.clearing.preview(params.user, params) ?? null,
  ),
  trade: view(
    { tradeId: id },
    [...RECORDS, 'reviewed', 'status'],
    ({ workspace: { journal, exchange } }, { tradeId }) => {
      const [trade] = journal.blotters.tradesById([tradeId]);
      if (!trade) return null;
      return {
        ...journal.clearing.standing(trade),
        records: journal.clearing.ofTrade(tradeId),
        history: journal.audit.ofTrade(tradeId, MAX_ROWS),
        openUntil: exchange.inspect.clearing.openUntil(tradeId),
      };
    },
  ),
  dryRun: view({ request: z.unknown() }, 'any commit', ({ workspace }, { request }) =>
    dryRun(workspace.exchange.inspect, request),
  ),
  holdings: view(
    { search: filterKeys.search, firm: filterKeys.firm, occ, date },
    [...RECORDS, 'state', 'bbo', 'away', 'underlying'],
    ({ workspace }, filter) => holdingsOf(workspace, filter),
  ),
  matchedTrades: view({ date, member, limit }, [...RECORDS, 'state'], ({ workspace }, params) => {
    const day = params.date ?? dateOf(workspace.exchange.now);
    const totals = matchedTotals(workspace, day, params);
    return { date: day, totals, rows: first(matchedRows(workspace, day, totals), params.limit) };
  }),
  searchOrders: view(searchKeys, ORDERS, ({ workspace }, params) =>
    page(
      workspace.journal.blotters.ordersBefore(params.before),
      orderTest(workspace, params),
      ({ orderId }) => orderId,
      params.limit,
    ),
  ),
  searchTrades: view(searchKeys, RECORDS, ({ workspace }, params) =>
    page(
      workspace.journal.standing(workspace.journal.blotters.tradesBefore(params.before)),
      tradeTest(workspace, params),
      ({ trade }) => trade.tradeId,
      params.limit,
    ),
  ),
  portFees: view({ firm }, ['ports'], ({ workspace }, params) =>
    portFees(workspace.exchange.inspect.clearing.firm(params.firm).ports),
  ),
  csv: view(
    {
      table: f.oneOf(CSV_TABLE_NAMES),
      topic: f.oneOf(AUDIT_TOPICS).optional(),
      hideSimulated: f.flag.optional(),
      ...filterKeys,
    },
    [],
    ({ workspace }, { table, ...filter }) => ({
      name: `${table}-${filter.date ?? dateOf(workspace.exchange.now)}.csv`,
      text: csvText(workspace, table, filter),
    }),
  ),
};
