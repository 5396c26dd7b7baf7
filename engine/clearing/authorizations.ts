/** Floor Brokers' Letters of Authorization (Options 8 §37). A Floor Broker is admitted with one from its firm's Clearing Member. */
import type { Authorization, AuthorizationCommand } from '../model/authorization.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { reason, refuse, type Reason } from '../model/reason.ts';
import { HOUR_MS } from '../model/time.ts';
import { nextBusinessDay } from '../venue/calendar.ts';
import type { Members } from '../venue/members.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import type { GiveUps } from './give-ups.ts';

export interface AuthorizationParts {
  readonly out: Outbox;
  readonly day: TradingDay;
  readonly members: Members;
  readonly giveUps: GiveUps;
}

export class Authorizations {
  private readonly parts: AuthorizationParts;
  /** By user. One who is not here has the letter that it was admitted with. */
  private readonly filed = new Map<string, Authorization>();

  constructor(parts: AuthorizationParts, facts: FactReader) {
    this.parts = parts;
    for (const letter of facts('authorization')) this.filed.set(letter.user, letter);
  }

  of({ id, firm }: User): Authorization {
    const { clearingMember = firm } = this.parts.members.firm(firm);
    return this.filed.get(id) ?? { user: id, member: clearingMember };
  }

  /** Why the user may not act as a Floor Broker today. */
  rejection(user: User): Reason | undefined {
    if (user.role !== 'floor-broker') return undefined;
    const lapsesOn = this.filed.get(user.id)?.lapsesOn;
    if (lapsesOn === undefined || this.parts.day.date < lapsesOn) return undefined;
    const text = `${user.id} has had no Letter of Authorization since ${lapsesOn}, and may not act as a Floor Broker.`;
    return reason('no-authorization', 'Options 8 §37(a)', text);
  }

  carryOut(command: AuthorizationCommand): void {
    const { out, members } = this.parts;
    const user =
      members.findUser(command.user) ?? refuse('unknown-user', `There is no user ${command.user}.`, 'user');
    if (user.role !== 'floor-broker')
      refuse('not-a-floor-broker', `${user.id} is not a Floor Broker.`, 'user');
    const letter = command.type === 'authorizeBroker' ? this.issued(user, command.occ) : this.revoked(user);
    if (command.by !== undefined) members.colleague(command.by, letter.member, 'by', 'Options 8 §37(a)');
    this.filed.set(user.id, letter);
    out.save('authorization', user.id, letter);
    out.emit({ type: 'authorization', at: out.now, ...letter });
    if (letter.lapsesOn === undefined) return;
    const text = `${user.id}'s Letter of Authorization is revoked. From ${letter.lapsesOn}, ${user.id} may not act as a Floor Broker.`;
    out.emit({ type: 'notice', at: out.now, to: user.firm, kind: 'give-up', text, rule: 'Options 8 §37(c)' });
  }

  private issued(user: User, occ: string | undefined): Authorization {
    const { members, giveUps } = this.parts;
    if (occ === undefined)
      return { user: user.id, member: members.firm(user.firm).clearingMember ?? user.firm };
    const number =
      giveUps.find(occ) ?? refuse('unknown-number', `${occ} is no Clearing Member's number.`, 'occ');
    return { user: user.id, member: number.member };
  }

  /** §37(c): a notice that is filed less than an hour before a day's opening waits for that day's close. */
  private revoked(user: User): Authorization {
    const { out, day } = this.parts;
    const letter = this.of(user);
    if (letter.lapsesOn !== undefined)
      refuse('no-authorization', `${user.id}'s Letter of Authorization is already revoked.`, 'user');
    return { ...letter, lapsesOn: out.now <= day.opensAt - HOUR_MS ? day.date : nextBusinessDay(day.date) };
  }
}
