/** Writes and changes tickets. Each command works out all of its changes before it makes any. */
import type { Clearing } from '../../clearing/clearing.ts';
import type { Outbox } from '../../model/outbox.ts';
import { Refusal, refuse } from '../../model/reason.ts';
import type {
  EditTicketCommand,
  StageCommand,
  StagedTicket,
  TicketChoice,
  TicketEntry,
  TicketRequest,
} from '../../model/staging.ts';
import type { Members } from '../../venue/members.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import { describeTicketEdit } from '../explain/staging.ts';
import type { TicketChange, TicketStore } from './ticket-store.ts';
import { amended, copyOf, outdatedKeys, readTerms, tidied } from './ticket-terms.ts';
import type { UndoSteps } from './undo-steps.ts';

export interface TicketEditorParts {
  readonly out: Outbox;
  readonly day: TradingDay;
  readonly members: Members;
  readonly clearing: Clearing;
}

type Unread = Omit<StagedTicket, 'terms' | 'capacity' | 'position'>;

/** Says which ticket a refusal is about. */
function withTicketName<Value>(name: string, path: string, make: () => Value): Value {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { text, field } = error.problem;
    throw new Refusal({
      ...error.problem,
      text: `${name}: ${text}`,
      field: [path, field ?? []].flat().join('.'),
    });
  }
}

export class TicketEditor {
  private readonly parts: TicketEditorParts;
  private readonly store: TicketStore;
  private readonly steps: UndoSteps;

  constructor(parts: TicketEditorParts, store: TicketStore, steps: UndoSteps) {
    this.parts = parts;
    this.store = store;
    this.steps = steps;
  }

  stage({ by, basket, tickets }: StageCommand): void {
    const changes = tickets.map((entry, index) => {
      const make = (): TicketChange => this.received(by, basket, entry, index, `Staged in "${basket}".`);
      return tickets.length === 1
        ? make()
        : withTicketName(`Entry ${index + 1}`, `tickets.${index}.request`, make);
    });
    this.commit(by, 'staging', changes);
  }

  edit({ by, ticket: number, request = {}, ...given }: EditTicketCommand): void {
    const before = this.store.owned(by, number, ['staged']);
    const value = (key: 'note' | 'submittedBy' | 'marketMaker'): string | undefined =>
      given[key] === undefined ? before[key] : (given[key] ?? undefined);
    const change = this.edited(before, request, {
      note: value('note'),
      submittedBy: value('submittedBy'),
      marketMaker: value('marketMaker'),
    });
    this.commit(by, 'editing', change);
  }

  duplicate(choice: TicketChoice): void {
    const changes = this.store.chosen(choice, ['staged', 'armed', 'released']).map((original, index) => {
      const { user, basket, number, request, note, submittedBy, marketMaker } = original;
      const entry = { request: copyOf(request), note, submittedBy, marketMaker };
      return this.received(user, basket, entry, index, `Staged as a copy of ticket ${number}.`);
    });
    this.commit(choice.by, 'duplicating', changes);
  }

  /** Rounds down, so that scaling never sends more than was meant. */
  scale(choice: TicketChoice, percent: number): void {
    const changes = this.store.chosen(choice, ['staged']).flatMap((ticket) => {
      const { side, qty } = ticket.terms;
      const scaled = Math.floor((qty * percent) / 100);
      if (scaled < 1)
        refuse('bad-value', `${percent}% of ticket ${ticket.number}'s ${qty} is less than 1.`, 'percent');
      return withTicketName(`Ticket ${ticket.number}`, 'percent', () =>
        this.edited(ticket, { [side]: scaled }),
      );
    });
    this.commit(choice.by, 'scaling', changes);
  }

  move(choice: TicketChoice, basket: string): void {
    const changes = this.store
      .chosen(choice, ['staged', 'released'])
      .filter((ticket) => ticket.basket !== basket)
      .map((ticket): TicketChange => {
        const text = `Moved from "${ticket.basket}" to "${basket}".`;
        return { action: 'moved', text, ticket: { ...ticket, basket } };
      });
    this.commit(choice.by, 'moving', changes);
  }

  remove(choice: TicketChoice): void {
    const changes = this.store
      .chosen(choice, ['staged', 'released'])
      .map((ticket): TicketChange => ({ action: 'removed', text: 'Removed.', ticket }));
    this.commit(choice.by, 'removing', changes);
  }

  undo(by: string): void {
    const step = this.steps.latest(by) ?? refuse('nothing-to-undo', `${by} has no change to undo.`);
    const changes = step.tickets.flatMap(({ number, before }): TicketChange[] => {
      const present = this.store.find(number);
      if (!before) return present ? [{ action: 'removed', text: 'Removed by Undo.', ticket: present }] : [];
      if (!present) return [{ action: 'undone', text: 'Brought back by Undo.', ticket: before }];
      const text = `Undo: ${describeTicketEdit(present, before)}.`;
      return [{ action: 'undone', text, ticket: { ...before, changes: present.changes } }];
    });
    this.store.requireRoom(by, changes);
    this.steps.drop(step);
    for (const change of changes) this.store.record(change);
  }

  private received(
    user: string,
    basket: string,
    entry: TicketEntry,
    index: number,
    text: string,
  ): TicketChange {
    const ticket = this.read({
      ...entry,
      request: tidied(entry.request),
      number: this.store.issued + index + 1,
      user,
      basket,
      receivedAt: this.parts.out.now,
      state: 'staged',
      changes: [],
    });
    return { action: 'staged', text, ticket };
  }

  /** The change that an edit makes to a ticket, or an empty list if nothing differs. */
  private edited(
    before: StagedTicket,
    changes: TicketRequest,
    entry?: Omit<TicketEntry, 'request'>,
  ): TicketChange[] {
    const withRequest = (request: TicketRequest): StagedTicket =>
      this.read({ ...before, ...entry, request, heldBack: undefined });
    const asked = withRequest(amended(before.request, changes));
    // What the edit itself gives was meant for the new terms.
    const outdated = outdatedKeys(before.terms, asked.terms).filter((key) => changes[key] === undefined);
    const cleared = Object.fromEntries(outdated.map((key) => [key, null]));
    const ticket = outdated.length > 0 ? withRequest(amended(asked.request, cleared)) : asked;
    const differences = describeTicketEdit(before, ticket);
    return differences === '' ? [] : [{ action: 'edited', text: `Changed ${differences}.`, ticket }];
  }

  /** Settles the required information of §28(e)(1) that the request leaves to defaults. */
  private read(ticket: Unread): StagedTicket {
    const { members, clearing, day } = this.parts;
    const user = members.user(ticket.user);
    const terms = clearing.customers.withDefaults(readTerms(ticket.request, user.id, ticket.number));
    const asBadge = user.role === 'market-maker' ? user.role : undefined;
    return {
      ...ticket,
      terms,
      capacity: terms.capacity ?? asBadge ?? 'customer',
      contraCapacity: terms.contra && (terms.contra.capacity ?? asBadge ?? 'firm'),
      position: clearing.records.recordFor(user, terms, day.date).position,
      submittedBy: ticket.submittedBy ?? members.firm(user.firm).occ,
    };
  }

  private commit(user: string, label: string, changes: readonly TicketChange[]): void {
    if (changes.length === 0) return;
    this.store.requireRoom(user, changes);
    const tickets = changes.map((change) => {
      const { number } = change.ticket;
      const before = this.store.find(number);
      const after = this.store.record(change);
      return { number, before: change.action === 'removed' ? after : before };
    });
    this.steps.add({ user, label, tickets });
  }
}
