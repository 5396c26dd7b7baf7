import { countFailed, exitCodeOf, type Report } from './report.ts';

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
