import type { SocketRow } from '../../../api/index.ts';
import { formatDuration } from '../../../engine/index.ts';
import { host } from '../../connection/connection.svelte.ts';
import type { Tone } from '../../parts/format.ts';
import { announce } from '../../state/commands.ts';

export function socketState({ user, silenced, delayMs }: SocketRow): string {
  const state = silenced ? 'Silenced' : user === undefined ? 'Logging on' : 'Up';
  return delayMs > 0 ? `${state}, delayed ${formatDuration(delayMs)}` : state;
}

export function socketTone({ user, silenced, delayMs }: SocketRow): Tone {
  if (silenced || delayMs > 0) return 'warn';
  return user === undefined ? 'muted' : 'buy';
}

export function setSilenced(socket: number, silenced: boolean): Promise<void> {
  return announce(host.call('interfere', { socket, silenced }).then(({ problem }) => problem));
}

export function dropSocket(socket: number): Promise<void> {
  return announce(host.call('dropSocket', { socket }).then(({ problem }) => problem));
}
