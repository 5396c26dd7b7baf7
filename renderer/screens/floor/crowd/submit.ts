import type { CrossRequest } from '../../../../api/index.ts';
import type { ExchangeEvent, Problem } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { withLabel } from '../../../parts/form/form-context.ts';
import { newOrderId } from '../../../trading/ticket/send-order.ts';
import { withIds, type FloorTicketState } from './floor-ticket.svelte.ts';
import { rewriting } from './handoff.ts';

const LABELS: ReadonlyMap<string, string> = new Map([
  ['buy', 'Quantity'],
  ['sell', 'Quantity'],
  ['price', 'Price'],
  ['net', 'Net price'],
  ['stop', 'Stop price'],
  ['series', 'Series'],
  ['legs', 'A leg'],
  ['legPrices', 'A leg price'],
  ['bid', 'A bid in the crowd'],
  ['ask', 'An offer in the crowd'],
  ['size', 'A size in the crowd'],
  ['waive', 'A waiver'],
  ['giveUp', 'Give Up'],
  ['cmta', 'CMTA'],
  ['subAccount', 'Sub-account'],
]);

/** A cross is typed in three panels, so a problem must name its field as the screen does. */
export function inScreenWords(problem: Problem): string {
  const key = problem.field?.split('.').findLast((part) => LABELS.has(part)) ?? '';
  const label = LABELS.get(key);
  return label ? withLabel(problem, label).replace(`"${key}"`, label) : problem.text;
}

/** Sends a staged ticket as itself, so that the deck shows it as released and cannot send it again. */
async function send(
  ticket: FloorTicketState,
  request: CrossRequest,
): Promise<Problem | readonly ExchangeEvent[]> {
  const { staged } = ticket;
  if (staged) {
    const { problem } = await host.call('command', rewriting(staged, request));
    if (problem) return problem;
  }
  const { result, problem } = await host.call(
    'command',
    staged ? { type: 'releaseTickets', by: staged.user, tickets: [staged.number] } : request,
  );
  if (problem) return problem;
  const written = result.events.findLast((event) => event.type === 'ticket')?.ticket;
  if (staged && written?.heldBack) return written.heldBack;
  ticket.staged = undefined;
  return result.events;
}

/** Submits under new ids. Only a refusal is returned, because a rejection shows among the outcomes. */
export async function submitCross(
  ticket: FloorTicketState,
  request: CrossRequest,
): Promise<Problem | undefined> {
  if (ticket.trying !== undefined) return undefined;
  const sent = withIds(request, ticket.staged?.terms.id ?? newOrderId());
  ticket.submitted = sent;
  const outcome = await send(ticket, sent);
  if ('code' in outcome) return { ...outcome, text: inScreenWords(outcome) };
  if (outcome.some((event) => event.type === 'snapshot' && event.state === 'submitted'))
    ticket.flags.snapshot = false;
  ticket.trying = outcome
    .filter((event) => event.type === 'accepted')
    .find(({ order }) => order.id === sent.id)?.orderId;
  return undefined;
}
