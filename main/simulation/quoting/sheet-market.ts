import type { SheetId } from '../../../api/index.ts';
import { INCREMENTS, type Exchange, type Instant } from '../../../engine/index.ts';
import type { SheetMarket } from './pricing.ts';

/** A class or expiration that is not listed has no series. */
export function sheetMarket({ inspect }: Exchange, sheet: SheetId, now: Instant): SheetMarket {
  const listed = inspect.classes().find(({ symbol }) => symbol === sheet.class);
  const series = inspect
    .listedSeries(sheet.class, sheet.expiration)
    .flatMap(({ name }) => inspect.series(name) ?? []);
  return {
    series,
    underlying: listed?.underlying,
    increments: INCREMENTS[listed?.increments ?? 'standard'],
    now,
  };
}
