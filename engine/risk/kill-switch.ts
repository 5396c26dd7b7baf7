import type { Outbox } from '../core/outbox.ts';
import type { Members } from '../directory/members.ts';
import type { KillSwitchCommand } from '../model/commands.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, Refusal, refuse } from '../model/reason.ts';
import type { OpenOrders } from '../orders/open-orders.ts';
import type { LockOuts } from './lock-outs.ts';

const RULE = 'Options 3 §17(a)';

export interface KillSwitchParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly open: OpenOrders;
  readonly lockOuts: LockOuts;
}

/** Options 3 §17: cancels the named users' orders, not their quotes, and blocks new ones. */
export function pullKillSwitch(parts: KillSwitchParts, command: KillSwitchCommand): void {
  const { out, open, lockOuts } = parts;
  for (const user of usersReached(parts.members, command)) {
    const orders = open.withdrawableOf(user.id);
    const cancelled = reason(
      'kill-switch',
      `${RULE}(1)`,
      `${command.by} pulled the Kill Switch for ${user.id}.`,
    );
    for (const order of orders) order.desk.cancel(order, cancelled);

    const blocked = `The Kill Switch blocks ${user.id}'s orders until Market Operations enables re-entry.`;
    lockOuts.lock({
      user: user.id,
      cause: 'kill-switch',
      reason: reason('kill-switch', `${RULE}(2)`, blocked),
    });

    const count = `${formatCount(orders.length)} ${orders.length === 1 ? 'order' : 'orders'}`;
    const text = `Kill Switch processed for ${user.id}: ${count} cancelled, and new orders are blocked.`;
    for (const to of new Set([user.id, command.by])) {
      out.emit({ type: 'notice', at: out.now, to, kind: 'kill-switch', text, rule: RULE });
    }
  }
}

function usersReached(members: Members, command: KillSwitchCommand): User[] {
  const { firm } = members.user(command.by);
  if (command.port === 'sqf') {
    const text = 'A Kill Switch request goes through FIX or OTTO.';
    throw new Refusal({ code: 'port', text, rule: `${RULE}(1)`, field: 'port' });
  }
  if (command.users.length === 0) refuse('missing', 'Name at least one user.', 'users');
  return [...new Set(command.users)].map((id) => members.colleague(id, firm, 'users', RULE));
}
