/** The audit trail of Options 8 §28(e)(1): a row for each change, with the ticket as it then stood. */
import {
  formatInstant,
  ticketInstrument,
  ticketKind,
  ticketPrice,
  type TicketEvent,
} from '../../engine/index.ts';
import { dollars, table } from './csv.ts';
import { isOn, userTest } from './reports.ts';

export const TICKET_TABLE = table<TicketEvent>(
  function* (books, filter) {
    const isWanted = userTest(books, filter);
    for (const { event } of books.journal.audit.everyEntry(false)) {
      if (event.type === 'ticket' && isWanted(event.user) && isOn(filter, event.at)) yield event;
    }
  },
  {
    time: ({ at }) => formatInstant(at),
    ticket: ({ ticket }) => ticket.number,
    user: ({ user }) => user,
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
  },
);
