import { formatPlace } from '../../../files/file-error.ts';
import type { DrillResult } from '../../../tools/drills/drill.ts';
import type { Failure } from '../../../tools/drills/expectations/check.ts';
import { countFailed } from './report.ts';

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
export function labelled(label: string, text: string): string {
  return label + text.replaceAll('\n', `\n${' '.repeat(label.length)}`);
}
