import type { ExchangeEvent } from './events.ts';
import type { FactChange, FactKind, FactValues } from './facts.ts';
import type { Instant } from './time.ts';

/** Collects what a command produces: its events, and the facts that it changed. */
export class Outbox {
  /** The time of the command or timer that is being carried out. */
  now: Instant;
  /** Hot paths test this before they build a fact. */
  keepsFacts = false;

  /** Most commands give one or two events. Holding the first apart gives them an array of exact size. */
  private first: ExchangeEvent | undefined = undefined;
  private events: ExchangeEvent[] | undefined = undefined;
  private readonly changes = new Map<string, FactChange>();

  constructor(now: Instant) {
    this.now = now;
  }

  emit(event: ExchangeEvent): void {
    if (this.events) this.events.push(event);
    else if (this.first) this.events = [this.first, event];
    else this.first = event;
  }

  takeEvents(): ExchangeEvent[] {
    const events = this.events ?? (this.first ? [this.first] : []);
    this.first = undefined;
    this.events = undefined;
    return events;
  }

  /** Records a fact or, with no value, its deletion. A later call for the same key replaces an earlier one. */
  save<Kind extends FactKind>(kind: Kind, key: string, value: FactValues[Kind] | undefined): void {
    if (this.keepsFacts) this.changes.set(`${kind} ${key}`, { kind, key, value });
  }

  takeChanges(): FactChange[] {
    const changes = [...this.changes.values()];
    this.changes.clear();
    return changes;
  }
}
