import { resolve } from 'node:path';
import { formatCount } from '../../../engine/index.ts';
import { verifyWorkspace } from '../../journal/verify.ts';
import { lostWalWarning } from '../../journal/wal-mark.ts';
import { openForReading } from '../../journal/workspace-file.ts';

/** Returns the exit code. */
export function verify(data: string): number {
  const path = resolve(data);
  const db = openForReading(path);
  const warning = lostWalWarning(db, path);
  const { findings, runs, commands, skippedRuns } = verifyWorkspace(db);
  db.close();
  if (warning) findings.push(warning);
  if (findings.length > 0) {
    console.error([`${path} failed verification:`, ...findings.map((finding) => `  ${finding}`)].join('\n'));
    return 1;
  }
  console.log(
    `${path} is sound. ${formatCount(commands)} commands in ${runs} runs replay to the same events.`,
  );
  if (skippedRuns > 0)
    console.log(`${skippedRuns} runs of another release were not replayed, as its rules may differ.`);
  return 0;
}
