/** The latest messages on every link, as they were on the wire. They are decoded only when somebody looks. */
import type { Instant } from '../../../engine/index.ts';
import type { Link } from './link.ts';

export const MESSAGES_KEPT = 10_000;

export interface LoggedMessage {
  readonly seq: number;
  readonly at: Instant;
  readonly link: Link;
  readonly direction: 'in' | 'out';
  readonly bytes: Buffer;
}

export class MessageLog {
  /** How many there have been. */
  count = 0;
  private readonly ring: LoggedMessage[] = [];

  add(link: Link, direction: LoggedMessage['direction'], bytes: Buffer, at: Instant): void {
    this.ring[this.count % MESSAGES_KEPT] = { seq: ++this.count, at, link, direction, bytes };
  }

  *newestFirst(): Generator<LoggedMessage> {
    for (let seq = this.count; seq > this.count - this.ring.length; seq--) {
      const message = this.ring[(seq - 1) % MESSAGES_KEPT];
      if (message) yield message;
    }
  }
}
