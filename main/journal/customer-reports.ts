/** Recaps and statements. They read only the order's own side of each trade, so they cannot name the other. */
import { stringify } from 'csv-stringify/sync';
import type {
  AccountLine,
  ClearingRow,
  Recap,
  Statement,
  StatementLine,
  TradedOrder,
} from '../../api/index.ts';
import {
  averagePrice,
  describeClearing,
  DOLLAR,
  formatCount,
  formatPrice,
  groupBy,
  isStock,
  signOf,
  type IsoDate,
  type OrderRecord,
  type Price,
  type Side,
} from '../../engine/index.ts';
import { accountLines, grouped, premiumOf, quantityOf, totalOf } from './account-lines.ts';
import { CSV_OPTIONS, dollars, osi, type Cell } from './csv.ts';
import type { Books } from './reports.ts';

const VERBS: Readonly<Record<Side, string>> = { buy: 'Bought', sell: 'Sold' };

const money = (amount: Price): string =>
  (Math.abs(amount) / DOLLAR).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

/** From the customer's side: what it pays is a debit. */
const direction = (amount: Price): string => (amount === 0 ? 'even' : amount < 0 ? 'debit' : 'credit');
const owed = (amount: Price): string => `${money(amount)} ${direction(amount)}`;

function nameOf({ exchange }: Books, firm: string | undefined, customer: string): string {
  return exchange.inspect.clearing.customers(firm ?? '').find(({ id }) => id === customer)?.name ?? customer;
}

/** `Bought 30 XYZ 2026-03-20 50 C at 1.0067 average (10 at 1.00, 20 at 1.01)`, for each leg. */
function legSentences(rows: readonly ClearingRow[]): string[] {
  return [...grouped(rows, ({ side, series }) => `${side} ${series}`).values()].map((leg) => {
    const [{ side, series }] = leg;
    const prices = [...grouped(leg, ({ price }) => price)].map(
      ([price, fills]) => `${formatCount(quantityOf(fills))} at ${formatPrice(price)}`,
    );
    const average = formatPrice(averagePrice(premiumOf(leg), quantityOf(leg)) ?? 0);
    const what = `${formatCount(quantityOf(leg))} ${series}${isStock({ series }) ? ' shares' : ''}`;
    return `${VERBS[side]} ${what} at ${average}${prices.length > 1 ? ` average (${prices.join(', ')})` : ''}`;
  });
}

function progressSentence({ order, filled, leaves, premium, nullified }: OrderRecord): string {
  const net = order.legs && averagePrice(premium, filled);
  return [
    `Filled ${formatCount(filled)} of ${formatCount(order.qty)}`,
    net !== undefined && ` at ${formatPrice(Math.abs(net))} ${direction(-signOf(order.side) * net)}`,
    leaves > 0 && `, ${formatCount(leaves)} still working`,
    nullified && `, ${formatCount(nullified)} nullified`,
  ]
    .filter(Boolean)
    .join('');
}

function accountSentences(lines: readonly AccountLine[]): string[] {
  const accounts = [...groupBy(lines, describeClearing)];
  return accounts.map(([account, own]) => {
    if (accounts.length === 1) return `Clearing: ${account || 'no OCC number'}`;
    const sizes = own.map(({ qty, series }) => `${formatCount(qty)}${own.length > 1 ? ` ${series}` : ''}`);
    return `${account || 'No OCC number'}: ${sizes.join(', ')}; net ${owed(totalOf(own).net)}`;
  });
}

export function recapOf(books: Books, orderId: number): Recap | undefined {
  const { journal, exchange } = books;
  const record = journal.blotters.order(orderId);
  if (!record) return undefined;
  const { id, by, customer, commission: rate } = record.order;
  const rows = journal.clearing.ofOrder(orderId);
  const lines = accountLines(rows, rate);
  const totals = totalOf(lines);
  const firm = exchange.inspect.users().find((user) => user.id === by)?.firm;
  const dates = [...new Set(rows.map(({ date }) => date))];
  const text = [
    [customer && nameOf(books, firm, customer), `Order ${id}`, ...dates].filter(Boolean).join(', '),
    ...legSentences(rows),
    progressSentence(record),
    ...accountSentences(lines),
    ...(rows.length > 0 && rate
      ? [
          `Amount ${owed(totals.cash)}`,
          `Commission ${money(totals.commission)} (${formatCount(totals.contracts)} at $${formatPrice(rate)})`,
        ]
      : []),
    ...(rows.length > 0 ? [`Net ${owed(totals.net)}`] : []),
  ].join('\n');
  return { record, text, lines, totals, open: openPart(books, record, rows.at(-1)) };
}

function openPart({ exchange }: Books, { order }: OrderRecord, last: ClearingRow | undefined): Recap['open'] {
  const { clearing } = exchange.inspect;
  const until = last && clearing.openUntil(last.tradeId);
  if (until === undefined) return undefined;
  const whole = { type: 'allocateOrder', by: order.by, order: order.id, splits: [{ percent: 100 }] } as const;
  const usual = clearing.dryRun(whole).parts?.[0];
  return usual && { until, qty: usual.qty, usual };
}

/** The users' orders that have standing fills on the date, each with those fills, oldest first. */
function ordersTraded(
  { journal }: Books,
  users: readonly string[],
  date: IsoDate,
): { record: OrderRecord; rows: ClearingRow[] }[] {
  const fills = users.flatMap((user) => journal.clearing.ofUser(user, date));
  return [...grouped(fills, ({ orderId }) => orderId)]
    .flatMap(([orderId, rows]) => {
      const record = orderId === undefined ? undefined : journal.blotters.order(orderId);
      return record ? [{ record, rows }] : [];
    })
    .sort((a, b) => a.record.orderId - b.record.orderId);
}

export function tradedOrders(books: Books, user: string, date: IsoDate): TradedOrder[] {
  return ordersTraded(books, [user], date)
    .map(({ record, rows }) => ({
      record,
      numbers: [...new Set(rows.flatMap(({ occ }) => occ ?? []))],
      subAccounts: [...new Set(rows.flatMap(({ subAccount }) => subAccount ?? []))],
    }))
    .reverse();
}

export function statementOf(books: Books, firm: string, customer: string, date: IsoDate): Statement {
  const { inspect } = books.exchange;
  const users = inspect.users().flatMap((user) => (user.firm === firm ? user.id : []));
  const lines = ordersTraded(books, users, date)
    .filter(({ record }) => record.order.customer === customer)
    .flatMap(({ record: { orderId, order }, rows }) =>
      accountLines(rows, order.commission).map((line): StatementLine => ({ ...line, orderId, id: order.id })),
    );
  const customerName = nameOf(books, firm, customer);
  const columns: Record<string, (line: StatementLine) => Cell> = {
    date: () => date,
    customer: () => customerName,
    order: (line) => line.id,
    side: (line) => line.side,
    qty: (line) => line.qty,
    series: (line) => line.series,
    osi: (line) => osi(line.series),
    avg_price: (line) => dollars(line.average),
    clearing: describeClearing,
    amount: (line) => dollars(line.cash),
    commission: (line) => dollars(line.commission),
    net: (line) => dollars(line.net),
  };
  const cells = lines.map((line) => Object.values(columns).map((cell) => cell(line)));
  const csv = {
    name: `statement-${customer}-${date}.csv`,
    text: stringify([Object.keys(columns), ...cells], { ...CSV_OPTIONS, bom: true }),
  };
  const firmName = inspect.firms().find(({ id }) => id === firm)?.name ?? firm;
  return { firmName, customerName, date, lines, totals: totalOf(lines), csv };
}
