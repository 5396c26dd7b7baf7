/** What befell a ticket's order after its release, as further changes to the ticket (Options 8 §28(e)). */
import type { EventType, Instant, Ticket } from '../../engine/index.ts';
import type { AuditTrail } from './audit-trail.ts';

export interface TicketMoment {
  readonly at: Instant;
  readonly action: string;
  readonly change: string;
  /** As it then stood. */
  readonly ticket: Ticket;
}

const ACTIONS: Readonly<Partial<Record<EventType, string>>> = {
  rejected: 'rejected',
  replaced: 'replaced',
  cancelled: 'cancelled',
  expired: 'expired',
  trade: 'traded',
};

/** From the order's latest `limit` audit entries, oldest first. */
export function afterRelease(audit: AuditTrail, released: Ticket, limit: number): TicketMoment[] {
  let ticket = released;
  const entries = ticket.orderId === undefined ? [] : audit.ofOrder(ticket.orderId, limit);
  return entries.flatMap(({ event, text }) => {
    if (event.type === 'replaced') {
      const { qty, price, stop } = event.order;
      ticket = { ...ticket, terms: { ...ticket.terms, qty, price, stop } };
    }
    const action = ACTIONS[event.type];
    return action ? { at: event.at, action, change: text, ticket } : [];
  });
}
