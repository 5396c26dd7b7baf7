/** The commands behind the facts, kept so that `outcry verify` can replay each run from its start. */
import { createHash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  ENGINE_REVISION,
  type Command,
  type ExchangeEvent,
  type Fact,
  type Instant,
} from '../../engine/index.ts';
import type { State } from './fact-store.ts';
import type { Statements } from './statements.ts';

/** Who sent a command. The values are stored; `follower` is the auto-quoter. */
export type Source = 'terminal' | 'port' | 'host' | 'simulation' | 'follower';

export interface StampedCommand {
  readonly at: Instant;
  readonly source: Source;
  readonly command: Command;
}

export interface AppliedCommand extends StampedCommand {
  readonly events: readonly ExchangeEvent[];
}

/** From one start of the host to its stop. */
export interface Run {
  readonly run: number;
  readonly revision: number;
  readonly startDigest: string;
  /**
   * A run stores its starting facts only when they are few. Otherwise `verify` gets them by replaying the previous
   * run.
   */
  readonly startFacts: Fact[] | undefined;
}

export interface Batch {
  readonly batch: number;
  readonly commands: StampedCommand[];
  readonly digest: string;
}

type Packed = string | Buffer;

/** Quote traffic shrinks about tenfold. Small batches stay text, which any SQLite tool can read. */
const COMPRESS_FROM_BYTES = 1024;

/** Copying more facts than this at every start would slow start-up and swell the file. */
const MOST_FACTS_COPIED = 2000;

function pack(value: unknown): Packed {
  const json = JSON.stringify(value);
  return json.length < COMPRESS_FROM_BYTES ? json : deflateRawSync(json, { level: 1 });
}

function unpack(packed: Packed): unknown {
  return JSON.parse(typeof packed === 'string' ? packed : inflateRawSync(packed).toString());
}

export class CommandLog {
  private readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  beginRun({ facts, digest }: State): number {
    const [last] = this.sql.rows<{ revision: number }>('SELECT revision FROM runs ORDER BY run DESC LIMIT 1');
    const copied = last?.revision !== ENGINE_REVISION || facts.length <= MOST_FACTS_COPIED;
    return this.sql.run(
      'INSERT INTO runs (revision, start_digest, start_facts) VALUES (?, ?, ?)',
      ENGINE_REVISION,
      digest,
      copied ? pack(facts) : null,
    );
  }

  latestRun(): number | undefined {
    return this.sql.rows<{ run: number }>('SELECT run FROM runs ORDER BY run DESC LIMIT 1')[0]?.run;
  }

  append(run: number, applied: readonly AppliedCommand[], digest: string): void {
    const commands = pack(applied.map(({ at, source, command }) => ({ at, source, command })));
    this.sql.run('INSERT INTO batches (run, commands, digest) VALUES (?, ?, ?)', run, commands, digest);
  }

  *runs(): Generator<Run> {
    type Row = Omit<Run, 'startFacts'> & { facts: Packed | null };
    const rows = this.sql.each<Row>(
      'SELECT run, revision, start_digest AS startDigest, start_facts AS facts FROM runs ORDER BY run',
    );
    for (const { facts, ...run } of rows)
      yield { ...run, startFacts: facts === null ? undefined : (unpack(facts) as Fact[]) };
  }

  *batches(run: number): Generator<Batch> {
    type Row = Omit<Batch, 'commands'> & { commands: Packed };
    const rows = this.sql.each<Row>(
      'SELECT batch, commands, digest FROM batches WHERE run = ? ORDER BY batch',
      run,
    );
    for (const row of rows) yield { ...row, commands: unpack(row.commands) as StampedCommand[] };
  }
}

/** A digest of one batch's events, taken a command at a time so that their JSON need not be held. */
export class EventDigest {
  private readonly hash = createHash('sha256');
  private separator = '';

  /** Returns each event as JSON. The audit trail needs that too, and it is costly to make. */
  add(events: readonly ExchangeEvent[]): string[] {
    const texts = events.map((event) => JSON.stringify(event));
    this.hash.update(this.separator + texts.join(','));
    this.separator = '\n';
    return texts;
  }

  finish(): string {
    return this.hash.digest('base64').slice(0, 16);
  }
}
