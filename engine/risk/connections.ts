/** Client Applications and their heartbeats (Options 3 §18). `loss-of-communication.ts` says what a loss takes. */
import { cite, type Citation } from '../model/citations.ts';
import type { FactReader, FactValues } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import { PORTS, type Port, type User } from '../model/participants.ts';
import { reason, Refusal, refuse, type Reason } from '../model/reason.ts';
import type {
  ConnectCommand,
  ConnectionCommand,
  LodgeCommand,
  PortElections,
} from '../model/risk-commands.ts';
import type { Connection, LossCause } from '../model/risk-state.ts';
import type { Venue } from '../model/venues.ts';
import { requireOneOf } from '../model/well-formed.ts';
import { requireWithin } from '../venue/bounds.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import type { Timer, Timers } from '../venue/timers.ts';
import { DEFAULT_TIMEOUTS_MS, TIMEOUT_BOUNDS } from './bounds.ts';

export const LOSS_RULES: Readonly<Record<Port, Citation>> = {
  sqf: 'Options 3 §18(b)',
  otto: 'Options 3 §18(c)',
  fix: 'Options 3 §18(d)',
};

export const MAX_CONNECTIONS = 10_000;

export type Lodged = FactValues['lodged'];

export interface ConnectionParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly timers: Timers;
  readonly members: Members;
}

export class Connections {
  /** Called for each connection that is lost. */
  onLoss: ((connection: Connection) => void) | undefined = undefined;

  private readonly parts: ConnectionParts;
  private readonly connections = new Map<string, Connection>();
  private readonly lodged = new Map<string, Lodged>();
  private readonly deadlines = new Map<string, Timer>();

  constructor(parts: ConnectionParts, facts: FactReader) {
    this.parts = parts;
    for (const lodged of facts('lodged')) this.lodged.set(`${lodged.user} ${lodged.port}`, lodged);
    for (const connection of facts('connection')) this.track(connection);
  }

  all(): Connection[] {
    return [...this.connections.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  find(id: string): Connection | undefined {
    return this.connections.get(id);
  }

  lodgedFor(user: string): Lodged[] {
    return PORTS.flatMap((port) => this.lodged.get(`${user} ${port}`) ?? []);
  }

  /** The connection that a command names. Refuses one that is unknown, another user's or on another port. */
  carrying(id: string | undefined, user: User, port?: Port): Connection | undefined {
    if (id === undefined) return undefined;
    const connection = this.named(id, 'connection');
    if (connection.user !== user.id) {
      refuse('other-user', `Connection ${id} is ${connection.user}'s, not ${user.id}'s.`, 'connection');
    }
    if (port !== undefined && port !== connection.port) {
      refuse(
        'wrong-port',
        `Connection ${id} is to ${connection.port.toUpperCase()}, not ${port.toUpperCase()}.`,
        'connection',
      );
    }
    return connection;
  }

  /** Why nothing can come through the connection. */
  rejection(id: string | undefined): Reason | undefined {
    const connection = id === undefined ? undefined : this.connections.get(id);
    if (connection?.state !== 'logged-off') return undefined;
    return reason(
      'logged-off',
      LOSS_RULES[connection.port],
      `Connection ${connection.id} is logged off. Reconnect it first.`,
    );
  }

  requireUp(id: string | undefined, user: User): void {
    const rejection = this.rejection(this.carrying(id, user)?.id);
    if (rejection) throw new Refusal({ ...rejection, field: 'connection' });
  }

  lodge(command: LodgeCommand): void {
    const { out, members } = this.parts;
    const { user, port, timeout, cancelOnDisconnect } = command;
    requireElections(this.parts.venue.id, members.user(user, 'user'), port, command);
    this.keep({ user, port, timeout, cancelOnDisconnect });
    out.emit({ type: 'riskSetting', at: out.now, user, setting: command });
  }

  connect(command: ConnectCommand): void {
    const { id, port, timeout, cancelOnDisconnect } = command;
    const user = this.parts.members.user(command.by);
    requireElections(this.parts.venue.id, user, port, command);
    const earlier = this.connections.has(id) ? this.carrying(id, user, port) : undefined;
    if (earlier && earlier.state !== 'logged-off')
      refuse('connected', `Connection ${id} is already up.`, 'id');
    if (!earlier && this.connections.size >= MAX_CONNECTIONS) {
      refuse(
        'too-many-connections',
        `A workspace knows at most ${MAX_CONNECTIONS} connections. Reuse an id.`,
        'id',
      );
    }

    const lodged = this.lodged.get(`${user.id} ${port}`);
    // A lodged time-out lasts only until the member selects another one itself (§18(e)(2)).
    if (timeout !== undefined && lodged?.timeout !== undefined && timeout !== lodged.timeout) {
      this.keep({ ...lodged, timeout: undefined });
    }
    this.change({
      id,
      user: user.id,
      port,
      timeout: timeout ?? lodged?.timeout ?? DEFAULT_TIMEOUTS_MS[port],
      timeoutFrom: timeout !== undefined ? 'session' : lodged?.timeout !== undefined ? 'lodged' : 'default',
      cancelOnDisconnect: port === 'sqf' || (cancelOnDisconnect ?? lodged?.cancelOnDisconnect ?? false),
      asked: { timeout, cancelOnDisconnect },
      state: 'connected',
      since: this.parts.out.now,
    });
  }

  signal({ type, id, cause }: ConnectionCommand): void {
    const connection = this.named(id, 'id');
    const rejection = this.rejection(id);
    if (rejection) throw new Refusal({ ...rejection, field: 'id' });
    if (type === 'drop') return this.logOff(connection, cause === 'timeout' ? cause : 'drop');
    // The time-out runs from the last heartbeat, so a second `silence` must not restart it.
    if (type === 'silence' && connection.state === 'silent') return;
    this.change({
      ...connection,
      state: type === 'silence' ? 'silent' : 'connected',
      since: this.parts.out.now,
    });
  }

  loseAll(): void {
    for (const connection of this.all())
      if (connection.state !== 'logged-off') this.logOff(connection, 'restart');
  }

  private named(id: string, field: string): Connection {
    return this.connections.get(id) ?? refuse('unknown-connection', `There is no connection ${id}.`, field);
  }

  private keep(lodged: Lodged): void {
    const key = `${lodged.user} ${lodged.port}`;
    this.lodged.set(key, lodged);
    this.parts.out.save('lodged', key, lodged);
  }

  /** Goes in order of id, so that simultaneous time-outs happen in the same order after a restore. */
  private logOffOverdue(): void {
    for (const connection of this.all()) {
      const { state, since, timeout } = connection;
      if (state === 'silent' && since + timeout <= this.parts.out.now) this.logOff(connection, 'timeout');
    }
  }

  private logOff(connection: Connection, lostBy: LossCause): void {
    const lost: Connection = { ...connection, state: 'logged-off', since: this.parts.out.now, lostBy };
    this.change(lost);
    this.onLoss?.(lost);
  }

  private change(connection: Connection): void {
    const { out } = this.parts;
    this.track(connection);
    out.save('connection', connection.id, connection);
    out.emit({ type: 'connection', at: out.now, user: connection.user, connection });
  }

  private track(connection: Connection): void {
    const { id, state, since, timeout } = connection;
    this.connections.set(id, connection);
    this.parts.timers.cancel(this.deadlines.get(id));
    this.deadlines.delete(id);
    if (state !== 'silent') return;
    this.deadlines.set(
      id,
      this.parts.timers.schedule(since + timeout, () => this.logOffOverdue()),
    );
  }
}

function requireElections(
  venue: Venue,
  user: User,
  port: Port,
  { timeout, cancelOnDisconnect }: PortElections,
): void {
  requireOneOf(PORTS, port, 'port');
  requireWithin(TIMEOUT_BOUNDS[port], timeout, 'timeout');
  if (port !== 'sqf') return;
  if (user.role !== 'market-maker') {
    const text = `SQF is for Market Makers, and ${user.id} is not a Market Maker's badge.`;
    throw new Refusal({ code: 'port', text, rule: cite(venue, 'Options 3 §7, Supp. .03(C)'), field: 'port' });
  }
  if (cancelOnDisconnect !== false) return;
  const text = 'Losing an SQF connection always cancels quotes. That cannot be turned off.';
  throw new Refusal({ code: 'not-optional', text, rule: 'Options 3 §18(e)', field: 'cancelOnDisconnect' });
}
