/**
 * One client's watched views and followed audit trail. Changes are coalesced, and an unchanged view is not sent
 * again.
 */
import { InputError } from '../../files/input-error.ts';
import type { Change, Host } from '../../host/host.ts';
import { Job, type Json } from '../../host/job.ts';
import type { BoundView } from './view.ts';

export const MAX_SUBSCRIPTIONS = 100;
const REFRESH_MS = 100;
const TICK_MS = 250;
const TIME: ReadonlySet<Change> = new Set(['time']);
const FOLLOW_PAGE = 500;
/** A view rests for this many times as long as it took to read, so that a costly one cannot hold up trading. */
const REST_FACTOR = 20;
/** It also rests for as long as its update takes at this rate, since a page draws slower than the host reads. */
const CHARACTERS_A_MS = 120;
const LONGEST_REST_MS = 1000;

export interface Outlet {
  /** `json` is the update, already serialized. */
  sendUpdate(ref: number, json: string | Uint8Array): void;
  sendError(ref: number, error: unknown): void;
  /** Whether the client has yet to read what was sent. Updates wait, so that a slow page only skips states. */
  isBehind(): boolean;
}

interface Subscription {
  readonly changedBy: BoundView['changedBy'];
  /** A view's update replaces the one before. Audit entries add to those before, so none may be skipped. */
  readonly isDrawn?: true;
  stale: boolean;
  /** On the clock of `performance.now`. */
  restsUntil: number;
  /** Set while a worker reads the view. A change meanwhile leaves it stale, to be read again afterwards. */
  job?: Job;
  /** The next update, if there is news. */
  poll(): string | undefined;
  /** Another workspace is open. */
  restart?(): void;
}

function rest(subscription: Subscription, readFrom: number, sentLength = 0): void {
  // An audit subscription that has more entries waiting sends them without a rest.
  if (subscription.stale && !subscription.isDrawn) return;
  const now = performance.now();
  const restMs = Math.max(REST_FACTOR * (now - readFrom), sentLength / CHARACTERS_A_MS);
  subscription.restsUntil = now + Math.min(restMs, LONGEST_REST_MS);
}

const awaitsReading = ({ stale, job }: Subscription): boolean => stale && !job;

export class Subscriptions {
  private readonly host: Host;
  private readonly outlet: Outlet;
  private readonly active = new Map<number, Subscription>();
  private readonly ticker = setInterval(() => this.markStale(TIME, 0), TICK_MS);
  private timer: NodeJS.Timeout | undefined;

  constructor(host: Host, outlet: Outlet) {
    this.host = host;
    this.outlet = outlet;
    host.on('changed', this.onChanged).on('opened', this.onOpened).on('failed', this.onFailed);
  }

  /** Returns the view as it is now. */
  watch(ref: number, view: BoundView, asJob?: () => Job): unknown {
    const subscription: Subscription = {
      changedBy: view.changedBy,
      isDrawn: true,
      stale: false,
      restsUntil: 0,
      poll: () => undefined,
    };
    this.add(ref, subscription);
    try {
      const data = view.read(() => (subscription.job = asJob?.() ?? new Job()));
      if (data instanceof Promise)
        return this.watchOnWorker(ref, subscription, view, data as Promise<Json<unknown>>);
      let sent = JSON.stringify(data);
      subscription.poll = () => {
        const json = JSON.stringify(view.read());
        return json === sent ? undefined : (sent = json);
      };
      return data;
    } catch (error) {
      this.end(ref);
      throw error;
    }
  }

  follow(ref: number, after: number): void {
    let last = after;
    const subscription: Subscription = {
      changedBy: 'any commit',
      stale: true,
      restsUntil: 0,
      poll: () => {
        const entries = this.host.workspace.journal.audit.after(last, FOLLOW_PAGE);
        last = entries.at(-1)?.seq ?? last;
        subscription.stale = entries.length === FOLLOW_PAGE;
        return entries.length > 0 ? JSON.stringify(entries) : undefined;
      },
      restart: () => {
        this.active.delete(ref);
        this.outlet.sendError(
          ref,
          new InputError('workspace-changed', 'A workspace was opened. Follow it afresh.'),
        );
      },
    };
    this.add(ref, subscription);
    this.refreshSoon(0);
  }

  end(ref: number): void {
    this.active.get(ref)?.job?.cancel();
    this.active.delete(ref);
  }

  /** The client has just acted, and should see the outcome without waiting its turn. */
  hurry(): void {
    for (const subscription of this.active.values()) subscription.restsUntil = 0;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.refreshSoon(0);
  }

  close(): void {
    clearInterval(this.ticker);
    clearTimeout(this.timer);
    for (const ref of this.active.keys()) this.end(ref);
    this.host.off('changed', this.onChanged).off('opened', this.onOpened).off('failed', this.onFailed);
  }

  /** Reads one at a time, and sends the worker's bytes on as they are. */
  private async watchOnWorker(
    ref: number,
    subscription: Subscription,
    view: BoundView,
    first: Promise<Json<unknown>>,
  ): Promise<Json<unknown>> {
    const isWatched = (): boolean => this.active.get(ref) === subscription;
    const settled = async (reading: Promise<Json<unknown>>): Promise<Json<unknown>> => {
      const start = performance.now();
      try {
        const data = await reading;
        rest(subscription, start, data.bytes.length);
        return data;
      } finally {
        subscription.job = undefined;
        this.refreshSoon(REFRESH_MS);
      }
    };
    let sent = await settled(first).catch((error: unknown) => {
      if (isWatched()) this.end(ref);
      throw error;
    });
    subscription.poll = () => {
      settled(view.read(() => (subscription.job = new Job())) as Promise<Json<unknown>>).then(
        (data) => {
          if (isWatched() && Buffer.compare(data.bytes, sent.bytes) !== 0)
            this.outlet.sendUpdate(ref, data.bytes);
          sent = data;
        },
        (error: unknown) => {
          if (!isWatched()) return;
          this.end(ref);
          this.outlet.sendError(ref, error);
        },
      );
      return undefined;
    };
    return sent;
  }

  private add(ref: number, subscription: Subscription): void {
    if (this.active.has(ref))
      throw new InputError('duplicate-ref', `The ref ${ref} already names a subscription.`);
    if (this.active.size >= MAX_SUBSCRIPTIONS) {
      throw new InputError(
        'too-many-subscriptions',
        `A connection may hold at most ${MAX_SUBSCRIPTIONS} subscriptions.`,
      );
    }
    this.active.set(ref, subscription);
  }

  private markStale(changes: ReadonlySet<Change>, delayMs: number): void {
    for (const subscription of this.active.values()) {
      const { changedBy } = subscription;
      subscription.stale ||=
        changedBy === 'any commit' ? changes !== TIME : changedBy.some((change) => changes.has(change));
    }
    this.refreshSoon(delayMs);
  }

  private readonly onChanged = (changes: ReadonlySet<Change>): void => this.markStale(changes, REFRESH_MS);

  private readonly onOpened = (): void => {
    for (const subscription of this.active.values()) subscription.restart?.();
    this.onFailed();
  };

  private readonly onFailed = (): void => {
    for (const subscription of this.active.values()) subscription.stale = true;
    this.hurry();
  };

  private refreshSoon(delayMs: number): void {
    if (this.timer || ![...this.active.values()].some(awaitsReading)) return;
    this.timer = setTimeout(() => this.refresh(), delayMs);
  }

  private refresh(): void {
    this.timer = undefined;
    for (const [ref, subscription] of this.active) {
      const start = performance.now();
      if (!awaitsReading(subscription) || start < subscription.restsUntil || this.outlet.isBehind()) continue;
      subscription.stale = false;
      try {
        const json = subscription.poll();
        if (json !== undefined) this.outlet.sendUpdate(ref, json);
        rest(subscription, start, subscription.isDrawn ? json?.length : 0);
      } catch (error) {
        this.active.delete(ref);
        this.outlet.sendError(ref, error);
      }
    }
    const now = performance.now();
    const isDue = [...this.active.values()].some((each) => awaitsReading(each) && each.restsUntil <= now);
    this.refreshSoon(isDue && !this.outlet.isBehind() ? 0 : REFRESH_MS);
  }
}
