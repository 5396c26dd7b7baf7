import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Outbox } from '../model/outbox.ts';
import type { Instant } from '../model/time.ts';
import { hasExpired } from './rolling-window.ts';

const FEWEST_SLOTS = 16;

/**
 * A sum over a rolling period, which survives a restart. It holds one entry for each millisecond counted.
 *
 * Every order is counted, so entries are bare numbers in a ring, and counting allocates nothing.
 */
export class RollingCount {
  private readonly out: Outbox;
  private readonly key: string;
  /** Each entry's time, then its amount. The length is a power of two. */
  private ring = new Float64Array(2 * FEWEST_SLOTS);
  /** Where the oldest entry is. */
  private head = 0;
  private entries = 0;
  private sum = 0;

  constructor(out: Outbox, key: string) {
    this.out = out;
    this.key = key;
  }

  /** Counts `amount` now, and returns the sum over the period. */
  add(amount: number, periodMs: number): number {
    const { out } = this;
    this.expire(periodMs);
    const total = this.record(out.now, amount);
    if (out.keepsFacts) this.save(out.now, total);
    return this.sum;
  }

  /** Drops expired entries. Call it before the period changes, or a longer period would count them again. */
  expire(periodMs: number): void {
    while (this.entries > 0 && hasExpired(this.timeOf(0), this.out.now, periodMs)) this.dropOldest();
  }

  /** The sum over the period that ends at `at`. Looking changes nothing. */
  sumAt(at: Instant, periodMs: number): number {
    let { sum } = this;
    for (let entry = 0; entry < this.entries && hasExpired(this.timeOf(entry), at, periodMs); entry++)
      sum -= this.amountOf(entry);
    return sum;
  }

  reset(): void {
    while (this.entries > 0) this.dropOldest();
  }

  /** Adds `amount` to the entry for the millisecond `at`, and returns that entry's total. */
  record(at: Instant, amount: number): number {
    this.sum += amount;
    const last = this.entries - 1;
    if (last >= 0 && this.timeOf(last) === at)
      return (this.ring[this.slotOf(last) + 1] = this.amountOf(last) + amount);
    if (2 * this.entries === this.ring.length) this.resize(2 * this.ring.length);
    const slot = this.slotOf(this.entries++);
    this.ring[slot] = at;
    this.ring[slot + 1] = amount;
    return amount;
  }

  private slotOf(entry: number): number {
    return (this.head + 2 * entry) & (this.ring.length - 1);
  }

  private timeOf(entry: number): Instant {
    return this.ring[this.slotOf(entry)] ?? 0;
  }

  private amountOf(entry: number): number {
    return this.ring[this.slotOf(entry) + 1] ?? 0;
  }

  private dropOldest(): void {
    this.sum -= this.amountOf(0);
    if (this.out.keepsFacts) this.save(this.timeOf(0), undefined);
    this.head = this.slotOf(1);
    if (16 * --this.entries < this.ring.length && this.ring.length > 2 * FEWEST_SLOTS)
      this.resize(this.ring.length / 2);
  }

  private resize(length: number): void {
    const ring = new Float64Array(length);
    for (let entry = 0; entry < this.entries; entry++) {
      ring[2 * entry] = this.timeOf(entry);
      ring[2 * entry + 1] = this.amountOf(entry);
    }
    this.ring = ring;
    this.head = 0;
  }

  private save(at: Instant, amount: number | undefined): void {
    const { out, key } = this;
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
