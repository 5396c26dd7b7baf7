/** The terms of a staged cross that the grid has no column for, as typed. */
import { formatPrice, type Capacity, type Ticket, type TicketRequest } from '../../../../engine/index.ts';

export interface CrossDraft {
  contraCapacity: Capacity | undefined;
  legPrices: string;
  snapshot: boolean;
  clearBook: boolean;
}

/** Undefined if the ticket is an order and not a cross. */
export function crossDraftOf({ terms, contraCapacity }: Ticket): CrossDraft | undefined {
  if (terms.type !== 'cross') return undefined;
  const { legPrices = [], snapshot = false, clearBook = false } = terms;
  return { contraCapacity, legPrices: legPrices.map(formatPrice).join(' '), snapshot, clearBook };
}

/** Only what was changed, so that the ticket's history says no more than that. */
export function crossChanges(ticket: Ticket, draft: CrossDraft): TicketRequest {
  const changed = (key: keyof CrossDraft, value: unknown): unknown =>
    draft[key] === crossDraftOf(ticket)?.[key] ? undefined : value;
  const legPrices = draft.legPrices.split(/\s+/).filter(Boolean);
  return {
    contra: changed('contraCapacity', {
      ...(ticket.request.contra as TicketRequest),
      capacity: draft.contraCapacity,
    }),
    legPrices: changed('legPrices', legPrices.length > 0 ? legPrices : null),
    snapshot: changed('snapshot', draft.snapshot || null),
    clearBook: changed('clearBook', draft.clearBook || null),
  };
}
