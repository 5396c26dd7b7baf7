/** What `outcry run` found, as text and as JSON. */
import { comparisonText, type ComparedRow, type Comparison } from '../../../api/index.ts';
import { VENUES } from '../../../engine/index.ts';
import { formatPlace, type FileError } from '../../files/file-error.ts';
import type { DrillResult, Failure } from '../../tools/drills/drill.ts';

/** All that one `outcry run` found. */
export interface Report {
  readonly results: readonly DrillResult[];
  /** Files that could not be read or written. */
  readonly errors: readonly FileError[];
}

export function countFailed(results: readonly DrillResult[]): number {
  return results.filter(({ failures }) => failures.length > 0).length;
}

export function exitCodeOf({ results, errors }: Report): number {
  if (errors.length > 0) return 2;
  return countFailed(results) > 0 ? 1 : 0;
}

export function jsonReport(report: Report): string {
  const { results, errors } = report;
  const failed = countFailed(results);
  const document = {
    ok: exitCodeOf(report) === 0,
    passed: results.length - failed,
    failed,
    drills: results.map(({ drill: { title, file, line }, failures }) => ({
      title,
      file,
      line,
      ok: failures.length === 0,
      failures,
    })),
    errors: errors.map(({ place, text }) => ({ ...place, message: text })),
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}

export function textReport(results: readonly DrillResult[]): string {
  const lines = [...Map.groupBy(results, ({ drill }) => drill.file)].flatMap(([file, inFile]) => [
    file,
    ...inFile.flatMap(({ drill, failures }) => [
      `  ${failures.length === 0 ? 'ok  ' : 'FAIL'}  ${drill.title}`,
      ...failures.map((failure) => labelled(' '.repeat(8), describeFailure(file, failure))),
    ]),
  ]);
  const failed = countFailed(results);
  const total = `${results.length} ${results.length === 1 ? 'drill' : 'drills'}`;
  return `${lines.join('\n')}\n\n${total}: ${results.length - failed} passed, ${failed} failed\n`;
}

export function describeFailure(file: string, { line, subject, expected, actual }: Failure): string {
  return [
    `${formatPlace({ file, line })}: ${subject}`,
    labelled('  expected: ', expected),
    labelled('  actual:   ', actual),
  ].join('\n');
}

/** Keeps further lines of the text under its first. */
function labelled(label: string, text: string): string {
  return label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`);
}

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
