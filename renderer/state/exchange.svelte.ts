import { terminalConnectionId, type Directory, type Status } from '../../api/index.ts';
import {
  citationOn,
  MEMBER_LABELS,
  needsOperations,
  VENUE_PROFILES,
  wordsOn,
  type Connection,
  type Instant,
  type LockOut,
  type MemberLabels,
  type Port,
} from '../../engine/index.ts';
import { host } from '../connection/connection.svelte.ts';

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

  get hasFloor(): boolean {
    return VENUE_PROFILES[this.status.venue].mechanisms.includes('floor');
  }

  get labels(): MemberLabels {
    return MEMBER_LABELS[this.status.venue];
  }

  /** The page's own wording in the venue's terms. Never pass what a user wrote. */
  words(text: string): string {
    return wordsOn(this.status.venue, text);
  }

  /** A PHLX citation as the venue numbers it. */
  cite(rule: string): string {
    return citationOn(this.status.venue, rule);
  }

  /** The exchange clock, run on from the last status. */
  now(): Instant {
    const { now, paused, speed } = this.status.clock;
    return paused ? now : now + Math.floor((performance.now() - this.statusCameAt) * speed);
  }

  /** Of several, one that needs Market Operations comes first. */
  lockOutOf(user: string | undefined): LockOut | undefined {
    const lockOuts = this.status.lockOuts.filter((lockOut) => lockOut.user === user);
    return lockOuts.find(needsOperations) ?? lockOuts[0];
  }

  /** The user's terminal connection to a port, if it is silent or logged off. */
  connectionDown(user: string, port: Port): Connection | undefined {
    return this.status.connectionsDown.find(({ id }) => id === terminalConnectionId(user, port));
  }

  usersOf(firm: string | undefined): string[] {
    return this.directory.users.filter((user) => user.firm === firm).map(({ id }) => id);
  }

  firmOf(user: string): string | undefined {
    return this.directory.users.find(({ id }) => id === user)?.firm;
  }
}

function arrived<View>(view: View | undefined): View {
  if (view === undefined) throw new Error('A view was read before the host had sent it.');
  return view;
}

export const exchange = new ExchangeState();
