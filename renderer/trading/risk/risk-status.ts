/** Lock-outs and connections in a few words. */
import {
  formatDuration,
  PORT_LABELS,
  type Connection,
  type ExchangeEvent,
  type Instant,
  type LockOut,
} from '../../../engine/index.ts';
import type { Tone } from '../../parts/format.ts';
import { exchange } from '../../state/exchange.svelte.ts';

type State = Connection['state'];

export const CONNECTION_STATES: Readonly<Record<State, string>> = {
  connected: 'Up',
  silent: 'Silent',
  'logged-off': 'Logged off',
};
export const CONNECTION_TONES: Readonly<Record<State, Tone>> = {
  connected: 'buy',
  silent: 'warn',
  'logged-off': 'bad',
};

const TIMEOUT_SOURCES = { default: 'default', lodged: 'lodged', session: 'this session' };
const LOSSES = { timeout: 'Timed out', drop: 'Dropped', restart: 'Outcry stopped' };

const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)}s`;

/** `Kill Switch`, or `Rapid Fire in XYZ`. */
export function lockOutName(lockOut: LockOut): string {
  const cause = exchange.labels.lockOut[lockOut.cause];
  return lockOut.class === undefined ? cause : `${cause} in ${lockOut.class}`;
}

export function timeoutText({ timeout, timeoutFrom }: Connection): string {
  return `${formatDuration(timeout)}, ${TIMEOUT_SOURCES[timeoutFrom]}`;
}

export function electionText({
  port,
  cancelOnDisconnect,
}: Pick<Connection, 'port'> & { cancelOnDisconnect?: boolean }): string {
  if (port === 'sqf') return 'Always';
  return cancelOnDisconnect ? 'Elected' : 'Not elected';
}

export function heartbeatText({ state, since, timeout, lostBy = 'drop' }: Connection, now: Instant): string {
  if (state === 'connected') return 'Continuous';
  if (state === 'logged-off') return LOSSES[lostBy];
  // The page's clock can be a little ahead of or behind the exchange's, so keep the age within the time-out.
  const age = Math.min(Math.max(now - since, 0), timeout);
  return `${seconds(age)} ago, logoff in ${seconds(timeout - age)}`;
}

/** What a Journal entry about risk has to add to its sentence. */
export function riskFacts(event: ExchangeEvent): Record<string, string | undefined> {
  switch (event.type) {
    case 'tripped':
      return {
        Counter: (event.breaches ?? [event])
          .map(({ counter }) => exchange.labels.counter[counter])
          .join(', '),
        Class: event.class,
        'Locked out': event.users.join(', '),
      };
    case 'reentered':
      return { 'Was locked out by': lockOutName(event.lockOut) };
    case 'connection': {
      const { connection } = event;
      return {
        Port: PORT_LABELS[connection.port],
        State: CONNECTION_STATES[connection.state],
        'Time-out': timeoutText(connection),
        'Cancel on disconnect': electionText(connection),
      };
    }
    default:
      return {};
  }
}
