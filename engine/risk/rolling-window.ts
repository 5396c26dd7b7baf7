import type { Instant } from '../model/time.ts';

/** A period that began at `at` is over at `at + periodMs` exactly. */
export function hasExpired(at: Instant, now: Instant, periodMs: number): boolean {
  return now - at >= periodMs;
}

/** Whether to compact the array. Waiting until most of it is spent keeps the average cost of an entry constant. */
function isMostlySpent(head: number, length: number): boolean {
  return head > 64 && 2 * head > length;
}

/** Entries in time order. Each is added and dropped once, so a long day costs no more than a short one. */
export class RollingWindow<Entry extends { readonly at: Instant }> {
  private entries: Entry[] = [];
  private head = 0;

  get length(): number {
    return this.entries.length - this.head;
  }

  /** The oldest entry is at zero. */
  get(index: number): Entry | undefined {
    return index >= 0 && index < this.length ? this.entries[this.head + index] : undefined;
  }

  get newest(): Entry | undefined {
    return this.get(this.length - 1);
  }

  push(entry: Entry): void {
    this.entries.push(entry);
  }

  dropNewest(): void {
    if (this.length > 0) this.entries.pop();
  }

  /** Drops the oldest entry if its period is over. */
  takeExpired(now: Instant, periodMs: number): Entry | undefined {
    const oldest = this.get(0);
    if (!oldest || !hasExpired(oldest.at, now, periodMs)) return undefined;
    if (isMostlySpent(++this.head, this.entries.length)) {
      this.entries = this.entries.slice(this.head);
      this.head = 0;
    }
    return oldest;
  }

  /** The oldest entry that passes `test`, found by bisection. Every later entry must pass it too. */
  firstWhere(test: (entry: Entry) => boolean): Entry | undefined {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const entry = this.get(middle);
      if (entry && test(entry)) high = middle;
      else low = middle + 1;
    }
    return this.get(low);
  }

  /** The entries from `index` on. */
  slice(index: number): Entry[] {
    return this.entries.slice(this.head + Math.max(0, index));
  }
}
