import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openForTrading } from '../../../../main/journal/workspace-file.ts';
import {
  clearAbandonedFolders,
  newScratchFolder,
  workspaceIn,
} from '../../../../main/tools/rehearsals/scratch-folder.ts';
import { tempPath } from '../../support/temp.ts';

test('clears only the folders that a host made and no longer holds', () => {
  const parent = tempPath('scratch');
  mkdirSync(parent);
  const [abandoned, running, starting, withNotes, moved] = [1, 2, 3, 4, 5].map(() =>
    newScratchFolder(parent),
  );
  for (const folder of [abandoned, withNotes, moved]) openForTrading(workspaceIn(folder)).close();
  onTestFinished(openForTrading(workspaceIn(running)).close);
  writeFileSync(join(withNotes, 'notes.txt'), 'mine');
  const renamed = join(parent, 'outcry-drill-to-keep');
  renameSync(moved, renamed);
  symlinkSync(renamed, moved, 'junction');

  clearAbandonedFolders(parent);

  expect(existsSync(abandoned)).toBe(false);
  const kept = [running, starting, withNotes, moved, workspaceIn(renamed)];
  expect(kept.filter((path) => existsSync(path))).toEqual(kept);
});

test('a temporary folder that cannot be read stops nothing', () => {
  expect(() => clearAbandonedFolders(tempPath('missing'))).not.toThrow();
});
