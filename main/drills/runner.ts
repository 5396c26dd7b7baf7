import { Exchange, type Command, type ExchangeEvent, type Instant } from '../../engine/index.ts';
import { applySetup } from '../setups/setup.ts';
import type { Drill, DrillResult, Failure, SendAction, Step } from './drill.ts';
import { describeProblem, type Evidence } from './expectations/check.ts';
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

/** A fresh exchange as the drill's first step finds it. */
export function exchangeFor({ start, seed, setup }: Drill): Exchange {
  const exchange = Exchange.create({ start, seed });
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
  private position = 0;

  constructor(drill: Drill, target: DrillTarget) {
    this.steps = drill.steps;
    this.target = target;
  }

  /** The step that `step` will take; none once the drill has ended. */
  get next(): Step | undefined {
    return this.steps[this.position];
  }

  step(): StepResult | undefined {
    const step = this.next;
    if (!step) return undefined;
    const outcome = this.take(step);
    const ends = step.kind === 'send' && outcome.failures.length > 0;
    this.position = ends ? this.steps.length : this.position + 1;
    return { step, ...outcome };
  }

  /** Lets expectations see events that the drill's own steps did not cause. */
  observe(events: readonly ExchangeEvent[]): void {
    for (const event of events) this.ledger.record(event);
  }

  private take(step: Step): Outcome {
    const { target, ledger } = this;
    switch (step.kind) {
      case 'send':
        return this.send(step);
      case 'refusedOnReading':
        return { events: [], failures: [] };
      case 'wait':
        return { events: this.apply({ type: 'advance' }, target.now + step.ms), failures: [] };
      case 'at':
        // A live clock may have passed that time by itself.
        return { events: this.apply({ type: 'advance' }, Math.max(target.now, step.at)), failures: [] };
      case 'expect': {
        const evidence = { ledger, inspect: target.inspect };
        return { events: [], failures: step.checks.flatMap((check) => check(evidence) ?? []) };
      }
    }
  }

  private send({ command, mustBeRefused, rejectionExpected, line, name }: Step & SendAction): Outcome {
    const events = this.apply(command, this.target.now);
    const fail = (expected: string, actual: string): Outcome => ({
      events,
      failures: [{ line, subject: `${name} step`, expected, actual }],
    });
    const problem = events.find((event) => event.type === 'refused')?.problem;
    if (rejectionExpected && command.type === 'order' && problem?.code === 'unknown-series') {
      this.ledger.recordAsRejected(command.by, command.id, problem);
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
