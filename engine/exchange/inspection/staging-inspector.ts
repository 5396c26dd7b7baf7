import { formatCount } from '../../model/price.ts';
import type { Problem } from '../../model/reason.ts';
import type { StagedTicket, Ticket, TicketState } from '../../model/staging.ts';
import type { ExchangeParts } from '../assembly/parts.ts';

export interface BasketSummary extends Readonly<Record<TicketState, number>> {
  readonly name: string;
}

export class StagingInspector {
  private readonly parts: ExchangeParts;

  constructor(parts: ExchangeParts) {
    this.parts = parts;
  }

  /** The user's tickets, in order of receipt. */
  tickets(user: string, basket?: string): StagedTicket[] {
    return this.parts.staging.store.where(
      (each) => each.user === user && each.basket === (basket ?? each.basket),
    );
  }

  /** The user's baskets, oldest first. A basket lasts for as long as it has a ticket. */
  baskets(user: string): BasketSummary[] {
    const baskets = new Map<string, BasketSummary>();
    for (const { basket: name, state } of this.tickets(user)) {
      const counts = baskets.get(name) ?? { name, staged: 0, armed: 0, released: 0 };
      baskets.set(name, { ...counts, [state]: counts[state] + 1 });
    }
    return [...baskets.values()];
  }

  /** Why a Give Up of the ticket's would not be honoured or, once it is released, was not. */
  warning(ticket: Ticket): Problem | undefined {
    return ticket.state === 'released' ? ticket.warning : this.parts.staging.releases.giveUpWarning(ticket);
  }

  /** What `undoStaging` would take back, such as `scaling 3 tickets`. */
  undoable(user: string): string | undefined {
    const step = this.parts.staging.steps.latest(user);
    const count = step?.tickets.length ?? 0;
    return step && `${step.label} ${formatCount(count)} ${count === 1 ? 'ticket' : 'tickets'}`;
  }
}
