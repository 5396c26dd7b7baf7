/**
 * The Issue Percentage of every Specified Time Period that is running (Options 3 §15(c)(2)(A)(i)).
 *
 * Each period has its own denominators, so no running sum gives the highest. Two facts keep an execution cheap:
 *
 * 1. An execution moves every period by at most an amount that is known at once. A ceiling over all periods rises by
 *    that amount, and the periods are searched only when the ceiling passes the threshold.
 * 2. A Series Percentage can only grow as its period starts earlier. So two periods bound all that began between
 *    them, and the search halves only those spans whose bound is near the threshold.
 *
 * The search adds whole-number estimates. Exact fractions decide whenever one is too near the threshold to be trusted.
 */
import { assert } from '../model/assert.ts';
import { ensure } from '../model/maps.ts';
import type { Side } from '../model/price.ts';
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

/** A counter's value in one period. A period is named by the serial number of the execution that began it. */
export interface PeriodValue {
  readonly start: number;
  readonly value: number;
}

/** One side of one series. Its Series Percentage is what it executed in a period, over that plus `leaves`. */
interface SeriesSide {
  readonly key: string;
  readonly right: Right;
  readonly isLong: boolean;
  readonly entries: RollingWindow<Entry>;
  /** The running total of its contracts. */
  total: number;
  /** What was left of the quote after its latest execution. */
  leaves: number;
}

interface Entry {
  readonly at: Instant;
  readonly serial: number;
  readonly qty: number;
  readonly side: SeriesSide;
  /** The side's running total before this execution. */
  readonly before: number;
}

/** One period's estimated Series Percentages, summed by the kind of position. */
interface Sums {
  start: number;
  readonly long: Record<Right, number>;
  readonly short: Record<Right, number>;
}

/** 100% in the units of an estimate, which are billionths. Each estimate is within one unit of the exact value. */
const WHOLE = 1e9;
const PERCENT = WHOLE / 100;
/** Summing a period afresh visits every side, so a span with fewer executions a side than this is walked instead. */
const WALKED_PER_SIDE = 4;

const estimateOf = (executed: number, leaves: number): number =>
  executed === 0 ? 0 : Math.round((executed / (executed + leaves)) * WHOLE);

function executedSince({ entries, total }: SeriesSide, start: number): number {
  return total - (entries.firstWhere(({ serial }) => serial >= start)?.before ?? total);
}

/**
 * The most that the Issue Percentage can be in a period from `older` to `newer`. Given one period twice, it is that
 * period's value: long calls offset short calls, and long puts short puts, but calls never offset puts.
 */
function boundOf(older: Sums, newer: Sums): number {
  return (
    Math.max(older.long.C - newer.short.C, older.short.C - newer.long.C) +
    Math.max(older.long.P - newer.short.P, older.short.P - newer.long.P)
  );
}

export class IssuePercentages {
  private readonly entries = new RollingWindow<Entry>();
  private readonly sides = new Map<string, SeriesSide>();
  /** The serial number that the next execution will have. */
  private end = 0;
  /** No period's exact value is above this. */
  private ceiling = 0;

  add({ at, series, right, side: direction, qty, leaves }: QuoteExecution): void {
    const key = series + direction;
    const size = qty + leaves;
    const side = ensure(this.sides, key, (): SeriesSide => {
      return {
        key,
        right,
        isLong: direction === 'buy',
        entries: new RollingWindow(),
        total: 0,
        leaves: size,
      };
    });
    // The first term bounds what the contracts add to any period, and the second what a requote changed before them.
    const most = qty / size + Math.abs(side.leaves - size) / Math.max(side.leaves, size);
    this.ceiling += Math.ceil(Math.min(1, most) * WHOLE) + 1;

    const entry = { at, serial: this.end++, qty, side, before: side.total };
    this.entries.push(entry);
    side.entries.push(entry);
    side.total += qty;
    side.leaves = leaves;
  }

  expire(now: Instant, periodMs: number): void {
    for (let old; (old = this.entries.takeExpired(now, periodMs));) {
      old.side.entries.takeExpired(now, periodMs);
      if (old.side.entries.length === 0) this.sides.delete(old.side.key);
    }
  }

  /** Whether any period that is running exceeds `percent`, or with `oldestOnly` whether the oldest does. */
  exceeds(percent: number, oldestOnly: boolean): boolean {
    const limit = percent * PERCENT;
    if (this.ceiling <= limit) return false;
    const oldest = this.sumsOf(this.end - this.entries.length);
    const error = this.sides.size;
    const mayExceed = (older: Sums, newer: Sums): boolean => {
      const margin = boundOf(older, newer) - limit;
      return Math.abs(margin) > error ? margin > 0 : this.boundExceeds(older.start, newer.start, percent);
    };
    if (oldestOnly) {
      this.ceiling = boundOf(oldest, this.sumsOf(this.end)) + error;
      return mayExceed(oldest, oldest);
    }

    let [isExceeded, highest, ceiling] = [false, 0, 0];
    this.search(oldest, (older, newer) => {
      if (isExceeded) return false;
      const bound = boundOf(older, newer);
      if (older === newer) {
        highest = Math.max(highest, bound);
        isExceeded = mayExceed(older, older);
        return false;
      }
      // Looking closer than the threshold needs leaves the ceiling well below it, which puts off the next search.
      if (bound > (highest + limit) / 2 + error || mayExceed(older, newer)) return true;
      ceiling = Math.max(ceiling, bound);
      return false;
    });
    if (!isExceeded) this.ceiling = Math.max(highest, ceiling) + error;
    return isExceeded;
  }

  /** The highest of the periods from `first` on, for display. Of several that are equal, it is the oldest. */
  highest(first: number, oldestOnly: boolean): PeriodValue {
    const oldest = this.sumsOf(first);
    let [start, most] = [first, boundOf(oldest, oldest)];
    if (!oldestOnly)
      this.search(oldest, (older, newer) => {
        const bound = boundOf(older, newer);
        const isHigher = bound > most || (bound === most && older.start < start);
        if (isHigher && older === newer) [start, most] = [older.start, bound];
        return isHigher;
      });
    return { start, value: most / PERCENT };
  }

  /** Shows `look` single periods, and spans of periods. It goes inside a span only if `look` returns true. */
  private search(oldest: Sums, look: (older: Sums, newer: Sums) => boolean): void {
    const inside = (older: Sums, newer: Sums): void => {
      if (!look(older, newer)) return;
      if (newer.start - older.start > WALKED_PER_SIDE * this.sides.size) {
        const middle = this.sumsOf(Math.floor((older.start + newer.start) / 2));
        look(middle, middle);
        inside(middle, newer);
        inside(older, middle);
        return;
      }
      const sums = { start: newer.start, long: { ...newer.long }, short: { ...newer.short } };
      while (sums.start > older.start + 1) {
        this.startEarlier(sums);
        look(sums, sums);
      }
    };
    look(oldest, oldest);
    inside(oldest, this.sumsOf(this.end));
  }

  private sumsOf(start: number): Sums {
    const sums = { start, long: { C: 0, P: 0 }, short: { C: 0, P: 0 } };
    if (start === this.end) return sums;
    for (const side of this.sides.values())
      (side.isLong ? sums.long : sums.short)[side.right] += estimateOf(
        executedSince(side, start),
        side.leaves,
      );
    return sums;
  }

  /** Turns a period's sums into those of the period before it. */
  private startEarlier(sums: Sums): void {
    const entry = this.entries.get(--sums.start - (this.end - this.entries.length));
    assert(entry, 'a period began with an execution that is not held');
    const { isLong, right, total, leaves } = entry.side;
    const executed = total - entry.before;
    (isLong ? sums.long : sums.short)[right] +=
      estimateOf(executed, leaves) - estimateOf(executed - entry.qty, leaves);
  }

  /** Whether `boundOf` the two periods exceeds `percent`, worked in exact fractions. */
  private boundExceeds(older: number, newer: number, percent: number): boolean {
    let denominator = 1n;
    const mostNet = { long: { C: 0n, P: 0n }, short: { C: 0n, P: 0n } };
    for (const side of this.sides.values()) {
      const [most, least] = [executedSince(side, older), executedSince(side, newer)];
      if (most === 0) continue;
      const [mostSize, leastSize] = [BigInt(most + side.leaves), BigInt(least + side.leaves || 1)];
      const [own, other] = side.isLong ? [mostNet.long, mostNet.short] : [mostNet.short, mostNet.long];
      for (const net of [own, other]) {
        net.C *= mostSize * leastSize;
        net.P *= mostSize * leastSize;
      }
      own[side.right] += BigInt(most) * leastSize * denominator;
      other[side.right] -= BigInt(least) * mostSize * denominator;
      denominator *= mostSize * leastSize;
    }
    const larger = (right: Right): bigint =>
      mostNet.long[right] > mostNet.short[right] ? mostNet.long[right] : mostNet.short[right];
    return 100n * (larger('C') + larger('P')) > BigInt(percent) * denominator;
  }
}
