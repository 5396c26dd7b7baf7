/** The server's side of SoupBinTCP: login, replay, heartbeats and the end of a session. */
import type { WirePort } from '../../../api/index.ts';
import type { StoredMap } from '../../journal/port-store.ts';
import type { PortContext } from '../wire/gateway.ts';
import type { Link, Peer } from '../wire/link.ts';
import { SoupAccount } from './account.ts';
import {
  bodyOf,
  LOGIN,
  LOGIN_4,
  LOGIN_ACCEPTED,
  LOGIN_REJECTED,
  packet,
  PacketReader,
  SERVER_HEARTBEAT,
} from './packets.ts';

const HEARTBEAT_MS = 1000;

export interface SoupApplication {
  readonly version: '3.00' | '4.10';
  /** Calls `link.connect` or `link.logOn`, or else says why the user may not log in. */
  logIn(link: Link, user: string, timeoutMs: number | undefined): string | undefined;
  /** A session's first messages, such as the directory: at a user's first login ever, and at each midnight after. */
  beginSession(account: SoupAccount): void;
  receive(account: SoupAccount, message: Buffer, link: Link): void;
}

export class SoupServer {
  readonly application: SoupApplication;
  private readonly context: PortContext;
  private readonly port: WirePort;
  private readonly users: StoredMap<true>;
  private readonly byUser = new Map<string, SoupAccount>();

  constructor(context: PortContext, port: WirePort, application: SoupApplication) {
    this.context = context;
    this.port = port;
    this.application = application;
    this.users = context.journal.ports.map(`${port} users`);
    for (const [user] of this.users.entries()) this.add(user);
  }

  /** Every user who has ever logged in. */
  get accounts(): ReadonlyMap<string, SoupAccount> {
    return this.byUser;
  }

  get session(): string {
    return this.context.date.replaceAll('-', '');
  }

  accept(link: Link): Peer {
    return new SoupPeer(this, link);
  }

  newDay(): void {
    for (const account of this.byUser.values()) {
      account.endSession();
      this.application.beginSession(account);
    }
  }

  open(user: string): SoupAccount {
    const known = this.byUser.get(user);
    if (known) return known;
    const account = this.add(user);
    this.users.set(user, true);
    this.application.beginSession(account);
    return account;
  }

  private add(user: string): SoupAccount {
    const account = new SoupAccount(user, this.context.journal.ports.stream(`${this.port} ${user}`));
    this.byUser.set(user, account);
    return account;
  }
}

class SoupPeer implements Peer {
  private readonly server: SoupServer;
  private readonly link: Link;
  private readonly reader = new PacketReader();
  private account: SoupAccount | undefined;

  constructor(server: SoupServer, link: Link) {
    this.server = server;
    this.link = link;
  }

  receive(chunk: Buffer): void {
    const { link } = this;
    for (const framed of this.reader.read(chunk)) {
      if (framed === 'malformed') return this.refuse('A packet is empty, or longer than any request.');
      link.received(framed);
      this.take(bodyOf(framed));
      if (link.ending !== undefined) return;
    }
  }

  tick(): void {
    const { link } = this;
    this.account?.replay();
    // A client that asked for a short time-out probably applies it to the server too, so heartbeats go out more often.
    if (link.idleMs >= Math.min(HEARTBEAT_MS, link.timeoutMs / 2))
      link.write(packet(SERVER_HEARTBEAT.encode({})));
  }

  closed(): void {
    if (this.account?.link === this.link) this.account.link = undefined;
  }

  private take(body: Buffer): void {
    const { account, link } = this;
    const type = body.toString('latin1', 0, 1);
    if (type === '+' || type === 'R') return;
    if (type === 'O') return link.close('It logged out.');
    if (!account) return type === 'L' ? this.logIn(body) : this.refuse('The first packet must be a login.');
    if (type !== 'U')
      return this.refuse('After its login, a client sends only data, heartbeats and a logout.');
    this.server.application.receive(account, body.subarray(1), link);
  }

  private logIn(body: Buffer): void {
    const { server, link } = this;
    const extended = server.application.version === '4.10' ? LOGIN_4.decode(body) : undefined;
    const login = extended ?? LOGIN.decode(body);
    const timeout = extended?.HeartbeatTimeout ?? '';
    if (!login || !/^\d*$/.test(login.RequestedSequence + timeout))
      return this.refuse('The login is malformed.', 'A');
    const user = login.Username.trim().toUpperCase();
    if (!link.authenticates(user, login.Password))
      return this.refuse('The user name or password is wrong.', 'A');
    if (!['', server.session].includes(login.RequestedSession))
      return this.refuse(`The only session is ${server.session}.`, 'S');
    if (server.accounts.get(user)?.link) return this.refuse(`${user} is already logged in.`, 'S');
    const problem = server.application.logIn(link, user, Number(timeout) || undefined);
    if (problem !== undefined) return this.refuse(problem, 'A');

    const account = (this.account = server.open(user));
    const wanted = Number(login.RequestedSequence);
    const from = wanted === 0 ? account.next : Math.min(wanted, account.next);
    link.write(packet(LOGIN_ACCEPTED.encode({ Session: server.session, Sequence: String(from) })));
    account.attach(link, from);
  }

  /** The protocol has no room for a reason, so a debug packet carries it. */
  private refuse(why: string, code?: 'A' | 'S'): void {
    const { link } = this;
    link.write(packet(Buffer.from(why.replace(/[^ -~]/g, '?'), 'latin1'), '+'));
    if (code) link.write(packet(LOGIN_REJECTED.encode({ Reason: code })));
    link.close(why);
  }
}
