/** Opening a workspace's SQLite file. One that is foreign, newer, damaged or in use is left untouched. */
import { accessSync, constants, existsSync, mkdirSync, realpathSync, statfsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError, messageOf } from '../input-error.ts';
import { APPLICATION_ID, FORMAT_VERSION, formatVersionOf } from './schema.ts';

/** Above this size only the facts are checked on opening, so that start-up does not grow with history. */
const FULL_CHECK_BYTES = 32 * 1024 * 1024;
/** Long enough for a host that was just killed to be gone. */
const LOCK_WAIT_MS = 1000;
/** With less than this free, trading would resume only to stop again. */
const ROOM_BYTES = 16 * 1024 * 1024;
const TRIAL_BYTES = 1024 * 1024;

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

export function isDamage(error: unknown): boolean {
  const isCorrupt = codeOf(error)?.startsWith('SQLITE_CORRUPT') ?? false;
  return isCorrupt || error instanceof UnsoundFacts;
}

/** Why a write found no room. SQLite reports a quota or a limit on file size as it does a failing drive. */
export function storageFault(error: unknown): string | undefined {
  const code = codeOf(error) ?? '';
  if (['SQLITE_FULL', 'SQLITE_IOERR_SHMSIZE', 'ENOSPC', 'EDQUOT'].includes(code)) return 'the disk is full';
  return code === 'SQLITE_IOERR_WRITE'
    ? 'the disk refused a write, and may be full or over a quota'
    : undefined;
}

/** Free space says nothing of a quota, so a trial write follows. */
export function hasRoom(db: Database): boolean {
  try {
    const { bavail, bsize } = statfsSync(db.name);
    if (bavail * bsize < ROOM_BYTES) return false;
    db.prepare(`INSERT OR REPLACE INTO meta VALUES ('trial', ?)`).run('0'.repeat(TRIAL_BYTES));
    db.exec(`DELETE FROM meta WHERE key = 'trial'`);
    return true;
  } catch {
    return false;
  }
}

function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return false;
  } catch (error) {
    return ['EACCES', 'EPERM', 'EROFS'].includes(codeOf(error) ?? '');
  }
}

function readOnlyFolder(path: string): InputError | undefined {
  let folder = dirname(path);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  if (!isReadOnly(folder)) return undefined;
  const advice = existsSync(path) ? 'copy the workspace, with any -wal file, to another' : 'choose another';
  const text = `${path} cannot be used: the folder ${folder} is read-only. Make it writable, or ${advice}.`;
  return new InputError('unusable-file', text);
}

/** SQLite would quietly open these for reading only, and a lock so opened would shut nobody out. */
function requireWritable(path: string): void {
  const file = ['', '-wal', '-shm', '-lock'].map((suffix) => path + suffix).find(isReadOnly);
  if (file === undefined) return;
  const text = `${file} is read-only. Make it writable, or open a copy of the workspace.`;
  throw readOnlyFolder(path) ?? new InputError('unusable-file', text);
}

/** Puts an error from SQLite or the file system in the user's terms. */
export function explainFileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const code = codeOf(error) ?? '';
  if (code === 'SQLITE_NOTADB') return foreign(path);
  if (isDamage(error) || error instanceof SyntaxError) return damaged(path, messageOf(error));
  const fault = storageFault(error);
  if (fault !== undefined)
    return new InputError(
      'unusable-file',
      `${path} cannot be used: ${fault}. Free some space, then try again.`,
    );
  const wasDenied = /^(SQLITE_CANTOPEN|SQLITE_READONLY|EACCES|EPERM|EROFS)/.test(code);
  return (
    (wasDenied ? readOnlyFolder(path) : undefined) ??
    new InputError('unusable-file', `${path} cannot be used: ${messageOf(error)}.`)
  );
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
    requireWritable(path);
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
