/** Clearing Members' numbers, and the restrictions and Letters of Guarantee filed for them. */
import type { Citation } from '../model/citations.ts';
import type {
  ClearingNumber,
  ClearingNumberCommand,
  GuaranteeCommand,
  LetterOfGuarantee,
  RestrictCommand,
  UnrestrictCommand,
} from '../model/clearing.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Firm, User } from '../model/participants.ts';
import { reason, Refusal, refuse, type Reason } from '../model/reason.ts';
import { addDays, dateOf, type IsoDate } from '../model/time.ts';
import { requireOccNumber } from '../model/well-formed.ts';
import { nextBusinessDay } from '../venue/calendar.ts';
import type { Members } from '../venue/members.ts';
import { formOn, mayGiveUp, type Permission } from './give-up-rule.ts';

const OPT_IN_DAYS = 90;
const AMENDMENT_RULE = 'Options 6 §1(b)(iii)';
const ADMITTED_WITH: readonly LetterOfGuarantee[] = [{}];

const stands = (letter: LetterOfGuarantee): boolean => letter.revoked === undefined;

export class GiveUps {
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly registered = new Map<string, ClearingNumber>();
  private readonly letters = new Map<string, readonly LetterOfGuarantee[]>();

  constructor(out: Outbox, members: Members, facts: FactReader) {
    this.out = out;
    this.members = members;
    for (const number of facts('clearingNumber')) this.registered.set(number.occ, number);
    for (const { firm, letters } of facts('guarantees')) this.letters.set(firm, letters);
  }

  /** A firm's default number needs no registering: it is its Clearing Member's, or else its own. */
  find(occ: string): ClearingNumber | undefined {
    const known = this.registered.get(occ);
    if (known) return known;
    const users = this.members.allFirms().filter((firm) => firm.occ === occ);
    const member = users.find((firm) => firm.clearingMember)?.clearingMember ?? users[0]?.id;
    return member === undefined ? undefined : { occ, member, forms: [] };
  }

  numbers(): ClearingNumber[] {
    const defaults = this.members.allFirms().flatMap(({ occ }) => occ ?? []);
    return [...new Set([...this.registered.keys(), ...defaults])]
      .sort()
      .flatMap((occ) => this.find(occ) ?? []);
  }

  lettersOf(firm: string): readonly LetterOfGuarantee[] {
    return this.letters.get(firm) ?? ADMITTED_WITH;
  }

  permission(firm: Firm, occ: string, date: IsoDate): Permission {
    const number = this.find(occ);
    if (number) return mayGiveUp(firm, this.lettersOf(firm.id), number, date);
    return {
      allowed: false,
      ...reason('unknown-number', 'Options 6 §1(a)', `${occ} is no Clearing Member's number.`),
    };
  }

  /** Why no user of a Market Maker may trade. */
  guaranteeRejection({ firm }: Pick<User, 'firm'>): Reason | undefined {
    if (this.letters.size === 0 || this.lettersOf(firm).some(stands)) return undefined;
    if (!this.members.usersOf(firm).some(({ role }) => role === 'market-maker')) return undefined;
    return reason(
      'no-guarantee',
      'Options 6 §4(a)',
      `${firm} is a Market Maker with no Letter of Guarantee on file.`,
    );
  }

  register({ occ, member }: ClearingNumberCommand): void {
    requireOccNumber(occ, 'occ');
    this.members.firm(member, 'member');
    const known = this.registered.get(occ);
    if (known && known.member !== member)
      refuse('duplicate-number', `${occ} is registered to ${known.member}.`, 'occ');
    this.save(known ?? { occ, member, forms: [] });
    this.out.emit({ type: 'clearingNumber', at: this.out.now, occ, member });
  }

  /** A form replaces any that would have taken effect with it or after it. */
  file(command: RestrictCommand | UnrestrictCommand): void {
    const { out, members } = this;
    const { occ, by, immediately } = command;
    const number = this.numberOf(occ, by);
    if (immediately && by !== undefined) {
      const text = 'Only Market Operations can make a change take effect at once.';
      throw new Refusal({ code: 'operations-only', text, rule: AMENDMENT_RULE, field: 'immediately' });
    }
    const authorized =
      command.type === 'restrict'
        ? [...new Set(command.authorize.map((id) => members.firm(id, 'authorize').id))].sort()
        : undefined;
    const filed = dateOf(out.now);
    const current = formOn(number, filed)?.authorized;
    const pending = number.forms.find(({ effective }) => effective > filed);
    if (!authorized && !current && !pending) refuse('not-restricted', `${occ} is not restricted.`, 'occ');

    const regular =
      authorized && !current
        ? pending?.authorized
          ? pending.effective
          : addDays(filed, OPT_IN_DAYS)
        : nextBusinessDay(filed);
    const form = { filed, effective: immediately ? filed : regular, authorized };
    const changed = {
      ...number,
      forms: [...number.forms.filter(({ effective }) => effective <= filed), form],
    };
    this.save(changed);
    out.emit({ type: 'restriction', at: out.now, occ, form });
    for (const firm of new Set([...(current ?? []), ...(pending?.authorized ?? [])])) {
      if (this.permission(members.firm(firm), occ, form.effective).allowed) continue;
      this.notify(
        firm,
        `From ${form.effective}, ${firm} is not authorized to Give Up ${occ}.`,
        AMENDMENT_RULE,
      );
    }
  }

  guarantee(command: GuaranteeCommand): void {
    const { out } = this;
    const firm = this.members.firm(command.firm);
    const revoked = command.type === 'revokeGuarantee';
    const occ = command.occ ?? (revoked ? undefined : firm.occ);
    const letters = this.lettersOf(firm.id);
    const named = letters.filter(
      (letter) => stands(letter) && (occ === undefined || (letter.occ ?? firm.occ) === occ),
    );
    if (revoked && named.length === 0)
      refuse(
        'no-guarantee',
        `${firm.id} has no Letter of Guarantee${occ ? ` for ${occ}` : ''} to revoke.`,
        'firm',
      );
    for (const each of revoked ? named.map((letter) => letter.occ ?? firm.occ) : [occ]) {
      if (each !== undefined) this.numberOf(each, command.by);
      else if (command.by !== undefined)
        this.members.colleague(command.by, firm.clearingMember ?? firm.id, 'by', 'Options 6 §4');
    }

    const today = dateOf(out.now);
    const changed = revoked
      ? letters.map((letter) => (named.includes(letter) ? { ...letter, revoked: today } : letter))
      : [...letters, ...(named.length > 0 ? [] : [{ occ, filed: today }])];
    this.letters.set(firm.id, changed);
    out.save('guarantees', firm.id, { firm: firm.id, letters: changed });
    out.emit({ type: 'guarantee', at: out.now, firm: firm.id, occ, revoked });
    if (!revoked) return;
    const what = occ ? `Letter of Guarantee for ${occ} is` : 'Letters of Guarantee are';
    this.notify(firm.id, `${firm.id}'s ${what} revoked.`, 'Options 6 §4(c)');
  }

  /** Refuses an unknown number, and a user who is not its Clearing Member's. */
  private numberOf(occ: string, by: string | undefined): ClearingNumber {
    const number =
      this.find(occ) ?? refuse('unknown-number', `${occ} is no Clearing Member's number.`, 'occ');
    if (by !== undefined) this.members.colleague(by, number.member, 'by', 'Options 6 §1(b)');
    return number;
  }

  private save(number: ClearingNumber): void {
    this.registered.set(number.occ, number);
    this.out.save('clearingNumber', number.occ, number);
  }

  private notify(to: string, text: string, rule: Citation): void {
    this.out.emit({ type: 'notice', at: this.out.now, to, kind: 'give-up', text, rule });
  }
}
