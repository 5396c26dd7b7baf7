/**
 * After a crash, a workspace's latest trades are in its -wal file. Parted from that file, the database still opens,
 * as it stood at some earlier time. To make that visible, the host writes a mark into the database and deletes it in
 * the -wal file. Whoever reads the two together, or reads after a clean stop, never sees the mark.
 */
import { existsSync, statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { InputError } from '../files/input-error.ts';
import { realPathOf } from './ownership.ts';

const hasWal = (path: string): boolean => Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);

export class WalMark {
  private readonly db: Database;
  private readonly path: string;
  private markedAt: bigint | undefined;

  constructor(db: Database) {
    this.db = db;
    this.path = realPathOf(db.name);
  }

  /** Each checkpoint carries the deletion into the database, so the mark is made again whenever that has changed. */
  renew(): void {
    if (this.markedAt === this.changedAt()) return;
    this.db.prepare(`INSERT OR REPLACE INTO meta VALUES ('needsWalOf', ?)`).run(this.path);
    this.db.pragma('wal_checkpoint(PASSIVE)');
    this.db.exec(`DELETE FROM meta WHERE key = 'needsWalOf'`);
    this.markedAt = this.changedAt();
  }

  private changedAt(): bigint {
    return statSync(this.path, { bigint: true }).mtimeNs;
  }
}

/** A warning if the database has lost its -wal file. Throws if that file still exists under the old name. */
export function lostWalWarning(db: Database, path: string): string | undefined {
  const formerPath = db.prepare<[], string>(`SELECT value FROM meta WHERE key = 'needsWalOf'`).pluck().get();
  if (formerPath === undefined || hasWal(realPathOf(db.name))) return undefined;
  if (!existsSync(formerPath) && hasWal(formerPath)) {
    const text = `${path} was moved after a crash, and its latest trades are still in ${formerPath}-wal. Rename that file to ${path}-wal, then try again.`;
    throw new InputError('parted-from-wal', text);
  }
  return `${path} was copied while it was open, or lost its -wal file after a crash. Its latest orders and trades may be missing.`;
}

/** SQLite would discard the -wal file on making a new database at `path`. */
export function requireNoStrayWal(path: string): void {
  if (existsSync(path) || !hasWal(path)) return;
  const text = `${path} is gone, but its latest trades are still in ${path}-wal. If you moved or renamed the workspace, do the same with that file. To start afresh, delete it.`;
  throw new InputError('parted-from-wal', text);
}
