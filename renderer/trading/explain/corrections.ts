import type { TradeRow } from '../../../api/index.ts';
import { formatPrice } from '../../../engine/index.ts';
import { capitalised, NOTHING } from '../../parts/format.ts';
import { numberColumn, textColumn, type Column } from '../../parts/table/columns.ts';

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
