import { comparisonText, type ComparedRow, type Comparison } from '../../../../api/index.ts';
import { VENUES } from '../../../../engine/index.ts';
import { formatPlace } from '../../../files/file-error.ts';
import { labelled } from './text.ts';

/** Only what differs is listed. */
export function comparisonReport(comparisons: readonly Comparison[]): string {
  const lines = comparisons.flatMap((comparison) => [
    `${comparison.title}: ${comparisonText(comparison)}`,
    ...comparison.steps
      .filter(({ differs }) => differs)
      .flatMap(({ line, title, rows }) => [
        `  ${formatPlace({ file: comparison.file, line })}: ${title}`,
        ...rows.filter(({ differs }) => differs).flatMap(rowLines),
      ]),
  ]);
  const differing = comparisons.filter((each) => each.differing > 0).length;
  const total = `${comparisons.length} ${comparisons.length === 1 ? 'drill' : 'drills'}`;
  return `${lines.join('\n')}\n\n${total}: ${comparisons.length - differing} the same, ${differing} different\n`;
}

function rowLines(row: ComparedRow): string[] {
  const sides = VENUES.map((venue) => {
    const { outcome, why } = row[venue];
    return labelled(`      ${venue.toUpperCase().padEnd(6)}`, why ? `${outcome}\n${why}` : outcome);
  });
  return [`    ${row.subject}`, ...sides];
}
