import type { Problem } from '../../../../engine/index.ts';
import { withLabel } from '../../../parts/form/form-context.ts';

const LABELS: ReadonlyMap<string, string> = new Map([
  ['buy', 'Quantity'],
  ['sell', 'Quantity'],
  ['price', 'Price'],
  ['net', 'Net price'],
  ['stop', 'Stop price'],
  ['series', 'Series'],
  ['legs', 'A leg'],
  ['legPrices', 'A leg price'],
  ['size', 'A size in the crowd'],
  ['waive', 'A waiver'],
  ['giveUp', 'Give Up'],
  ['cmta', 'CMTA'],
  ['subAccount', 'Sub-account'],
]);

/** A cross is typed in three panels, so a problem must name its field as the screen does. */
export function inDeskWords(problem: Problem): string {
  const key = problem.field?.split('.').findLast((part) => LABELS.has(part)) ?? '';
  const label = LABELS.get(key);
  return label ? withLabel(problem, label).replace(`"${key}"`, label) : problem.text;
}
