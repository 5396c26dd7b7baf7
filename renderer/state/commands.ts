import type { CommandRequest, ExchangeEvent, Problem } from '../../engine/index.ts';
import { host } from '../connection/connection.svelte.ts';
import { toast } from './toasts.svelte.ts';

type Report = string | ((events: readonly ExchangeEvent[]) => string);

/** Sends a command. Announces `report` if it was carried out, and otherwise returns why not. */
export async function perform(request: CommandRequest, report: Report): Promise<Problem | undefined> {
  const { result, problem } = await host.call('command', request);
  if (problem) return problem;
  for (const event of result.events) {
    if (event.type === 'quoteRejected' || event.type === 'replaceRejected') return event.reason;
  }
  toast(typeof report === 'string' ? report : report(result.events));
  return undefined;
}

/** Shows a problem as a toast. It is for a lone button, which has no field to put the problem beside. */
export async function announce(outcome: Promise<Problem | undefined>): Promise<void> {
  const problem = await outcome;
  if (problem) toast(problem.text, 'bad');
}

export function countCancelled(events: readonly ExchangeEvent[]): number {
  return events.filter((event) => event.type === 'cancelled').length;
}

/** An optional field that was left empty is left out. */
export function optional(text: string): string | undefined {
  return text.trim() === '' ? undefined : text;
}
