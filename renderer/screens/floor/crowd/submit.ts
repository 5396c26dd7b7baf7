import type { CrossRequest } from '../../../../api/index.ts';
import type { Problem } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { withLabel } from '../../../parts/form/form-context.ts';
import { newOrderId } from '../../../trading/ticket/send-order.ts';
import { withIds, type FloorTicketState } from './floor-ticket.svelte.ts';

const LABELS: ReadonlyMap<string, string> = new Map([
  ['buy', 'Quantity'],
  ['sell', 'Quantity'],
  ['price', 'Price'],
  ['net', 'Net price'],
  ['stop', 'Stop price'],
  ['series', 'Series'],
  ['legs', 'A leg'],
  ['legPrices', 'A leg price'],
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

/** Submits under new ids. Only a refusal is returned, because a rejection shows among the outcomes. */
export async function submitCross(
  ticket: FloorTicketState,
  request: CrossRequest,
): Promise<Problem | undefined> {
  const sent = withIds(request, newOrderId());
  ticket.submitted = sent;
  const { result, problem } = await host.call('command', sent);
  if (result?.events.some((event) => event.type === 'snapshot' && event.state === 'submitted'))
    ticket.flags.snapshot = false;
  return problem && { ...problem, text: inScreenWords(problem) };
}
