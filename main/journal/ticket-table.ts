/** The audit trail of Options 8 §28(e)(1): a row for each change, with the ticket as it then stood. */
import { formatInstant, ticketInstrument, ticketKind, ticketPrice } from '../../engine/index.ts';
import { dollars, table } from './csv.ts';
import { isOn, userTest } from './reports.ts';
import { afterRelease, type TicketMoment } from './ticket-life.ts';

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
