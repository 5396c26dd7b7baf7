/** Multi-Trigger (Options 3 §15(c)(2)(C)): too many purges of a badge or Group empty every class. */
import { cite } from '../model/citations.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, Refusal, refuse } from '../model/reason.ts';
import type { MultiTrigger, MultiTriggerCommand } from '../model/risk-commands.ts';
import { formatDuration, type Instant } from '../model/time.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import { notOnVenue, requireWithin } from '../venue/bounds.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import { DEFAULT_PURGE_LIMIT, PURGE_LIMIT_BOUNDS } from './bounds.ts';
import type { RemovableQuotes } from './enforcement.ts';
import type { LockOuts } from './lock-outs.ts';
import type { RollingCount, RollingCounts } from './rolling-count.ts';

const RULE = 'Options 3 §15(c)(2)(C)';

export interface MultiTriggerParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly members: Members;
  readonly lockOuts: LockOuts;
  readonly quotes: RemovableQuotes;
  readonly counts: RollingCounts;
}

export interface MultiTriggerSummary extends MultiTrigger {
  /** Triggers within the period. */
  readonly value: number;
}

const keyOf = ({ group }: MultiTrigger): string => `multi-trigger ${group.join(',')}`;

export class MultiTriggers {
  private readonly parts: MultiTriggerParts;
  private readonly byBadge = new Map<string, MultiTrigger>();

  constructor(parts: MultiTriggerParts, facts: FactReader) {
    this.parts = parts;
    for (const setting of facts('multiTrigger')) this.add(setting);
  }

  summary(badge: string, at: Instant): MultiTriggerSummary | undefined {
    const setting = this.settingOf(badge);
    return setting && { ...setting, value: this.countOf(setting).sumAt(at, setting.period) };
  }

  /** A badge is in one Group at most. The badges named leave their old Groups, which carry on without them. */
  set(command: MultiTriggerCommand): void {
    const { out, members, venue } = this.parts;
    const badge = members.badge(command.by);
    const { period, triggers } = command;
    this.requireValid(command);
    const group = [...new Set([badge.id, ...(command.group ?? [])])].sort();
    for (const id of group)
      members.colleague(members.badge(id, 'group').id, badge.firm, 'group', cite(venue.id, RULE));

    const next = triggers === undefined || period === undefined ? undefined : { period, triggers, group };
    for (const old of new Set(group.flatMap((id) => this.settingOf(id) ?? []))) {
      this.remove(old);
      if (!next || keyOf(next) !== keyOf(old)) this.countOf(old).reset();
      else this.countOf(old).expire(old.period);
      const staying = old.group.filter((id) => !group.includes(id));
      if (staying.length > 0) this.add({ ...old, group: staying });
    }
    if (next) this.add(next);
    out.emit({ type: 'riskSetting', at: out.now, user: badge.id, setting: command });
  }

  /** Counts a purge of one of the badge's classes. Returns the badges whose quotes Multi-Trigger now removes. */
  triggered(badge: User): readonly string[] {
    const setting = this.settingOf(badge.id);
    if (!setting || this.parts.lockOuts.find(badge.id, 'multi-trigger')) return [];
    const count = this.countOf(setting).add(1, setting.period);
    if (count <= setting.triggers) return [];
    this.trip(setting, count, badge);
    return setting.group;
  }

  private settingOf(badge: string): MultiTrigger | undefined {
    const { mandatory } = this.parts.venue.purgeLimit;
    return this.byBadge.get(badge) ?? (mandatory ? { ...DEFAULT_PURGE_LIMIT, group: [badge] } : undefined);
  }

  private requireValid({ by, period, triggers, group = [] }: MultiTriggerCommand): void {
    const { id, purgeLimit } = this.parts.venue;
    const bounds = PURGE_LIMIT_BOUNDS[id];
    requireWithin(bounds.period, period, 'period');
    requireWithin(bounds.triggers, triggers, 'triggers');
    if (triggers !== undefined && period === undefined)
      refuse('missing', `${VENUE_WORDS[id].multiTrigger} needs a period.`, 'period');
    if (triggers === undefined && purgeLimit.mandatory) {
      const text = 'Every Market Maker must have a Market-Wide Parameter, so it cannot be turned off.';
      throw new Refusal({ code: 'mandatory', text, rule: bounds.triggers.rule, field: 'triggers' });
    }
    if (!purgeLimit.hasGroups && group.some((each) => each !== by))
      throw notOnVenue(id, 'Groups: each badge has its own Market-Wide Parameter', 'group');
  }

  private trip(setting: MultiTrigger, count: number, cause: User): void {
    const { out, members, lockOuts, quotes, venue } = this.parts;
    const { group, period, triggers } = setting;
    const name = VENUE_WORDS[venue.id].multiTrigger;
    const rule = cite(venue.id, RULE);
    this.countOf(setting).reset();
    const counted = `${formatCount(count)} ${count === 1 ? 'purge' : 'purges'} within ${formatDuration(period)}`;
    const why = reason(
      'multi-trigger',
      rule,
      `${name} was exceeded: ${counted}, against ${formatCount(triggers)} allowed.`,
    );
    out.emit({
      type: 'tripped',
      at: out.now,
      counter: 'multi-trigger',
      users: group,
      tradeIds: [],
      reason: why,
    });
    for (const user of group) {
      const blocked = `${name} blocks ${user}'s quotes in every class until Market Operations enables re-entry.`;
      lockOuts.lock({
        user,
        cause: 'multi-trigger',
        group: keyOf(setting),
        reason: reason('multi-trigger', venue.purgeLimit.reentryRule, blocked),
      });
      quotes.removeEverywhere(members.user(user), why);
    }
    const text = `The quotes of ${group.join(', ')} were removed in every class. ${why.text}`;
    const clearing = venue.purgeLimit.tellsClearingMember ? members.clearingAddressee(cause) : [];
    for (const to of [...group, ...clearing]) {
      out.emit({ type: 'notice', at: out.now, to, kind: 'purge', text, rule });
    }
  }

  private countOf(setting: MultiTrigger): RollingCount {
    return this.parts.counts.named(keyOf(setting));
  }

  private add(setting: MultiTrigger): void {
    for (const id of setting.group) this.byBadge.set(id, setting);
    this.parts.out.save('multiTrigger', keyOf(setting), setting);
  }

  private remove(setting: MultiTrigger): void {
    for (const id of setting.group) this.byBadge.delete(id);
    this.parts.out.save('multiTrigger', keyOf(setting), undefined);
  }
}
