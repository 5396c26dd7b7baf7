/** The TCP listeners. They outlive a change of workspace, and hand each socket to the one that is open. */
import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { WIRE_PORTS, type WirePort } from '../../../api/index.ts';
import { codeOf, messageOf } from '../../files/input-error.ts';
import { Access, type AccessOptions } from '../wire/access.ts';
import { LINK_LIMITS, type LinkLimits } from '../wire/link.ts';
import type { PortHost } from './hub.ts';

export const USUAL_WIRE_PORTS: Readonly<Record<WirePort, number>> = {
  fix: 7470,
  drop: 7471,
  otto: 7472,
  sqf: 7473,
  cti: 7474,
};
const MOST_LINKS_ON_A_PORT = 200;

export interface ListenerOptions extends AccessOptions {
  /** The address to listen on. Default 127.0.0.1. */
  readonly bind?: string;
  /** 0 takes a free one. */
  readonly ports?: Readonly<Partial<Record<WirePort, number>>>;
  readonly limits?: Partial<LinkLimits>;
}

export interface Listeners {
  close(): Promise<void>;
}

/** `options` come from `portSettings`, which guards them. One that cannot listen is noted in `host.portProblems`, and the rest go on. */
export async function listenWire(host: PortHost, options: ListenerOptions): Promise<Listeners> {
  const { bind = '127.0.0.1', ports = {} } = options;
  const access = new Access(options);
  const limits = { ...LINK_LIMITS, ...options.limits };
  const servers: Server[] = [];
  for (const name of WIRE_PORTS) {
    const server = createServer((socket) => {
      if (access.admits(socket.remoteAddress ?? ''))
        host.workspace.ports.accept(name, socket, access, limits);
      else socket.destroy();
    });
    server.maxConnections = MOST_LINKS_ON_A_PORT;
    const number = ports[name] ?? USUAL_WIRE_PORTS[name];
    try {
      await once(server.listen(number, bind), 'listening');
      // Failing to accept one client is no reason to stop.
      server.on('error', () => undefined);
      host.ports[name] = (server.address() as AddressInfo).port;
      servers.push(server);
    } catch (error) {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
      host.portProblems[name] = `${name.toUpperCase()} cannot listen on port ${number}: ${cause}.`;
    }
  }
  return {
    async close() {
      await Promise.all(servers.map((server) => once(server.close(), 'close')));
    },
  };
}
