import {
  DAY_MS,
  fields,
  formatInstant,
  type Command,
  type Instant,
  type SeriesName,
  type TicketRequest,
} from '../../../../engine/index.ts';
import type { YamlNode } from '../../../files/yaml-node.ts';
import type { Setup } from '../../../simulation/setups/setup.ts';

/** What staging gives a ticket's order, and its contra side, when the request names no id. */
const GIVEN_ID = /^S[1-9]\d*(-C\d*)?$/;

class TicketIds {
  private readonly named = new Map<string, string>();
  /**
   * Ids follow the ticket numbers. Once a basket of unknown size has been duplicated, later numbers cannot be
   * predicted.
   */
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

/** Five years. The exchange rolls through every day on the way, so a jump has a cost. */
const LONGEST_DRILL_MS = 1827 * DAY_MS;

export type MemberKind = 'user' | 'firm' | 'user or firm';

/** What a step may refer to while a drill is read: whatever the set-up and the steps above it made. */
export class Scope {
  readonly defaultSeries: SeriesName | undefined;
  /** Where the waits and jumps so far leave the exchange clock. */
  now: Instant;

  private readonly start: Instant;
  private readonly members = new Map<string, 'user' | 'firm'>();
  private readonly listed = new Set<SeriesName>();
  private readonly stocks = new Set<string>();
  private readonly connections = new Set<string>();
  private readonly owners = new Map<string, string>();
  private readonly tickets = new TicketIds();
  private readonly latestOrders = new Map<string, Command>();
  private readonly expectedRejections = new Set<Command | undefined>();

  constructor(setup: Setup, start: Instant, defaultSeries: SeriesName | undefined) {
    this.start = this.now = start;
    this.defaultSeries = defaultSeries;
    for (const command of setup.commands) this.learn(command);
  }

  /** Takes note of what a command will create. */
  learn(command: Command): void {
    this.tickets.learn(command);
    if (command.type === 'firm' || command.type === 'user') this.members.set(command.id, command.type);
    if (command.type === 'connect') this.connections.add(command.id);
    if (command.type === 'listClass') this.stocks.add(command.symbol);
    if (command.type === 'listSeries') for (const series of command.series) this.listed.add(series);
  }

  moveClock(to: Instant, at: YamlNode): void {
    if (to < this.now) at.fail(`The clock cannot go back: it is already ${formatInstant(this.now)}.`);
    if (to - this.start > LONGEST_DRILL_MS) at.fail('A drill may span at most five years.');
    this.now = to;
  }

  has(kind: MemberKind, id: string): boolean {
    const found = this.members.get(id);
    return kind === 'user or firm' ? found !== undefined : found === kind;
  }

  member(kind: MemberKind, node: YamlNode): string {
    const id = node.read(fields.memberId);
    return this.has(kind, id) ? id : node.fail(`There is no ${kind} ${id}.`);
  }

  connection(node: YamlNode): string {
    const id = node.read(fields.clientId);
    return this.connections.has(id) ? id : node.fail(`No step above connects ${fields.quoteValue(id)}.`);
  }

  /** As `series`, but a class's symbol stands for its stock. */
  instrument(node: YamlNode | undefined, parent: YamlNode): string {
    const symbol = fields.classSymbol.safeParse(node?.content).data;
    return symbol !== undefined && this.stocks.has(symbol) ? symbol : this.series(node, parent);
  }

  /** The series that `node` names, or else the drill's. It must have been listed. */
  series(node: YamlNode | undefined, parent: YamlNode): SeriesName {
    const series = node?.read(fields.series) ?? this.defaultSeries;
    if (series === undefined) return parent.fail('Name a series here, or give the drill a "series".');
    return this.listed.has(series) ? series : (node ?? parent).fail(`${series} is not a listed series.`);
  }

  /** The exchange keeps ids by user, but expectations name an order by its id alone. */
  claimOrderId(id: string, user: string, at: YamlNode): void {
    const owner = this.owners.get(id) ?? user;
    if (owner !== user) at.fail(`${owner} has already used the order id ${id} in this drill.`);
    this.owners.set(id, user);
  }

  hasOrder(id: string): boolean {
    return this.owners.has(id) || this.tickets.ownerOf(id) !== undefined;
  }

  ownerOf(id: string, at: YamlNode): string {
    return (
      this.owners.get(id) ??
      this.tickets.ownerOf(id) ??
      at.fail(`No step above enters an order ${fields.quoteValue(id)}.`)
    );
  }

  noteOrder(id: string, command: Command): void {
    this.latestOrders.set(id, command);
  }

  expectRejection(id: string): void {
    this.expectedRejections.add(this.latestOrders.get(id));
  }

  isRejectionExpected(command: Command): boolean {
    return this.expectedRejections.has(command);
  }
}
