import type { QuotingCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import { LOCK_ELECTIONS } from '../model/order-terms.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import type { OrderHandlingCommand } from '../model/session-commands.ts';
import {
  ANTI_INTERNALIZATION_LEVELS,
  POST_ONLY_ELECTIONS,
  type AntiInternalizationLevel,
  type OrderElections,
  type QuotingElections,
} from '../model/settings.ts';
import { requireOneOf } from '../model/well-formed.ts';
import { notOnVenue } from './bounds.ts';
import type { Members } from './members.ts';
import type { VenueProfile } from './profile.ts';

export const DEFAULT_ELECTIONS: QuotingElections = {
  awayLock: 'reprice',
  postOnly: 'off',
  antiInternalization: 'badge',
};

export const DEFAULT_HANDLING: OrderElections = {
  cancelMarketOrders: false,
  returnAtRange: false,
  returnUnopened: false,
  stockBrokerage: true,
};

/** How each badge wants its quotes handled, and each firm its orders. */
export class Elections {
  private readonly venue: VenueProfile;
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly badges = new Map<string, QuotingElections>();
  private readonly handling = new Map<string, OrderElections>();
  private readonly firmLevels = new Map<string, AntiInternalizationLevel>();

  constructor(out: Outbox, members: Members, facts: FactReader, venue: VenueProfile) {
    this.venue = venue;
    this.out = out;
    this.members = members;
    for (const { firm, elections } of facts('orderHandling'))
      this.handling.set(firm, { ...DEFAULT_HANDLING, ...elections });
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

  handlingOf(firm: string): OrderElections {
    return this.handling.get(firm) ?? DEFAULT_HANDLING;
  }

  electHandling(command: OrderHandlingCommand): void {
    const { out } = this;
    const firm = this.members.firm(command.firm).id;
    const elections = { ...this.handlingOf(firm) };
    for (const key of Object.keys(elections) as (keyof OrderElections)[]) {
      elections[key] = command[key] ?? elections[key];
      requireOneOf([true, false], elections[key], key);
      if (elections[key] && !this.venue.orderElections.includes(key))
        throw notOnVenue(this.venue.id, `"${key}" election`, key);
    }
    this.handling.set(firm, elections);
    out.save('orderHandling', firm, { firm, elections });
    out.emit({ type: 'orderHandling', at: out.now, firm, elections });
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
    if (postOnly !== 'off' && !this.venue.hasPostOnlyQuotes)
      throw notOnVenue(this.venue.id, 'protection that keeps quotes from taking liquidity', 'postOnly');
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
