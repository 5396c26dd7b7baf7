/** The order ids that a drill's staged tickets will have once released. */
import type { Command, TicketRequest } from '../../../../engine/index.ts';

/** What staging gives a ticket's order, and its contra side, when the request names no id. */
const GIVEN_ID = /^S[1-9]\d*(-C)?$/;

export class TicketIds {
  private readonly named = new Map<string, string>();
  /** By ticket number, until duplicating a basket of unknown size loses the count. */
  private readonly owners: string[] = [];
  private counted = true;
  private latestUser: string | undefined;

  learn(command: Command): void {
    if (command.type === 'editTicket' && command.request) this.name(command.by, command.request);
    if (command.type === 'stage') for (const { request } of command.tickets) this.name(command.by, request);
    if (command.type !== 'stage' && command.type !== 'duplicateTickets') return;
    this.latestUser = command.by;
    this.counted &&= command.tickets !== undefined;
    if (this.counted) this.owners.push(...[...new Set<unknown>(command.tickets)].map(() => command.by));
  }

  ownerOf(id: string): string | undefined {
    if (this.named.has(id) || !GIVEN_ID.test(id)) return this.named.get(id);
    return this.owners[parseInt(id.slice(1)) - 1] ?? (this.counted ? undefined : this.latestUser);
  }

  private name(user: string, { id, contra }: TicketRequest): void {
    for (const each of [id, (contra as TicketRequest | null | undefined)?.id]) {
      if (typeof each === 'string' || typeof each === 'number') this.named.set(String(each), user);
    }
  }
}
