import type { FeedInspector, IsoDate } from '../../../engine/index.ts';

/** In the order of their ports. */
export const FEEDS = ['top', 'depth', 'order', 'trade', 'spread'] as const;
export type Feed = (typeof FEEDS)[number];

/** Where a publisher's messages go. */
export interface Outlet {
  /** Ends any sessions in progress, and numbers from 1 again. */
  begin(date: IsoDate): void;
  send(feed: Feed, message: Buffer): void;
  /** What has been sent so far is on disk, and may leave. */
  committed(): void;
}

/** What each series' and strategy's publisher needs from the whole. */
export interface FeedContext {
  readonly inspect: FeedInspector;
  /** Of the current event, in nanoseconds since midnight. */
  readonly timestamp: number;
  nextRef(): number;
  send(feed: Feed, message: Buffer): void;
}
