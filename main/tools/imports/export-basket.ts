import type { Inspector } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import { csvOf, ticketRows } from './csv-rows.ts';

/** A basket as a CSV file that imports again as the same tickets. */
export function exportBasket(inspect: Inspector, by: string, basket: string): { name: string; text: string } {
  const tickets = inspect.staging.tickets(by, basket);
  if (tickets.length === 0)
    throw new InputError('unknown-basket', `${by} has no basket "${basket}".`, 'basket');
  const rows = ticketRows(
    tickets.map(({ request, note, submittedBy, marketMaker }) => ({
      basket,
      request,
      record: { note, submittedBy, marketMaker },
    })),
  );
  return { name: `${basket.replace(/[^\p{L}\p{N}_-]+/gu, '-')}.csv`, text: csvOf(rows, true) };
}
