import type { ListedClass } from '../book/series-book.ts';
import { cite, type Rule } from '../model/citations.ts';
import type { ReenableCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { refuse, type Reason } from '../model/reason.ts';
import { needsOperations, type LockOut, type LockOutCause } from '../model/risk-state.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';

const REENTRY_RULES: Readonly<Record<Exclude<LockOutCause, 'multi-trigger'>, Rule>> = {
  'kill-switch': 'Options 3 §17(a)(2)',
  'market-wide': 'Options 3 §15(a)(3)(C)',
  'rapid-fire': 'Options 3 §15(c)(2)(F)',
  'contract-limit': 'Options 3 §15(c)(2)(F)',
};

const keyOf = (lockOut: LockOut): string => `${lockOut.user} ${lockOut.cause} ${lockOut.class ?? ''}`;
const inKeyOrder = (a: LockOut, b: LockOut): number => (keyOf(a) < keyOf(b) ? -1 : 1);

/** Who may not enter orders or quotes, and why. Each lock-out stands and is lifted on its own. */
export class LockOuts {
  private readonly venue: VenueProfile;
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly users = new Map<string, readonly LockOut[]>();

  constructor(out: Outbox, members: Members, facts: FactReader, venue: VenueProfile) {
    this.venue = venue;
    this.out = out;
    this.members = members;
    for (const lockOut of facts('lockOut')) this.add(lockOut);
  }

  all(): LockOut[] {
    return [...this.users.values()].flat().sort(inKeyOrder);
  }

  find(user: string, cause: LockOutCause, listed?: ListedClass): LockOut | undefined {
    if (this.users.size === 0) return undefined;
    return this.users
      .get(user)
      ?.find((each) => each.cause === cause && each.class === listed?.definition.symbol);
  }

  orderRejection({ id }: User): Reason | undefined {
    return (this.find(id, 'kill-switch') ?? this.find(id, 'market-wide'))?.reason;
  }

  /** Why the badge may not quote in the class. With `reentering`, a Rapid Fire purge is ignored. */
  quoteRejection({ id }: User, listed: ListedClass, reentering: boolean): Reason | undefined {
    const lockOut = this.find(id, 'multi-trigger') ?? this.find(id, 'contract-limit', listed);
    return (lockOut ?? (reentering ? undefined : this.find(id, 'rapid-fire', listed)))?.reason;
  }

  /** Adds a lock-out. One that is already in force stays as it is. */
  lock(terms: Omit<LockOut, 'since'>): void {
    const lockOut = { ...terms, since: this.out.now };
    if (this.users.get(lockOut.user)?.some((each) => keyOf(each) === keyOf(lockOut))) return;
    this.add(lockOut);
    this.out.save('lockOut', keyOf(lockOut), lockOut);
  }

  /** Lifts a Market Maker's purge in one class, if it has one. */
  lift(user: string, cause: LockOutCause, listed: ListedClass): void {
    const lockOut = this.find(user, cause, listed);
    if (!lockOut) return;
    const when = this.find(user, 'multi-trigger')
      ? ` once Market Operations lifts ${VENUE_WORDS[listed.venue].multiTrigger}`
      : '';
    this.end(lockOut, `${user} may quote ${listed.definition.symbol} again${when}.`);
  }

  /** Market Operations lifts its lock-outs of a user or firm, with those that began together with them. */
  reenable(command: ReenableCommand): void {
    const { members } = this;
    const named = command.user ?? command.firm ?? refuse('missing', 'Name a user or a firm.', 'user');
    const users =
      command.user === undefined ? members.usersOf(members.firm(named).id) : [members.user(named, 'user')];
    const theirs = users.flatMap(({ id }) => this.users.get(id) ?? []);
    const chosen = theirs.filter(needsOperations);
    if (chosen.length === 0) {
      const note = theirs[0] ? ` by Market Operations. ${theirs[0].reason.text}` : '.';
      refuse('not-locked-out', `${named} is not locked out${note}`);
    }
    const groups = new Set(chosen.flatMap(({ group }) => group ?? []));
    for (const lockOut of this.all()) {
      if (!chosen.includes(lockOut) && !groups.has(lockOut.group ?? '')) continue;
      this.end(lockOut, `Market Operations has enabled re-entry for ${lockOut.user}.`);
    }
  }

  private add(lockOut: LockOut): void {
    this.users.set(lockOut.user, [...(this.users.get(lockOut.user) ?? []), lockOut].sort(inKeyOrder));
  }

  private end(lockOut: LockOut, text: string): void {
    const { out, members } = this;
    const { user, cause } = lockOut;
    const left = this.users.get(user)?.filter((each) => each !== lockOut) ?? [];
    if (left.length > 0) this.users.set(user, left);
    else this.users.delete(user);
    out.save('lockOut', keyOf(lockOut), undefined);
    out.emit({ type: 'reentered', at: out.now, user, lockOut });
    const clearingHears =
      cause === 'kill-switch' || (cause === 'multi-trigger' && this.venue.purgeLimit.tellsClearingMember);
    const clearing = clearingHears ? members.clearingAddressee(members.user(user)) : [];
    const rule =
      cause === 'multi-trigger'
        ? this.venue.purgeLimit.reentryRule
        : cite(this.venue.id, REENTRY_RULES[cause]);
    for (const to of [user, ...clearing]) {
      out.emit({ type: 'notice', at: out.now, to, kind: 'reentry', text, rule });
    }
  }
}
