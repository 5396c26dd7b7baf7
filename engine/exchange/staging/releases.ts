/**
 * Sends tickets. A ticket is marked in the same command or timer that sends its order, and the journal commits
 * both or neither, so it goes exactly once. Only a release command or the open that it names sends anything.
 */
import type { SeriesBook } from '../../book/series-book.ts';
import type { Clearing } from '../../clearing/clearing.ts';
import type { WorkQueue } from '../../market/matching/work-queue.ts';
import type { Counters } from '../../model/counters.ts';
import type { Outbox } from '../../model/outbox.ts';
import { Refusal, refuse, type Problem } from '../../model/reason.ts';
import type { SeriesName } from '../../model/series.ts';
import type { ReleaseTicketsCommand, StagedTicket, Ticket, TicketChoice } from '../../model/staging.ts';
import { dateOf, instantOf, type Instant, type IsoDate } from '../../model/time.ts';
import type { Connections } from '../../risk/connections.ts';
import type { LockOuts } from '../../risk/lock-outs.ts';
import { businessDayOnOrAfter, closeOn, OPEN_TIME } from '../../venue/calendar.ts';
import type { Listings } from '../../venue/listings.ts';
import type { Members } from '../../venue/members.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import type { TicketStore } from './ticket-store.ts';
import { commandOfTicket, needsOpenSeries, seriesOfTicket, type TicketCommand } from './ticket-terms.ts';
import type { UndoSteps } from './undo-steps.ts';

export interface ReleaseParts {
  readonly out: Outbox;
  readonly counters: Counters;
  readonly timers: Timers;
  readonly work: WorkQueue;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly members: Members;
  readonly clearing: Clearing;
  readonly lockOuts: LockOuts;
  readonly connections: Connections;
}

export type Send = (command: TicketCommand) => void;

const LAST_CLOSE = '16:15';
const NEVER_OPENED: Problem = { code: 'never-opened', text: 'Its series did not open that day.' };
const CLOSED: Problem = { code: 'closed', text: 'The market is closed. Release it at the open instead.' };

const withWarning = (text: string, warning: Problem | undefined): string =>
  warning ? `${text} ${warning.text}` : text;

export class Releases {
  private readonly parts: ReleaseParts;
  private readonly store: TicketStore;
  private readonly steps: UndoSteps;
  private readonly send: Send;
  /** The opening times for which a timer is already set. */
  private readonly expected = new Set<Instant>();
  /** The tickets that wait for each series to open. */
  private readonly waiting = new Map<SeriesName, Set<number>>();

  constructor(parts: ReleaseParts, store: TicketStore, steps: UndoSteps, send: Send) {
    this.parts = parts;
    this.store = store;
    this.steps = steps;
    this.send = send;
    for (const ticket of store.where(({ state }) => state === 'armed')) {
      const from = ticket.armed?.from ?? 0;
      this.expect(from);
      if (from <= parts.out.now) this.awaitSeries(ticket);
    }
  }

  /** Sends the armed tickets that were waiting for this series to open. */
  bookChanged({ name, state }: SeriesBook): void {
    if (this.waiting.size > 0 && state === 'open') this.seriesOpened(name);
  }

  release(command: ReleaseTicketsCommand): void {
    const { when, on, connections } = command;
    const tickets = this.store.chosen(command, ['staged', 'armed']);
    if (on !== undefined) this.requireOpenToCome(command, on);
    this.steps.forget(new Set(tickets.map(({ number }) => number)));
    for (const ticket of tickets) {
      const connection = ticket.terms.connection ?? connections?.[ticket.terms.port ?? 'fix'];
      if (when === 'now') this.sendNow(ticket, connection);
      else this.arm(ticket, this.openFor(ticket, on), connection);
      // Drain between tickets, so that each one meets the market as the previous one left it.
      this.parts.work.drain();
    }
  }

  disarm(choice: TicketChoice): void {
    for (const ticket of this.store.chosen(choice, ['armed'])) {
      const disarmed = { ...ticket, state: 'staged', armed: undefined } as const;
      this.store.record({ action: 'disarmed', text: 'Disarmed.', ticket: disarmed });
    }
  }

  /** Why a Give Up on either side of the ticket would not be honoured on the day that the ticket goes. */
  giveUpWarning({ user, terms: staged, armed }: Ticket): Problem | undefined {
    const { members, clearing, day } = this.parts;
    // The customer may have been given a Give Up since the ticket was staged.
    const customers = staged.customer === undefined ? [] : clearing.customers.of(members.user(user).firm);
    const customer = customers.find(({ id }) => id === staged.customer);
    const terms = { ...staged, giveUp: staged.giveUp ?? customer?.giveUp };
    const date = armed ? dateOf(armed.from) : day.date;
    for (const side of [terms, ...(terms.contra ? [terms.contra] : []), ...(terms.contras ?? [])]) {
      const { denied, why } = clearing.records.recordFor(members.user(user), side, date);
      if (denied === undefined) continue;
      const whose = side === terms ? 'Give Up' : "The contra side's Give Up";
      return { ...why, text: `${whose} is not honoured: ${why.text}` };
    }
    return undefined;
  }

  private requireOpenToCome({ when }: ReleaseTicketsCommand, on: IsoDate): void {
    if (when === 'now') refuse('bad-value', 'A day goes only with a release at the open.', 'on');
    if (businessDayOnOrAfter(on) !== on) refuse('bad-date', `The exchange does not open on ${on}.`, 'on');
    if (instantOf(on, OPEN_TIME) <= this.parts.out.now)
      refuse('bad-date', `The open of ${on} has passed.`, 'on');
  }

  /**
   * The open that a ticket is armed for. If one of its series is still in pre-open, that is today's, even after 09:30.
   */
  private openFor({ terms }: StagedTicket, on: IsoDate | undefined): Instant {
    const { day, listings } = this.parts;
    if (on !== undefined) return instantOf(on, OPEN_TIME);
    const late = seriesOfTicket(terms).some((name) => listings.findBook(name)?.state === 'pre-open');
    return late ? day.opensAt : day.nextOpen();
  }

  private arm(ticket: StagedTicket, from: Instant, connection: string | undefined): void {
    const armed = { ...ticket, state: 'armed', armed: { from, connection }, heldBack: undefined } as const;
    this.store.record({
      action: 'armed',
      text: withWarning(`Armed for the open of ${dateOf(from)}.`, this.giveUpWarning(armed)),
      ticket: armed,
    });
    this.expect(from);
    this.sendIfDue(ticket.number);
  }

  private expect(from: Instant): void {
    if (this.expected.has(from)) return;
    this.expected.add(from);
    const { timers, out, work } = this.parts;
    const armed = (): StagedTicket[] => this.store.where((ticket) => ticket.armed?.from === from);
    if (from > out.now) {
      timers.schedule(from, () => {
        for (const { number } of armed()) {
          this.sendIfDue(number);
          work.drain();
        }
      });
    }
    timers.schedule(closeOn(dateOf(from), LAST_CLOSE), () => {
      for (const ticket of armed()) this.holdBack(ticket, NEVER_OPENED);
      this.expected.delete(from);
      this.waiting.clear();
    });
  }

  private sendIfDue(number: number): void {
    const ticket = this.store.find(number);
    if (!ticket?.armed || ticket.armed.from > this.parts.out.now) return;
    if (!this.awaitSeries(ticket)) this.sendNow(ticket, ticket.armed.connection);
  }

  /** Makes the ticket wait if it needs a series that has not opened. Returns whether it waits. */
  private awaitSeries({ number, terms }: StagedTicket): boolean {
    if (!needsOpenSeries(terms)) return false;
    const unopened = seriesOfTicket(terms).find(
      (name) => (this.parts.listings.findBook(name)?.state ?? 'open') !== 'open',
    );
    if (unopened === undefined) return false;
    this.waiting.set(unopened, (this.waiting.get(unopened) ?? new Set<number>()).add(number));
    return true;
  }

  private seriesOpened(name: SeriesName): void {
    const numbers = [...(this.waiting.get(name) ?? [])].sort((a, b) => a - b);
    this.waiting.delete(name);
    for (const number of numbers) this.parts.work.addArrival(() => this.sendIfDue(number));
  }

  private sendNow(ticket: StagedTicket, connection: string | undefined): void {
    const { counters } = this.parts;
    const { terms } = ticket;
    const lastId = counters.values().orderId;
    try {
      const obstacle = this.obstacle(ticket, connection);
      if (obstacle) return this.holdBack(ticket, obstacle);
      this.send(commandOfTicket({ ...terms, connection }));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.holdBack(ticket, error.problem);
    }
    const orderId = counters.values().orderId > lastId ? lastId + 1 : undefined;
    const warning = this.giveUpWarning({ ...ticket, armed: undefined });
    this.store.record({
      action: 'released',
      text: withWarning(`Released as order ${terms.id}.`, warning),
      ticket: { ...ticket, state: 'released', armed: undefined, heldBack: undefined, orderId, warning },
    });
  }

  /** What would stop any of this user's orders, whatever the ticket says. */
  private obstacle({ user, terms }: StagedTicket, connection: string | undefined): Problem | undefined {
    const { connections, lockOuts, members, listings } = this.parts;
    const closed = seriesOfTicket(terms).some((name) => listings.findBook(name)?.state === 'closed');
    return (
      connections.rejection(connection) ??
      lockOuts.orderRejection(members.user(user)) ??
      (closed ? CLOSED : undefined)
    );
  }

  private holdBack(ticket: StagedTicket, heldBack: Problem): void {
    this.store.record({
      action: 'held-back',
      text: `Not sent. ${heldBack.text}`,
      ticket: { ...ticket, state: 'staged', armed: undefined, heldBack },
    });
  }
}
