import type { Outbox } from '../core/outbox.ts';
import type { QuotingCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import { LOCK_ELECTIONS } from '../model/order-terms.ts';
import type { User } from '../model/participants.ts';
import {
  ANTI_INTERNALIZATION_LEVELS,
  POST_ONLY_ELECTIONS,
  type AntiInternalizationLevel,
  type QuotingElections,
} from '../model/settings.ts';
import { requireOneOf } from '../model/well-formed.ts';
import type { Members } from './members.ts';

export const DEFAULT_ELECTIONS: QuotingElections = {
  awayLock: 'reprice',
  postOnly: 'off',
  antiInternalization: 'badge',
};

/** How each badge wants its quotes handled. */
export class Elections {
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly badges = new Map<string, QuotingElections>();
  private readonly firmLevels = new Map<string, AntiInternalizationLevel>();

  constructor(out: Outbox, members: Members, facts: FactReader) {
    this.out = out;
    this.members = members;
    for (const { user, elections } of facts('quoting'))
      this.record(members.user(user), { ...DEFAULT_ELECTIONS, ...elections });
  }

  of(badge: User): QuotingElections {
    const elected = this.badges.get(badge.id);
    if (elected) return elected;
    const antiInternalization = this.firmLevels.get(badge.firm);
    return antiInternalization ? { ...DEFAULT_ELECTIONS, antiInternalization } : DEFAULT_ELECTIONS;
  }

  antiInternalizationOf(user: User): AntiInternalizationLevel {
    return this.firmLevels.get(user.firm) ?? DEFAULT_ELECTIONS.antiInternalization;
  }

  /** Elections that the command leaves out stay as they are. */
  elect(command: QuotingCommand): void {
    const { out, members } = this;
    const badge = members.badge(command.by);
    const before = this.of(badge);
    const {
      awayLock = before.awayLock,
      postOnly = before.postOnly,
      antiInternalization = before.antiInternalization,
    } = command;
    requireOneOf(LOCK_ELECTIONS, awayLock, 'awayLock');
    requireOneOf(POST_ONLY_ELECTIONS, postOnly, 'postOnly');
    requireOneOf(ANTI_INTERNALIZATION_LEVELS, antiInternalization, 'antiInternalization');

    const colleagues = members
      .usersOf(badge.firm)
      .filter((user) => user !== badge && this.badges.has(user.id));
    for (const user of colleagues) this.record(user, { ...this.of(user), antiInternalization });
    this.record(badge, { awayLock, postOnly, antiInternalization });
    out.emit({ type: 'quoting', at: out.now, user: badge.id, elections: this.of(badge) });
  }

  private record(badge: User, elections: QuotingElections): void {
    this.badges.set(badge.id, elections);
    this.firmLevels.set(badge.firm, elections.antiInternalization);
    this.out.save('quoting', badge.id, { user: badge.id, elections });
  }
}
