import type { DeckRow, OrderRow, TicketRow, ViewData } from '../../../../api/index.ts';
import type { Price, TicketTerms } from '../../../../engine/index.ts';

/** A row of the deck, read the same way whether it began as a ticket or went straight to the exchange. */
export interface Entry {
  /** `ticket 7` or `order A1`. No two rows share one. */
  readonly name: string;
  /** Its place in the whole deck, from 0. */
  readonly place: number;
  /** Once there is an order these are its terms, since a replace may have changed them from the ticket's. */
  readonly terms: Omit<TicketTerms, 'type' | 'mechanism'>;
  readonly ticket?: TicketRow;
  readonly order?: OrderRow;
  readonly bid?: Price;
  readonly ask?: Price;
}

function entryOf(row: DeckRow, place: number): Entry {
  if (!row.ticket) return { ...row, place, name: `order ${row.order.order.id}`, terms: row.order.order };
  const { number, terms, outcome } = row.ticket;
  return { ...row, place, name: `ticket ${number}`, terms: outcome?.order ?? terms, order: outcome };
}

/** A row that has not changed keeps its object from `before`, so that it is not drawn again. */
export function entriesOf({ from, rows }: ViewData<'deck'>, before: readonly Entry[] = []): Entry[] {
  const known = new Map(before.map((entry) => [JSON.stringify(entry), entry]));
  return rows
    .map((row, index) => entryOf(row, from + index))
    .map((entry) => known.get(JSON.stringify(entry)) ?? entry);
}

export const isWorking = ({ order }: Entry): boolean => order?.status === 'open';
