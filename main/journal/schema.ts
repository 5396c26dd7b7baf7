import type { Database } from 'better-sqlite3';

/** "OUTC", in the file's header. */
export const APPLICATION_ID = 0x4f555443;

/**
 * Entry N takes a workspace from format version N to N + 1. A released entry is never edited.
 * `docs/internals/architecture.md` explains the tables.
 */
const MIGRATIONS = [
  `
  CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE facts (
    kind TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (kind, key)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE runs (
    run INTEGER PRIMARY KEY, revision INTEGER NOT NULL, start_digest TEXT NOT NULL, start_facts ANY
  ) STRICT;
  CREATE TABLE batches (
    batch INTEGER PRIMARY KEY, run INTEGER NOT NULL, commands ANY NOT NULL, digest TEXT NOT NULL
  ) STRICT;

  CREATE TABLE orders (
    order_id INTEGER PRIMARY KEY, user TEXT NOT NULL, status TEXT NOT NULL, record TEXT NOT NULL
  ) STRICT;
  CREATE INDEX orders_by_user ON orders (user);
  CREATE INDEX open_orders ON orders (user) WHERE status = 'open';

  CREATE TABLE trades (trade_id INTEGER PRIMARY KEY, class TEXT NOT NULL, event TEXT NOT NULL) STRICT;
  CREATE INDEX trades_by_class ON trades (class);
  CREATE TABLE fills (
    user TEXT NOT NULL, trade_id INTEGER NOT NULL, side TEXT NOT NULL, PRIMARY KEY (user, trade_id, side)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE positions (
    user TEXT NOT NULL, series TEXT NOT NULL, bought INTEGER NOT NULL, sold INTEGER NOT NULL,
    PRIMARY KEY (user, series)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE clearing (
    trade_id INTEGER NOT NULL, side TEXT NOT NULL, revision INTEGER NOT NULL, part INTEGER NOT NULL,
    stands INTEGER NOT NULL, date TEXT NOT NULL, occ TEXT NOT NULL, record TEXT NOT NULL,
    PRIMARY KEY (trade_id, side, revision, part)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX clearing_by_day ON clearing (date, occ);
  CREATE TABLE corrections (seq INTEGER PRIMARY KEY, trade_id INTEGER NOT NULL, price INTEGER) STRICT;
  CREATE INDEX corrections_by_trade ON corrections (trade_id);
  CREATE TABLE holdings (
    series TEXT NOT NULL, date TEXT NOT NULL, firm TEXT NOT NULL, account TEXT NOT NULL,
    sub_account TEXT NOT NULL, occ TEXT NOT NULL, cmta TEXT NOT NULL,
    records INTEGER NOT NULL, bought INTEGER NOT NULL, sold INTEGER NOT NULL, premium INTEGER NOT NULL,
    PRIMARY KEY (series, date, firm, account, sub_account, occ, cmta)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE marks (
    series TEXT NOT NULL, date TEXT NOT NULL, mark TEXT NOT NULL, PRIMARY KEY (series, date)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE port_messages (
    stream TEXT NOT NULL, last INTEGER NOT NULL, body BLOB NOT NULL, PRIMARY KEY (stream, last)
  ) STRICT;
  CREATE TABLE port_state (
    scope TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (scope, key)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE audit (
    seq INTEGER PRIMARY KEY, topic TEXT NOT NULL, simulated INTEGER NOT NULL,
    text TEXT NOT NULL, rule TEXT, event TEXT NOT NULL
  ) STRICT;
  CREATE INDEX audit_of_people ON audit (seq) WHERE simulated = 0;
  CREATE TABLE audit_links (
    subject TEXT NOT NULL, seq INTEGER NOT NULL, PRIMARY KEY (subject, seq)
  ) STRICT, WITHOUT ROWID;
  `,
];

export const FORMAT_VERSION = MIGRATIONS.length;

export function formatVersionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Brings the file up to date, wholly or not at all. */
export function migrate(db: Database): void {
  const version = formatVersionOf(db);
  if (version === FORMAT_VERSION) return;
  db.transaction(() => {
    for (const migration of MIGRATIONS.slice(version)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${FORMAT_VERSION}`);
  })();
}
