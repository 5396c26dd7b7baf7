/** FIX order entry: hands each application message to its handler, and sends what the engine makes of it. */
import type { Command, ExchangeEvent, Problem } from '../../../engine/index.ts';
import type { Gateway, PortContext } from '../wire/gateway.ts';
import type { Link } from '../wire/link.ts';
import { allocations } from './app/allocations.ts';
import { changes } from './app/changes.ts';
import { BUSINESS_REJECT_REASON } from './app/codes.ts';
import { executionReport } from './app/execution-report.ts';
import { fail, sentence, translating, Untranslatable } from './app/fields.ts';
import { isKillSwitchNews, killSwitch, killSwitchNotices } from './app/kill-switch.ts';
import { newOrders } from './app/new-orders.ts';
import { businessReject } from './app/rejects.ts';
import { Reports } from './app/reports.ts';
import type { Handler, Request, Watcher } from './app/request.ts';
import { describeFix, type FixMessage } from './codec/message.ts';
import { FixAcceptor, type FixAccount } from './session/acceptor.ts';
import { FixPeer } from './session/peer.ts';

const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  Object.entries({
    D: newOrders,
    AB: newOrders,
    s: newOrders,
    As: newOrders,
    F: changes,
    G: changes,
    AC: changes,
    J: allocations,
    UDA: killSwitch,
  }),
);

export class FixGateway implements Gateway {
  readonly decode: Gateway['decode'] = (message) => describeFix(message);
  private readonly context: PortContext;
  private readonly reports: Reports;
  private readonly acceptor: FixAcceptor;
  /** Set while a client's own command is carried out. */
  private watcher: Watcher | undefined;

  constructor(context: PortContext) {
    this.context = context;
    this.reports = Reports.of(context);
    this.acceptor = new FixAcceptor(context, 'fix', {
      logOn: (link, user, heartbeatMs) => this.logOn(link, user, heartbeatMs),
      beginSession: (account) => this.reports.restate(account.user),
      receive: (account, message) => this.receive(account, message),
    });
    this.reports.owner = {
      hear: (execution) =>
        this.acceptor.accounts.get(execution.record.order.by)?.send('8', executionReport(execution, false)),
    };
  }

  readonly accept: Gateway['accept'] = (link) => new FixPeer(this.acceptor, link);

  /** DROP's reports come from here too. */
  report(events: readonly ExchangeEvent[]): void {
    const { reports, acceptor, context } = this;
    for (const event of events) reports.report(event, this.watcher?.(event));
    if (!events.some(isKillSwitchNews)) return;
    for (const [user, notice] of killSwitchNotices(events, context.exchange))
      acceptor.accounts.get(user)?.send('UDC', notice);
  }

  newDay(): void {
    this.reports.newDay();
    this.acceptor.newDay();
  }

  committed(): void {
    this.reports.blotter.committed();
  }

  private receive(account: FixAccount, message: FixMessage): void {
    const { context, reports } = this;
    const sender = { by: account.user, connection: account.link?.connection };
    const request: Request = {
      context,
      reports,
      account,
      message,
      sender,
      apply: (command, watcher) => this.apply(command, watcher),
    };
    const handler = HANDLERS.get(message.type);
    if (!handler) throw new Error(`The dictionary lets in ${message.type}, which has no handler.`);
    const reject = (problem: Problem): void => {
      if (!BUSINESS_REJECT_REASON.has(problem.code)) handler.reject(request, problem);
      else account.send('j', businessReject(message, problem));
    };
    translating(() => {
      const firm = reports.firmOf(account.user);
      if ((message.get(50) ?? firm) !== firm)
        fail('other-firm', `${account.user} acts only for ${firm}, so tag 50 must be ${firm} or left out.`);
      handler.carryOut(request);
    }, reject);
  }

  private apply(command: Command, watcher: Watcher): void {
    this.watcher = watcher;
    try {
      for (const event of this.context.apply(command))
        if (event.type === 'refused') throw new Untranslatable(event.problem);
    } finally {
      this.watcher = undefined;
    }
  }

  /** The dialect has no tags for Options 3 §18. HeartBtInt is the time-out, unless the member has lodged one. */
  private logOn(link: Link, user: string, heartbeatMs: number): string | undefined {
    const { lodged } = this.context.exchange.inspect.risk.firm(this.reports.firmOf(user));
    const hasLodged = lodged.some(
      (each) => each.user === user && each.port === 'fix' && each.timeout !== undefined,
    );
    const connection = link.connect(user, 'fix', hasLodged ? {} : { timeout: heartbeatMs });
    return 'text' in connection ? sentence(connection) : undefined;
  }
}
