/** A ticket's history, including its order's after release, and the table of it that Options 8 §28(e)(1) requires. */
import {
  formatInstant,
  ticketInstrument,
  ticketKind,
  ticketPrice,
  type EventType,
  type Instant,
  type Ticket,
} from '../../engine/index.ts';
import type { AuditTrail } from './audit-trail.ts';
import { dollars, table } from './csv.ts';
import { isOn, userTest } from './reports.ts';

interface TicketMoment {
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

export const TICKET_TABLE = table<TicketMoment>(
  function* (books, filter) {
    const isWanted = userTest(books, filter);
    const { audit } = books.journal;
    const changes: TicketMoment[] = [];
    for (const { event } of audit.everyEntry(false)) {
      books.onRow?.();
      if (event.type === 'ticket' && isWanted(event.user)) changes.push(event);
    }
    yield* changes
      .flatMap((each) => [
        each,
        ...(each.action === 'released' ? afterRelease(audit, each.ticket, Number.MAX_SAFE_INTEGER) : []),
      ])
      .filter(({ at }) => isOn(filter, at))
      .sort((a, b) => a.at - b.at);
  },
  {
    time: ({ at }) => formatInstant(at),
    ticket: ({ ticket }) => ticket.number,
    user: ({ ticket }) => ticket.user,
    basket: ({ ticket }) => ticket.basket,
    action: ({ action }) => action,
    change: ({ change }) => change,
    received: ({ ticket }) => formatInstant(ticket.receivedAt),
    capacity: ({ ticket }) => ticket.capacity,
    symbol: ({ ticket }) => ticketInstrument(ticket.terms),
    side: ({ ticket }) => ticket.terms.side,
    kind: ({ ticket }) => ticketKind(ticket.terms),
    qty: ({ ticket }) => ticket.terms.qty,
    price: ({ ticket }) => ticketPrice(ticket.terms),
    stop: ({ ticket }) => dollars(ticket.terms.stop),
    tif: ({ ticket }) => ticket.terms.tif ?? 'day',
    open_close: ({ ticket }) => ticket.position,
    submitted_by: ({ ticket }) => ticket.submittedBy,
    market_maker: ({ ticket }) => ticket.marketMaker,
    client_order_id: ({ ticket }) => ticket.terms.id,
    order_id: ({ ticket }) => ticket.orderId,
    note: ({ ticket }) => ticket.note,
    cross: ({ ticket }) => ticket.terms.mechanism,
    contra_capacity: ({ ticket }) => ticket.contraCapacity,
    contra_order_id: ({ ticket }) => ticket.terms.contra?.id,
  },
);
