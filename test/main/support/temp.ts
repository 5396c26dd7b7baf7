import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A path in a fresh folder that goes when the test ends. */
export function tempPath(name = 'test.outcry') {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'outcry-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}
