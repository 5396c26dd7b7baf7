import TinyQueue from 'tinyqueue';
import type { Instant } from '../model/time.ts';

export interface Timer {
  readonly due: Instant;
  readonly sequence: number;
  action: (() => void) | undefined;
}

/** Timers on the exchange clock. They fire in order of deadline, then of creation. */
export class Timers {
  /** No timer is due before this. */
  nextDue: Instant = Infinity;

  private readonly queue = new TinyQueue<Timer>([], (a, b) => a.due - b.due || a.sequence - b.sequence);
  private created = 0;

  schedule(due: Instant, action: () => void): Timer {
    const timer = { due, sequence: this.created++, action };
    this.queue.push(timer);
    this.nextDue = Math.min(this.nextDue, due);
    return timer;
  }

  /** A cancelled timer stays in the queue, but does nothing when it comes due. */
  cancel(timer: Timer | undefined): void {
    if (timer) timer.action = undefined;
  }

  /** Takes the earliest timer if it is due by `now`. */
  takeDue(now: Instant): Timer | undefined {
    if (this.nextDue > now) return undefined;
    const timer = this.queue.pop();
    this.nextDue = this.queue.peek()?.due ?? Infinity;
    return timer;
  }
}
