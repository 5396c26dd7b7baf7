/** FIX DROP: copies of a firm's executions and order events, whichever user and port they came from. */
import type { Gateway, PortContext } from '../wire/gateway.ts';
import { EXEC_TYPE, executionReport, type Execution } from './app/execution-report.ts';
import { Reports } from './app/reports.ts';
import { REJECT, TAG } from './codec/dictionary.ts';
import { describeFix } from './codec/message.ts';
import { FixAcceptor, type FixAccount } from './session/acceptor.ts';
import { FixPeer } from './session/peer.ts';

export class DropGateway implements Gateway {
  readonly decode: Gateway['decode'] = (message) => describeFix(message);
  private readonly reports: Reports;
  private readonly acceptor: FixAcceptor;
  private readonly byFirm = new Map<string, FixAccount[]>();
  private accountCount = 0;

  constructor(context: PortContext) {
    this.reports = Reports.of(context);
    this.acceptor = new FixAcceptor(context, 'drop', {
      logOn: (link, user, heartbeatMs) => {
        link.logOn(user, heartbeatMs);
        return undefined;
      },
      receive: (account, message) =>
        account.reject(message, REJECT.messageType, TAG.MsgType, 'FIX DROP only reports.'),
    });
    this.reports.drop = {
      follows: (user) => this.accountCount > 0 && this.byFirm.has(this.reports.firmOf(user)),
      hear: (execution) => this.copy(execution),
    };
    this.committed();
  }

  readonly accept: Gateway['accept'] = (link) => new FixPeer(this.acceptor, link);

  report(): void {
    // The FIX gateway feeds `Reports`, which calls `copy`.
  }

  newDay(): void {
    this.acceptor.newDay();
  }

  /** A new account starts between turns, when the blotters are level with the engine. Its Logon leaves only then. */
  committed(): void {
    const { accounts } = this.acceptor;
    if (accounts.size === this.accountCount) return;
    this.accountCount = accounts.size;
    this.byFirm.clear();
    for (const account of accounts.values()) {
      const firm = this.reports.firmOf(account.user);
      this.byFirm.set(firm, [...(this.byFirm.get(firm) ?? []), account]);
    }
  }

  private copy(execution: Execution): void {
    if (execution.type === EXEC_TYPE.rejected || execution.type === EXEC_TYPE.restated) return;
    const body = executionReport(execution, true);
    for (const account of this.byFirm.get(this.reports.firmOf(execution.record.order.by)) ?? [])
      account.send('8', body);
  }
}
