/** The CSV tables about clearing. Columns are only ever added, at the end. */
import type { ClearingRow } from '../../api/index.ts';
import {
  dateOf,
  describeClearing,
  describeExpiry,
  formatInstant,
  portFees,
  type ClearingRecord,
} from '../../engine/index.ts';
import { dollars, only, osi, table, yes, type Columns } from './csv.ts';
import { fits, holdingsOf, matchedRows, matchedTotals } from './reports.ts';

/** A spreadsheet reads 0500 as 500, so `clearing` repeats the numbers inside words. */
const NUMBERS: Columns<Pick<ClearingRecord, 'account' | 'subAccount' | 'occ' | 'cmta'>> = {
  account: (row) => row.account,
  sub_account: (row) => row.subAccount,
  occ: (row) => row.occ,
  cmta: (row) => row.cmta,
  clearing: ({ occ, cmta, subAccount }) => describeClearing({ occ, cmta, subAccount }),
};

const OCC: Columns<{ occ: string; member: string }> = {
  occ: (row) => row.occ,
  clearing: ({ occ }) => describeClearing({ occ }),
  clearing_member: (row) => row.member,
};

const RECORD: Columns<ClearingRow> = {
  trade_id: (row) => row.tradeId,
  time: (row) => formatInstant(row.executedAt),
  series: (row) => row.series,
  osi: (row) => osi(row.series),
  side: (row) => row.side,
  qty: (row) => row.qty,
  price: (row) => dollars(row.price),
  firm: (row) => row.firm,
  user: (row) => row.user,
  capacity: (row) => row.capacity,
  order_id: (row) => row.orderId,
  client_order_id: (row) => row.id,
  ...NUMBERS,
  open_close: (row) => row.position,
  away_market: (row) => row.away,
  action: (row) => row.action,
  revision: (row) => row.revision,
  recorded: (row) => formatInstant(row.recordedAt),
  why: (row) => row.why.text,
  rule: (row) => row.why.rule,
};

export const CLEARING_TABLES = {
  clearing: table(
    (books, { user, firm, occ, date }) =>
      only(
        books,
        books.journal.clearing.everyRow(),
        (row) => fits(user, row.user) && fits(firm, row.firm) && fits(occ, row.occ) && fits(date, row.date),
      ),
    { ...RECORD, stands: (row) => yes(row.stands) },
  ),
  'matched-trades': table(
    (books, filter) => {
      const { date = dateOf(books.exchange.now) } = filter;
      return matchedRows(books, date, matchedTotals(books, date, filter));
    },
    { clearing_member: (row) => row.member, ...RECORD },
  ),
  profit: table(holdingsOf, {
    firm: (row) => row.firm,
    ...NUMBERS,
    series: (row) => row.series,
    osi: (row) => osi(row.series),
    bought: (row) => row.bought,
    sold: (row) => row.sold,
    position: (row) => row.position,
    cash: (row) => dollars(row.cash),
    mark: ({ mark }) => dollars(mark?.price),
    mark_basis: ({ mark }) => mark?.basis,
    mark_date: ({ mark }) => mark?.date,
    profit: (row) => dollars(row.profit),
    at_expiry: describeExpiry,
  }),
  'give-ups': table(
    ({ exchange }, filter) => {
      const { date, numbers, rows } = exchange.inspect.clearing.grid(filter.date);
      return rows
        .flatMap(({ firm, cells }) =>
          numbers.map(({ occ, member }, index) => ({ date, firm, occ, member, ...cells[index] })),
        )
        .filter(
          (row) =>
            fits(filter.firm, row.firm) && fits(filter.occ, row.occ) && fits(filter.member, row.member),
        );
    },
    {
      date: (row) => row.date,
      firm: (row) => row.firm,
      ...OCC,
      allowed: (row) => (row.allowed ? 'yes' : 'no'),
      why: (row) => row.text,
      rule: (row) => row.rule,
    },
  ),
  'pending-give-ups': table(
    ({ exchange }, { occ, member }) =>
      exchange.inspect.clearing.pending().filter((row) => fits(occ, row.occ) && fits(member, row.member)),
    {
      effective: (row) => row.effective,
      filed: (row) => row.filed,
      ...OCC,
      restricted: (row) => (row.authorized ? 'yes' : 'no'),
      authorized: (row) => row.authorized?.join(' '),
      losing: (row) => row.losing.join(' '),
      gaining: (row) => row.gaining.join(' '),
    },
  ),
  'port-fees': table(
    ({ exchange: { inspect } }, filter) =>
      inspect
        .firms()
        .filter(({ id }) => fits(filter.firm, id))
        .flatMap(({ id }) =>
          portFees(inspect.clearing.firm(id).ports).lines.map((line) => ({ firm: id, ...line })),
        )
        .filter(({ count }) => count > 0),
    {
      firm: (row) => row.firm,
      port: (row) => row.label,
      count: (row) => row.count,
      arithmetic: (row) => row.arithmetic,
      monthly_fee: (row) => dollars(row.fee),
      rule: (row) => row.rule,
    },
  ),
};
