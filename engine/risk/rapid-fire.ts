/**
 * One badge's Rapid Fire counters in one class (Options 3 §15(c)(2)(A)).
 *
 * Every execution begins a Specified Time Period, and the periods overlap. A counter's reading is its highest value in
 * any period that is still running, so an earlier fill on the other side cannot hide a later run. With `oldestOnly`,
 * which is the exchange's `singleLookBack` setting, it is the value in the oldest of them.
 */
import { signOf } from '../model/price.ts';
import { THRESHOLDS, type RapidFire, type Threshold } from '../model/risk-commands.ts';
import type { Instant } from '../model/time.ts';
import { IssuePercentages, type PeriodValue, type QuoteExecution } from './issue-percentage.ts';
import { hasExpired, RollingWindow } from './rolling-window.ts';

/** The beginning of a period, with each counter's running total just before it. */
interface PeriodStart extends Readonly<Record<Exclude<Threshold, 'percentage'>, number>> {
  readonly at: Instant;
  readonly serial: number;
  readonly tradeId: number;
}

export interface CounterReading extends PeriodValue {
  /** When the period began. */
  readonly since: Instant;
  /** How many executions of older periods that are still running it leaves out. */
  readonly leftOut: number;
}

/**
 * Delta or Vega. Its value in a period is the distance that the running total has moved since the period began, so
 * the highest belongs to the period that began at the lowest total or at the highest.
 */
class NetCounter {
  total = 0;
  private readonly name: 'delta' | 'vega';
  /** Monotonic queues: the starts that no later one is below, and those that no later one is above. */
  private readonly lows = new RollingWindow<PeriodStart>();
  private readonly highs = new RollingWindow<PeriodStart>();

  constructor(name: 'delta' | 'vega') {
    this.name = name;
  }

  add(start: PeriodStart, contracts: number): void {
    const { lows, highs, name, total } = this;
    while ((lows.newest?.[name] ?? total) > total) lows.dropNewest();
    while ((highs.newest?.[name] ?? total) < total) highs.dropNewest();
    lows.push(start);
    highs.push(start);
    this.total += contracts;
  }

  /** Call it for each period that ends. */
  expire(now: Instant, periodMs: number): void {
    this.lows.takeExpired(now, periodMs);
    this.highs.takeExpired(now, periodMs);
  }

  valueIn(start: PeriodStart): number {
    return Math.abs(this.total - start[this.name]);
  }

  /** The period with the highest value, from `first` on. Of several that are equal, it is the oldest. */
  highestFrom(first: PeriodStart): PeriodStart {
    const [low, high] = [firstFrom(this.lows, first), firstFrom(this.highs, first)];
    return (this.valueIn(low) - this.valueIn(high) || high.serial - low.serial) > 0 ? low : high;
  }
}

function firstFrom(starts: RollingWindow<PeriodStart>, first: PeriodStart): PeriodStart {
  const oldest = starts.get(0);
  if (oldest && oldest.serial >= first.serial) return oldest;
  return starts.firstWhere(({ serial }) => serial >= first.serial) ?? first;
}

export class RapidFireCounters {
  private readonly starts = new RollingWindow<PeriodStart>();
  private readonly percentages = new IssuePercentages();
  private readonly delta = new NetCounter('delta');
  private readonly vega = new NetCounter('vega');
  private volume = 0;
  private executions = 0;

  add(execution: QuoteExecution, periodMs: number): void {
    const { at, tradeId, right, side, qty } = execution;
    const { volume, delta, vega } = this;
    this.expire(at, periodMs);
    const start = { at, serial: this.executions++, tradeId, volume, delta: delta.total, vega: vega.total };
    const bought = signOf(side) * qty;
    this.starts.push(start);
    this.volume += qty;
    delta.add(start, right === 'C' ? bought : -bought);
    vega.add(start, bought);
    this.percentages.add(execution);
  }

  /** Drops the periods that are over. */
  expire(now: Instant, periodMs: number): void {
    while (this.starts.takeExpired(now, periodMs)) {
      this.delta.expire(now, periodMs);
      this.vega.expire(now, periodMs);
    }
    this.percentages.expire(now, periodMs);
  }

  /** Every threshold that its counter exceeds, as of the latest execution. */
  exceeded(settings: RapidFire, oldestOnly: boolean): Threshold[] {
    const first = this.starts.get(0);
    return THRESHOLDS.filter((name) => {
      const threshold = settings[name];
      if (threshold === undefined || !first) return false;
      if (name === 'percentage') return this.percentages.exceeds(threshold, oldestOnly);
      return this.highest(name, first, oldestOnly).value > threshold;
    });
  }

  /**
   * None if no period is running at `at`. Looking changes nothing. The percentage is for display: `exceeded` does not
   * rely on it.
   */
  reading(name: Threshold, at: Instant, periodMs: number, oldestOnly: boolean): CounterReading | undefined {
    const first = this.starts.firstWhere((start) => !hasExpired(start.at, at, periodMs));
    if (!first) return undefined;
    const { start, value } = this.highest(name, first, oldestOnly);
    const since = this.starts.get(this.indexOf(start))?.at ?? first.at;
    return { start, value, since, leftOut: start - first.serial };
  }

  /** The trades of the period that began at `start`: the latest `most` of them. */
  tradeIds(start: number, most: number): number[] {
    const from = Math.max(this.indexOf(start), this.starts.length - most);
    return this.starts.slice(from).map(({ tradeId }) => tradeId);
  }

  private indexOf(serial: number): number {
    return serial - (this.executions - this.starts.length);
  }

  private highest(name: Threshold, first: PeriodStart, oldestOnly: boolean): PeriodValue {
    if (name === 'percentage') return this.percentages.highest(first.serial, oldestOnly);
    // Nothing offsets volume, so the oldest period holds the most.
    if (name === 'volume') return { start: first.serial, value: this.volume - first.volume };
    const counter = name === 'delta' ? this.delta : this.vega;
    const start = oldestOnly ? first : counter.highestFrom(first);
    return { start: start.serial, value: counter.valueIn(start) };
  }
}
