import type { ClockStatus } from '../../api/index.ts';
import type { Instant } from '../../engine/index.ts';

/** Exchange time. It follows a monotonic timer, so changing the machine's clock does not move it. */
export class ExchangeClock {
  private base: ClockStatus;
  private baseElapsedMs: number;
  private elapsedMs: () => number;

  constructor(start: ClockStatus, elapsedMs: () => number = () => performance.now()) {
    this.base = start;
    this.elapsedMs = elapsedMs;
    this.baseElapsedMs = elapsedMs();
  }

  get paused(): boolean {
    return this.base.paused;
  }

  now(): Instant {
    const { now, paused, speed } = this.base;
    // The timer is read even while paused, so that a sleep is noticed before the turn that follows it.
    const passedMs = this.elapsedMs() - this.baseElapsedMs;
    return paused ? now : now + Math.floor(passedMs * speed);
  }

  status(): ClockStatus {
    return { ...this.base, now: this.now() };
  }

  /** An earlier `now` is ignored: the clock never runs backwards. */
  set({ now = 0, paused = this.base.paused, speed = this.base.speed }: Partial<ClockStatus>): void {
    this.base = { now: Math.max(now, this.now()), paused, speed };
    this.baseElapsedMs = this.elapsedMs();
  }

  /** Goes on from its present reading by another timer. */
  follow(elapsedMs: () => number): void {
    this.base = this.status();
    this.elapsedMs = elapsedMs;
    this.baseElapsedMs = elapsedMs();
  }

  /** Stops at the time of the current turn. Nobody has read the clock since, so it is not seen to go back. */
  pauseAt(now: Instant): void {
    this.base = { ...this.base, now, paused: true };
  }

  /** Real milliseconds until the clock reads `at`; Infinity if it is paused short of that. */
  realMsUntil(at: Instant): number {
    const ahead = Math.max(0, at - this.now());
    return ahead > 0 && this.base.paused ? Infinity : Math.ceil(ahead / this.base.speed);
  }
}
