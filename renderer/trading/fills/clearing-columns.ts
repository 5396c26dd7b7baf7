import type { Holding, Page } from '../../../api/index.ts';
import { formatCount, formatInstant, type ClearingRecord, type Instant } from '../../../engine/index.ts';
import { capitalised, dollarsText, NOTHING } from '../../parts/format.ts';
import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';

export const secondText = (at: Instant): string => formatInstant(at).slice(0, 19);

export function dateTimeColumn<Row>(at: (row: Row) => Instant): Column<Row> {
  return textColumn('Time', 156, (row) => secondText(at(row)), { grow: 0, tone: () => 'muted' });
}

export function accountColumns<
  Row extends Pick<Holding, 'account' | 'subAccount' | 'occ' | 'cmta'>,
>(): Column<Row>[] {
  return [
    textColumn('Account', 66, (row) => row.account),
    textColumn('Sub-account', 82, (row) => row.subAccount),
    textColumn('OCC', 48, (row) => row.occ ?? NOTHING),
    textColumn('CMTA', 48, (row) => row.cmta),
  ];
}

export function recordColumns<Row extends ClearingRecord>(): Column<Row>[] {
  return [...accountColumns<Row>(), textColumn('Position', 58, (row) => capitalised(row.position))];
}

export function volumeColumns<Row extends Pick<Holding, 'bought' | 'sold' | 'cash'>>(): Column<Row>[] {
  return [
    numberColumn('Bought', 64, (row) => formatCount(row.bought)),
    numberColumn('Sold', 64, (row) => formatCount(row.sold)),
    numberColumn('Cash', 110, (row) => dollarsText(row.cash)),
  ];
}

export function nothingFound(page: Page<unknown> | undefined, records: string): string {
  return page?.older === undefined
    ? `No ${records} match. Try fewer words or all firms, or send an order on Trade.`
    : `No recent ${records} match. Click Older to look further back.`;
}
