/** All that a run's screen and report show, whether it is watched or played. */
import type {
  CheckResult,
  DrillSummary,
  Effect,
  Reaction,
  Rehearsal,
  RehearsalMode,
  SettingsUsed,
  SocketLoss,
  TimelineEntry,
} from '../../../api/index.ts';
import {
  describeEvent,
  type Command,
  type ExchangeEvent,
  type Inspector,
  type Instant,
} from '../../../engine/index.ts';
import type { Cue, Drill, Step } from '../drills/drill.ts';
import type { StepResult } from '../drills/runner.ts';
import { titleOf } from '../drills/step-titles.ts';
import { Figures } from './figures.ts';

/** A drill that is ready to run. */
export interface Script {
  readonly summary: DrillSummary;
  readonly drill: Drill;
  readonly settings?: SettingsUsed;
  /** Steps that are skipped because the workspace's settings replace them. */
  readonly skipped: ReadonlySet<Step>;
}

/** Past this many entries, only those with a difference are kept, up to as many again. */
const MAX_ENTRIES = 2000;
/** An entry keeps this many of its first effects, and as many of its latest. */
const EFFECTS_AT_EACH_END = 20;

interface Entry extends TimelineEntry {
  narration?: string;
  readonly effects: Effect[];
  effectsLeftOut: number;
  readonly checks: CheckResult[];
}

export interface OpenCue extends Cue {
  readonly since: Instant;
  readonly contractsAtPrompt: number;
  readonly protectionsAtPrompt: number;
}

export class RunRecord {
  state: Rehearsal['state'] = 'paused';
  cue: OpenCue | undefined;
  socketLoss: SocketLoss | undefined;
  readonly figures: Figures;
  readonly reactions: Reaction[] = [];

  private readonly script: Script;
  private readonly mode: RehearsalMode;
  private readonly timeline: Entry[] = [];
  private step: Step | undefined;
  private begun = 0;
  private stage: number | undefined;
  private held = 0;
  private differed = 0;
  private ending: Pick<Rehearsal, 'live' | 'failure'> | undefined;

  constructor(script: Script, mode: RehearsalMode, inspect: Inspector) {
    this.script = script;
    this.mode = mode;
    this.figures = new Figures(inspect, script.drill.protects);
  }

  get over(): boolean {
    return this.ending !== undefined;
  }

  /** Whatever happens from now on is put under this step. */
  begin(step: Step, at: Instant): void {
    const { timeline, figures } = this;
    const isDull = timeline.at(-1)?.checks.every(({ actual }) => actual === undefined);
    if (timeline.length > (isDull ? 1 : 2) * MAX_ENTRIES) timeline.pop();
    const title = titleOf(step, this.script.drill.setup.venue);
    const skipped = this.script.skipped.has(step);
    timeline.push({
      number: ++this.begun,
      at,
      line: step.line,
      title: skipped ? `Skipped for the workspace's settings: ${title}` : title,
      narration: this.narrationOf(step),
      effects: [],
      effectsLeftOut: 0,
      checks: [],
    });
    this.step = step;
    this.cue = step.cue && {
      ...step.cue,
      since: at,
      contractsAtPrompt: figures.contracts,
      protectionsAtPrompt: figures.protections.length,
    };
  }

  /** The same for a run with no script, which may go back to an earlier stage. */
  beginStage(title: string, at: Instant, stage: number): void {
    const { timeline, script } = this;
    if (timeline.length > MAX_ENTRIES) timeline.pop();
    const { line } = script.drill;
    timeline.push({ number: ++this.begun, at, line, title, effects: [], effectsLeftOut: 0, checks: [] });
    this.stage = stage;
  }

  /** Narration tells the story of the drill's own settings, and would mislead under others. */
  narrationOf(step: Step): string | undefined {
    return this.script.settings ? undefined : step.narration;
  }

  applied(command: Command, events: readonly ExchangeEvent[]): void {
    this.figures.count(command, events);
    for (const event of events) {
      // A best price only repeats what the orders and quotes have said.
      if (event.type !== 'bbo')
        this.note({ at: event.at, ...describeEvent(event, this.script.drill.setup.venue) });
    }
  }

  note(effect: Effect): void {
    const entry = this.timeline.at(-1);
    if (!entry || entry.effects.push(effect) <= 2 * EFFECTS_AT_EACH_END) return;
    entry.effects.splice(EFFECTS_AT_EACH_END, 1);
    entry.effectsLeftOut++;
  }

  checked({ step, failures }: StepResult): void {
    const unclaimed = [...failures];
    const results: CheckResult[] = (step.kind === 'expect' ? step.checks : []).map(
      ({ subject, expected }) => {
        const index = unclaimed.findIndex((each) => each.subject === subject && each.expected === expected);
        return { subject, expected, actual: index < 0 ? undefined : unclaimed.splice(index, 1)[0]?.actual };
      },
    );
    for (const { subject, expected, actual } of unclaimed) {
      results.push({ subject: subject === `${step.name} step` ? 'the request' : subject, expected, actual });
    }
    const entry = this.timeline.at(-1);
    entry?.checks.push(...results);
    // The narration describes the expected outcome, so it would mislead after a failure.
    if (entry && failures.length > 0) entry.narration = undefined;
    this.differed += failures.length;
    this.held += results.length - failures.length;
  }

  closeCue(outcome: Reaction['outcome'], at: Instant): void {
    const { cue, figures, step } = this;
    if (!cue) return;
    const { prompt, role, allowedMs, since } = cue;
    const contracts = figures.contracts - cue.contractsAtPrompt;
    this.reactions.push({
      prompt,
      role,
      outcome,
      allowedMs,
      tookMs: Math.min(at - since, allowedMs),
      contracts,
    });
    this.cue = undefined;
    // Orders that were cancelled one by one leave no single event to mark the moment.
    const withdraws = step?.kind === 'send' && ['cancel', 'massCancel', 'purge'].includes(step.command.type);
    const done = outcome !== 'not-needed' && outcome !== 'abandoned';
    if (withdraws && done && figures.protections.length === cue.protectionsAtPrompt)
      figures.protect('Cancelled by the member', at);
  }

  finish(state: 'finished' | 'ended', at: Instant, failure?: string): void {
    if (this.over) return;
    this.closeCue('abandoned', at);
    this.state = state;
    this.ending = { live: this.figures.live(), failure };
  }

  view(latestEntries: number): Rehearsal {
    const { script, mode, state, figures, reactions, held, differed, begun } = this;
    const timeline = this.timeline.slice(-latestEntries);
    return {
      drill: script.summary,
      settings: script.settings,
      protects: figures.protects,
      mode,
      state,
      stepsTaken: this.stage ?? begun,
      contracts: figures.contracts,
      protections: figures.protections,
      reactions,
      socketLoss: this.socketLoss,
      ...(this.ending ?? { live: figures.live() }),
      held,
      differed,
      timeline,
      entriesLeftOut: begun - timeline.length,
    };
  }
}

/** When a `wait` or an `at` that begins now is over; none for any other step. */
export function endOfWait(step: Step, now: Instant): Instant | undefined {
  if (step.kind === 'wait') return now + step.ms;
  return step.kind === 'at' ? Math.max(now, step.at) : undefined;
}
