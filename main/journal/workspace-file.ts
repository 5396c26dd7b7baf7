/** Opening a workspace's SQLite file. One that is foreign, newer, damaged or in use is left untouched. */
import { accessSync, constants, existsSync, mkdirSync, statfsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError, messageOf } from '../files/input-error.ts';
import { DATA_SUFFIXES, NoLongerOwner, Ownership } from './ownership.ts';
import { APPLICATION_ID, FORMAT_VERSION, formatVersionOf } from './schema.ts';
import { lostWalWarning, requireNoStrayWal, WalMark } from './wal-mark.ts';

/** Above this size only the facts are checked on opening, so that start-up does not grow with history. */
const FULL_CHECK_BYTES = 32 * 1024 * 1024;
/** With less than this free, trading would resume only to stop again. */
const ROOM_BYTES = 16 * 1024 * 1024;
const TRIAL_BYTES = 1024 * 1024;

export interface WritableFile {
  readonly db: Database;
  /** Whether it holds no workspace yet. */
  readonly isNew: boolean;
  /** What the user should know about the state in which the file was found. */
  readonly warning?: string;
  /** Throws `NoLongerOwner` if a write could be lost. */
  readonly confirmOwner: () => void;
  close(): void;
}

/** SQLite read the file well enough, but no exchange can be built from what it says. */
export class UnsoundFacts extends Error {}

function damaged(path: string, detail: string): InputError {
  return new InputError(
    'damaged-workspace',
    `${path} is damaged (${detail}). It was left as it is; restore or open a backup.`,
  );
}

function foreign(path: string): InputError {
  const text = `${path} is not an Outcry workspace. If it was one, it is damaged; restore or open a backup.`;
  return new InputError('not-a-workspace', text);
}

export function isDamage(error: unknown): boolean {
  const isCorrupt = codeOf(error)?.startsWith('SQLITE_CORRUPT') ?? false;
  return isCorrupt || error instanceof UnsoundFacts;
}

/** Why a write found no room. SQLite reports a quota or a limit on file size as it does a failing drive. */
export function storageFailure(error: unknown): string | undefined {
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
  const file = [...DATA_SUFFIXES, '-lock'].map((suffix) => path + suffix).find(isReadOnly);
  if (file === undefined) return;
  const text = `${file} is read-only. Make it writable, or open a copy of the workspace.`;
  throw readOnlyFolder(path) ?? new InputError('unusable-file', text);
}

/** Puts an error from SQLite or the file system in the user's terms. */
export function explainFileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const code = codeOf(error) ?? '';
  if (code === 'SQLITE_NOTADB') return foreign(path);
  if (error instanceof NoLongerOwner)
    return new InputError('workspace-in-use', `${path} cannot be used: ${error.message}.`);
  if (isDamage(error) || error instanceof SyntaxError) return damaged(path, messageOf(error));
  const cause = storageFailure(error);
  if (cause !== undefined)
    return new InputError(
      'unusable-file',
      `${path} cannot be used: ${cause}. Free some space, then try again.`,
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

/** Reading is safe while a host trades in the file. An error about a temporary copy names its `original`. */
export function openForReading(path: string, original = path): Database {
  let db;
  try {
    db = connectReadOnly(path);
    if (!holdsWorkspace(db, original)) throw foreign(original);
    return db;
  } catch (error) {
    db?.close();
    throw explainFileError(original, error);
  }
}

/** `check` is one of SQLite's checking pragmas. */
export function requireIntact(db: Database, path: string, check: string): void {
  const verdict = String(db.pragma(check, { simple: true }));
  if (verdict !== 'ok') throw damaged(path, "it fails SQLite's integrity check");
}

/** Looks at the file through a connection that cannot change it. */
function inspect(path: string): string | undefined {
  const db = connectReadOnly(path);
  try {
    if (!holdsWorkspace(db, path)) return undefined;
    requireIntact(db, path, statSync(path).size > FULL_CHECK_BYTES ? 'quick_check(facts)' : 'quick_check(1)');
    return lostWalWarning(db, path);
  } finally {
    db.close();
  }
}

export function openForTrading(path: string): WritableFile {
  const closers: (() => void)[] = [];
  const close = (): void => closers.toReversed().forEach((each) => each());
  try {
    mkdirSync(dirname(path), { recursive: true });
    requireWritable(path);
    requireNoStrayWal(path);
    // A foreign file gets no lock file beside it.
    const warning = existsSync(path) ? inspect(path) : undefined;
    const ownership = new Ownership(path);
    closers.push(() => ownership.release());
    const db = new Sqlite(path);
    closers.push(() => db.close());
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    // Plain fsync leaves data in the drive's cache on macOS.
    db.pragma('fullfsync = ON');
    // A busy turn writes more than the default's 1,000 pages, and would pay for a checkpoint every time.
    db.pragma('wal_autocheckpoint = 10000');
    const isNew = !holdsWorkspace(db, path);
    ownership.noteDataFiles();
    const mark = new WalMark(db);
    const confirmOwner = (): void => {
      ownership.confirm(db);
      mark.renew();
    };
    return { db, isNew, warning, confirmOwner, close };
  } catch (error) {
    close();
    throw explainFileError(path, error);
  }
}

/** An empty workspace that lives only in memory. */
export function openInMemory(): WritableFile {
  const db = new Sqlite(':memory:');
  return { db, isNew: true, confirmOwner: () => undefined, close: () => void db.close() };
}
