import type { CommandRequest, Problem } from '../../../engine/index.ts';
import { host } from '../../connection/connection.svelte.ts';
import { emptyClearing, type ClearingDraft } from './clearing-draft.ts';

/** Without the letters that look like digits, so that an id can be read out. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Random, because a counter would collide with another window acting as the same user. */
export function newOrderId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(7));
  return `T${Array.from(bytes, (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('')}`;
}

interface Sender {
  lastOrderId: number | undefined;
  readonly order: { id: string; readonly clearing: ClearingDraft };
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
  // A rejected order keeps its instructions, so that it can be mended and sent again.
  if (result.events.some(({ type }) => type === 'accepted')) emptyClearing(ticket.order.clearing);
  return undefined;
}
