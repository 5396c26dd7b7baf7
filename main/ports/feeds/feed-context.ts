import type { FeedInspector } from '../../../engine/index.ts';
import type { Feed } from './outlet.ts';

/** What each series' and strategy's publisher needs from the whole. */
export interface FeedContext {
  readonly inspect: FeedInspector;
  /** Of the event in hand, in nanoseconds since midnight. */
  readonly timestamp: number;
  nextRef(): number;
  send(feed: Feed, message: Buffer): void;
}
