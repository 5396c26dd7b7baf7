import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes a file in a folder of its own, which goes when the test ends. */
export function scratchFile(content, name = 'file.yaml') {
  const folder = mkdtempSync(join(tmpdir(), 'outcry-file-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}
