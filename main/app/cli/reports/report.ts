import type { FileError } from '../../../files/file-error.ts';
import type { DrillResult } from '../../../tools/drills/drill.ts';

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
