/** Reads a text file of written orders, a ticket from each line. */
import type { ImportOptions, LineProblem } from '../../../api/index.ts';
import { listingsOf, readOrderLine, type Inspector, type LineQuestion } from '../../../engine/index.ts';
import { basketNamedFor, type ReadTicket } from './orders.ts';
import type { Sheet } from './sheet.ts';

function asked({ text, choices }: LineQuestion): string {
  const labels = choices.map(({ label }) => label);
  // A question such as "Call or put?" has already named its choices.
  const isNamed = labels.every((label) => text.toLowerCase().includes(label.toLowerCase()));
  return isNamed ? text : `${text} (${labels.join(' or ')})`;
}

export function readLines(
  { file, rows }: Sheet,
  options: ImportOptions,
  inspect: Inspector,
  by: string | undefined,
): { tickets: ReadTicket[]; problems: LineProblem[] } {
  const firm = inspect.users().find(({ id }) => id === by)?.firm;
  const customers = firm === undefined ? [] : inspect.clearing.customers(firm).map(({ id }) => id);
  const listings = { ...listingsOf(inspect), customers };
  const basket = options.basket ?? basketNamedFor(file);
  const tickets: ReadTicket[] = [];
  const problems: LineProblem[] = [];
  for (const { line, cells } of rows) {
    const { request, note, questions } = readOrderLine(cells.join(), listings);
    if (questions) problems.push({ line, text: questions.map(asked).join(' ') });
    // The line's reader has already found each series among the listings.
    else
      tickets.push({
        line,
        basket,
        request,
        record: note ? { note } : {},
        instruments: [],
      });
  }
  return { tickets, problems };
}
