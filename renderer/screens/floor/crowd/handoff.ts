/** Takes a staged ticket to the Crowd tab, and writes what was done there back to the same ticket. */
import type { CommandRequest, Ticket, TicketRequest } from '../../../../engine/index.ts';
import { acting } from '../../../state/acting.ts';
import { exchange } from '../../../state/exchange.svelte.ts';
import { floorTab, screenName } from '../../../state/navigation.ts';
import { toast } from '../../../state/toasts.svelte.ts';
import { floorTicketOf, isBroker } from './floor-ticket.svelte.ts';

/** Why the ticket cannot go to the crowd, if it cannot. */
export function crowdBar({ number, user, state, terms }: Ticket): string | undefined {
  if (!exchange.hasFloor) return 'This exchange has no trading floor.';
  if (!isBroker(user)) return `Only a Floor Broker can work the crowd, and ${user} is not one.`;
  if (state === 'armed') return `Ticket ${number} is armed for the open. Disarm it first.`;
  if (state === 'released') return `Ticket ${number} has already been released.`;
  if (terms.mechanism !== undefined && terms.mechanism !== 'floor')
    return `Ticket ${number} is an electronic cross, which does not go to the crowd.`;
  return floorTicketOf(user).trying === undefined ? undefined : 'Your last cross is still being tried.';
}

/** Shows the ticket on the Crowd tab in place of whatever is there, or says why it cannot go. */
export function takeToCrowd(ticket: Ticket): void {
  const bar = crowdBar(ticket);
  if (bar) return toast(bar, 'bad');
  floorTicketOf(ticket.user).load(ticket);
  acting.name = ticket.user;
  screenName.value = 'Floor';
  floorTab.value = 'Crowd';
}

/** The edit that makes the staged ticket exactly `request`. An edit keeps a key unless it is given as null. */
export function rewriting(staged: Ticket, request: TicketRequest): CommandRequest {
  const keys = Object.keys({ ...staged.request, ...request });
  const whole = Object.fromEntries(keys.map((key) => [key, request[key] ?? null]));
  return { type: 'editTicket', by: staged.user, ticket: staged.number, request: whole };
}
