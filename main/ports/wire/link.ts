/**
 * One client's socket. It is supervised on the wall clock, whatever the exchange clock does, and everything that a
 * client can make the host hold is bounded.
 */
import type { Socket } from 'node:net';
import { socketConnectionId, type Interference, type WirePort } from '../../../api/index.ts';
import type { Connection, Instant, Port, PortElections, Problem } from '../../../engine/index.ts';
import type { Access } from './access.ts';
import type { PortContext } from './gateway.ts';

/** Passes bytes on in order, each no sooner than the delay that it was given. */
class DelayLine {
  /** What it holds. */
  bytes = 0;
  private readonly deliver: (chunk: Buffer) => void;
  private held: { readonly chunk: Buffer; readonly due: number }[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(deliver: (chunk: Buffer) => void) {
    this.deliver = deliver;
  }

  pass(chunk: Buffer, delayMs: number): void {
    if (delayMs === 0 && this.held.length === 0) return this.deliver(chunk);
    this.held.push({ chunk, due: performance.now() + delayMs });
    this.bytes += chunk.length;
    this.timer ??= setTimeout(() => this.deliverDue(), delayMs);
  }

  /** Delivers everything now. */
  flush(): void {
    const { held } = this;
    this.stop();
    for (const { chunk } of held) this.deliver(chunk);
  }

  /** Drops everything. */
  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    this.bytes = 0;
  }

  private deliverDue(): void {
    const now = performance.now();
    const waiting = this.held.findIndex(({ due }) => due > now);
    for (const { chunk } of this.held.splice(0, waiting < 0 ? Infinity : waiting)) {
      this.bytes -= chunk.length;
      this.deliver(chunk);
    }
    const [next] = this.held;
    this.timer = next && setTimeout(() => this.deliverDue(), next.due - now);
  }
}

/** The protocol's end of one socket. If a method throws, only that socket is closed. */
export interface Peer {
  receive(chunk: Buffer): void;
  /** Called many times a second, for heartbeats and for a replay that has waited for the reader. */
  tick(): void;
  /** The client has been silent past its time-out. The link closes next, so this is the last chance to say why. */
  timedOut?(): void;
  closed(): void;
}

export interface LinkLimits {
  readonly logOnMs: number;
  /** What may wait for a client that does not read. */
  readonly backlogBytes: number;
}

export const LINK_LIMITS: LinkLimits = { logOnMs: 10_000, backlogBytes: 16 * 2 ** 20 };
/** Past this many reads that the engine has not yet seen, TCP holds the client back. */
const MOST_READS_WAITING = 4;
/** A replay stops at this backlog, and goes on when the client has caught up. */
const REPLAY_BYTES = 2 ** 20;
/** How long a closed link's last messages may take to leave. */
const LINGER_MS = 2000;

export interface LinkParts {
  readonly context: PortContext;
  readonly access: Access;
  readonly limits: LinkLimits;
  readonly log: { add(link: Link, direction: 'in' | 'out', bytes: Buffer, at: Instant): void };
  /** Runs the job in a turn of the sequencer. */
  run(link: Link, job: () => void): void;
  /** Runs it ahead of anything that another link has sent. */
  runNext(job: () => void): void;
}

export class Link {
  readonly id: number;
  readonly port: WirePort;
  readonly address: string;
  /** Set once it has logged on. */
  user: string | undefined;
  /** Its id in the engine, on a port that trades. */
  connection: string | undefined;
  /** The silence after which it is logged off. */
  timeoutMs: number;
  interference: Interference = { silenced: false, delayMs: 0 };
  /** Why it closed. */
  ending: string | undefined;

  private readonly socket: Socket;
  private readonly parts: LinkParts;
  private readonly inward = new DelayLine((chunk) => this.heard(chunk));
  private readonly outward = new DelayLine((chunk) => this.socket.write(chunk));
  private readonly openedAt = performance.now();
  private heardAt = this.openedAt;
  private wroteAt = this.openedAt;
  /** Silence is measured up to here, because what came during a long turn is read only after it. */
  private turnEndedAt = this.openedAt;
  private peer: Peer | undefined;
  private unsent: Buffer[] = [];
  private unsentBytes = 0;
  private readsWaiting = 0;
  private isLoggedOff = false;

  constructor(id: number, port: WirePort, socket: Socket, parts: LinkParts, accept: (link: Link) => Peer) {
    this.id = id;
    this.port = port;
    this.address = socket.remoteAddress ?? '';
    this.socket = socket;
    this.parts = parts;
    this.timeoutMs = parts.limits.logOnMs;
    parts.run(this, () => (this.peer = accept(this)));
    socket.setNoDelay(true);
    socket.on('data', (chunk: Buffer) => {
      this.inward.pass(chunk, this.interference.delayMs);
      this.pace();
    });
    // A socket error is always followed by `close`, which is handled.
    socket.on('error', () => undefined);
    socket.on('close', () => parts.run(this, () => this.close('The client closed the connection.')));
  }

  /** Wall-clock time since the client last sent anything. */
  get quietMs(): number {
    return performance.now() - this.heardAt;
  }

  /** Wall-clock time since anything was written to it. */
  get idleMs(): number {
    return performance.now() - this.wroteAt;
  }

  /** Whether a replay may write more now. */
  get hasRoom(): boolean {
    return this.ending === undefined && this.backlog < REPLAY_BYTES;
  }

  private get backlog(): number {
    return this.unsentBytes + this.outward.bytes + this.socket.writableLength;
  }

  /** Whether the user exists, and may log on from here with this password. */
  authenticates(user: string, password: string | undefined): boolean {
    const known = this.parts.context.exchange.inspect.users().some(({ id }) => id === user);
    return known && this.parts.access.authenticates(this.address, user, password);
  }

  /** For a port that only reports. */
  logOn(user: string, timeoutMs: number): void {
    this.user = user;
    this.timeoutMs = timeoutMs;
  }

  /** Begins a Session of Connectivity (Options 3 §18), which ends when the link does. Else says why it cannot. */
  connect(user: string, port: Port, asked: PortElections = {}): Connection | Problem {
    const id = socketConnectionId(user, port);
    for (const event of this.parts.context.apply({ type: 'connect', id, by: user, port, ...asked })) {
      if (event.type === 'refused') return event.problem;
      if (event.type !== 'connection' || event.connection.id !== id) continue;
      this.connection = id;
      this.logOn(user, event.connection.timeout);
      return event.connection;
    }
    throw new Error('The engine did not answer a connection.');
  }

  /** Notes a whole message from the client, for the Journal. */
  received(message: Buffer): void {
    this.parts.log.add(this, 'in', message, this.parts.context.now);
  }

  /** Sends one whole message, once the turn has been committed. */
  write(message: Buffer): void {
    if (this.ending !== undefined) return;
    this.parts.log.add(this, 'out', message, this.parts.context.now);
    this.unsent.push(message);
    this.unsentBytes += message.length;
    this.wroteAt = performance.now();
  }

  /**
   * What has been written still goes out. The engine hears of the loss after the current job, so `report` may call
   * this.
   */
  close(why: string, cause?: 'timeout'): void {
    if (this.ending !== undefined) return;
    this.ending = why;
    this.peer?.closed();
    const { connection: id, parts } = this;
    if (id === undefined || this.isLoggedOff) return;
    parts.runNext(() => {
      if (!this.isLoggedOff) parts.context.apply({ type: 'drop', id, cause });
    });
  }

  /** The engine has ended its Session of Connectivity, whose id a later link may take. */
  loggedOff(): void {
    this.isLoggedOff = true;
    this.close('The exchange logged it off.');
  }

  /** Closes it at once, with nothing more sent. */
  cut(why: string): void {
    this.unsent = [];
    this.socket.destroy();
    this.inward.stop();
    this.outward.stop();
    this.parts.run(this, () => this.close(why));
  }

  interfere(change: Partial<Interference>): void {
    this.interference = { ...this.interference, ...change };
    this.pace();
  }

  /** In a turn. */
  tick(): void {
    if (this.ending !== undefined) return;
    this.pace();
    if (this.user === undefined) {
      if (performance.now() - this.openedAt > this.timeoutMs) this.close('It did not log on in time.');
    } else if (this.readsWaiting === 0 && this.turnEndedAt - this.heardAt >= this.timeoutMs) {
      this.peer?.timedOut?.();
      this.close('It sent no heartbeat within its time-out.', 'timeout');
    } else this.peer?.tick();
  }

  /** After a commit. Returns whether the link is still open. */
  release(): boolean {
    this.turnEndedAt = performance.now();
    if (this.backlog > this.parts.limits.backlogBytes && !this.socket.destroyed)
      this.cut('It fell too far behind in reading.');
    if (this.unsent.length > 0)
      this.outward.pass(
        Buffer.concat(this.unsent),
        this.ending === undefined ? this.interference.delayMs : 0,
      );
    this.unsent = [];
    this.unsentBytes = 0;
    if (this.ending === undefined) return true;
    this.inward.stop();
    this.outward.flush();
    this.socket.resume().end();
    setTimeout(() => this.socket.destroy(), LINGER_MS).unref();
    return false;
  }

  private heard(chunk: Buffer): void {
    if (this.ending !== undefined) return;
    this.heardAt = performance.now();
    this.readsWaiting++;
    this.parts.run(this, () => {
      this.readsWaiting--;
      this.pace();
      if (this.ending === undefined) this.peer?.receive(chunk);
    });
  }

  private pace(): void {
    const isFull = this.readsWaiting >= MOST_READS_WAITING || this.inward.bytes > REPLAY_BYTES;
    if (this.ending === undefined && (this.interference.silenced || isFull)) this.socket.pause();
    else this.socket.resume();
  }
}
