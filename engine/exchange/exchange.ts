/**
 * The exchange: commands in, events out. It is synchronous and deterministic and does no I/O.
 *
 * `apply` first fires the timers that are due, then carries out the command, then drains the work that
 * the command set off. The same facts, commands and times always give the same events.
 */
import { assert } from '../model/assert.ts';
import type { Command } from '../model/commands.ts';
import { initialCounters } from '../model/counters.ts';
import type { ExchangeEvent } from '../model/events.ts';
import { factReader, type Fact, type FactChange } from '../model/facts.ts';
import { isFlexCommand } from '../model/flex.ts';
import { problemOf, refuse, type Problem } from '../model/reason.ts';
import { isStagingCommand } from '../model/staging.ts';
import type { Instant } from '../model/time.ts';
import { VENUES, type Venue } from '../model/venues.ts';
import type { VenueProfile } from '../venue/profile.ts';
import { assemble } from './assembly/assemble.ts';
import { dispatch, isBlockOrder, readCross, readResponse } from './assembly/dispatch.ts';
import { inMrxWords } from './assembly/format-1.ts';
import type { ExchangeParts } from './assembly/parts.ts';
import { Inspector } from './inspection/inspector.ts';

/** Raised whenever the same commands could give different events. A replay needs the same revision. */
export const ENGINE_REVISION = 8;

export interface ExchangeOptions {
  /** Whether to collect changed facts for `takeFactChanges`. */
  readonly keepFacts?: boolean;
}

export interface NewExchangeOptions extends ExchangeOptions {
  readonly start: Instant;
  /** Default `phlx`. */
  readonly venue?: Venue;
  /** Seeds random Reserve Order refreshes. Default 1. */
  readonly seed?: number;
}

export class Exchange {
  readonly venue: Venue;
  /** Read-only questions about the present state. */
  readonly inspect: Inspector;

  private readonly parts: ExchangeParts;
  private readonly hasFloor: boolean;

  /** An exchange with no members and no listings. */
  static create({ start, venue = 'phlx', seed = 1, keepFacts }: NewExchangeOptions): Exchange {
    if (!VENUES.includes(venue)) throw new RangeError(`The venue must be phlx or mrx, not ${venue}.`);
    const value = { venue, now: start, ...initialCounters(seed) };
    return new Exchange([{ kind: 'counters', key: '', value }], { keepFacts });
  }

  /** Recovers from stored facts, given in any order. Orders keep their priority; quotes are gone. */
  static restore(facts: Iterable<Fact>, options: ExchangeOptions = {}): Exchange {
    return new Exchange(facts, options);
  }

  private constructor(facts: Iterable<Fact>, options: ExchangeOptions) {
    const stored = [...facts];
    const start = stored.find((fact) => fact.kind === 'counters')?.value;
    assert(start, 'the facts have no counters');
    const read = factReader(start.venue === 'mrx' ? stored.map(inMrxWords) : stored);
    this.venue = start.venue;
    this.parts = assemble(start, read, options.keepFacts ?? false);
    this.hasFloor = this.parts.venue.mechanisms.includes('floor');
    this.inspect = new Inspector(this.parts);
  }

  get now(): Instant {
    return this.parts.out.now;
  }

  /** When a timer may next be due. Apply `advance` then, if no other command comes. */
  get nextDeadline(): Instant {
    return this.parts.timers.nextDue;
  }

  /** Carries out one command at `at`, which may not be earlier than the last command's time. */
  apply(command: Command, at: Instant = this.now): ExchangeEvent[] {
    const { out, work } = this.parts;
    if (at !== out.now) this.advanceTo(at);
    try {
      if (!this.hasFloor) refuseFloorCommand(this.parts.venue, command);
      if (isStagingCommand(command)) this.parts.staging.carryOut(command);
      else dispatch(this.parts, command);
    } catch (error) {
      const user = 'by' in command ? command.by : undefined;
      out.emit({ type: 'refused', at, command: command.type, user, problem: problemOf(error) });
    }
    work.drain();
    return out.takeEvents();
  }

  /** Why an order, cross, replace or quote would be refused or rejected if it came now. Nothing changes. */
  check(command: Command): Problem | undefined {
    const { orders, quotes, complex } = this.parts;
    try {
      if (command.type === 'order')
        return isBlockOrder(command)
          ? this.parts.auctions.readBlock(command).rejection
          : orders.checkOrder(command);
      if (command.type === 'complexOrder') return complex.entry.check(command);
      if (command.type === 'respond') return readResponse(this.parts, command).rejection;
      if (command.type === 'cross') return readCross(this.parts, command).rejection;
      if (command.type === 'replace') return orders.checkReplace(command);
      if (command.type === 'quotes') return quotes.check(command);
      return refuse(
        'not-checkable',
        'Only an order, a cross, a replace or a quote can be checked before it is sent.',
      );
    } catch (error) {
      return problemOf(error);
    }
  }

  /** The facts that have changed since the last call. Storing them all is enough for `restore`. */
  takeFactChanges(): FactChange[] {
    const { out, counters } = this.parts;
    out.save('counters', '', { venue: this.venue, now: out.now, ...counters.values() });
    return out.takeChanges();
  }

  private advanceTo(at: Instant): void {
    const { out, timers, work } = this.parts;
    if (!Number.isSafeInteger(at) || at < out.now) {
      throw new RangeError(`The exchange clock takes whole milliseconds from ${out.now} on, not ${at}.`);
    }
    for (let timer = timers.takeDue(at); timer; timer = timers.takeDue(at)) {
      out.now = Math.max(out.now, timer.due);
      timer.action?.();
      work.drain();
    }
    out.now = at;
  }
}

/**
 * Refuses Snapshot and FLEX commands on a venue with no floor. A floor cross is an order, so it is rejected elsewhere.
 */
function refuseFloorCommand({ id }: VenueProfile, command: Command): void {
  const isSnapshot = command.type === 'snapshot' || command.type === 'cancelSnapshot';
  const isLetter = command.type === 'authorizeBroker' || command.type === 'revokeAuthorization';
  if (!isSnapshot && !isLetter && !isFlexCommand(command)) return;
  const what = isSnapshot ? 'Snapshots' : isLetter ? 'Letters of Authorization' : 'FLEX options';
  refuse('no-floor', `${id.toUpperCase()} has no trading floor, so it has no ${what}. Use a PHLX workspace.`);
}
