import type { CommandRequest, Problem } from '../../../engine/index.ts';
import { host } from '../../connection/connection.svelte.ts';

interface Sender {
  lastOrderId: number | undefined;
  readonly order: { id: string };
}

/** Sends a ticket's order, and has the ticket follow it whether it is accepted or rejected. */
export async function sendOrder(ticket: Sender, request: CommandRequest): Promise<Problem | undefined> {
  ticket.lastOrderId = undefined;
  const { result, problem } = await host.call('command', request);
  if (problem) return problem;
  ticket.lastOrderId = result.events.find(
    (each) => each.type === 'accepted' || each.type === 'rejected',
  )?.orderId;
  ticket.order.id = '';
  return undefined;
}
