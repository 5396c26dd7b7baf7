/**
 * Automated Quotation Adjustments (Options 3 §15(c)(2)): Rapid Fire, or instead the Contract Limit. Only executions
 * of quotes count. The arrival that takes a counter past its threshold finishes trading (§15(c)(2)(D)(ii)). The
 * purge then comes before anything else that the arrival set off.
 */
import type { Interest } from '../book/interest.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import { cite } from '../model/citations.ts';
import type { PurgeCommand } from '../model/commands.ts';
import type { TradeEvent } from '../model/events.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { reasonByVenue, Refusal, refuse } from '../model/reason.ts';
import {
  QUOTE_PROTECTIONS,
  THRESHOLDS,
  type ContractLimitCommand,
  type DecrementCommand,
  type QuoteProtection,
  type QuoteProtectionCommand,
  type RapidFireCommand,
  type ReentryCommand,
  type RiskSetting,
} from '../model/risk-commands.ts';
import type { Instant } from '../model/time.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import { requireOneOf } from '../model/well-formed.ts';
import { notOnVenue, requireWithin } from '../venue/bounds.ts';
import type { Listings } from '../venue/listings.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import type { ExchangeSettings } from '../venue/settings.ts';
import {
  CONTRACT_LIMIT_BOUNDS,
  DECREMENT_BOUNDS,
  DEFAULT_THRESHOLD,
  VENUE_RAPID_FIRE_BOUNDS,
} from './bounds.ts';
import { ClassProtection, type ProtectionSummary, type Trip } from './class-protection.ts';
import type { RemovableQuotes, Upkeep } from './enforcement.ts';
import type { LockOuts } from './lock-outs.ts';
import type { MultiTriggers } from './multi-trigger.ts';

const PURGE_REQUESTED = reasonByVenue(
  'purge-requested',
  'Options 3 §15(c)(2)(E)',
  'The Market Maker asked for a purge.',
);

export interface QuoteProtectionParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly work: Upkeep;
  readonly settings: ExchangeSettings;
  readonly members: Members;
  readonly listings: Listings;
  readonly lockOuts: LockOuts;
  readonly quotes: RemovableQuotes;
  readonly multiTriggers: MultiTriggers;
}

export class QuoteProtections {
  private readonly parts: QuoteProtectionParts;
  private readonly badges = new Map<User, Map<ListedClass, ClassProtection>>();
  private readonly contractLimitBadges = new Set<string>();

  constructor(parts: QuoteProtectionParts, facts: FactReader) {
    this.parts = parts;
    for (const { user } of facts('contractLimitBadge')) this.contractLimitBadges.add(user);
    for (const fact of facts('badgeProtection')) {
      this.in(parts.members.user(fact.user), parts.listings.class(fact.class)).restore(fact);
    }
  }

  protectionOf(badge: User): QuoteProtection {
    return this.contractLimitBadges.has(badge.id) ? 'contract-limit' : 'rapid-fire';
  }

  summary(badge: User, listed: ListedClass, at: Instant): ProtectionSummary {
    return (this.badges.get(badge)?.get(listed) ?? new ClassProtection(this.parts, badge, listed)).summary(
      at,
    );
  }

  setRapidFire(command: RapidFireCommand): void {
    const { badge, classes } = this.scopeOf(command);
    for (const key of ['period', ...THRESHOLDS] as const)
      requireWithin(VENUE_RAPID_FIRE_BOUNDS[this.parts.venue.id][key], command[key], key);
    if (this.protectionOf(badge) === 'contract-limit') refuseOther(badge, 'the Contract Limit', 'Rapid Fire');
    const { period, percentage, delta, vega } = command;
    const volume = command.volume ?? (percentage === undefined ? DEFAULT_THRESHOLD : undefined);
    for (const each of classes) each.setRapidFire({ period, percentage, volume, delta, vega });
    this.announce(badge, command);
  }

  setContractLimit(command: ContractLimitCommand): void {
    this.requireOffered('contract-limit');
    const { badge, classes } = this.scopeOf(command);
    requireWithin(CONTRACT_LIMIT_BOUNDS, command.contracts, 'contracts');
    if (this.allOf(badge).some((each) => each.hasRapidFire))
      refuseOther(badge, 'Rapid Fire', 'the Contract Limit');
    this.use(badge, 'contract-limit');
    this.announce(badge, command);
    for (const each of classes) {
      each.configure({ contractLimit: command.contracts });
      this.queueTrip(each, each.contractLimitTrip());
    }
  }

  switchProtection(command: QuoteProtectionCommand): void {
    const badge = this.parts.members.badge(command.by);
    requireOneOf(QUOTE_PROTECTIONS, command.use, 'use');
    this.requireOffered(command.use);
    if (command.use !== this.protectionOf(badge)) {
      // A purged badge may not switch protection, or it could avoid the re-entry that the purge calls for.
      const purged = this.parts.lockOuts
        .all()
        .find((each) => each.user === badge.id && each.class !== undefined);
      if (purged) throw new Refusal({ ...purged.reason, text: `Re-enter first. ${purged.reason.text}` });
      for (const each of this.allOf(badge)) each.clear();
      this.use(badge, command.use);
    }
    this.announce(badge, command);
  }

  decrement(command: DecrementCommand): void {
    this.requireOffered('contract-limit');
    const { badge, classes } = this.scopeOf(command);
    const { contracts } = command;
    if (contracts !== 'all') requireWithin(DECREMENT_BOUNDS, contracts, 'contracts');
    if (this.protectionOf(badge) !== 'contract-limit') {
      refuse('no-contract-limit', `${badge.id} uses Rapid Fire, so it has no Limit Counter to decrement.`);
    }
    this.announce(badge, command);
    for (const each of classes) this.lower(each, contracts === 'all' ? Infinity : contracts);
  }

  reenter(command: ReentryCommand): void {
    const { lockOuts, venue } = this.parts;
    const { badge, classes } = this.scopeOf(command);
    if (!classes.some(({ listed }) => lockOuts.find(badge.id, 'rapid-fire', listed))) {
      const other = classes.map(({ listed }) => lockOuts.quoteRejection(badge, listed, true)).find(Boolean);
      throw new Refusal(
        other ?? {
          code: 'not-purged',
          text: `${VENUE_WORDS[venue.id].rapidFire} has not purged ${badge.id} there.`,
        },
      );
    }
    for (const { listed } of classes) lockOuts.lift(badge.id, 'rapid-fire', listed);
  }

  /** A requested purge restarts Rapid Fire's periods, but not the Limit Counter or Multi-Trigger (§15(c)(2)(E)). */
  purgeOnRequest(command: PurgeCommand): void {
    const { badge, classes } = this.scopeOf(command);
    for (const each of classes) {
      each.resetRapidFire();
      this.parts.quotes.purge(badge, each.listed, PURGE_REQUESTED[each.listed.venue]);
    }
  }

  executed(quote: Interest, book: SeriesBook, trade: TradeEvent): void {
    const protection = this.in(quote.user, book.class);
    const usesLimit = this.protectionOf(quote.user) === 'contract-limit';
    this.queueTrip(
      protection,
      usesLimit ? protection.countTowardsLimit(trade) : protection.countRapidFire(quote, book, trade),
    );
  }

  /**
   * The Contract Limit resets each trading day. A Rapid Fire purge lasts until its re-entry indicator, even overnight.
   */
  beginDay(): void {
    for (const badge of this.parts.members.allUsers()) {
      for (const each of this.allOf(badge)) this.lower(each, Infinity);
    }
  }

  private requireOffered(protection: QuoteProtection): void {
    const { id, quoteProtections } = this.parts.venue;
    if (!quoteProtections.includes(protection)) throw notOnVenue(id, 'Contract Limit or Limit Counter');
  }

  private lower(protection: ClassProtection, contracts: number): void {
    if (protection.decrement(contracts) === 0)
      this.parts.lockOuts.lift(protection.badge.id, 'contract-limit', protection.listed);
  }

  private queueTrip(protection: ClassProtection, trip: Trip | undefined): void {
    const { out, work, lockOuts, quotes, multiTriggers } = this.parts;
    const { badge, listed } = protection;
    if (!trip || lockOuts.find(badge.id, trip.cause, listed)) return;
    const { symbol } = listed.definition;
    lockOuts.lock({ user: badge.id, cause: trip.cause, class: symbol, reason: trip.lockOut });
    work.addUpkeep(() => {
      const { counter, breaches, reason: why } = trip;
      const tradeIds = protection.countedTrades(trip);
      out.emit({
        type: 'tripped',
        at: out.now,
        counter,
        ...(breaches && { breaches }),
        users: [badge.id],
        class: symbol,
        tradeIds,
        reason: why,
      });
      protection.resetRapidFire();
      quotes.purge(badge, listed, why);
      for (const id of multiTriggers.triggered(badge)) this.endPeriods(this.parts.members.user(id));
    });
  }

  /**
   * Any removal of quotes under §15(c)(2)(D) ends Rapid Fire's periods (§15(c)(2)(A)). A class that has tripped is
   * skipped, because it resets itself after reporting its counters.
   */
  private endPeriods(badge: User): void {
    for (const each of this.allOf(badge)) {
      if (!this.parts.lockOuts.find(badge.id, 'rapid-fire', each.listed)) each.resetRapidFire();
    }
  }

  private use(badge: User, protection: QuoteProtection): void {
    const usesLimit = protection === 'contract-limit';
    if (usesLimit) this.contractLimitBadges.add(badge.id);
    else this.contractLimitBadges.delete(badge.id);
    this.parts.out.save('contractLimitBadge', badge.id, usesLimit ? { user: badge.id } : undefined);
  }

  private announce(badge: User, setting: RiskSetting): void {
    const { out } = this.parts;
    out.emit({ type: 'riskSetting', at: out.now, user: badge.id, setting });
  }

  private scopeOf(command: { by: string; class?: string }): { badge: User; classes: ClassProtection[] } {
    const { members } = this.parts;
    const badge = members.badge(command.by);
    return {
      badge,
      classes: members.classesFor(badge, command.class).map((listed) => this.in(badge, listed)),
    };
  }

  private allOf(badge: User): ClassProtection[] {
    const classes = this.badges.get(badge);
    return classes ? this.parts.listings.allClasses().flatMap((listed) => classes.get(listed) ?? []) : [];
  }

  private in(badge: User, listed: ListedClass): ClassProtection {
    const classes = ensure(this.badges, badge, () => new Map<ListedClass, ClassProtection>());
    return ensure(classes, listed, () => new ClassProtection(this.parts, badge, listed));
  }
}

/** Only PHLX offers a choice of protection. */
function refuseOther(badge: User, has: string, wanted: string): never {
  const text = `${badge.id} uses ${has}, and a badge cannot also use ${wanted}. Switch its quote protection first.`;
  throw new Refusal({ code: 'exclusive-protection', text, rule: cite('phlx', 'Options 3 §15(c)(2)(G)') });
}
