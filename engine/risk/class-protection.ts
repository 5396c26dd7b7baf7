import type { Interest } from '../book/interest.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import { cite } from '../model/citations.ts';
import type { TradeEvent } from '../model/events.ts';
import type { BadgeProtectionFact } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { RapidFire, Threshold } from '../model/risk-commands.ts';
import { formatDuration, type Instant } from '../model/time.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import { formatInUnit } from '../venue/bounds.ts';
import type { Safeguards } from '../venue/safeguards.ts';
import {
  DEFAULT_PERIOD_MS,
  DEFAULT_THRESHOLD,
  VENUE_RAPID_FIRE_BOUNDS,
  withDefaults,
  type Gauge,
} from './bounds.ts';
import { RapidFireCounters } from './rapid-fire.ts';

const DEFAULT_RAPID_FIRE: RapidFire = { period: DEFAULT_PERIOD_MS, volume: DEFAULT_THRESHOLD };

const TRADES_KEPT = 100;
const REENTRY_RULE = 'Options 3 §15(c)(2)(F)';

export interface Trip {
  readonly cause: 'rapid-fire' | 'contract-limit';
  readonly counter: Threshold | 'contract-limit';
  readonly reason: Reason;
  /** Why quotes are rejected afterwards. */
  readonly lockOut: Reason;
}

export interface ProtectionSummary {
  readonly class: string;
  /** What the badge has set. Where it has set nothing, the gauges show the defaults. */
  readonly rapidFire?: RapidFire;
  readonly contractLimit?: number;
  readonly period: number;
  readonly gauges: Readonly<Record<Trip['counter'], Gauge>>;
}

/** One badge's settings and counters in one class. */
export class ClassProtection {
  readonly badge: User;
  readonly listed: ListedClass;

  private readonly out: Outbox;
  private readonly venue: Safeguards;
  private stored: BadgeProtectionFact;
  /** The counters are not stored, because the quotes that they guard do not survive a restart either. */
  private counters = new RapidFireCounters();

  constructor(out: Outbox, badge: User, listed: ListedClass, venue: Safeguards) {
    this.out = out;
    this.venue = venue;
    this.badge = badge;
    this.listed = listed;
    this.stored = { user: badge.id, class: listed.definition.symbol, limitCounter: 0, tradeIds: [] };
  }

  get hasRapidFire(): boolean {
    return this.stored.rapidFire !== undefined;
  }

  restore(fact: BadgeProtectionFact): void {
    this.stored = fact;
  }

  configure(change: Partial<BadgeProtectionFact>): void {
    this.stored = { ...this.stored, ...change };
    this.out.save('badgeProtection', `${this.stored.user} ${this.stored.class}`, this.stored);
  }

  /** Executions that have left the old period are dropped first, so that a longer period does not count them again. */
  setRapidFire(rapidFire: RapidFire): void {
    const { period } = this.stored.rapidFire ?? DEFAULT_RAPID_FIRE;
    this.counters = this.counters.asOf(this.out.now, period);
    this.configure({ rapidFire });
  }

  clear(): void {
    this.resetRapidFire();
    this.configure({ rapidFire: undefined, contractLimit: undefined, limitCounter: 0, tradeIds: [] });
  }

  resetRapidFire(): void {
    this.counters = new RapidFireCounters();
  }

  countRapidFire(
    { side, leaves }: Interest,
    book: SeriesBook,
    { at, tradeId, qty }: TradeEvent,
  ): Trip | undefined {
    const { class: symbol, user } = this.stored;
    const rapidFire = this.inForce();
    this.counters.add(
      { at, tradeId, series: book.name, right: book.series.right, side, qty, leaves },
      rapidFire.period,
    );
    const counter = this.counters.exceeded(rapidFire);
    if (!counter) return undefined;

    const { venue } = this.listed;
    const { label, unit, rule } = VENUE_RAPID_FIRE_BOUNDS[venue][counter];
    const threshold = rapidFire[counter] ?? 0;
    // Show at least 0.01 above the threshold, so that a narrow trip does not round to a value that looks allowed.
    const value = Math.max(Math.round(this.counters.value(counter) * 100), threshold * 100 + 1) / 100;
    const text = `${label} of ${formatInUnit(unit, threshold)} was exceeded: ${formatInUnit(unit, value)} within ${formatDuration(rapidFire.period)}.`;
    const blocked = `${VENUE_WORDS[venue].rapidFire} purged ${user}'s quotes in ${symbol}. It must send a re-entry indicator to quote there again.`;
    return {
      cause: 'rapid-fire',
      counter,
      reason: reason('rapid-fire', rule, text),
      lockOut: reason('rapid-fire', cite(venue, REENTRY_RULE), blocked),
    };
  }

  countTowardsLimit({ qty, tradeId }: TradeEvent): Trip | undefined {
    const { limitCounter, tradeIds } = this.stored;
    this.configure({
      limitCounter: limitCounter + qty,
      tradeIds: [...tradeIds, tradeId].slice(-TRADES_KEPT),
    });
    return this.contractLimitTrip();
  }

  contractLimitTrip(): Trip | undefined {
    const { contractLimit = DEFAULT_THRESHOLD, limitCounter, class: symbol, user } = this.stored;
    if (limitCounter <= contractLimit) return undefined;
    const text = `The Contract Limit of ${formatCount(contractLimit)} was exceeded: the Limit Counter reached ${formatCount(limitCounter)}.`;
    const blocked = `The Contract Limit purged ${user}'s quotes in ${symbol}. It must decrement its Limit Counter to zero to quote there again.`;
    return {
      cause: 'contract-limit',
      counter: 'contract-limit',
      reason: reason('contract-limit', 'Options 3 §15(c)(2)(B)', text),
      lockOut: reason('contract-limit', cite(this.listed.venue, REENTRY_RULE), blocked),
    };
  }

  /** Returns the Limit Counter, which stops at zero. */
  decrement(contracts: number): number {
    const limitCounter = Math.max(0, this.stored.limitCounter - contracts);
    if (limitCounter !== this.stored.limitCounter) {
      this.configure({ limitCounter, tradeIds: limitCounter === 0 ? [] : this.stored.tradeIds });
    }
    return limitCounter;
  }

  countedTrades(cause: Trip['cause']): readonly number[] {
    return cause === 'rapid-fire' ? this.counters.tradeIds().slice(-TRADES_KEPT) : this.stored.tradeIds;
  }

  summary(at: Instant): ProtectionSummary {
    const { rapidFire, contractLimit, limitCounter } = this.stored;
    const settings = this.inForce();
    const counters = this.counters.asOf(at, settings.period);
    const gauge = (name: Threshold): Gauge => ({ value: counters.value(name), threshold: settings[name] });
    return {
      class: this.stored.class,
      rapidFire,
      contractLimit,
      period: settings.period,
      gauges: {
        percentage: gauge('percentage'),
        volume: gauge('volume'),
        delta: gauge('delta'),
        vega: gauge('vega'),
        'contract-limit': { value: limitCounter, threshold: contractLimit ?? DEFAULT_THRESHOLD },
      },
    };
  }

  private inForce(): RapidFire {
    const set = this.stored.rapidFire ?? DEFAULT_RAPID_FIRE;
    return this.venue.mandatoryThresholds.length === 0 ? set : withDefaults(this.venue, set);
  }
}
