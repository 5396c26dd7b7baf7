/**
 * A drill that runs on the exchange clock of a scratch workspace, while the trainee works the real screens.
 * Each beat does one thing that is due, so the trainee's commands get in between any two of the script's.
 */
import { reactionText, type HandsOnStatus, type Reaction } from '../../../api/index.ts';
import { MINUTE_MS, type Instant } from '../../../engine/index.ts';
import { InputError, messageOf } from '../../files/input-error.ts';
import type { Host } from '../../host/host.ts';
import type { AppliedCommand } from '../../journal/command-log.ts';
import type { Step } from '../drills/drill.ts';
import { DrillRunner } from '../drills/runner.ts';
import { endOfWait, RunRecord, type OpenCue, type Script } from './record.ts';
import { Scratch, ScratchRun } from './scratch.ts';

const IDLE_MS = 50;
/** Nobody should sit through a longer wait, so the clock jumps it. */
const LONGEST_WAIT_MS = MINUTE_MS;

export class HandsOnRun extends ScratchRun {
  readonly record: RunRecord;

  private readonly script: Script;
  private readonly runner: DrillRunner;
  private timer: NodeJS.Timeout | undefined;
  private waitEnds: Instant | undefined;
  private roundsSent = 0;
  private role: string | undefined;
  private narration: string | undefined;

  constructor(script: Script, host: Host) {
    const { drill, summary } = script;
    if (summary.watchOnly) throw new InputError('watch-only', summary.watchOnly, 'mode');
    super(host, new Scratch(drill));
    this.script = script;
    this.runner = new DrillRunner(drill, this.scratch, true);
    this.record = new RunRecord(script, 'hands-on', this.scratch.inspect);
    this.record.state = 'running';
    this.role = summary.turns[0]?.role;
    const { workspace } = this.scratch;
    workspace.sequencer.on('committed', (applied) => this.observe(applied));
    workspace.sequencer.on('failed', (failure) => this.finish('ended', failure));
    host.enterScratch(workspace);
    this.beatIn(0);
  }

  protected banner(): HandsOnStatus {
    const { cue, reactions, figures, over } = this.record;
    return {
      title: this.script.summary.title,
      role: this.role,
      narration: this.narration,
      turn: cue && { prompt: cue.prompt, since: cue.since, allowedMs: cue.allowedMs },
      lastReaction: reactions.at(-1),
      contracts: figures.contracts,
      over,
    };
  }

  private observe(applied: readonly AppliedCommand[]): void {
    const { record, runner, scratch } = this;
    if (record.over) return;
    for (const { command, events } of applied) {
      record.applied(command, events);
      if (!scratch.scripted) runner.observe(events);
    }
    const trainees = applied.findLast(({ source }) => source === 'terminal' || source === 'port');
    const { cue } = record;
    if (cue && trainees && runner.holds(cue.until)) {
      runner.pass();
      this.closeCue(trainees.at - cue.since > cue.allowedMs ? 'missed' : 'reacted', trainees.at);
    }
    this.host.announce('rehearsal');
  }

  private beatIn(ms: number): void {
    this.timer = setTimeout(() => {
      try {
        this.scratch.workspace.sequencer.flush();
        const acted = !this.record.over && this.beat();
        if (acted) this.host.announce('rehearsal');
        if (!this.record.over) this.beatIn(acted ? 0 : IDLE_MS);
      } catch (error) {
        this.finish('ended', messageOf(error));
      }
    }, ms);
  }

  /** Whether anything was due. */
  private beat(): boolean {
    const { runner, record, scratch } = this;
    if (record.cue) return this.press(record.cue);
    if (this.waitEnds !== undefined) {
      if (scratch.now < this.waitEnds) return false;
      this.waitEnds = undefined;
      runner.advanceTo(scratch.now);
      runner.pass();
    } else if (runner.next) this.begin(runner.next);
    else this.finish('finished');
    return true;
  }

  private begin(step: Step): void {
    const { runner, record, scratch } = this;
    const { now } = scratch;
    record.begin(step, now);
    this.narration = record.narrationOf(step) ?? this.narration;
    this.waitEnds = endOfWait(step, now);
    if (this.waitEnds !== undefined) {
      if (this.waitEnds - now > LONGEST_WAIT_MS)
        scratch.workspace.sequencer.clock.set({ now: this.waitEnds });
    } else if (step.cue) {
      this.roundsSent = 0;
      if (runner.holds(step.cue.until)) this.dropCue();
      else this.role = step.cue.role;
    } else if (this.script.skipped.has(step)) runner.pass();
    else this.takeStep();
  }

  /** Keeps sending the cue's `meanwhile` commands until the trainee reacts or the time is up. */
  private press(cue: OpenCue): boolean {
    const { now } = this.scratch;
    const elapsed = Math.min(now - cue.since, cue.allowedMs);
    if (this.runner.holds(cue.until)) this.dropCue();
    else if (this.roundsSent < Math.floor(elapsed / cue.everyMs)) {
      this.roundsSent++;
      this.runner.sendRound(cue, now);
    } else if (elapsed === cue.allowedMs) {
      this.takeStep();
      this.closeCue('missed', now);
    } else return false;
    return true;
  }

  private takeStep(): void {
    const result = this.runner.stepAtOnce();
    if (!result) return;
    this.record.checked(result);
    if (result.failures.length > 0) this.narration = undefined;
  }

  /** What the cue asks for has come about without the trainee. */
  private dropCue(): void {
    this.runner.pass();
    this.closeCue('not-needed', this.scratch.now);
  }

  private closeCue(outcome: Reaction['outcome'], at: Instant): void {
    this.record.closeCue(outcome, at);
    const reaction = this.record.reactions.at(-1);
    if (reaction) this.record.note({ at, text: `${reactionText(reaction)}.` });
    this.narration = undefined;
  }

  protected finish(state: 'finished' | 'ended', failure?: string): void {
    clearTimeout(this.timer);
    this.record.finish(state, this.scratch.now, failure);
    this.host.announce('rehearsal');
  }
}
