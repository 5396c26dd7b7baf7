import { formatCount, type SeriesName, type Side } from '../../../engine/index.ts';
import { instrumentText, SIDE_LABELS } from '../../parts/format.ts';
import { textColumn, type Column } from '../../parts/table/columns.ts';
import { acting } from '../../state/acting.ts';

/** Only Market Operations sees more than one user's rows. */
export function userColumns<Row>(user: (row: Row) => string): Column<Row>[] {
  return acting.user ? [] : [textColumn('User', 62, user)];
}

export function sideColumn<Row>(side: (row: Row) => Side): Column<Row> {
  return textColumn('Side', 38, (row) => SIDE_LABELS[side(row)], { tone: side });
}

export function netText(position: number): string {
  return position === 0 ? 'Flat' : `${position > 0 ? 'Long' : 'Short'} ${formatCount(Math.abs(position))}`;
}

export function seriesColumn<Row>(series: (row: Row) => SeriesName, width = 190): Column<Row> {
  return textColumn('Series', width, (row) => instrumentText(series(row)));
}
