import { terminalConnectionId, type Directory, type Status } from '../../api/index.ts';
import {
  cite,
  needsOperations,
  VENUE_LABELS,
  VENUE_PROFILES,
  VENUE_WORDS,
  type Connection,
  type Instant,
  type LockOut,
  type Port,
  type Rule,
  type VenueLabels,
  type VenueWords,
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

  get labels(): VenueLabels {
    return VENUE_LABELS[this.status.venue];
  }

  get words(): VenueWords {
    return VENUE_WORDS[this.status.venue];
  }

  /** A PHLX citation as the venue numbers it. */
  cite(rule: Rule): string {
    return cite(this.status.venue, rule);
  }

  /** The exchange clock now, estimated from the last status and the time that has passed since. */
  now(): Instant {
    const { now, paused, speed } = this.status.clock;
    return paused ? now : now + Math.floor((performance.now() - this.statusCameAt) * speed);
  }

  /** The user's lock-out. If there are several, it prefers one that only Market Operations can lift. */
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

/**
 * Returns a getter for state that survives a visit to another screen, and is made anew for another
 * workspace.
 */
export function perWorkspace<State>(create: () => State): () => State {
  let held: { workspace: string; state: State } | undefined;
  return () => {
    const workspace = exchange.status.workspace.path;
    if (held?.workspace !== workspace) held = { workspace, state: create() };
    return held.state;
  };
}
