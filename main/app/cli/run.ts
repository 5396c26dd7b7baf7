import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Comparison } from '../../../api/index.ts';
import type { Venue } from '../../../engine/index.ts';
import { FileError, fileSystemError } from '../../files/file-error.ts';
import { InputError } from '../../files/input-error.ts';
import { compareVenues } from '../../tools/drills/compare.ts';
import type { Drill } from '../../tools/drills/drill.ts';
import { loadDrillFile } from '../../tools/drills/reading/load.ts';
import { runDrill } from '../../tools/drills/runner.ts';
import { junitReport } from './junit.ts';
import { comparisonReport, exitCodeOf, jsonReport, textReport, type Report } from './reports.ts';

export interface RunOptions {
  readonly json?: boolean;
  /** In place of each drill's own. */
  readonly venue?: Venue;
  /** Where to write a JUnit XML report. */
  readonly junit?: string;
}

/** `outcry run`. Returns the exit code: 0 all held, 1 a step or an expectation failed, 2 unreadable input. */
export function runDrills(files: readonly string[], options: RunOptions): number {
  const { drills, errors } = loadAll(files, options.venue);
  const ran = { errors, results: drills.map(runDrill) };
  const unwritten = options.junit === undefined ? undefined : writeJunit(options.junit, ran, files);
  const report = unwritten ? { ...ran, errors: [...ran.errors, unwritten] } : ran;

  if (options.json) process.stdout.write(jsonReport(report));
  else if (report.results.length > 0) process.stdout.write(textReport(report.results));
  for (const { message } of report.errors) process.stderr.write(`${message}\n`);
  return exitCodeOf(report);
}

/** `outcry run --venue both`. A difference is a finding and no failure, so only unreadable input gives 2. */
export async function compareDrills(files: readonly string[], options: RunOptions): Promise<number> {
  if (options.junit !== undefined) {
    throw new InputError('bad-option', 'A comparison has no JUnit report. Use --junit with one venue.');
  }
  const [onPhlx, onMrx] = [loadAll(files, 'phlx'), loadAll(files, 'mrx')];
  const { errors } = onPhlx.errors.length > 0 ? onPhlx : onMrx;
  const drills: Comparison[] = [];
  for (const [index, phlx] of onPhlx.drills.entries()) {
    const mrx = onMrx.drills[index];
    if (mrx) drills.push(await compareVenues({ phlx, mrx }));
  }
  const problems = errors.map(({ place, text }) => ({ ...place, message: text }));
  const document = { ok: errors.length === 0, drills, errors: problems };
  if (options.json) process.stdout.write(`${JSON.stringify(document, undefined, 2)}\n`);
  else if (drills.length > 0) process.stdout.write(comparisonReport(drills));
  for (const { message } of errors) process.stderr.write(`${message}\n`);
  return errors.length > 0 ? 2 : 0;
}

/** Nothing runs unless every file can be read, and each bad file is named in the one pass. */
function loadAll(
  files: readonly string[],
  venue: Venue | undefined,
): { drills: Drill[]; errors: FileError[] } {
  const errors: FileError[] = [];
  const drills = files.flatMap((file) => {
    try {
      return loadDrillFile(file, { venue });
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
      return [];
    }
  });
  return { errors, drills: errors.length > 0 ? [] : drills };
}

function writeJunit(file: string, report: Report, inputs: readonly string[]): FileError | undefined {
  // `--junit *.yaml` is an easy slip, and would overwrite the first drill.
  if (/\.ya?ml$/i.test(file) || inputs.some((input) => resolve(input) === resolve(file))) {
    return new FileError({ file }, 'This looks like a drill file. Give --junit a name such as report.xml.');
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, junitReport(report));
    return undefined;
  } catch (error) {
    return new FileError({ file }, `The report cannot be written. ${fileSystemError(file, error).text}`);
  }
}
