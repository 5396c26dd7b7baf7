/** Each user's tickets. Every change goes through `record`, so none can miss the audit trail. */
import type { FactReader } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import { formatCount } from '../../model/price.ts';
import { refuse } from '../../model/reason.ts';
import {
  STAGING_LIMITS,
  type StagedTicket,
  type TicketAction,
  type TicketChoice,
  type TicketState,
} from '../../model/staging.ts';

export interface TicketChange {
  readonly action: TicketAction;
  readonly text: string;
  readonly ticket: StagedTicket;
}

const UNFIT: Readonly<Record<TicketState, string>> = {
  staged: 'is not armed for the open.',
  armed: 'is armed for the open. Disarm it first.',
  released: 'has been released already. Duplicate it to send it again.',
};

export class TicketStore {
  /** The highest ticket number so far. */
  issued: number;

  private readonly out: Outbox;
  private readonly tickets = new Map<number, StagedTicket>();

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    this.issued = facts('ticketCount')[0]?.issued ?? 0;
    for (const ticket of facts('ticket')) this.tickets.set(ticket.number, ticket);
  }

  find(number: number): StagedTicket | undefined {
    return this.tickets.get(number);
  }

  /** The tickets that pass `test`, in order of receipt. */
  where(test: (ticket: StagedTicket) => boolean): StagedTicket[] {
    return [...this.tickets.values()].filter(test).sort((a, b) => a.number - b.number);
  }

  owned(by: string, number: number, states: readonly TicketState[]): StagedTicket {
    const ticket = this.find(number);
    if (ticket?.user !== by) return refuse('unknown-ticket', `${by} has no ticket ${number}.`, 'tickets');
    if (states.includes(ticket.state)) return ticket;
    return refuse(`ticket-${ticket.state}`, `Ticket ${number} ${UNFIT[ticket.state]}`, 'tickets');
  }

  chosen({ by, tickets, basket }: TicketChoice, states: readonly TicketState[]): StagedTicket[] {
    if ((tickets === undefined) === (basket === undefined))
      refuse('bad-value', 'Give either "tickets", their numbers, or "basket", its name.', 'tickets');
    if (tickets)
      return [...new Set(tickets)].sort((a, b) => a - b).map((each) => this.owned(by, each, states));
    const found = this.where(
      (each) => each.user === by && each.basket === basket && states.includes(each.state),
    );
    if (found.length > 0) return found;
    return refuse('no-tickets', `${by} has no ${states.join(' or ')} ticket in "${basket}".`, 'basket');
  }

  /** Refuses changes that would take the user past a limit. */
  requireRoom(user: string, changes: readonly TicketChange[]): void {
    const baskets = new Map(
      this.where((each) => each.user === user).map((each) => [each.number, each.basket]),
    );
    for (const { action, ticket } of changes) {
      if (action === 'removed') baskets.delete(ticket.number);
      else baskets.set(ticket.number, ticket.basket);
    }
    const sizes = new Map<string, number>();
    for (const basket of baskets.values()) sizes.set(basket, (sizes.get(basket) ?? 0) + 1);
    const within = (count: number, most: number, who: string, what: string): void => {
      if (count <= most) return;
      const text = `${who} would have ${formatCount(count)} ${what}, and the limit is ${formatCount(most)}.`;
      refuse('staging-limit', `${text} Remove some first.`);
    };
    within(baskets.size, STAGING_LIMITS.ticketsPerUser, user, 'tickets');
    within(sizes.size, STAGING_LIMITS.basketsPerUser, user, 'baskets');
    for (const [name, size] of sizes) within(size, STAGING_LIMITS.ticketsPerBasket, `"${name}"`, 'tickets');
  }

  /** Returns the ticket with the change in its history. */
  record({ action, text, ticket: { changes, ...ticket } }: TicketChange): StagedTicket {
    const { out } = this;
    const { number, user } = ticket;
    const history = [...changes, { at: out.now, text }].slice(-STAGING_LIMITS.changesPerTicket);
    const changed = { ...ticket, changes: history };
    if (action === 'removed') this.tickets.delete(number);
    else this.tickets.set(number, changed);
    out.save('ticket', String(number), this.find(number));
    if (number > this.issued) {
      this.issued = number;
      out.save('ticketCount', '', { issued: number });
    }
    out.emit({ type: 'ticket', at: out.now, user, action, change: text, ticket });
    return changed;
  }
}
