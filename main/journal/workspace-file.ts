/** Opening a workspace's SQLite file. One that is foreign, newer, damaged or in use is left untouched. */
import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError, messageOf } from '../input-error.ts';
import { APPLICATION_ID, FORMAT_VERSION, formatVersionOf } from './schema.ts';

/** Above this size only the facts are checked on opening, so that start-up does not grow with history. */
const FULL_CHECK_BYTES = 32 * 1024 * 1024;
/** Long enough for a host that was just killed to be gone. */
const LOCK_WAIT_MS = 1000;

export interface WritableFile {
  readonly db: Database;
  /** Whether it holds no workspace yet. */
  readonly isNew: boolean;
  close(): void;
}

/** SQLite read the file well enough, but no exchange can be built from what it says. */
export class UnsoundFacts extends Error {}

function damaged(path: string, detail: string): InputError {
  return new InputError(
    'damaged-workspace',
    `${path} is damaged (${detail}). It was left as it is; open a backup.`,
  );
}

function foreign(path: string): InputError {
  return new InputError('not-a-workspace', `${path} is not an Outcry workspace.`);
}

/** Puts an error from SQLite or the file system in the user's terms. */
export function explainFileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const code = codeOf(error) ?? '';
  if (code === 'SQLITE_NOTADB') return foreign(path);
  if (code.startsWith('SQLITE_CORRUPT') || error instanceof SyntaxError || error instanceof UnsoundFacts)
    return damaged(path, messageOf(error));
  return new InputError('unusable-file', `${path} cannot be used: ${messageOf(error)}.`);
}

/** Whether the file holds a workspace. An empty one, such as a crash during creation leaves, does not. */
function holdsWorkspace(db: Database, path: string): boolean {
  if (db.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0) return false;
  const version = formatVersionOf(db);
  if (version > FORMAT_VERSION) {
    const text = `${path} has format version ${version}, from a newer Outcry; this one reads up to ${FORMAT_VERSION}. Upgrade Outcry to open it.`;
    throw new InputError('newer-workspace', text);
  }
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw foreign(path);
  return true;
}

function connectReadOnly(path: string): Database {
  if (!existsSync(path)) throw new InputError('no-such-file', `There is no workspace at ${path}.`);
  if (!statSync(path).isFile()) throw foreign(path);
  return new Sqlite(path, { readonly: true, fileMustExist: true });
}

/** Reading is safe while a host trades in the file. */
export function openForReading(path: string): Database {
  let db;
  try {
    db = connectReadOnly(path);
    if (!holdsWorkspace(db, path)) throw foreign(path);
    return db;
  } catch (error) {
    db?.close();
    throw explainFileError(path, error);
  }
}

/** Looks at the file through a connection that cannot change it. */
function inspect(path: string): boolean {
  const db = connectReadOnly(path);
  try {
    if (!holdsWorkspace(db, path)) return false;
    const check = statSync(path).size > FULL_CHECK_BYTES ? 'quick_check(facts)' : 'quick_check(1)';
    const verdict = String(db.pragma(check, { simple: true }));
    if (verdict !== 'ok') throw damaged(path, verdict.replace(/\s+/g, ' '));
    return true;
  } finally {
    db.close();
  }
}

/** A lock on a file beside the workspace. The system frees it when the process dies, however it dies. */
function lock(path: string): Database {
  const real = existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
  const holder = new Sqlite(`${real}-lock`, { timeout: LOCK_WAIT_MS });
  try {
    holder.pragma('journal_mode = MEMORY');
    holder.exec('BEGIN EXCLUSIVE');
    return holder;
  } catch (error) {
    holder.close();
    if (codeOf(error) !== 'SQLITE_BUSY') throw error;
    throw new InputError(
      'workspace-in-use',
      `${path} is already open in another Outcry. Close that one first.`,
    );
  }
}

export function openForTrading(path: string): WritableFile {
  const opened: Database[] = [];
  const close = (): void => opened.toReversed().forEach((connection) => connection.close());
  try {
    mkdirSync(dirname(path), { recursive: true });
    // A foreign file gets no lock file beside it.
    const looksUsed = existsSync(path) && inspect(path);
    opened.push(lock(path));
    const db = new Sqlite(path);
    opened.push(db);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    // Plain fsync leaves data in the drive's cache on macOS.
    db.pragma('fullfsync = ON');
    // A busy turn writes more than the default's 1,000 pages, and would pay for a checkpoint every time.
    db.pragma('wal_autocheckpoint = 10000');
    return { db, isNew: !looksUsed && !holdsWorkspace(db, path), close };
  } catch (error) {
    close();
    throw explainFileError(path, error);
  }
}
