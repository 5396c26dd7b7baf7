import type { Port } from './participants.ts';
import type { Reason } from './reason.ts';
import type { PortElections, Threshold } from './risk-commands.ts';
import type { Instant } from './time.ts';

/** The first two block a user's orders, and the rest a badge's quotes. */
export type LockOutCause = 'kill-switch' | 'market-wide' | 'multi-trigger' | 'rapid-fire' | 'contract-limit';

export interface LockOut {
  readonly user: string;
  readonly cause: LockOutCause;
  /** The class that is blocked. Only Rapid Fire and the Contract Limit block a single class. */
  readonly class?: string;
  /** Lock-outs that began together share this, and are lifted together. */
  readonly group?: string;
  readonly since: Instant;
  readonly reason: Reason;
}

/** Whether only Market Operations can lift it. A Market Maker lifts the others itself. */
export function needsOperations(lockOut: LockOut): boolean {
  return lockOut.class === undefined;
}

/** A Rapid Fire threshold that was exceeded, and the Specified Time Period in which its counter was highest. */
export interface Breach {
  readonly counter: Threshold;
  readonly value: number;
  readonly threshold: number;
  /** When that period began. */
  readonly since: Instant;
}

export type LossCause = 'timeout' | 'drop' | 'restart';

/** A Client Application's latest Session of Connectivity (Options 3 §18). */
export interface Connection {
  readonly id: string;
  readonly user: string;
  readonly port: Port;
  readonly timeout: number;
  readonly timeoutFrom: 'default' | 'lodged' | 'session';
  readonly cancelOnDisconnect: boolean;
  /** What the client itself asked for when it connected. */
  readonly asked: PortElections;
  readonly state: 'connected' | 'silent' | 'logged-off';
  /** When it entered that state; for a silent one, its last heartbeat. */
  readonly since: Instant;
  readonly lostBy?: LossCause;
}
