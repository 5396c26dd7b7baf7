import type { KillSwitchCommand } from '../model/commands.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, Refusal, refuse } from '../model/reason.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import type { CancellableOrders } from './enforcement.ts';
import type { LockOuts } from './lock-outs.ts';

const RULE = 'Options 3 §17(a)';

export interface KillSwitchParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly members: Members;
  readonly open: CancellableOrders;
  readonly lockOuts: LockOuts;
}

/** Options 3 §17: cancels the orders of the named users or of the whole member, and blocks new ones. Quotes stay. */
export function pullKillSwitch(parts: KillSwitchParts, command: KillSwitchCommand): void {
  const { out, open } = parts;
  for (const user of usersReached(parts, command)) {
    const orders = open.withdrawableOf(user.id);
    const cancelled = reason(
      'kill-switch',
      `${RULE}(1)`,
      `${command.by} pulled the Kill Switch for ${user.id}.`,
    );
    for (const order of orders) order.handler.cancel(order, cancelled);

    block(parts, user);

    const count = `${formatCount(orders.length)} ${orders.length === 1 ? 'order' : 'orders'}`;
    const text = `Kill Switch processed for ${user.id}: ${count} cancelled, and new orders are blocked.`;
    for (const to of new Set([user.id, command.by])) {
      out.emit({ type: 'notice', at: out.now, to, kind: 'kill-switch', text, rule: RULE });
    }
  }
}

/** A user who joins a member that is blocked as a whole is blocked with the rest. */
export function extendKillSwitch(parts: KillSwitchParts, user: User): void {
  const group = groupOf(parts.venue, user);
  if (group !== undefined && parts.lockOuts.all().some((each) => each.group === group)) block(parts, user);
}

/** A whole member's users are let back in together. */
function groupOf(venue: VenueProfile, { firm }: User): string | undefined {
  return venue.killSwitchReach === 'member' ? `kill-switch ${firm}` : undefined;
}

function block({ venue, lockOuts }: KillSwitchParts, user: User): void {
  const group = groupOf(venue, user);
  const whose = group === undefined ? `${user.id}'s` : `all of ${user.firm}'s`;
  const text = `The Kill Switch blocks ${whose} orders until Market Operations enables re-entry.`;
  lockOuts.lock({
    user: user.id,
    cause: 'kill-switch',
    ...(group !== undefined && { group }),
    reason: reason('kill-switch', `${RULE}(2)`, text),
  });
}

function usersReached({ members, venue }: KillSwitchParts, command: KillSwitchCommand): User[] {
  const { firm } = members.user(command.by);
  if (command.port === 'sqf') {
    const text = 'A Kill Switch request goes through FIX or OTTO.';
    throw new Refusal({ code: 'port', text, rule: `${RULE}(1)`, field: 'port' });
  }
  const named = [...new Set(command.users)].map((id) => members.colleague(id, firm, 'users', RULE));
  if (venue.killSwitchReach === 'member') return [...members.usersOf(firm)];
  if (named.length === 0) refuse('missing', 'Name at least one user.', 'users');
  return named;
}
