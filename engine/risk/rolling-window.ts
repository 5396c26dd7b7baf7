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

  push(entry: Entry): void {
    this.entries.push(entry);
  }

  /** Drops the oldest entry if its period is over. */
  takeExpired(now: Instant, periodMs: number): Entry | undefined {
    const oldest = this.head < this.entries.length ? this.entries[this.head] : undefined;
    if (!oldest || !hasExpired(oldest.at, now, periodMs)) return undefined;
    if (isMostlySpent(++this.head, this.entries.length)) {
      this.entries = this.entries.slice(this.head);
      this.head = 0;
    }
    return oldest;
  }

  /** The entries still held whose period is over. */
  expired(now: Instant, periodMs: number): Entry[] {
    let end = this.head;
    while (hasExpired(this.entries[end]?.at ?? Infinity, now, periodMs)) end++;
    return this.entries.slice(this.head, end);
  }

  toArray(): Entry[] {
    return this.entries.slice(this.head);
  }
}
