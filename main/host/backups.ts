/** Making a backup, and putting one back in a workspace's place. */
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { chmod, copyFile, link, rename, stat } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { Restored } from '../../api/index.ts';
import { InputError } from '../files/input-error.ts';
import { Journal } from '../journal/journal.ts';
import { DATA_SUFFIXES, Ownership, realPathOf } from '../journal/ownership.ts';
import { explainFileError, openForReading, requireIntact } from '../journal/workspace-file.ts';
import { restoreExchange } from '../sequencer/sequencer.ts';

/** An unused path beside the workspace, such as `desk-backup-2026-03-02.outcry`, by this computer's date. */
export function datedPath(workspace: string, label: 'backup' | 'replaced', now = new Date()): string {
  const { dir, name } = parse(workspace);
  const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  for (let count = 1; ; count++) {
    const path = join(dir, `${name}-${label}-${date}${count === 1 ? '' : `-${count}`}.outcry`);
    if (!DATA_SUFFIXES.some((suffix) => existsSync(path + suffix))) return path;
  }
}

/** Gives `work` a temporary path beside `target`, so that a half-written file never appears under the real name. */
async function throughPartial<Result>(
  target: string,
  work: (partial: string) => Promise<Result>,
): Promise<Result> {
  const partial = `${target}-partial-${crypto.randomUUID()}`;
  try {
    return await work(partial);
  } catch (error) {
    throw explainFileError(target, error);
  } finally {
    for (const suffix of [...DATA_SUFFIXES, '-journal'])
      if (existsSync(partial + suffix)) rmSync(partial + suffix);
  }
}

/** Copies a workspace while it trades. */
export function writeBackup(db: Database, target: string): Promise<void> {
  return throughPartial(target, async (partial) => {
    await db.backup(partial);
    // Unlike a rename, a link never replaces a file. Some file systems have no links.
    await link(partial, target).catch((error: unknown) =>
      existsSync(target) ? Promise.reject(error as Error) : rename(partial, target),
    );
  });
}

/**
 * Puts a copy of `backup` at `path`, and keeps what was there under a dated name. Nothing changes unless
 * the copy is sound. A host that has `path` open gives it up in `beforeReplacing`.
 */
export async function restoreBackup(
  backup: string,
  path: string,
  beforeReplacing: () => void = () => undefined,
): Promise<Restored> {
  await requireFiles(backup, path);
  return throughPartial(path, async (partial) => {
    mkdirSync(dirname(path), { recursive: true });
    await copyBackup(backup, partial);
    requireSound(partial, backup);
    beforeReplacing();
    const ownership = new Ownership(path);
    try {
      return { path, keptAside: replace(realPathOf(path), partial) };
    } finally {
      ownership.release();
    }
  });
}

async function requireFiles(backup: string, path: string): Promise<void> {
  const [source, target] = await Promise.all([backup, path].map((each) => stat(each).catch(() => undefined)));
  if (!source?.isFile()) throw new InputError('no-such-file', `There is no backup at ${backup}.`);
  if (target?.isDirectory())
    throw new InputError('not-a-workspace', `${path} is a folder. Name the workspace file to replace.`);
  if (target && realPathOf(backup) === realPathOf(path))
    throw new InputError('same-file', `${backup} is the workspace itself. Choose one of its backups.`);
}

/** A plain copy works from a read-only disk. Only SQLite can fold in the trades that a -wal file holds. */
async function copyBackup(backup: string, partial: string): Promise<void> {
  if (!existsSync(`${realPathOf(backup)}-wal`)) {
    await copyFile(backup, partial);
    // The copy has the backup's permissions, and people make their backups read-only.
    await chmod(partial, (await stat(partial)).mode | 0o600);
    return;
  }
  const db = openForReading(backup);
  await db.backup(partial).finally(() => db.close());
}

function requireSound(copy: string, backup: string): void {
  const db = openForReading(copy, backup);
  try {
    requireIntact(db, backup, 'integrity_check(1)');
    restoreExchange(new Journal(db).facts.all());
  } catch (error) {
    throw explainFileError(backup, error);
  } finally {
    db.close();
  }
}

/** The old -wal file must go with the old database, or SQLite would apply its pages to the backup. */
function replace(path: string, copy: string): string | undefined {
  const aside = datedPath(path, 'replaced');
  const present = DATA_SUFFIXES.filter((suffix) => existsSync(path + suffix));
  const moved: string[] = [];
  try {
    for (const suffix of present) {
      renameSync(path + suffix, aside + suffix);
      moved.push(suffix);
    }
    renameSync(copy, path);
  } catch (error) {
    for (const suffix of moved) renameSync(aside + suffix, path + suffix);
    throw error;
  }
  return present.includes('') ? aside : undefined;
}
