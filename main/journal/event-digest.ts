import { createHash } from 'node:crypto';
import type { ExchangeEvent } from '../../engine/index.ts';

/** A digest of one batch's events, taken a command at a time so that their JSON need not be held. */
export class EventDigest {
  private readonly hash = createHash('sha256');
  private separator = '';

  /** Returns each event as JSON. The audit trail needs that too, and it is costly to make. */
  add(events: readonly ExchangeEvent[]): string[] {
    const texts = events.map((event) => JSON.stringify(event));
    this.hash.update(this.separator + texts.join(','));
    this.separator = '\n';
    return texts;
  }

  finish(): string {
    return this.hash.digest('base64').slice(0, 16);
  }
}
