import type { CrossRequest } from '../../../../api/index.ts';
import type { Problem } from '../../../../engine/index.ts';
import { host } from '../../../connection/connection.svelte.ts';
import { newOrderId } from '../../../trading/ticket/order-id.ts';
import { withIds, type Desk } from './desk.svelte.ts';
import { inDeskWords } from './problem-words.ts';

/** Submits under new ids. A rejection is an outcome, and only a refusal a problem. */
export async function submitCross(desk: Desk, request: CrossRequest): Promise<Problem | undefined> {
  const sent = withIds(request, newOrderId());
  desk.submitted = sent;
  const { result, problem } = await host.call('command', sent);
  if (result?.events.some((event) => event.type === 'snapshot' && event.state === 'submitted'))
    desk.flags.snapshot = false;
  return problem && { ...problem, text: inDeskWords(problem) };
}
