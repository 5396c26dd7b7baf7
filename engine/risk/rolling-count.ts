import type { Outbox } from '../core/outbox.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { Instant } from '../model/time.ts';
import { RollingWindow } from './rolling-window.ts';

interface Entry {
  readonly at: Instant;
  amount: number;
}

/** A sum over a rolling period, which survives a restart. It holds one entry for each millisecond counted. */
export class RollingCount {
  private readonly out: Outbox;
  private readonly key: string;
  private readonly window = new RollingWindow<Entry>();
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
    const { now } = this.out;
    for (
      let old = this.window.takeExpired(now, periodMs);
      old;
      old = this.window.takeExpired(now, periodMs)
    ) {
      this.sum -= old.amount;
      this.save(old.at, undefined);
    }
  }

  /** The sum over the period that ends at `at`. Looking changes nothing. */
  sumAt(at: Instant, periodMs: number): number {
    return this.window.expired(at, periodMs).reduce((sum, entry) => sum - entry.amount, this.sum);
  }

  reset(): void {
    for (const { at } of this.window.clear()) this.save(at, undefined);
    this.sum = 0;
  }

  /** Returns that millisecond's total. */
  record(at: Instant, amount: number): number {
    this.sum += amount;
    const latest = this.window.latest();
    if (latest?.at === at) return (latest.amount += amount);
    this.window.push({ at, amount });
    return amount;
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
