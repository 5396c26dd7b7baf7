import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { numRuns, timeout } from '../../engine/property/runs.ts';
import { QUICK, SLOW } from './costly-files.ts';

test('costly files are read or refused within a heap of 512 MB', { timeout }, async () => {
  const files = Object.entries(numRuns > 100 ? { ...QUICK, ...SLOW } : QUICK);
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--max-old-space-size=512',
    join(import.meta.dirname, 'costly-files.ts'),
    ...files.map(([name]) => name),
  ]);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject(files.map(([name, [, outcome]]) => ({ name, outcome: expect.stringContaining(outcome) })));
});
