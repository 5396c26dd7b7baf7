/**
 * Only one host may trade in a workspace. A lock on a file beside it keeps a second host out, and the
 * system frees that lock however the process dies. People delete and rename files, though, so the owner
 * checks before each write that the files it has open are still the ones at their names.
 */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError } from '../files/input-error.ts';

/** Long enough for a host that was just killed to be gone. */
const LOCK_WAIT_MS = 1000;

/** The database and the two files that SQLite keeps beside it while it is open. */
export const DATA_SUFFIXES = ['', '-wal', '-shm'] as const;

/** A write was refused because it could have been lost. The message is the cause, as a clause. */
export class NoLongerOwner extends Error {}

export const TAKEN_OVER = 'another Outcry has opened this workspace';

/** The path that SQLite uses, which is past any symbolic link. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

function identityOf(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

/** Undefined while another process holds the lock. */
function tryLock(lockPath: string, timeout: number): Database | undefined {
  const holder = new Sqlite(lockPath, { timeout });
  try {
    holder.pragma('journal_mode = MEMORY');
    holder.exec('BEGIN EXCLUSIVE');
    return holder;
  } catch (error) {
    holder.close();
    if (codeOf(error) === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

export class Ownership {
  private readonly path: string;
  private readonly lockPath: string;
  private holder: Database;
  private lockIdentity: bigint | undefined;
  private dataFiles: { readonly path: string; readonly identity: bigint | undefined }[] = [];

  /** Takes the lock, or says who has it. */
  constructor(path: string) {
    this.path = realPathOf(path);
    this.lockPath = `${this.path}-lock`;
    const holder = tryLock(this.lockPath, LOCK_WAIT_MS);
    if (!holder) {
      const text = `${path} is already open in another Outcry. Close that one first.`;
      throw new InputError('workspace-in-use', text);
    }
    this.holder = holder;
    this.lockIdentity = identityOf(this.lockPath);
  }

  /** Call once SQLite has read the workspace, and so has opened all of its files. */
  noteDataFiles(): void {
    this.dataFiles = DATA_SUFFIXES.map((suffix) => this.path + suffix).map((path) => ({
      path,
      identity: identityOf(path),
    }));
  }

  /** Throws unless a write through `db` will be there at the next start. Call it outside a transaction. */
  confirm(db: Database): void {
    const moved = this.dataFiles.find(({ path, identity }) => identityOf(path) !== identity);
    if (existsSync(dirname(this.path))) this.replaceDeletedLock();
    if (!moved) return;
    // The latest commits are in the -wal file, which no later start would pair with this database.
    db.pragma('wal_checkpoint(TRUNCATE)');
    throw new NoLongerOwner(`the file ${moved.path} was moved or deleted while it was open`);
  }

  release(): void {
    this.holder.close();
  }

  private replaceDeletedLock(): void {
    if (identityOf(this.lockPath) === this.lockIdentity) return;
    const holder = tryLock(this.lockPath, 0);
    if (!holder) throw new NoLongerOwner(TAKEN_OVER);
    this.holder.close();
    this.holder = holder;
    this.lockIdentity = identityOf(this.lockPath);
  }
}
