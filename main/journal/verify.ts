/** Checks a workspace file, then replays its commands into a scratch journal and compares the two. */
import { isDeepStrictEqual } from 'node:util';
import Sqlite, { type Database } from 'better-sqlite3';
import { ENGINE_REVISION, Exchange, formatInstant } from '../../engine/index.ts';
import { messageOf } from '../files/input-error.ts';
import { EventDigest, type Run } from './command-log.ts';
import { Journal } from './journal.ts';
import { migrate } from './schema.ts';

export interface Verdict {
  readonly findings: string[];
  runs: number;
  commands: number;
  /** Runs of another engine revision. Their rules may differ, so they are not replayed. */
  skippedRuns: number;
}

/** What a replay must reproduce. The first column names a row that differs. */
const HISTORY = {
  orders: 'SELECT * FROM orders ORDER BY order_id',
  trades: 'SELECT * FROM trades ORDER BY trade_id',
  fills: 'SELECT * FROM fills ORDER BY user, trade_id, side',
  positions: 'SELECT * FROM positions ORDER BY user, series',
  'clearing records': 'SELECT * FROM clearing ORDER BY 1, 2, 3, 4',
  corrections: 'SELECT * FROM corrections ORDER BY seq',
  holdings: 'SELECT * FROM holdings ORDER BY 1, 2, 3, 4, 5, 6, 7',
  marks: 'SELECT * FROM marks ORDER BY series, date',
  'audit trail': 'SELECT seq, event FROM audit ORDER BY seq',
};

export function verifyWorkspace(db: Database): Verdict {
  const verdict: Verdict = { findings: [], runs: 0, commands: 0, skippedRuns: 0 };
  // An empty name is a temporary file, so a long history need not fit in memory.
  const scratch = new Sqlite('');
  try {
    // One read transaction sees one state of the file, even while a host trades in it.
    db.transaction(() => {
      const checks = db.pragma('integrity_check(10)') as { integrity_check: string }[];
      verdict.findings.push(...checks.map((row) => row.integrity_check).filter((text) => text !== 'ok'));
      if (verdict.findings.length === 0) scratch.transaction(() => replayAll(db, scratch, verdict))();
    })();
  } catch (error) {
    verdict.findings.push(`The file cannot be read through: ${messageOf(error)}.`);
  } finally {
    scratch.close();
  }
  return verdict;
}

function replayAll(db: Database, scratch: Database, verdict: Verdict): void {
  migrate(scratch);
  const [stored, replayed] = [new Journal(db), new Journal(scratch)];
  let inStep = false;
  for (const run of stored.log.runs()) {
    if (inStep && replayed.facts.state().digest !== run.startDigest) {
      verdict.findings.push(`Run ${run.run} did not start from the state in which the run before it ended.`);
    }
    inStep = run.revision === ENGINE_REVISION && (inStep || run.startFacts !== undefined);
    if (!inStep) verdict.skippedRuns++;
    else {
      if (run.startFacts) {
        scratch.exec('DELETE FROM facts');
        replayed.facts.apply(run.startFacts);
      }
      if (!replayRun(stored, replayed, run, verdict)) return;
    }
  }
  if (inStep && !isDeepStrictEqual(replayed.facts.all(), stored.facts.all())) {
    verdict.findings.push('The stored state of the exchange is not the one that its commands give.');
  }
  if (verdict.skippedRuns > 0) return;
  for (const [name, query] of Object.entries(HISTORY)) {
    const row = firstDifference(db, scratch, query);
    if (row !== undefined)
      verdict.findings.push(`The stored ${name} and the replay's differ, first at ${row}.`);
  }
}

function replayRun(stored: Journal, replayed: Journal, run: Run, verdict: Verdict): boolean {
  const exchange = Exchange.restore(replayed.facts.all(), { keepFacts: true });
  for (const { batch, commands, digest } of stored.log.batches(run.run)) {
    const applied = commands.map((each) => ({ ...each, events: exchange.apply(each.command, each.at) }));
    const again = new EventDigest();
    for (const { events } of applied) again.add(events);
    if (again.finish() !== digest) {
      verdict.findings.push(
        `Batch ${batch}, at ${formatInstant(exchange.now)}, gives other events when replayed.`,
      );
      return false;
    }
    replayed.commit(run.run, applied, exchange);
    verdict.commands += commands.length;
  }
  verdict.runs++;
  return true;
}

function firstDifference(a: Database, b: Database, query: string): string | undefined {
  const rowsOf = (db: Database): IterableIterator<unknown[]> =>
    db.prepare<[], unknown[]>(query).raw().iterate();
  const [left, right] = [rowsOf(a), rowsOf(b)];
  try {
    for (;;) {
      const [ours, theirs] = [left.next().value, right.next().value] as (unknown[] | undefined)[];
      if (!isDeepStrictEqual(ours, theirs)) return String((ours ?? theirs)?.[0]);
      if (ours === undefined) return undefined;
    }
  } finally {
    left.return?.();
    right.return?.();
  }
}
