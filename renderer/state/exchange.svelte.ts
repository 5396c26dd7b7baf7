import type { Directory, Status } from '../../api/index.ts';
import type { Instant, LockOut } from '../../engine/index.ts';
import { host } from '../host/connection.svelte.ts';

/** The two views that every screen needs. Nothing is drawn until both have come. */
class ExchangeState {
  private latestStatus = $state.raw<Status>();
  private latestDirectory = $state.raw<Directory>();
  private statusCameAt = 0;

  constructor() {
    host.watch({ view: 'status' }, ({ result }) => {
      if (!result) return;
      this.statusCameAt = performance.now();
      this.latestStatus = result as Status;
    });
    host.watch({ view: 'directory' }, ({ result }) => {
      if (result) this.latestDirectory = result as Directory;
    });
  }

  get ready(): boolean {
    return this.latestStatus !== undefined && this.latestDirectory !== undefined;
  }

  get status(): Status {
    return arrived(this.latestStatus);
  }

  get directory(): Directory {
    return arrived(this.latestDirectory);
  }

  get venueName(): string {
    return this.status.venue.toUpperCase();
  }

  /** The exchange clock, run on from the last status. */
  now(): Instant {
    const { now, paused, speed } = this.status.clock;
    return paused ? now : now + Math.floor((performance.now() - this.statusCameAt) * speed);
  }

  lockOutOf(user: string | undefined): LockOut | undefined {
    return this.status.lockOuts.find((lockOut) => lockOut.user === user);
  }
}

function arrived<View>(view: View | undefined): View {
  if (view === undefined) throw new Error('A view was read before the host had sent it.');
  return view;
}

export const exchange = new ExchangeState();
