import type { CommandRequest, ExchangeEvent, Problem } from '../../../engine/index.ts';
import { host } from '../../connection/connection.svelte.ts';
import { toast } from '../../state/toasts.svelte.ts';

/** The result on show: the one last clicked, or that of the auction last started or answered. */
export const followed = $state<{ auction?: number }>({});

/** Sends a new order or response. A rejection counts as a problem, as a refusal does. */
export async function enter(
  request: CommandRequest,
  report: (events: readonly ExchangeEvent[]) => string,
): Promise<Problem | undefined> {
  const { result, problem } = await host.call('command', request);
  if (problem) return problem;
  const rejected = result.events.find((event) => event.type === 'rejected');
  if (rejected) return rejected.reason;
  const accepted = result.events.find((event) => event.type === 'accepted');
  followed.auction = accepted?.order.respondsTo ?? accepted?.orderId;
  toast(report(result.events));
  return undefined;
}
