/**
 * A workspace's tables. `commit` writes a batch of commands with everything that follows from them in
 * one transaction, so the file never holds half of a command.
 */
import type { Database } from 'better-sqlite3';
import type { AuctionPause, SavedStrategy, TradeRow } from '../../api/index.ts';
import type { Exchange, ExchangeEvent, Fact, SeriesName, TradeEvent } from '../../engine/index.ts';
import { AuditTrail } from './audit-trail.ts';
import { Blotters } from './blotters.ts';
import { ClearingBook } from './clearing-book.ts';
import { CommandLog, EventDigest, type AppliedCommand } from './command-log.ts';
import { FactStore } from './fact-store.ts';
import { NoLongerOwner, TAKEN_OVER } from './ownership.ts';
import { PortStore } from './port-store.ts';
import { Statements } from './statements.ts';

/** The host's own state, which the engine knows nothing of. */
export interface Meta {
  clock: { readonly paused: boolean; readonly speed: number };
  auctionPause: AuctionPause;
  /** Present in a workspace that has simulated members. */
  simulation: { readonly running: boolean; readonly seed: number; readonly users: readonly string[] };
  /** Newest first. */
  strategies: readonly SavedStrategy[];
}

export class Journal {
  readonly facts: FactStore;
  readonly log: CommandLog;
  readonly blotters: Blotters;
  readonly clearing: ClearingBook;
  readonly audit: AuditTrail;
  readonly ports: PortStore;

  private readonly sql: Statements;
  private readonly confirmOwner: () => void;
  private ownRun: number | undefined;

  constructor(db: Database, confirmOwner: () => void = () => undefined) {
    this.confirmOwner = confirmOwner;
    this.sql = new Statements(db);
    this.facts = new FactStore(this.sql);
    this.log = new CommandLog(this.sql);
    this.blotters = new Blotters(this.sql);
    this.clearing = new ClearingBook(this.sql);
    this.audit = new AuditTrail(this.sql);
    this.ports = new PortStore(this.sql);
  }

  meta<Key extends keyof Meta>(key: Key): Meta[Key] | undefined {
    return this.sql.documents<Meta[Key]>('SELECT value AS json FROM meta WHERE key = ?', key)[0];
  }

  setMeta<Key extends keyof Meta>(key: Key, value: Meta[Key]): void {
    this.write(() => this.sql.run('INSERT OR REPLACE INTO meta VALUES (?, ?)', key, JSON.stringify(value)));
  }

  /**
   * Builds an exchange from the stored facts and records that its run begins. One transaction does both,
   * so no earlier host can slip a commit in between.
   */
  beginRun(build: (facts: readonly Fact[]) => Exchange): { run: number; exchange: Exchange } {
    const begun = this.write(() => {
      const state = this.facts.state();
      return { exchange: build(state.facts), run: this.log.beginRun(state) };
    });
    this.ownRun = begun.run;
    return begun;
  }

  /** Each trade with what has become of it. */
  *standing(trades: Iterable<TradeEvent>): Generator<TradeRow> {
    for (const trade of trades) yield this.clearing.standing(trade);
  }

  /** Stores the commands that `exchange` has just applied, and the facts that they changed. */
  commit(run: number, applied: readonly AppliedCommand[], exchange: Exchange): void {
    // A series can expire within the batch that traded it; its root then stands in for its class.
    const classOf = (series: SeriesName): string =>
      exchange.inspect.series(series)?.class ?? series.replace(/ .*/, '');
    this.write(() => {
      this.ports.save();
      if (applied.length === 0) return;
      this.facts.apply(exchange.takeFactChanges());
      const events: ExchangeEvent[] = [];
      for (const each of applied) for (const event of each.events) events.push(event);
      this.blotters.record(events, classOf);
      this.clearing.record(events);
      const digest = new EventDigest();
      const simulated = new Set(this.meta('simulation')?.users);
      for (const each of applied) this.audit.record(each, digest.add(each.events), simulated, exchange.venue);
      this.log.append(run, applied, digest.finish());
    });
  }

  /** The workspace belongs to whoever began the latest run, even if the lock was lost along the way. */
  private write<Result>(work: () => Result): Result {
    this.confirmOwner();
    return this.sql.db
      .transaction(() => {
        if (this.ownRun !== undefined && this.ownRun !== this.log.latestRun())
          throw new NoLongerOwner(TAKEN_OVER);
        return work();
      })
      .immediate();
  }
}
