/**
 * The one way into the engine. Commands queue in arrival order; each turn of the event loop stamps,
 * applies and commits those that are waiting, then answers them.
 *
 * A turn is synchronous, so whoever looks at the engine sees only committed state. If a turn fails,
 * nothing in it is acknowledged, the engine goes back to the journal's state, and trading stops.
 */
import { EventEmitter } from 'node:events';
import { Exchange, type Command, type ExchangeEvent, type Fact, type Instant } from '../../engine/index.ts';
import { InputError, messageOf } from '../files/input-error.ts';
import type { AppliedCommand, Source } from '../journal/command-log.ts';
import type { Journal } from '../journal/journal.ts';
import { UnsoundFacts } from '../journal/workspace-file.ts';
import { ExchangeClock } from './exchange-clock.ts';
import { explainStoppage } from './stoppage.ts';

const MAX_WAITING = 50_000;
export const MAX_BATCH = 1000;
/** Keeps a wait within what `setTimeout` can hold. */
const LONGEST_SLEEP_MS = 60_000;

export interface Turn {
  readonly at: Instant;
  apply(command: Command, source: Source): readonly ExchangeEvent[];
}

/** Hears of each command within its turn, so that what it stores is committed with it. */
export interface TurnWatcher {
  applied(applied: AppliedCommand): void;
  committed(): void;
}

interface Waiting {
  readonly job: (turn: Turn) => readonly ExchangeEvent[] | undefined;
  readonly answer?: PromiseWithResolvers<readonly ExchangeEvent[]>;
}

interface SequencerEvents {
  committed: [applied: readonly AppliedCommand[]];
  failed: [failure: string];
}

export function restoreExchange(facts: readonly Fact[]): Exchange {
  try {
    return Exchange.restore(facts, { keepFacts: true });
  } catch (error) {
    throw new UnsoundFacts(messageOf(error));
  }
}

export class Sequencer extends EventEmitter<SequencerEvents> {
  readonly clock: ExchangeClock;
  /** For reading only: every command goes through `submit`. */
  exchange: Exchange;
  /** Why trading has stopped. */
  failure: string | undefined;

  private readonly journal: Journal;
  private readonly runId: number;
  private readonly waiting: Waiting[] = [];
  private turn: NodeJS.Immediate | undefined;
  private alarm: NodeJS.Timeout | undefined;
  private stopped = false;
  private watcher: TurnWatcher | undefined;

  /** Begins a run from the journal's facts. */
  constructor(journal: Journal) {
    super();
    const { run, exchange } = journal.beginRun(restoreExchange);
    this.journal = journal;
    this.exchange = exchange;
    this.runId = run;
    this.clock = new ExchangeClock({
      paused: false,
      speed: 1,
      ...journal.meta('clock'),
      now: this.exchange.now,
    });
  }

  /** Tells the engine of the restart, once the watcher is there to hear what that cancels. */
  start(watcher: TurnWatcher): void {
    this.watcher = watcher;
    this.post({ type: 'restart' }, 'host');
    this.flush();
  }

  /** Resolves with the command's events once they are on disk. */
  submit(command: Command, source: Source): Promise<readonly ExchangeEvent[]> {
    const answer = Promise.withResolvers<readonly ExchangeEvent[]>();
    if (this.stopped) answer.reject(this.stoppedError());
    else if (this.waiting.length >= MAX_WAITING) {
      answer.reject(
        new InputError('busy', `More than ${MAX_WAITING} commands are waiting. Send more slowly.`),
      );
    } else {
      this.enqueue({ job: (turn) => turn.apply(command, source), answer });
    }
    return answer.promise;
  }

  /** For a sender whose next command depends on the last one's events. It must bound its own waiting jobs. */
  run(job: (turn: Turn) => void): void {
    if (this.stopped) return;
    this.enqueue({
      job: (turn) => {
        // Due timers fire first, so that their events are not mixed with those of the job's commands.
        if (this.exchange.nextDeadline <= turn.at) turn.apply({ type: 'advance' }, 'host');
        job(turn);
        return undefined;
      },
    });
  }

  /** For senders that need no answer. A failure is reported once, through `failed`. */
  post(command: Command, source: Source): void {
    this.submit(command, source).catch(() => undefined);
  }

  /** Commits what is waiting, without waiting for the event loop. */
  flush(): void {
    while (this.waiting.length > 0) this.takeTurn();
  }

  /** Commits what is waiting and the clock's last reading, then takes no more. */
  stop(): void {
    this.post({ type: 'advance' }, 'host');
    this.flush();
    this.halt();
  }

  /** Takes no more commands, and answers each with `failure`. */
  refuseAll(failure: string): void {
    this.failure = failure;
    this.halt();
  }

  private takeTurn(): void {
    clearImmediate(this.turn);
    const batch = this.waiting.splice(0, MAX_BATCH);
    this.turn = this.waiting.length > 0 ? setImmediate(() => this.takeTurn()) : undefined;
    const applied: AppliedCommand[] = [];
    let results;
    try {
      results = this.carryOut(batch, applied);
      if (applied.length > 0 || this.journal.ports.hasChanges)
        this.journal.commit(this.runId, applied, this.exchange);
    } catch (error) {
      return this.fail(error, batch);
    }
    batch.forEach(({ answer }, index) => answer?.resolve(results[index] ?? []));
    this.watcher?.committed();
    if (applied.length === 0) return;
    this.setAlarm();
    this.emit('committed', applied);
  }

  private carryOut(batch: readonly Waiting[], applied: AppliedCommand[]): ReturnType<Waiting['job']>[] {
    const at = this.clock.now();
    const faults: unknown[] = [];
    const apply: Turn['apply'] = (command, source) => {
      try {
        const each = { at, source, command, events: this.exchange.apply(command, at) };
        applied.push(each);
        this.watcher?.applied(each);
        return each.events;
      } catch (error) {
        faults.push(error);
        throw error;
      }
    };
    const results = batch.map(({ job }) => job({ at, apply }));
    // A fault in the engine must stop trading even if the job caught the exception.
    if (faults.length > 0) throw faults[0];
    return results;
  }

  private enqueue(waiting: Waiting): void {
    this.waiting.push(waiting);
    this.turn ??= setImmediate(() => this.takeTurn());
  }

  /** Timers fire when a command arrives, so send one when the next is due. */
  private setAlarm(): void {
    clearTimeout(this.alarm);
    const sleepMs = this.clock.realMsUntil(this.exchange.nextDeadline);
    if (sleepMs === Infinity) return;
    const ring = (): void =>
      this.clock.now() >= this.exchange.nextDeadline
        ? this.post({ type: 'advance' }, 'host')
        : this.setAlarm();
    this.alarm = setTimeout(ring, Math.min(sleepMs, LONGEST_SLEEP_MS));
  }

  private fail(error: unknown, batch: readonly Waiting[]): void {
    const failure = explainStoppage(error);
    this.refuseAll(failure);
    for (const { answer } of [...batch, ...this.waiting.splice(0)]) answer?.reject(this.stoppedError());
    try {
      this.exchange = Exchange.restore(this.journal.facts.all());
    } catch {
      // With the journal unreadable too, an empty exchange is more truthful than uncommitted fills.
      this.exchange = Exchange.create({ start: this.clock.now(), venue: this.exchange.venue });
    }
    this.emit('failed', failure);
  }

  private halt(): void {
    this.stopped = true;
    this.clock.set({ paused: true });
    clearImmediate(this.turn);
    clearTimeout(this.alarm);
  }

  private stoppedError(): InputError {
    return new InputError('stopped', this.failure ?? 'This workspace has been closed.');
  }
}
