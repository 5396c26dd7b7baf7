import type { FactReader } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import { STAGING_LIMITS, type UndoStep } from '../../model/staging.ts';

/** Each user's latest changes to its tickets, oldest first. */
export class UndoSteps {
  private readonly out: Outbox;
  private steps: UndoStep[];

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    this.steps = facts('ticketUndo').toSorted((a, b) => a.step - b.step);
  }

  latest(user: string): UndoStep | undefined {
    return this.steps.findLast((each) => each.user === user);
  }

  add(made: Omit<UndoStep, 'step'>): void {
    const step = { ...made, step: (this.latest(made.user)?.step ?? 0) + 1 };
    this.steps.push(step);
    this.save(step, step);
    const own = this.steps.filter(({ user }) => user === made.user);
    for (const old of own.slice(0, -STAGING_LIMITS.undoSteps)) this.drop(old);
  }

  drop(step: UndoStep): void {
    this.steps = this.steps.filter((each) => each !== step);
    this.save(step, undefined);
  }

  /** Undo must never bring back an unsent copy of a ticket that has been sent. */
  forget(numbers: ReadonlySet<number>): void {
    this.steps = this.steps.flatMap((step) => {
      const tickets = step.tickets.filter(({ number }) => !numbers.has(number));
      if (tickets.length === step.tickets.length) return step;
      const rest = tickets.length > 0 ? { ...step, tickets } : undefined;
      this.save(step, rest);
      return rest ?? [];
    });
  }

  private save({ user, step }: UndoStep, value: UndoStep | undefined): void {
    this.out.save('ticketUndo', `${user} ${step}`, value);
  }
}
