import { z } from 'zod';
import { AUDIT_TOPICS, CSV_TABLE_NAMES, MAX_ROWS, type ClearingViews } from '../../../api/index.ts';
import {
  clearingKeys,
  dateOf,
  fields as f,
  parseCommand,
  portFees,
  RULING_OUTCOMES,
  type DryRun,
  type Inspector,
} from '../../../engine/index.ts';
import type { Change } from '../../host/host.ts';
import type { Workspace } from '../../host/workspace.ts';
import { recapOf, statementOf, tradedOrders } from '../../journal/customer-reports.ts';
import { holdingsOf, liveMarks, matchedRows, matchedTotals } from '../../journal/reports.ts';
import { searchOrders, searchTrades, type RecordSearch } from '../../journal/searches.ts';
import { workers } from '../../tools/workers/pool.ts';
import { fromWorker, id, limit, ORDERS, view, type ViewsFor } from '../protocol/view.ts';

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

function searchOf({ exchange }: Workspace, filter: RecordSearch['filter']): RecordSearch {
  return { filter, venue: exchange.venue, users: exchange.inspect.users() };
}

/** With no filter, a page is just the next rows, which is cheap enough to read without a worker. */
function isPlainList({ before, limit, ...filter }: RecordSearch['filter']): boolean {
  return !Object.values(filter).some(Boolean);
}

function first<Row>(rows: Iterable<Row>, most: number): Row[] {
  const taken: Row[] = [];
  for (const row of rows) if (taken.push(row) === most) break;
  return taken;
}

function dryRun(inspect: Inspector, request: unknown): DryRun {
  const { value: command, problem } = parseCommand(request);
  if (
    command &&
    (command.type === 'review' ||
      command.type === 'allocate' ||
      command.type === 'allocateOrder' ||
      command.type === 'changeGiveUp')
  )
    return inspect.clearing.dryRun(command);
  return {
    problem: problem ?? { code: 'not-checkable', text: 'Only a review or an allocation has a dry run.' },
  };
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
    [...RECORDS, 'reviewed', 'notice', 'status'],
    ({ workspace: { journal, exchange } }, { tradeId }) => {
      const [trade] = journal.blotters.tradesById([tradeId]);
      if (!trade) return null;
      return {
        ...journal.clearing.standing(trade),
        records: journal.clearing.ofTrade(tradeId),
        history: journal.audit.ofTrade(tradeId, MAX_ROWS),
        openUntil: exchange.inspect.clearing.openUntil(tradeId),
        appeal: exchange.inspect.clearing.appeal(tradeId),
      };
    },
  ),
  dryRun: view({ request: z.unknown() }, 'any commit', ({ workspace }, { request }) =>
    dryRun(workspace.exchange.inspect, request),
  ),
  spanReview: view(
    { request: z.unknown(), outcome: f.oneOf(RULING_OUTCOMES).optional(), from: id.default(0), count: limit },
    ['trade', 'corrected', 'reviewed', 'status'],
    ({ workspace }, { request, ...page }) => {
      const { value: command, problem } = parseCommand(request);
      if (command?.type === 'reviewSpan')
        return workspace.exchange.inspect.clearing.previewSpan(command, page);
      return { problem: problem ?? { code: 'not-checkable', text: 'The request must be a reviewSpan.' } };
    },
  ),
  appeals: view({}, ['notice', 'corrected', 'status'], ({ workspace }) =>
    workspace.exchange.inspect.clearing.appealed(),
  ),
  holdings: view(
    { search: filterKeys.search, firm: filterKeys.firm, occ, date },
    [...RECORDS, 'state', 'flexExpired', 'bbo', 'away', 'underlying'],
    ({ workspace }, filter) => holdingsOf(workspace, filter),
  ),
  matchedTrades: view({ date, member, limit }, [...RECORDS, 'state'], ({ workspace }, params) => {
    const day = params.date ?? dateOf(workspace.exchange.now);
    const totals = matchedTotals(workspace, day, params);
    return { date: day, totals, rows: first(matchedRows(workspace, day, totals), params.limit) };
  }),
  searchOrders: view(searchKeys, ORDERS, (host, filter, asJob) =>
    isPlainList(filter)
      ? searchOrders(host.workspace.journal, searchOf(host.workspace, filter))
      : fromWorker(host, asJob, (workspace, options) =>
          workers.run('searchOrders', searchOf(workspace, filter), options),
        ),
  ),
  searchTrades: view(searchKeys, RECORDS, (host, filter, asJob) =>
    isPlainList(filter)
      ? searchTrades(host.workspace.journal, searchOf(host.workspace, filter))
      : fromWorker(host, asJob, (workspace, options) =>
          workers.run('searchTrades', searchOf(workspace, filter), options),
        ),
  ),
  recap: view(
    { orderId: id },
    [...ORDERS, ...RECORDS, 'customer', 'status'],
    ({ workspace }, { orderId }) => recapOf(workspace, orderId) ?? null,
  ),
  statement: view(
    { firm, customer: f.memberId, date },
    [...RECORDS, 'customer', 'firm', 'status'],
    ({ workspace }, params) =>
      statementOf(workspace, params.firm, params.customer, params.date ?? dateOf(workspace.exchange.now)),
  ),
  savedSplits: view({ firm }, ['savedSplit'], ({ workspace }, params) =>
    workspace.exchange.inspect.clearing.savedSplits(params.firm),
  ),
  tradedOrders: view({ user: f.memberId }, [...ORDERS, ...RECORDS, 'status'], ({ workspace }, { user }) => {
    const open = workspace.exchange.inspect.clearing.openDay();
    return { until: open?.until, orders: open ? tradedOrders(workspace, user, open.date) : [] };
  }),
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
    (host, { table, ...filter }, asJob) =>
      fromWorker(host, asJob, (workspace, options) =>
        workers.run(
          'csv',
          { table, filter, marks: table === 'profit' ? liveMarks(workspace) : new Map() },
          options,
        ),
      ),
  ),
};
