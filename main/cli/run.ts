import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadDrillFile } from '../drills/load.ts';
import { jsonReport } from '../drills/reports/json.ts';
import { junitReport } from '../drills/reports/junit.ts';
import { exitCodeOf, type Report } from '../drills/reports/report.ts';
import { textReport } from '../drills/reports/text.ts';
import { runDrill } from '../drills/runner.ts';
import { FileError, fileSystemError } from '../files/file-error.ts';

export interface RunOptions {
  readonly json?: boolean;
  /** Where to write a JUnit XML report. */
  readonly junit?: string;
}

/** `outcry run`. Returns the exit code: 0 all held, 1 a step or an expectation failed, 2 unreadable input. */
export function runDrills(files: readonly string[], options: RunOptions): number {
  const ran = loadAndRun(files);
  const unwritten = options.junit === undefined ? undefined : writeJunit(options.junit, ran, files);
  const report = unwritten ? { ...ran, errors: [...ran.errors, unwritten] } : ran;

  if (options.json) process.stdout.write(jsonReport(report));
  else if (report.results.length > 0) process.stdout.write(textReport(report.results));
  for (const { message } of report.errors) process.stderr.write(`${message}\n`);
  return exitCodeOf(report);
}

/** Nothing runs unless every file can be read, and each bad file is named in the one pass. */
function loadAndRun(files: readonly string[]): Report {
  const errors: FileError[] = [];
  const drills = files.flatMap((file) => {
    try {
      return loadDrillFile(file);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      errors.push(error);
      return [];
    }
  });
  return { errors, results: errors.length > 0 ? [] : drills.map(runDrill) };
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
