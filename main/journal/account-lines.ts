/** Works out what each account of an order owes or is owed, from the clearing records that stand. */
import { Decimal } from 'decimal.js';
import type { AccountLine, Amounts, ClearingRow } from '../../api/index.ts';
import {
  apportion,
  CENT,
  ensure,
  groupBy,
  isStock,
  SHARES_PER_CONTRACT,
  sum,
  type Price,
} from '../../engine/index.ts';

type Rows = [ClearingRow, ...ClearingRow[]];

const lineKey = ({ subAccount, occ, cmta, series, side }: ClearingRow): string =>
  JSON.stringify([subAccount, occ, cmta, series, side]);

/** Records that were allocated with their whole order share one price for each day and leg. Others keep their own. */
const poolKey = (row: ClearingRow): string =>
  `${row.date} ${row.share === undefined ? lineKey(row) : `${row.side} ${row.series}`}`;

/** A group is never empty, which its type says here. */
export const grouped = <Key>(
  rows: readonly ClearingRow[],
  keyOf: (row: ClearingRow) => Key,
): Map<Key, Rows> => groupBy(rows, keyOf) as Map<Key, Rows>;

export const quantityOf = (rows: readonly ClearingRow[]): number => sum(rows.map(({ qty }) => qty));
export const premiumOf = (rows: readonly ClearingRow[]): number =>
  sum(rows.map(({ qty, price }) => qty * price));

const centsOf = (amount: Decimal): number =>
  amount.div(CENT).toDecimalPlaces(0, Decimal.ROUND_HALF_UP).toNumber();

/**
 * Each sum is rounded to the cent once and then apportioned, so the accounts always add up to the order. `rate` is
 * the commission for each option contract.
 */
export function accountLines(rows: readonly ClearingRow[], rate: Price = 0): AccountLine[] {
  const lines = new Map<string, { row: ClearingRow; qty: number; premium: Decimal; cents: number }>();
  for (const pool of grouped(rows, poolKey).values()) {
    const premium = new Decimal(premiumOf(pool));
    const accounts = [...grouped(pool, lineKey)];
    const cents = apportion(
      centsOf(premium.times(isStock(pool[0]) ? 1 : SHARES_PER_CONTRACT)),
      accounts.map(([, own]) => quantityOf(own)),
    );
    accounts.forEach(([key, own], index) => {
      const line = ensure(lines, key, () => ({ row: own[0], qty: 0, premium: new Decimal(0), cents: 0 }));
      line.qty += quantityOf(own);
      line.premium = line.premium.plus(premium.times(quantityOf(own)).div(quantityOf(pool)));
      line.cents += cents[index] ?? 0;
    });
  }
  // The sort is stable, so each account's legs stay in the order in which they traded.
  const accountOf = ({ subAccount = '', occ = '', cmta = '' }: ClearingRow): string =>
    `${subAccount} ${occ} ${cmta}`;
  const sorted = [...lines.values()].sort((a, b) => accountOf(a.row).localeCompare(accountOf(b.row), 'en'));
  const contracts = sorted.map(({ row, qty }) => (isStock(row) ? 0 : qty));
  const charged = centsOf(new Decimal(rate).times(sum(contracts)));
  const commissions = charged === 0 ? [] : apportion(charged, contracts);
  return sorted.map(({ row: { subAccount, occ, cmta, series, side }, qty, premium, cents }, index) => {
    const cash = (side === 'buy' ? 0 - cents : cents) * CENT;
    const commission = (commissions[index] ?? 0) * CENT;
    const average = premium.div(qty).round().toNumber();
    const amounts = { contracts: contracts[index] ?? 0, cash, commission, net: cash - commission };
    return { subAccount, occ, cmta, series, side, qty, average, ...amounts };
  });
}

export function totalOf(lines: readonly Amounts[]): Amounts {
  const of = (key: keyof Amounts): number => sum(lines.map((line) => line[key]));
  return { contracts: of('contracts'), cash: of('cash'), commission: of('commission'), net: of('net') };
}
