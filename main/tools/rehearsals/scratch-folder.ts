/** Temporary folders for hands-on drills, and the clearing of those that a killed host left behind. */
import { existsSync, lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

const PREFIX = 'outcry-drill-';
const FOLDER_NAME = new RegExp(`^${PREFIX}[A-Za-z0-9]{6}$`);
const WORKSPACE = 'Rehearsal.outcry';
const OWN_FILES = ['', '-lock', '-wal', '-shm'].map((suffix) => WORKSPACE + suffix);

export const newScratchFolder = (parent = tmpdir()): string => mkdtempSync(join(parent, PREFIX));
export const workspaceIn = (folder: string): string => join(folder, WORKSPACE);

export function removeScratchFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

/** Housekeeping must not stop a host, so whatever cannot be read or removed waits for the next start. */
export function clearAbandonedFolders(parent = tmpdir()): void {
  unlessItFails(() => {
    for (const name of readdirSync(parent).filter((each) => FOLDER_NAME.test(each))) {
      unlessItFails(() => clearIfAbandoned(join(parent, name)));
    }
  });
}

function clearIfAbandoned(folder: string): void {
  const stats = lstatSync(folder);
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return;
  // A host takes the lock before it makes the workspace, so a folder without one may be just starting.
  if (!existsSync(workspaceIn(folder))) return;
  if (!readdirSync(folder).every((name) => OWN_FILES.includes(name))) return;
  requireUnlocked(workspaceIn(folder));
  removeScratchFolder(folder);
}

/** Throws at once while any host holds the lock that `openForTrading` takes. */
function requireUnlocked(workspace: string): void {
  const lock = new Sqlite(`${workspace}-lock`, { timeout: 0, fileMustExist: true });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
  } finally {
    lock.close();
  }
}

function unlessItFails(chore: () => void): void {
  try {
    chore();
  } catch {
    // In use, already gone, or not ours to touch.
  }
}
