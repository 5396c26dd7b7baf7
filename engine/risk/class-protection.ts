import type { Interest } from '../book/interest.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import { assert } from '../model/assert.ts';
import { cite } from '../model/citations.ts';
import type { TradeEvent } from '../model/events.ts';
import type { BadgeProtectionFact } from '../model/facts.ts';
import type { Outbox } from '../model/outbox.ts';
import type { User } from '../model/participants.ts';
import { formatCount } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { RapidFire, Threshold } from '../model/risk-commands.ts';
import type { Breach } from '../model/risk-state.ts';
import { formatDuration, timeOf, type Instant } from '../model/time.ts';
import { VENUE_WORDS } from '../model/venues.ts';
import { formatInUnit } from '../venue/bounds.ts';
import type { Safeguards } from '../venue/safeguards.ts';
import type { ExchangeSettings } from '../venue/settings.ts';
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
  /** Rapid Fire's: every threshold that was exceeded, and where the oldest of their periods starts. */
  readonly breaches?: readonly Breach[];
  readonly start?: number;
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

export interface ClassProtectionParts {
  readonly out: Outbox;
  readonly venue: Safeguards;
  readonly settings: ExchangeSettings;
}

/** One badge's settings and counters in one class. */
export class ClassProtection {
  readonly badge: User;
  readonly listed: ListedClass;

  private readonly out: Outbox;
  private readonly venue: Safeguards;
  private readonly settings: ExchangeSettings;
  private stored: BadgeProtectionFact;
  /** The counters are not stored, because the quotes that they guard do not survive a restart either. */
  private counters = new RapidFireCounters();

  constructor({ out, venue, settings }: ClassProtectionParts, badge: User, listed: ListedClass) {
    this.out = out;
    this.settings = settings;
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
    this.counters.expire(this.out.now, period);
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
    const exceeded = this.counters.exceeded(rapidFire, this.oldestOnly);
    const [counter] = exceeded;
    if (!counter) return undefined;

    const { venue } = this.listed;
    const found = exceeded.map((name) => this.breachOf(name, rapidFire, at));
    const text = found.map((each) => each.text).join(' ');
    const blocked = `${VENUE_WORDS[venue].rapidFire} purged ${user}'s quotes in ${symbol}. It must send a re-entry indicator to quote there again.`;
    return {
      cause: 'rapid-fire',
      counter,
      breaches: found.map(({ breach }) => breach),
      start: Math.min(...found.map(({ start }) => start)),
      reason: reason('rapid-fire', VENUE_RAPID_FIRE_BOUNDS[venue][counter].rule, text),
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

  countedTrades({ start }: Trip): readonly number[] {
    return start === undefined ? this.stored.tradeIds : this.counters.tradeIds(start, TRADES_KEPT);
  }

  summary(at: Instant): ProtectionSummary {
    const { rapidFire, contractLimit, limitCounter } = this.stored;
    const settings = this.inForce();
    const gauge = (name: Threshold): Gauge => {
      const reading = this.counters.reading(name, at, settings.period, this.oldestOnly);
      const shown = { value: reading?.value ?? 0, threshold: settings[name] };
      return reading?.leftOut ? { ...shown, since: reading.since } : shown;
    };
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

  private get oldestOnly(): boolean {
    return this.settings.current.singleLookBack === 1;
  }

  private breachOf(
    counter: Threshold,
    rapidFire: RapidFire,
    at: Instant,
  ): { breach: Breach; start: number; text: string } {
    const { period, [counter]: threshold = 0 } = rapidFire;
    const reading = this.counters.reading(counter, at, period, this.oldestOnly);
    assert(reading, 'a threshold was exceeded with no period running');
    const { start, since, leftOut } = reading;
    // Show at least 0.01 above the threshold, so that a narrow trip does not round to a value that looks allowed.
    const value = Math.max(Math.round(reading.value * 100), threshold * 100 + 1) / 100;
    const { label, unit } = VENUE_RAPID_FIRE_BOUNDS[this.listed.venue][counter];
    const which = leftOut === 0 ? '' : `, counting from ${timeOf(since)}`;
    const text = `${label} of ${formatInUnit(unit, threshold)} was exceeded: ${formatInUnit(unit, value)} within ${formatDuration(period)}${which}.`;
    return { breach: { counter, value, threshold, since }, start, text };
  }

  private inForce(): RapidFire {
    const set = this.stored.rapidFire ?? DEFAULT_RAPID_FIRE;
    return this.venue.mandatoryThresholds.length === 0 ? set : withDefaults(this.venue, set);
  }
}
