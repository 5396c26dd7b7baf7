/**
 * One badge's Rapid Fire counters in one class (Options 3 §15(c)(2)(A)).
 *
 * The Issue Percentage is a sum of fractions. A running whole-number estimate keeps an execution's cost
 * constant, and exact fractions decide whenever the estimate is too near the threshold to be trusted.
 */
import { ensure } from '../model/maps.ts';
import { signOf, type Side } from '../model/price.ts';
import { THRESHOLDS, type RapidFire, type Threshold } from '../model/risk-commands.ts';
import type { Right, SeriesName } from '../model/series.ts';
import type { Instant } from '../model/time.ts';
import { RollingWindow } from './rolling-window.ts';

export interface QuoteExecution {
  readonly at: Instant;
  readonly tradeId: number;
  readonly series: SeriesName;
  readonly right: Right;
  /** The Market Maker's side. */
  readonly side: Side;
  readonly qty: number;
  /** What was left of that side of the quote afterwards. */
  readonly leaves: number;
}

/** One side of one series. Its Series Percentage is `executed` over `executed + leaves`. */
interface SeriesSide {
  readonly right: Right;
  readonly sign: 1 | -1;
  executed: number;
  /** What was left of the quote after its latest execution. */
  leaves: number;
}

/** 100% in the units of an estimate, which are billionths. Each estimate is within one unit of the exact value. */
const WHOLE = 1e9;

const estimateOf = ({ sign, executed, leaves }: SeriesSide): number =>
  executed === 0 ? 0 : sign * Math.round((executed / (executed + leaves)) * WHOLE);

export class RapidFireCounters {
  private readonly window = new RollingWindow<QuoteExecution>();
  private readonly sides = new Map<string, SeriesSide>();
  private volume = 0;
  /** Contracts bought less contracts sold. */
  private readonly net = { C: 0, P: 0 };
  private readonly netEstimate = { C: 0, P: 0 };

  add(execution: QuoteExecution, periodMs: number): void {
    const { window } = this;
    for (
      let old = window.takeExpired(execution.at, periodMs);
      old;
      old = window.takeExpired(execution.at, periodMs)
    ) {
      this.count(old, -old.qty);
    }
    window.push(execution);
    this.count(execution, execution.qty, execution.leaves);
  }

  /** The first threshold that its counter exceeds. */
  exceeded(settings: RapidFire): Threshold | undefined {
    return THRESHOLDS.find((name) => {
      const threshold = settings[name];
      if (threshold === undefined) return false;
      return name === 'percentage' ? this.percentageExceeds(threshold) : this.value(name) > threshold;
    });
  }

  /** The percentage is for display: `exceeded` does not rely on it. */
  value(name: Threshold): number {
    switch (name) {
      case 'percentage':
        return (100 * this.issueEstimate()) / WHOLE;
      case 'volume':
        return this.volume;
      case 'delta':
        return Math.abs(this.net.C - this.net.P);
      case 'vega':
        return Math.abs(this.net.C + this.net.P);
    }
  }

  tradeIds(): number[] {
    return this.window.toArray().map(({ tradeId }) => tradeId);
  }

  /** A copy with only what will not have expired by `at`. */
  asOf(at: Instant, periodMs: number): RapidFireCounters {
    const copy = new RapidFireCounters();
    const live = this.window.toArray().slice(this.window.expired(at, periodMs).length);
    for (const execution of live) copy.add(execution, Infinity);
    return copy;
  }

  private count({ series, right, side }: QuoteExecution, qty: number, leaves?: number): void {
    const key = series + side;
    const sign = signOf(side);
    const seriesSide = ensure(this.sides, key, () => ({ right, sign, executed: 0, leaves: 0 }));
    this.netEstimate[right] -= estimateOf(seriesSide);
    seriesSide.executed += qty;
    seriesSide.leaves = leaves ?? seriesSide.leaves;
    this.netEstimate[right] += estimateOf(seriesSide);
    if (seriesSide.executed === 0) this.sides.delete(key);
    this.volume += qty;
    this.net[right] += sign * qty;
  }

  /** Long calls offset short calls, and long puts short puts; calls never offset puts. */
  private issueEstimate(): number {
    return Math.abs(this.netEstimate.C) + Math.abs(this.netEstimate.P);
  }

  private percentageExceeds(percent: number): boolean {
    const margin = this.issueEstimate() - percent * (WHOLE / 100);
    if (Math.abs(margin) > this.sides.size) return margin > 0;

    let denominator = 1n;
    const numerators = { C: 0n, P: 0n };
    for (const { right, sign, executed, leaves } of this.sides.values()) {
      const size = BigInt(executed + leaves);
      numerators.C *= size;
      numerators.P *= size;
      numerators[right] += BigInt(sign * executed) * denominator;
      denominator *= size;
    }
    const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
    return 100n * (magnitude(numerators.C) + magnitude(numerators.P)) > BigInt(percent) * denominator;
  }
}
