import type { Outbox } from '../core/outbox.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Instant } from '../model/time.ts';
import { hasExpired, isMostlySpent } from './rolling-window.ts';

/**
 * A sum over a rolling period, which survives a restart. It holds one entry for each millisecond counted.
 *
 * Every order is counted, so entries are bare numbers in two arrays: as objects they took a tenth of matching time.
 */
export class RollingCount {
  private readonly out: Outbox;
  private readonly key: string;
  private times: Instant[] = [];
  private amounts: number[] = [];
  /** Entries before this one have expired. */
  private head = 0;
  private sum = 0;

  constructor(out: Outbox, key: string) {
    this.out = out;
    this.key = key;
  }

  /** Counts `amount` now, and returns the sum over the period. */
  add(amount: number, periodMs: number): number {
    const { now } = this.out;
    this.expire(periodMs);
    this.save(now, this.record(now, amount));
    return this.sum;
  }

  /** Call it before the period changes, or a longer one would bring back what had already left. */
  expire(periodMs: number): void {
    this.dropBefore(this.firstLive(this.out.now, periodMs));
  }

  /** The sum over the period that ends at `at`. Looking changes nothing. */
  sumAt(at: Instant, periodMs: number): number {
    const expired = this.amounts.slice(this.head, this.firstLive(at, periodMs));
    return expired.reduce((sum, amount) => sum - amount, this.sum);
  }

  reset(): void {
    this.dropBefore(this.times.length);
  }

  /** Returns that millisecond's total. */
  record(at: Instant, amount: number): number {
    const { times, amounts } = this;
    const last = times.length - 1;
    this.sum += amount;
    if (last >= this.head && times[last] === at) return (amounts[last] = (amounts[last] ?? 0) + amount);
    times.push(at);
    amounts.push(amount);
    return amount;
  }

  private firstLive(now: Instant, periodMs: number): number {
    const { times } = this;
    let index = this.head;
    while (index < times.length && hasExpired(times[index] ?? now, now, periodMs)) index++;
    return index;
  }

  private dropBefore(end: number): void {
    for (; this.head < end; this.head++) {
      this.sum -= this.amounts[this.head] ?? 0;
      this.save(this.times[this.head] ?? 0, undefined);
    }
    if (!isMostlySpent(end, this.times.length)) return;
    this.times = this.times.slice(end);
    this.amounts = this.amounts.slice(end);
    this.head = 0;
  }

  private save(at: Instant, amount: number | undefined): void {
    const { out, key } = this;
    if (out.keepsFacts)
      out.save('rollingCount', `${key} ${at}`, amount === undefined ? undefined : { key, at, amount });
  }
}

export class RollingCounts {
  private readonly out: Outbox;
  private readonly counts = new Map<string, RollingCount>();

  constructor(out: Outbox, facts: FactReader) {
    this.out = out;
    for (const { key, at, amount } of facts('rollingCount').toSorted((a, b) => a.at - b.at)) {
      this.named(key).record(at, amount);
    }
  }

  expire(periodMs: number): void {
    for (const count of this.counts.values()) count.expire(periodMs);
  }

  named(key: string): RollingCount {
    return ensure(this.counts, key, () => new RollingCount(this.out, key));
  }
}
