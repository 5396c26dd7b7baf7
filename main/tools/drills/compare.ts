/** Plays one drill on both venues in step, and finds where the outcomes part. */
import { setImmediate as yieldToHost } from 'node:timers/promises';
import type { ComparedRow, ComparedStep, Comparison, VenueOutcome } from '../../../api/index.ts';
import type { Venue } from '../../../engine/index.ts';
import type { Drill } from './drill.ts';
import { Outcomes } from './outcomes.ts';
import { DrillRunner, exchangeFor } from './runner.ts';
import { titleOf } from './step-titles.ts';

class Play {
  failures = 0;

  private readonly runner: DrillRunner;
  private readonly outcomes: Outcomes;
  private changed = new Map<string, VenueOutcome>();

  constructor(drill: Drill) {
    const exchange = exchangeFor(drill);
    // A step that one venue refuses is a finding, so the drill goes on.
    this.runner = new DrillRunner(drill, exchange, true);
    this.outcomes = new Outcomes(exchange);
  }

  /** Takes the next step, and returns the subjects that it changed. */
  step(): string[] {
    const { events = [], failures = [] } = this.runner.step() ?? {};
    this.failures += failures.length;
    this.changed = this.outcomes.after(events);
    return [...this.changed.keys()];
  }

  outcomeOf(subject: string): VenueOutcome {
    return this.changed.get(subject) ?? this.outcomes.unchanged(subject);
  }
}

/** `drills` are one drill, as read for each venue. The live market runs between steps. */
export async function compareVenues(drills: Readonly<Record<Venue, Drill>>): Promise<Comparison> {
  const [onPhlx, onMrx] = [new Play(drills.phlx), new Play(drills.mrx)];
  const steps: ComparedStep[] = [];
  for (const [index, step] of drills.phlx.steps.entries()) {
    const rows = [...new Set([...onPhlx.step(), ...onMrx.step()])].map((subject): ComparedRow => {
      const [phlx, mrx] = [onPhlx.outcomeOf(subject), onMrx.outcomeOf(subject)];
      return { subject, phlx, mrx, differs: phlx.outcome !== mrx.outcome };
    });
    const differs = rows.some((row) => row.differs);
    if (step.kind !== 'expect')
      steps.push({ number: index + 1, line: step.line, title: titleOf(step), differs, rows });
    await yieldToHost();
  }
  const { title, file, line } = drills.phlx;
  const differing = steps.filter(({ differs }) => differs).length;
  return { title, file, line, differing, failures: { phlx: onPhlx.failures, mrx: onMrx.failures }, steps };
}
