/**
 * Market Wide Risk Protection (Options 3 §15(a)(3)): counting programs over a firm's orders and their fills.
 * The order or fill that takes a count past its threshold completes, and the program's users are then blocked.
 */
import { cite } from '../model/citations.ts';
import type { FactReader } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, Refusal, refuse } from '../model/reason.ts';
import {
  byCount,
  MARKET_WIDE_COUNTS,
  type CountingProgram,
  type MarketWideCount,
  type MarketWideRiskCommand,
} from '../model/risk-commands.ts';
import type { LockOut } from '../model/risk-state.ts';
import { formatDuration, type Instant } from '../model/time.ts';
import { notOnVenue, requireWithin } from '../venue/bounds.ts';
import type { Members } from '../venue/members.ts';
import type { VenueProfile } from '../venue/profile.ts';
import {
  DEFAULT_PERIOD_MS,
  DEFAULT_THRESHOLD,
  MARKET_WIDE_PERIOD_BOUNDS,
  marketWideBounds,
} from './bounds.ts';
import type { CancellableOrders, Upkeep } from './enforcement.ts';
import type { LockOuts } from './lock-outs.ts';
import type { RollingCount, RollingCounts } from './rolling-count.ts';

const RULE = 'Options 3 §15(a)(3)';

export interface MarketWideParts {
  readonly venue: VenueProfile;
  readonly out: Outbox;
  readonly work: Upkeep;
  readonly members: Members;
  readonly lockOuts: LockOuts;
  readonly open: CancellableOrders;
  readonly counts: RollingCounts;
}

interface Limit {
  readonly threshold: number;
  readonly period: number;
}

export interface ProgramSummary {
  /** The program as the firm set it. */
  readonly settings: CountingProgram;
  /** The users that it covers. */
  readonly users: readonly string[];
  readonly engaged: boolean;
  readonly gauges: Readonly<Record<MarketWideCount, Limit & { readonly value: number }>>;
}

interface Program {
  readonly settings: CountingProgram;
  readonly counters: Readonly<Record<MarketWideCount, Limit & { readonly count: RollingCount }>>;
}

const keyOf = ({ firm, program = '' }: CountingProgram): string => `market-wide ${firm}/${program}`;

const overall = (name: MarketWideCount): MarketWideCount => (/orders$/i.test(name) ? 'orders' : 'contracts');

export class MarketWideRisk {
  private readonly parts: MarketWideParts;
  private readonly settings = new Map<string, CountingProgram>();
  /** Each user's program, worked out on first use and dropped when any setting changes. */
  private readonly programs = new Map<User, Program>();

  constructor(parts: MarketWideParts, facts: FactReader) {
    this.parts = parts;
    for (const settings of facts('countingProgram')) this.settings.set(keyOf(settings), settings);
  }

  summaries(firm: string, at: Instant): ProgramSummary[] {
    return [this.unnamed(firm), ...this.named(firm)].map((settings) => {
      const { counters } = this.build(settings);
      const gauges = byCount((name) => {
        const { count, ...limit } = counters[name];
        return { ...limit, value: count.sumAt(at, limit.period) };
      });
      const users = this.usersOf(settings).map(({ id }) => id);
      return { settings, users, engaged: this.engagement(settings) !== undefined, gauges };
    });
  }

  set(command: MarketWideRiskCommand): void {
    const { out } = this.parts;
    const { type, remove, ...settings } = command;
    const key = keyOf(settings);
    this.parts.members.firm(settings.firm);
    if (!remove) this.requireValid(settings);
    else if (settings.program !== undefined && !this.settings.has(key)) {
      refuse('unknown-program', `${settings.firm} has no counting program ${settings.program}.`, 'program');
    }
    const earlier = this.build(this.settings.get(key) ?? { firm: settings.firm, program: settings.program });
    for (const { count, period } of Object.values(earlier.counters)) count.expire(period);
    if (remove) {
      this.reset(settings);
      this.settings.delete(key);
    } else this.settings.set(key, settings);
    this.programs.clear();
    out.save('countingProgram', key, remove ? undefined : settings);
    out.emit({ type: 'riskSetting', at: out.now, setting: command });
    for (const user of this.parts.members.usersOf(settings.firm)) this.userAdded(user);
  }

  /** A user who joins a program that is engaged is blocked with the rest. */
  userAdded(user: User): void {
    const engaged = this.engagement(this.settingsOf(user));
    if (engaged)
      this.parts.lockOuts.lock({
        user: user.id,
        cause: 'market-wide',
        group: engaged.group,
        reason: engaged.reason,
      });
  }

  /**
   * Drops old entries once a day. A count otherwise drops them only when it next counts, so an idle one would keep
   * them.
   */
  beginDay(): void {
    this.parts.counts.expire(MARKET_WIDE_PERIOD_BOUNDS.max);
  }

  count(user: User, kind: MarketWideCount, amount: number): void {
    // Nothing is counted during a lock-out, so fills of orders that still rest cannot trip the program again.
    if (this.parts.lockOuts.find(user.id, 'market-wide')) return;
    const program = this.programs.get(user) ?? this.programOf(user);
    const isOverall = kind === 'orders' || kind === 'contracts';
    const name = isOverall || this.parts.venue.marketWideCounts.includes(kind) ? kind : overall(kind);
    // Nearly every count is `orders` or `contracts`, and a named property is quicker to reach than a computed one.
    const { counters } = program;
    const counter =
      name === 'orders' ? counters.orders : name === 'contracts' ? counters.contracts : counters[name];
    const value = counter.count.add(amount, counter.period);
    if (value > counter.threshold) this.engage(program.settings, name, value, counter);
  }

  private engage(settings: CountingProgram, counter: MarketWideCount, value: number, limit: Limit): void {
    const { out, work, lockOuts, open, venue } = this.parts;
    const users = this.usersOf(settings).map(({ id }) => id);
    const whose =
      settings.program === undefined ? settings.firm : `${settings.firm}'s program ${settings.program}`;
    const counted = `${marketWideBounds(venue)[counter].label} reached ${formatCount(value)} within ${formatDuration(limit.period)}, past the threshold of ${formatCount(limit.threshold)}.`;
    const tripped = reason(
      'market-wide',
      cite(venue.id, `${RULE}(A)`),
      `Market Wide Risk Protection engaged for ${whose}. ${counted}`,
    );
    const blocked = {
      ...tripped,
      text: `${tripped.text} Orders are blocked until Market Operations enables re-entry.`,
    };
    for (const user of users)
      lockOuts.lock({ user, cause: 'market-wide', group: keyOf(settings), reason: blocked });
    this.reset(settings);

    work.addUpkeep(() => {
      out.emit({ type: 'tripped', at: out.now, counter, users, tradeIds: [], reason: tripped });
      const cancelled = { ...tripped, rule: cite(venue.id, `${RULE}(B)`) };
      for (const user of users) {
        if (settings.cancelOrders)
          for (const order of open.withdrawableOf(user)) order.handler.cancel(order, cancelled);
        const text = `${blocked.text} Open orders ${settings.cancelOrders ? 'were cancelled' : 'are still live'}.`;
        out.emit({
          type: 'notice',
          at: out.now,
          to: user,
          kind: 'market-wide',
          text,
          rule: cite(venue.id, RULE),
        });
      }
    });
  }

  private requireValid(settings: CountingProgram): void {
    const { firm, program, users, period, periods } = settings;
    const { venue } = this.parts;
    const bounds = marketWideBounds(venue);
    const rule = cite(venue.id, RULE);
    requireWithin({ ...MARKET_WIDE_PERIOD_BOUNDS, rule }, period, 'period');
    for (const name of MARKET_WIDE_COUNTS) {
      if ((settings[name] ?? periods?.[name]) !== undefined && !venue.marketWideCounts.includes(name))
        throw notOnVenue(venue.id, `"${name}" count: "${overall(name)}" includes complex orders`, name);
      requireWithin({ ...bounds[name], rule }, settings[name], name);
      requireWithin({ ...MARKET_WIDE_PERIOD_BOUNDS, rule }, periods?.[name], `periods.${name}`);
      if (settings[name] !== undefined && (periods?.[name] ?? period) === undefined) {
        refuse('missing', `${bounds[name].label} needs a period to be counted over.`, 'period');
      }
    }
    if ((program === undefined) !== !users?.length) {
      refuse(
        'missing',
        'A counting program for some users needs both a name and those users.',
        program ? 'users' : 'program',
      );
    }
    for (const id of users ?? []) {
      this.parts.members.colleague(id, firm, 'users', rule);
      const other = this.named(firm).find((each) => each.program !== program && each.users?.includes(id));
      if (!other) continue;
      const text = `${id} is already in the counting program ${other.program ?? ''}.`;
      throw new Refusal({ code: 'user-in-program', text, rule, field: 'users' });
    }
  }

  private engagement(settings: CountingProgram): LockOut | undefined {
    return this.parts.lockOuts.all().find(({ group }) => group === keyOf(settings));
  }

  private reset(settings: CountingProgram): void {
    for (const { count } of Object.values(this.build(settings).counters)) count.reset();
  }

  private unnamed(firm: string): CountingProgram {
    return this.settings.get(keyOf({ firm })) ?? { firm };
  }

  private named(firm: string): CountingProgram[] {
    const programs = [...this.settings.values()].filter(
      (each) => each.firm === firm && each.program !== undefined,
    );
    return programs.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  }

  private settingsOf(user: User): CountingProgram {
    return this.named(user.firm).find(({ users }) => users?.includes(user.id)) ?? this.unnamed(user.firm);
  }

  private usersOf(settings: CountingProgram): User[] {
    return this.parts.members
      .usersOf(settings.firm)
      .filter((user) => keyOf(this.settingsOf(user)) === keyOf(settings));
  }

  private programOf(user: User): Program {
    const program = this.build(this.settingsOf(user));
    this.programs.set(user, program);
    return program;
  }

  private build(settings: CountingProgram): Program {
    const counters = byCount((name) => {
      const threshold = settings[name];
      const period = threshold === undefined ? undefined : (settings.periods?.[name] ?? settings.period);
      const count = this.parts.counts.named(`${keyOf(settings)} ${name}`);
      return { threshold: threshold ?? DEFAULT_THRESHOLD, period: period ?? DEFAULT_PERIOD_MS, count };
    });
    return { settings, counters };
  }
}
