import type { QuotingObligation } from '../../market/quotes/quoting-time.ts';
import type { FirmLimitsFact } from '../../model/facts.ts';
import type { QuoteProtection } from '../../model/risk-commands.ts';
import type { Connection, LockOut } from '../../model/risk-state.ts';
import type { QuotingElections } from '../../model/settings.ts';
import type { Instant } from '../../model/time.ts';
import type { ProtectionSummary } from '../../risk/class-protection.ts';
import type { Lodged } from '../../risk/connections.ts';
import type { ProgramSummary } from '../../risk/market-wide.ts';
import type { MultiTriggerSummary } from '../../risk/multi-trigger.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { Mechanisms } from '../assembly/parts.ts';

export interface ClassRisk extends ProtectionSummary {
  /** The badge's lock-out in this class, from a purge until it re-enters. */
  readonly lockOut?: LockOut;
  /** The firm's quoting obligation, which its badges meet together. */
  readonly obligation: QuotingObligation;
}

export interface BadgeRisk {
  readonly protection: QuoteProtection;
  readonly elections: QuotingElections;
  readonly multiTrigger?: MultiTriggerSummary;
  /** Multi-Trigger's lock-out. */
  readonly lockOut?: LockOut;
  /** Each class in which the firm is appointed. */
  readonly classes: readonly ClassRisk[];
}

export interface FirmRisk {
  /** The firm's counting programs, with the unnamed one first. */
  readonly programs: readonly ProgramSummary[];
  readonly optional: FirmLimitsFact;
  readonly connections: readonly Connection[];
  readonly lodged: readonly Lodged[];
}

/** Risk settings and counters. Rolling counters fall between commands, so `at` may be later than the last. */
export class RiskInspector {
  private readonly parts: Mechanisms;

  constructor(parts: Mechanisms) {
    this.parts = parts;
  }

  /** The venue whose protections these are. */
  venue(): VenueProfile {
    return this.parts.venue;
  }

  badge(id: string, at: Instant = this.parts.out.now): BadgeRisk | undefined {
    const { members, elections, lockOuts, protections, multiTriggers, quotingTime } = this.parts;
    const badge = members.findUser(id);
    if (badge?.role !== 'market-maker') return undefined;
    const protection = protections.protectionOf(badge);
    const classes = members.classesFor(badge, undefined).map((listed) => ({
      ...protections.summary(badge, listed, at),
      lockOut: lockOuts.find(id, protection, listed),
      obligation: quotingTime.obligation(
        badge.firm,
        listed,
        listed.lead === badge.firm ? 'lead' : 'market-maker',
        at,
      ),
    }));
    return {
      protection,
      elections: elections.of(badge),
      multiTrigger: multiTriggers.summary(id, at),
      lockOut: lockOuts.find(id, 'multi-trigger'),
      classes,
    };
  }

  firm(id: string, at: Instant = this.parts.out.now): FirmRisk {
    const { members, marketWide, firmLimits, connections } = this.parts;
    const users = members.usersOf(id).map((user) => user.id);
    return {
      programs: marketWide.summaries(id, at),
      optional: firmLimits.summary(id),
      connections: connections.all().filter(({ user }) => users.includes(user)),
      lodged: users.flatMap((user) => connections.lodgedFor(user)),
    };
  }

  connection(id: string): Connection | undefined {
    return this.parts.connections.find(id);
  }

  connections(): Connection[] {
    return this.parts.connections.all();
  }
}
