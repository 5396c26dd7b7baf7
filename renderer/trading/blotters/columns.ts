/** The columns that tables of orders, fills, positions and clearing records share. */
import type { Holding, Page, TradeRow } from '../../../api/index.ts';
import {
  formatCount,
  formatInstant,
  formatPrice,
  type ClearingRecord,
  type Instant,
  type SeriesName,
  type Side,
} from '../../../engine/index.ts';
import { capitalised, dollarsText, instrumentText, NOTHING, SIDE_LABELS } from '../../parts/format.ts';
import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';
import { acting } from '../../state/acting.ts';

/** Only Market Operations sees more than one user's rows. */
export function userColumns<Row>(user: (row: Row) => string): Column<Row>[] {
  return acting.user ? [] : [textColumn('User', 62, user)];
}

export function sideColumn<Row>(side: (row: Row) => Side): Column<Row> {
  return textColumn('Side', 38, (row) => SIDE_LABELS[side(row)], { tone: side });
}

export function positionText(position: number): string {
  return position === 0 ? 'Flat' : `${position > 0 ? 'Long' : 'Short'} ${formatCount(Math.abs(position))}`;
}

export function seriesColumn<Row>(series: (row: Row) => SeriesName, width = 190): Column<Row> {
  return textColumn('Series', width, (row) => instrumentText(series(row)));
}

export function standingPriceColumn(): Column<TradeRow> {
  return numberColumn('Price', 54, ({ price }) => (price === undefined ? NOTHING : formatPrice(price)));
}

export function correctionColumn(): Column<TradeRow> {
  return textColumn(
    'Correction',
    126,
    ({ trade, correction }) => correction && `${capitalised(correction)}, was ${formatPrice(trade.price)}`,
    { tone: () => 'warn' },
  );
}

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
