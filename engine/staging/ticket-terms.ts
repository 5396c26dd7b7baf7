/** Reads a ticket's request with the parser that reads any other. */
import type { Command } from '../model/commands.ts';
import { isStock } from '../model/legs.ts';
import { isImmediate } from '../model/order-terms.ts';
import { Refusal, refuse } from '../model/reason.ts';
import type { SeriesName } from '../model/series.ts';
import type { TicketRequest, TicketTerms } from '../model/staging.ts';
import { parseCommand } from '../requests/parse-command.ts';

/** A change of side replaces the other side's quantity, and legs replace a series. */
const REPLACES = new Map([
  ['buy', 'sell'],
  ['sell', 'buy'],
  ['series', 'legs'],
  ['legs', 'series'],
]);

/** Without the keys that are null or undefined. */
export function tidied(request: TicketRequest): TicketRequest {
  return Object.fromEntries(
    Object.entries(request).filter(([, value]) => value !== null && value !== undefined),
  );
}

export function amended(request: TicketRequest, changes: TicketRequest): TicketRequest {
  const replaced = Object.keys(tidied(changes)).map((key) => REPLACES.get(key));
  const kept = Object.entries(request).filter(([key]) => !replaced.includes(key));
  return tidied({ ...Object.fromEntries(kept), ...changes });
}

/** A copy is another order, and may not share the original's id. */
export function withoutId(request: TicketRequest): TicketRequest {
  return tidied({ ...request, id: null });
}

export function readTerms(request: TicketRequest, user: string, number: number): TicketTerms {
  const { type = 'order' } = request;
  if (type !== 'order') refuse('bad-value', 'A ticket holds an order, single-leg or complex.', 'type');
  const id = `S${number}`;
  const { value, problem } = parseCommand({ id, by: user, ...request, type });
  if (problem) throw new Refusal(problem);
  const terms = value as TicketTerms;
  if (terms.by !== user) refuse('other-user', `${user} cannot stage an order of ${terms.by}'s.`, 'by');
  return terms;
}

/** Terms come only from `readTerms`, so they are a whole command. */
export function commandOfTicket(terms: TicketTerms): Command {
  return terms as Command;
}

export function seriesOfTicket({ series, legs }: TicketTerms): SeriesName[] {
  if (legs) return legs.filter((leg) => !isStock(leg)).map((leg) => leg.series);
  return series === undefined ? [] : [series];
}

/** What cannot take part in an Opening Process (Options 3 §8(b)), and so follows it. */
export function needsOpenSeries({ tif = 'day', aon, iso, addLiquidity, exposure }: TicketTerms): boolean {
  return isImmediate(tif) || [aon, iso, addLiquidity, exposure].some(Boolean);
}
