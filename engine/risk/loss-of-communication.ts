import type { Outbox } from '../model/outbox.ts';
import { formatCount } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { Connection } from '../model/risk-state.ts';
import { formatDuration } from '../model/time.ts';
import type { Members } from '../venue/members.ts';
import { LOSS_RULES } from './connections.ts';
import type { CancellableOrders, RemovableQuotes } from './enforcement.ts';

export interface LossParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly open: CancellableOrders;
  readonly quotes: RemovableQuotes;
}

export function lossReason({ id, port, lostBy, timeout }: Connection): Reason {
  const causes = {
    timeout: `sent no heartbeat for ${formatDuration(timeout)}`,
    drop: 'was dropped',
    restart: 'was lost when Outcry stopped',
  };
  return reason(
    'disconnected',
    LOSS_RULES[port],
    `${port.toUpperCase()} connection ${id} ${causes[lostBy ?? 'drop']}.`,
  );
}

/**
 * Options 3 §18(b) to (d) and (h). An SQF loss takes all of that badge's quotes, whichever connection sent
 * them. A FIX or OTTO loss takes, if elected, only the orders that came through that connection.
 */
export function cancelAfterLoss({ out, members, open, quotes }: LossParts, connection: Connection): void {
  const { id, user, port, cancelOnDisconnect } = connection;
  const why = lossReason(connection);
  let affected: number;
  let outcome: string;
  if (port === 'sqf') {
    affected = quotes.removeEverywhere(members.user(user), why);
    outcome = `Quotes in ${formatCount(affected)} series were cancelled.`;
  } else {
    const orders = open.withdrawableOf(user).filter(({ terms }) => terms.connection === id);
    if (cancelOnDisconnect) for (const order of orders) order.handler.cancel(order, why);
    affected = cancelOnDisconnect ? orders.length : 0;
    const count = `${formatCount(orders.length)} ${orders.length === 1 ? 'order' : 'orders'}`;
    outcome = cancelOnDisconnect
      ? `${count} cancelled.`
      : `${count} still live, as cancellation was not elected.`;
  }
  // A restart loses every connection, so send a notice only for those that had orders or quotes affected.
  if (connection.lostBy === 'restart' && affected === 0) return;
  out.emit({
    type: 'notice',
    at: out.now,
    to: user,
    kind: 'logoff',
    text: `${why.text} ${outcome}`,
    rule: why.rule,
  });
}
