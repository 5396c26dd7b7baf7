import type { Outbox } from '../core/outbox.ts';
import type { Members } from '../directory/members.ts';
import type { ReenableCommand } from '../model/commands.ts';
import type { FactReader, LockOut } from '../model/facts.ts';
import type { User } from '../model/participants.ts';
import { refuse, type Reason } from '../model/reason.ts';

/** Users who may not enter orders until Market Operations sets their re-entry indicator. */
export class LockOuts {
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly users = new Map<string, LockOut>();

  constructor(out: Outbox, members: Members, facts: FactReader) {
    this.out = out;
    this.members = members;
    for (const lockOut of facts('lockOut')) this.users.set(lockOut.user, lockOut);
  }

  all(): LockOut[] {
    return [...this.users.values()].sort((a, b) => (a.user < b.user ? -1 : 1));
  }

  orderFault(user: User): Reason | undefined {
    return this.users.size === 0 ? undefined : this.users.get(user.id)?.reason;
  }

  lock(user: User, why: Reason): void {
    if (this.users.has(user.id)) return;
    const lockOut = { user: user.id, since: this.out.now, reason: why };
    this.users.set(user.id, lockOut);
    this.out.save('lockOut', user.id, lockOut);
  }

  reenable(command: ReenableCommand): void {
    const { members, out } = this;
    const named = command.user ?? command.firm ?? refuse('missing', 'Name a user or a firm.', 'user');
    const users =
      command.user === undefined ? members.usersOf(members.firm(named).id) : [members.user(named, 'user')];
    const locked = users.filter((user) => this.users.has(user.id));
    if (locked.length === 0) refuse('not-locked-out', `${named} is not locked out.`);

    for (const user of locked) {
      this.users.delete(user.id);
      out.save('lockOut', user.id, undefined);
      const { clearingMember, clearingNotices } = members.firm(user.firm);
      const text = `Market Operations has enabled re-entry for ${user.id}.`;
      for (const to of clearingNotices && clearingMember ? [user.id, clearingMember] : [user.id]) {
        out.emit({ type: 'notice', at: out.now, to, kind: 'reentry', text, rule: 'Options 3 §17(a)(2)' });
      }
    }
  }
}
