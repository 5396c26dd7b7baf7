/** Reads a ticket's request with the parser that reads any other. */
import type { Command } from '../../model/commands.ts';
import { carries, instructionsWith } from '../../model/instructions.ts';
import { isStock, strategyName } from '../../model/legs.ts';
import { isImmediate } from '../../model/order-terms.ts';
import { Refusal, refuse } from '../../model/reason.ts';
import type { SeriesName } from '../../model/series.ts';
import type { TicketRequest, TicketTerms } from '../../model/staging.ts';
import { parseCommand } from '../requests/parse-command.ts';

const isMap = (value: unknown): value is TicketRequest =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * In an edit, each of these keys removes its opposite: `buy` removes `sell`, `legs` removes `series`, and the reverse.
 */
const REPLACES = new Map([
  ['buy', 'sell'],
  ['sell', 'buy'],
  ['series', 'legs'],
  ['legs', 'series'],
]);

/** The request without the keys that are null or undefined. */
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

/** A copy is another order, and may not share the original's ids. */
export function withoutIds(request: TicketRequest): TicketRequest {
  return tidied({ ...withContraOrders(request, (order) => tidied({ ...order, id: null })), id: null });
}

/** The crowd answered once, so a copy of a cross may not trade on those answers, or on their Snapshot, again. */
export function copyOf(request: TicketRequest): TicketRequest {
  return tidied({ ...withoutIds(request), crowd: null, snapshot: null });
}

/**
 * The keys of a cross that were settled for the trade as it was, and do not hold for the trade as it is. A new quantity
 * keeps the crowd, since nobody in it trades more than the size that they stated.
 */
export function outdatedKeys(was: TicketTerms, is: TicketTerms): ('crowd' | 'legPrices' | 'snapshot')[] {
  const differs = (read: (terms: TicketTerms) => unknown): boolean => read(was) !== read(is);
  const instrument = differs(({ series, legs }) => (legs ? strategyName(legs) : series));
  const price = differs((terms) => terms.price);
  const market =
    instrument || price || differs(({ side }) => side) || differs(({ legPrices }) => legPrices?.join());
  const outdated = {
    crowd: market,
    // A tied order's stock price is the customer's own. It stays, and the check objects until the legs make the net.
    legPrices: instrument || (price && !is.legs?.some(isStock)),
    snapshot: market || differs(({ qty }) => qty),
  };
  return (['crowd', 'legPrices', 'snapshot'] as const).filter((key) => outdated[key] && is[key]);
}

/** The request with each of its contra orders changed. `suffix` tells one's default id from the others'. */
function withContraOrders(
  request: TicketRequest,
  change: (order: TicketRequest, suffix: string) => TicketRequest,
): TicketRequest {
  const { contra, contras } = request;
  const changed = (order: unknown, suffix: string): unknown => (isMap(order) ? change(order, suffix) : order);
  return {
    ...request,
    ...(isMap(contra) && { contra: change(contra, 'C') }),
    ...(Array.isArray(contras) && { contras: contras.map((each, index) => changed(each, `C${index + 1}`)) }),
  };
}

/** The request with any missing type, user and ids filled in. */
export function wholeRequest(request: TicketRequest, by: string, number: number): TicketRequest {
  const id = `S${number}`;
  const named = withContraOrders(request, (order, suffix) => ({ id: `${id}-${suffix}`, ...tidied(order) }));
  return { type: request.mechanism === undefined ? 'order' : 'cross', id, by, ...named };
}

export function readTerms(request: TicketRequest, user: string, number: number): TicketTerms {
  const whole = wholeRequest(request, user, number);
  if (whole.type !== 'order' && whole.type !== 'cross')
    refuse('bad-value', 'A ticket holds an order or a cross.', 'type');
  const { value, problem } = parseCommand(whole);
  if (problem) throw new Refusal(problem);
  const terms = value as TicketTerms;
  if (terms.by !== user) refuse('other-user', `${user} cannot stage an order of ${terms.by}'s.`, 'by');
  return terms;
}

/** Terms come only from `readTerms`, so they are a whole command. */
export type TicketCommand = Extract<Command, { type: TicketTerms['type'] }>;

export function commandOfTicket(terms: TicketTerms): TicketCommand {
  return terms as TicketCommand;
}

export function seriesOfTicket({ series, legs }: TicketTerms): SeriesName[] {
  if (legs) return legs.filter((leg) => !isStock(leg)).map((leg) => leg.series);
  return series === undefined ? [] : [series];
}

/** Whether the order cannot take part in an Opening Process (Options 3 §8(b)), and so must be sent after it. */
export function needsOpenSeries(terms: TicketTerms): boolean {
  const { type, tif = 'day', exposure } = terms;
  const isInstructed = instructionsWith('needsOpenSeries').some(({ key }) => carries(terms, key));
  return type === 'cross' || isImmediate(tif) || exposure !== undefined || isInstructed;
}
