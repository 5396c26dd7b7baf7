import type { ListedClass } from '../book/series-book.ts';
import { cite, type Citation } from '../model/citations.ts';
import type { AppointCommand, FirmCommand, UserCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import { APPOINTMENTS, ROLES, type Appointment, type Firm, type User } from '../model/participants.ts';
import { reason, Refusal, refuse, type Reason } from '../model/reason.ts';
import { VENUE_WORDS, type Venue } from '../model/venues.ts';
import { requireOneOf } from '../model/well-formed.ts';
import type { Listings } from './listings.ts';

const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

export function notABadge(venue: Venue, user: User): Reason {
  const text = `Only a Market Maker's badge quotes, and ${user.id} is not one.`;
  return reason('role', cite(venue, 'Options 3 §7, Supp. .03(C)'), text);
}

/** Firms, their users and their appointments. Firms and users share one space of ids. */
export class Members {
  private readonly out: Outbox;
  private readonly listings: Listings;
  private readonly firms = new Map<string, Firm>();
  private readonly users = new Map<string, User>();
  private readonly appointments = new Map<ListedClass, Map<string, Appointment>>();

  constructor(out: Outbox, listings: Listings, facts: FactReader) {
    this.out = out;
    this.listings = listings;
    for (const firm of facts('firm')) this.firms.set(firm.id, firm);
    for (const user of facts('user')) this.users.set(user.id, user);
    for (const fact of facts('appointment')) this.record(fact.firm, listings.class(fact.class), fact.as);
  }

  allFirms(): Firm[] {
    return [...this.firms.values()].sort(byId);
  }

  allUsers(): User[] {
    return [...this.users.values()].sort(byId);
  }

  firm(id: string, field = 'firm'): Firm {
    return this.firms.get(id) ?? refuse('unknown-firm', `There is no firm ${id}.`, field);
  }

  findUser(id: string): User | undefined {
    return this.users.get(id);
  }

  user(id: string, field = 'by'): User {
    return this.users.get(id) ?? refuse('unknown-user', `There is no user ${id}.`, field);
  }

  /** Refuses a user who is not a Market Maker's badge. */
  badge(id: string, field = 'by'): User {
    const user = this.user(id, field);
    if (user.role === 'market-maker') return user;
    throw new Refusal({ ...notABadge(this.listings.venue, user), field });
  }

  /** Refuses a user of another firm. */
  colleague(id: string, firm: string, field: string, rule: Citation): User {
    const user = this.user(id, field);
    if (user.firm === firm) return user;
    throw new Refusal({
      code: 'other-firm',
      text: `${user.id} belongs to ${user.firm}, not to ${firm}.`,
      rule,
      field,
    });
  }

  /** The class named, or with none every class in which the badge's firm is appointed. */
  classesFor(badge: User, symbol: string | undefined): ListedClass[] {
    if (symbol !== undefined) return [this.listings.class(symbol)];
    return this.listings.allClasses().filter((listed) => this.appointmentOf(badge.firm, listed));
  }

  /** The user's Clearing Member, if it has asked for notices. */
  clearingAddressee(user: User): string[] {
    const { clearingMember, clearingNotices } = this.firm(user.firm);
    return clearingNotices && clearingMember ? [clearingMember] : [];
  }

  usersOf(firm: string): User[] {
    return this.allUsers().filter((user) => user.firm === firm);
  }

  /** The firm that an id stands for: itself, or a user's firm. */
  firmNamedBy(id: string, field: string): string {
    const firm = this.firms.get(id)?.id ?? this.users.get(id)?.firm;
    return firm ?? refuse('unknown-user', `There is no user or firm ${id}.`, field);
  }

  appointmentOf(firm: string, listed: ListedClass): Appointment | undefined {
    return this.appointments.get(listed)?.get(firm);
  }

  admitFirm({ id, name, occ, clearingMember, clearingNotices }: FirmCommand): void {
    if (this.users.has(id)) refuse('duplicate-id', `${id} is already a user's id.`, 'id');
    if (clearingMember !== undefined && clearingMember !== id) this.firm(clearingMember, 'clearingMember');
    const firm = { id, name, occ, clearingMember, clearingNotices };
    this.firms.set(id, firm);
    this.out.save('firm', id, firm);
    this.out.emit({ type: 'firm', at: this.out.now, firm });
  }

  addUser({ id, firm, role, account }: UserCommand): void {
    requireOneOf(ROLES, role, 'role');
    this.firm(firm);
    if (this.users.has(id) || this.firms.has(id)) refuse('duplicate-id', `The id ${id} is taken.`, 'id');
    const user = { id, firm, role, account };
    this.users.set(id, user);
    this.out.save('user', id, user);
    this.out.emit({ type: 'user', at: this.out.now, user });
  }

  appoint({ firm, class: symbol, as }: AppointCommand): void {
    requireOneOf([...APPOINTMENTS, 'none'], as, 'as');
    this.firm(firm);
    const listed = this.listings.class(symbol);
    if (as === 'lead' && listed.lead !== undefined && listed.lead !== firm) {
      const text = `${listed.lead} is the ${VENUE_WORDS[listed.venue].leadMaker} in ${symbol}. End that appointment first.`;
      throw new Refusal({ code: 'lead-taken', text, rule: cite(listed.venue, 'Options 2 §12'), field: 'as' });
    }
    this.record(firm, listed, as);
    this.out.save(
      'appointment',
      `${firm} ${symbol}`,
      as === 'none' ? undefined : { firm, class: symbol, as },
    );
    this.out.emit({ type: 'appointed', at: this.out.now, firm, class: symbol, as });
  }

  private record(firm: string, listed: ListedClass, as: Appointment | 'none'): void {
    const inClass = this.appointments.get(listed) ?? new Map<string, Appointment>();
    this.appointments.set(listed, inClass);
    if (as === 'none') inClass.delete(firm);
    else inClass.set(firm, as);
    if (as === 'lead') listed.lead = firm;
    else if (listed.lead === firm) listed.lead = undefined;
  }
}
