import { Exchange, type Command, type ExchangeEvent, type Instant } from '../../../engine/index.ts';
import { applySetup } from '../../simulation/setups/setup.ts';
import {
  describeProblem,
  type Check,
  type Cue,
  type Drill,
  type DrillResult,
  type Evidence,
  type Failure,
  type SendAction,
  type Step,
} from './drill.ts';
import { Ledger } from './ledger.ts';

/** What a drill is played against. An `Exchange` is one. */
export interface DrillTarget {
  readonly now: Instant;
  readonly inspect: Evidence['inspect'];
  apply(command: Command, at: Instant): readonly ExchangeEvent[];
}

export interface StepResult {
  readonly step: Step;
  readonly events: readonly ExchangeEvent[];
  readonly failures: readonly Failure[];
}

type Outcome = Omit<StepResult, 'step'>;

const REJECTIONS: readonly ExchangeEvent['type'][] = ['rejected', 'replaceRejected', 'quoteRejected'];

/** The orders that a command enters in its sender's name. */
function ordersOf(command: Command): { readonly by: string; readonly id: string }[] {
  if (command.type === 'order' || command.type === 'complexOrder') return [command];
  if (command.type !== 'cross') return [];
  const contras = command.contras ?? (command.contra ? [command.contra] : []);
  return [command, ...contras.map(({ id }) => ({ by: command.by, id }))];
}

/** A fresh exchange as the drill's first step finds it. */
export function exchangeFor({ start, seed, setup }: Drill): Exchange {
  const exchange = Exchange.create({ start, seed, venue: setup.venue });
  applySetup(exchange, setup);
  return exchange;
}

export function runDrill(drill: Drill): DrillResult {
  const runner = new DrillRunner(drill, exchangeFor(drill));
  const failures: Failure[] = [];
  for (let result = runner.step(); result; result = runner.step()) {
    for (const failure of result.failures) failures.push(failure);
  }
  return { drill, failures };
}

/**
 * Plays a drill one step at a time. It goes on after a false expectation, so that one run shows them all,
 * but ends at a failed command, since the steps below count on its effect.
 */
export class DrillRunner {
  private readonly steps: readonly Step[];
  private readonly target: DrillTarget;
  private readonly ledger = new Ledger();
  private readonly carriesOn: boolean;
  private position = 0;
  private rounds = 0;

  /** `carriesOn` goes past a failed command too, for a run that may well differ from the script. */
  constructor(drill: Drill, target: DrillTarget, carriesOn = false) {
    this.carriesOn = carriesOn;
    this.steps = drill.steps;
    this.target = target;
  }

  /** The step that `step` will take; none once the drill has ended. */
  get next(): Step | undefined {
    return this.steps[this.position];
  }

  /** Takes the next step. If it is the trainee's, the script plays the trainee. */
  step(): StepResult | undefined {
    const step = this.next;
    if (!step?.cue) return this.stepAtOnce();
    if (this.holds(step.cue.until)) {
      this.pass();
      return { step, events: [], failures: [] };
    }
    const earlier = this.hesitate(step.cue);
    const result = this.stepAtOnce();
    return result && { ...result, events: [...earlier, ...result.events] };
  }

  /** As `step`, without the time that the script takes to react. */
  stepAtOnce(): StepResult | undefined {
    const step = this.next;
    if (!step) return undefined;
    const { events, failures } = this.take(step);
    const ends = step.kind === 'send' && failures.length > 0 && !this.carriesOn;
    this.position = ends ? this.steps.length : this.position + 1;
    return { step, events, failures: failures.length > 0 ? failures : this.test(step.cue?.until ?? []) };
  }

  /** Moves past a step without running it, because it has been dealt with in another way. */
  pass(): void {
    this.position++;
  }

  holds(checks: readonly Check[]): boolean {
    return this.test(checks).length === 0;
  }

  /** Sends a cue's `meanwhile` commands once. Its orders are numbered, since an id serves only once. */
  sendRound({ meanwhile }: Cue, at: Instant): ExchangeEvent[] {
    const round = ++this.rounds;
    return meanwhile.flatMap((command) =>
      this.apply(
        command.type === 'order' || command.type === 'complexOrder'
          ? { ...command, id: `${command.id}-${round}` }
          : command,
        at,
      ),
    );
  }

  advanceTo(at: Instant): readonly ExchangeEvent[] {
    return this.apply({ type: 'advance' }, at);
  }

  /** Lets expectations see events that the drill's own steps did not cause. */
  observe(events: readonly ExchangeEvent[]): void {
    for (const event of events) this.ledger.record(event);
  }

  private hesitate(cue: Cue): ExchangeEvent[] {
    const end = this.target.now + cue.scriptedMs;
    const events: ExchangeEvent[] = [];
    for (let at = this.target.now + cue.everyMs; at <= end; at += cue.everyMs) {
      events.push(...this.sendRound(cue, at));
    }
    return [...events, ...this.advanceTo(end)];
  }

  private test(checks: readonly Check[]): Failure[] {
    const evidence = { ledger: this.ledger, inspect: this.target.inspect };
    return checks.flatMap((check) => check.test(evidence) ?? []);
  }

  private take(step: Step): Outcome {
    const { target } = this;
    switch (step.kind) {
      case 'send':
        return this.send(step);
      case 'refusedOnReading':
        return { events: [], failures: [] };
      case 'wait':
        return { events: this.advanceTo(target.now + step.ms), failures: [] };
      case 'at':
        // A live clock may have passed that time by itself.
        return { events: this.advanceTo(Math.max(target.now, step.at)), failures: [] };
      case 'expect':
        return { events: [], failures: this.test(step.checks) };
    }
  }

  private send({ command, mustBeRefused, rejectionExpected, line, name }: Step & SendAction): Outcome {
    const events = this.apply(command, this.target.now);
    const fail = (expected: string, actual: string): Outcome => ({
      events,
      failures: [{ line, subject: `${name} step`, expected, actual }],
    });
    const problem = events.find((event) => event.type === 'refused')?.problem;
    const orders = rejectionExpected ? ordersOf(command) : [];
    if (problem?.code === 'unknown-series' && orders.length > 0) {
      for (const { by, id } of orders) this.ledger.recordAsRejected(by, id, problem);
    } else if (problem && !mustBeRefused) {
      return fail('carried out', `refused: ${describeProblem(problem)}`);
    } else if (mustBeRefused && !problem && !events.some(({ type }) => REJECTIONS.includes(type))) {
      return fail('refused', 'carried out');
    }
    return { events, failures: [] };
  }

  private apply(command: Command, at: Instant): readonly ExchangeEvent[] {
    const events = this.target.apply(command, at);
    this.observe(events);
    return events;
  }
}
