/** Passes bytes on in order, each no sooner than the delay that it was given. */
export class DelayLine {
  /** What it holds. */
  bytes = 0;
  private readonly deliver: (chunk: Buffer) => void;
  private held: { readonly chunk: Buffer; readonly due: number }[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(deliver: (chunk: Buffer) => void) {
    this.deliver = deliver;
  }

  pass(chunk: Buffer, delayMs: number): void {
    if (delayMs === 0 && this.held.length === 0) return this.deliver(chunk);
    this.held.push({ chunk, due: performance.now() + delayMs });
    this.bytes += chunk.length;
    this.timer ??= setTimeout(() => this.deliverDue(), delayMs);
  }

  /** Delivers everything now. */
  flush(): void {
    const { held } = this;
    this.stop();
    for (const { chunk } of held) this.deliver(chunk);
  }

  /** Drops everything. */
  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.held = [];
    this.bytes = 0;
  }

  private deliverDue(): void {
    const now = performance.now();
    const waiting = this.held.findIndex(({ due }) => due > now);
    for (const { chunk } of this.held.splice(0, waiting < 0 ? Infinity : waiting)) {
      this.bytes -= chunk.length;
      this.deliver(chunk);
    }
    const [next] = this.held;
    this.timer = next && setTimeout(() => this.deliverDue(), next.due - now);
  }
}
