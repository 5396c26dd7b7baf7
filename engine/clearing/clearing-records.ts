/** Settles how a fill clears: its own instructions, then its user's defaults, then its account's. */
import type { ClearingDefaults, ClearingDefaultsCommand, ClearingRecord } from '../model/clearing.ts';
import type { FactReader } from '../model/facts.ts';
import type { ClearingInstructions } from '../model/order-terms.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { reason, refuse } from '../model/reason.ts';
import type { IsoDate } from '../model/time.ts';
import { requireClearingForm } from '../model/well-formed.ts';
import type { Members } from '../venue/members.ts';
import type { GiveUps } from './give-ups.ts';

const accountOf = (user: User): string => user.account ?? user.firm;
const keyOf = ({ firm, user, account }: ClearingDefaults): string =>
  user === undefined ? `${firm} account ${account ?? firm}` : `${firm} user ${user}`;

export class ClearingRecords {
  private readonly out: Outbox;
  private readonly members: Members;
  private readonly giveUps: GiveUps;
  private readonly defaults = new Map<string, ClearingDefaults>();
  /** Most fills carry no instructions, and share their user's one record for the day. */
  private readonly usual = new Map<User, ClearingRecord>();
  private usualOn: IsoDate = '';

  constructor(out: Outbox, members: Members, giveUps: GiveUps, facts: FactReader) {
    this.out = out;
    this.members = members;
    this.giveUps = giveUps;
    for (const defaults of facts('clearingDefaults')) this.defaults.set(keyOf(defaults), defaults);
  }

  defaultsOf(firm: string): ClearingDefaults[] {
    return [...this.defaults.values()]
      .filter((each) => each.firm === firm)
      .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  }

  setDefaults({ firm, user, account, giveUp, cmta, subAccount, position }: ClearingDefaultsCommand): void {
    const { out, members } = this;
    const instructions = { giveUp, cmta, subAccount, position };
    requireClearingForm(instructions);
    members.firm(firm);
    if (user !== undefined && account !== undefined)
      refuse('bad-value', 'Name a user or an account, not both.', 'account');
    if (user !== undefined) members.colleague(user, firm, 'user', 'Options 6 §2(a)');
    if (
      account !== undefined &&
      account !== firm &&
      !members.usersOf(firm).some((each) => each.account === account)
    )
      refuse('unknown-account', `No user of ${firm} is in an account ${account}.`, 'account');

    const defaults = {
      firm,
      user,
      account: user === undefined ? (account ?? firm) : undefined,
      ...instructions,
    };
    const isEmpty = Object.values(instructions).every((value) => value === undefined);
    if (isEmpty) this.defaults.delete(keyOf(defaults));
    else this.defaults.set(keyOf(defaults), defaults);
    out.save('clearingDefaults', keyOf(defaults), isEmpty ? undefined : defaults);
    out.emit({ type: 'clearingDefaults', at: out.now, defaults });
  }

  /** Clears the cached records. Call it whenever a firm, a filing or a default changes. */
  forget(): void {
    this.usual.clear();
  }

  recordFor(user: User, given: ClearingInstructions | undefined, date: IsoDate): ClearingRecord {
    if (given && (given.giveUp ?? given.cmta ?? given.subAccount ?? given.position) !== undefined)
      return this.settle(user, given, date);
    if (date !== this.usualOn) this.forget();
    this.usualOn = date;
    let record = this.usual.get(user);
    if (!record) this.usual.set(user, (record = this.settle(user, {}, date)));
    return record;
  }

  private settle(user: User, given: ClearingInstructions, date: IsoDate): ClearingRecord {
    const account = accountOf(user);
    const ofUser = this.defaults.get(keyOf({ firm: user.firm, user: user.id }));
    const ofAccount = this.defaults.get(keyOf({ firm: user.firm, account }));
    const pick = <Key extends keyof ClearingInstructions>(key: Key): ClearingInstructions[Key] =>
      given[key] ?? ofUser?.[key] ?? ofAccount?.[key];
    return {
      ...this.numberFor(user, pick('giveUp'), date),
      account,
      cmta: pick('cmta'),
      subAccount: pick('subAccount'),
      position: pick('position') ?? 'open',
    };
  }

  numberFor(
    user: User,
    giveUp: string | undefined,
    date: IsoDate,
  ): Pick<ClearingRecord, 'occ' | 'denied' | 'why'> {
    const firm = this.members.firm(user.firm);
    const occ = giveUp ?? firm.occ;
    const lack = `${firm.id} has no default OCC number.`;
    if (occ === undefined)
      return { occ, denied: undefined, why: reason('no-number', 'Options 6 §2(b)', lack) };
    const { allowed, ...why } = this.giveUps.permission(firm, occ, date);
    if (allowed) return { occ, denied: undefined, why };
    const instead = firm.occ === undefined ? lack : `The default number, ${firm.occ}, is used instead.`;
    return { occ: firm.occ, denied: occ, why: { ...why, text: `${why.text} ${instead}` } };
  }
}
