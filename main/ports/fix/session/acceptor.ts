/** The exchange's side of FIX sessions on one port. The application sees only sound messages, in sequence. */
import { ensure } from '../../../../engine/index.ts';
import type { StoredMap } from '../../../journal/port-store.ts';
import type { PortContext } from '../../wire/gateway.ts';
import type { Link } from '../../wire/link.ts';
import { COMP_IDS, type FixPort } from '../codec/dictionary.ts';
import type { FixMessage } from '../codec/message.ts';
import { SessionAccount, type FixAccount, type SessionState } from './account.ts';

export type { FixAccount };

export interface FixApplication {
  /** Calls `link.connect` or `link.logOn`, or else says why the user may not log on. The grace is added after. */
  logOn(link: Link, user: string, heartbeatMs: number): string | undefined;
  /** A day's first messages: after a user's first Logon ever, and at each midnight from then on. */
  beginSession?(account: FixAccount): void;
  receive(account: FixAccount, message: FixMessage): void;
}

export class FixAcceptor {
  readonly port: FixPort;
  readonly application: FixApplication;
  readonly compId: string;
  private readonly context: PortContext;
  private readonly states: StoredMap<SessionState>;
  /** Also those whose every Logon was refused, since a refusal takes a number. */
  private readonly known = new Map<string, SessionAccount>();
  private readonly admitted = new Map<string, SessionAccount>();

  constructor(context: PortContext, port: FixPort, application: FixApplication) {
    this.context = context;
    this.port = port;
    this.application = application;
    this.compId = COMP_IDS[context.exchange.venue];
    this.states = context.journal.ports.map(`${port} sessions`);
    for (const [user, { hasLoggedOn }] of this.states.entries()) {
      const account = this.accountOf(user);
      if (hasLoggedOn) this.admitted.set(user, account);
    }
  }

  /** Everyone who has ever logged on. */
  get accounts(): ReadonlyMap<string, FixAccount> {
    return this.admitted;
  }

  newDay(): void {
    const why = 'The day has ended. Sequence numbers start again at 1.';
    for (const account of this.known.values()) {
      const { link } = account;
      if (link) account.logOut(link, why);
      link?.close(why);
      account.reset();
      if (account.hasLoggedOn) this.application.beginSession?.(account);
    }
  }

  accountOf(user: string): SessionAccount {
    return ensure(this.known, user, () => {
      const sent = this.context.journal.ports.stream(`${this.port} ${user}`);
      return new SessionAccount(user, this.compId, sent, this.states);
    });
  }

  admit(account: SessionAccount): void {
    if (this.admitted.has(account.user)) return;
    this.admitted.set(account.user, account);
    this.application.beginSession?.(account);
  }
}
