/** A drill that plays itself on an exchange in memory, in slices so that the live market keeps trading. */
import { setImmediate as yieldToHost } from 'node:timers/promises';
import type { RehearsalMove } from '../../../api/index.ts';
import { DAY_MS, type Exchange } from '../../../engine/index.ts';
import { messageOf } from '../../files/input-error.ts';
import type { Step } from '../drills/drill.ts';
import { DrillRunner, exchangeFor, type DrillTarget } from '../drills/runner.ts';
import { endOfWait, RunRecord, type Script } from './record.ts';

const SLICE_MS = 8;
const STEP_PAUSE_MS = 700;
const READING_MS_PER_CHARACTER = 30;

export class WatchedRun {
  readonly record: RunRecord;

  private readonly script: Script;
  private readonly exchange: Exchange;
  private readonly runner: DrillRunner;
  private readonly changed: () => void;
  private pace: RehearsalMove = 'pause';
  private timer: NodeJS.Timeout | undefined;
  /** Moves queue up, so that a step is never begun inside another. */
  private moves = Promise.resolve();
  private sliceStart = 0;

  constructor(script: Script, changed: () => void) {
    const exchange = exchangeFor(script.drill);
    const record = new RunRecord(script, 'watch', exchange.inspect);
    const target: DrillTarget = {
      inspect: exchange.inspect,
      get now() {
        return exchange.now;
      },
      apply(command, at) {
        // Due timers fire first, so that the record sees what a time-out left live before the command changes it.
        if (command.type !== 'advance' && at > exchange.now)
          return [...this.apply({ type: 'advance' }, at), ...this.apply(command, at)];
        const events = exchange.apply(command, at);
        record.applied(command, events);
        return events;
      },
    };
    this.script = script;
    this.exchange = exchange;
    this.record = record;
    this.runner = new DrillRunner(script.drill, target, script.settings !== undefined);
    this.changed = changed;
  }

  /** Resolves once the step has been taken, or for `finish` all of them. */
  move(move: RehearsalMove): Promise<void> {
    clearTimeout(this.timer);
    this.pace = move;
    this.record.state = move === 'play' || move === 'finish' ? 'running' : 'paused';
    this.changed();
    if (move === 'pause') return this.moves;
    this.moves = this.moves
      .then(() => this.proceed())
      .catch((error: unknown) => this.record.finish('ended', this.exchange.now, messageOf(error)))
      .then(this.changed);
    return this.moves;
  }

  end(): void {
    clearTimeout(this.timer);
    this.record.finish('ended', this.exchange.now);
  }

  private async proceed(): Promise<void> {
    const { runner, record } = this;
    this.sliceStart = performance.now();
    let step = runner.next;
    for (; step && !record.over; step = runner.next) {
      await this.take(step);
      await this.breathe();
      if (this.pace !== 'finish') break;
    }
    if (!runner.next) record.finish('finished', this.exchange.now);
    if (this.pace !== 'play' || record.over || !step) return;
    const readingMs = (record.narrationOf(step)?.length ?? 0) * READING_MS_PER_CHARACTER;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.move('play'), STEP_PAUSE_MS + readingMs);
  }

  private async take(step: Step): Promise<void> {
    const { runner, record, exchange } = this;
    record.begin(step, exchange.now);
    const end = endOfWait(step, exchange.now);
    if (end !== undefined || this.script.skipped.has(step)) {
      while (exchange.now < (end ?? 0) && !record.over) {
        runner.advanceTo(Math.min(end ?? 0, exchange.now + DAY_MS));
        await this.breathe();
      }
      runner.pass();
      return;
    }
    const needless = step.cue && runner.holds(step.cue.until);
    const result = runner.step();
    if (result) record.checked(result);
    record.closeCue(needless ? 'not-needed' : 'scripted', exchange.now);
  }

  private async breathe(): Promise<void> {
    if (performance.now() - this.sliceStart < SLICE_MS) return;
    this.changed();
    await yieldToHost();
    this.sliceStart = performance.now();
  }
}
