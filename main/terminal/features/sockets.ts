/** The listeners and their live sockets, and the trouble that a user can make for one. */
import { z } from 'zod';
import {
  isSocketConnection,
  MAX_DELAY_MS,
  WIRE_PORTS,
  type ClosedSocket,
  type Listeners,
  type SocketRow,
  type WireCalls,
  type WireViews,
} from '../../../api/index.ts';
import { fields as f, formatDuration, type Command, type Inspector } from '../../../engine/index.ts';
import { InputError } from '../../files/input-error.ts';
import type { Host } from '../../host/host.ts';
import { COMP_IDS } from '../../ports/fix/codec/dictionary.ts';
import type { Link } from '../../ports/wire/link.ts';
import type { HandlersFor } from '../protocol/call.ts';
import { readParams } from '../protocol/params.ts';
import { id, view, type ViewsFor } from '../protocol/view.ts';

const CLOSED_SHOWN = 20;

const socket = z.strictObject({ socket: id });
const interference = socket.extend({
  silenced: f.flag.optional(),
  delay: f.duration
    .refine((ms) => ms <= MAX_DELAY_MS, `may be at most ${formatDuration(MAX_DELAY_MS)}`)
    .optional(),
});

function listenersOf({ ports, portProblems, listening, workspace }: Host): Listeners {
  return {
    ...listening,
    compId: COMP_IDS[workspace.exchange.venue],
    rows: WIRE_PORTS.map((port) => ({ port, number: ports[port], problem: portProblems[port] })),
    problems: Object.values(portProblems),
  };
}

function rowOf(link: Link, { risk }: Inspector): SocketRow {
  const { port, address, user, timeoutMs, connection } = link;
  return {
    ...link.interference,
    id: link.id,
    port,
    address,
    user,
    timeoutMs,
    quietMs: Math.round(link.quietMs),
    cancelOnDisconnect:
      connection === undefined ? undefined : risk.connection(connection)?.cancelOnDisconnect,
  };
}

/** The hub forgets a closed link, but its messages do not. */
function closedOf({ workspace }: Host): ClosedSocket[] {
  const closed = new Map<Link, ClosedSocket>();
  for (const { link, at } of workspace.ports.log.newestFirst()) {
    const { port, address, user, ending: why } = link;
    if (why === undefined || closed.has(link)) continue;
    closed.set(link, { id: link.id, port, address, user, why, lastMessageAt: at });
    if (closed.size === CLOSED_SHOWN) break;
  }
  return [...closed.values()];
}

function liveLink({ workspace }: Host, wanted: number): Link {
  for (const link of workspace.ports.links) if (link.id === wanted && link.ending === undefined) return link;
  throw new InputError('no-such-socket', 'That socket has closed.');
}

/** Simulated heartbeats would put the engine at odds with the real socket, or lock its client out. */
export function requireSimulated(command: Command): void {
  const simulates = command.type === 'connect' || command.type === 'silence' || command.type === 'heartbeat';
  if (!simulates || !isSocketConnection(command.id)) return;
  const text = `${command.id} is a real client's connection. Only that client can connect it, and it is silenced under Risk, Ports.`;
  throw new InputError('real-socket', text, 'id');
}

export const SOCKET_VIEWS: ViewsFor<Pick<WireViews, 'listeners' | 'sockets' | 'closedSockets'>> = {
  closedSockets: view({}, ['time'], closedOf),
  listeners: view({}, ['time'], listenersOf),
  sockets: view({}, ['time', 'sockets', 'connection'], ({ workspace: { ports, exchange } }) => ({
    rows: [...ports.links].map((link) => rowOf(link, exchange.inspect)),
    trouble: ports.trouble,
  })),
};

export const SOCKET_CALLS: HandlersFor<WireCalls> = {
  interfere({ host, params }) {
    const asked = readParams(interference, params);
    const link = liveLink(host, asked.socket);
    const { silenced = link.interference.silenced, delay = link.interference.delayMs } = asked;
    link.interfere({ silenced, delayMs: delay });
    host.announce('sockets');
    return null;
  },
  dropSocket({ host, params }) {
    liveLink(host, readParams(socket, params).socket).cut('It was dropped from the terminal.');
    host.workspace.sequencer.flush();
    host.announce('sockets');
    return null;
  },
};
