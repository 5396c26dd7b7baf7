/** The terminal's listener: the page over HTTP and the API over a WebSocket, on loopback only. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { WebSocketServer } from 'ws';
import {
  API_PATH,
  CLOSE_ON_WRONG_TOKEN,
  MAX_MESSAGE_BYTES,
  WRONG_TOKEN_CLOSE_CODE,
} from '../../api/index.ts';
import { codeOf, InputError, messageOf } from '../files/input-error.ts';
import type { Host } from '../host/host.ts';
import { isSameSecret } from '../ports/wire/access.ts';
import { ClientSession } from './client-session.ts';
import { servePage } from './page.ts';

const LOOPBACK = '127.0.0.1';
/** A steady port keeps the page's origin, under which the browser remembers the layout. */
const USUAL_PORT = 7465;
const MAX_CONNECTIONS = 200;
/** Bounds the requests that a client can queue by pipelining. A browser just opens another connection. */
const MAX_REQUESTS_A_CONNECTION = 100;
/**
 * A message whose size is between the API's limit and this gets an error; a larger one closes the connection
 * unread.
 */
const MAX_FRAME_BYTES = 16 * MAX_MESSAGE_BYTES;

export interface TerminalPort {
  readonly url: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new InputError(
      'port-unavailable',
      `Cannot listen on port ${port}: ${cause}. Choose another with --port.`,
    );
  }
}

export async function listenTerminal(host: Host, requestedPort: number | undefined): Promise<TerminalPort> {
  const token = process.env.OUTCRY_TOKEN || randomBytes(24).toString('base64url');
  const server = createServer();
  server.maxConnections = MAX_CONNECTIONS;
  server.maxRequestsPerSocket = MAX_REQUESTS_A_CONNECTION;
  const port = await listen(server, requestedPort);
  // Failing to accept one client is no reason to stop.
  server.on('error', () => undefined);
  host.ports.terminal = port;
  const origins = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).origin);

  const statusFor = (request: IncomingMessage): number => {
    const url = URL.parse(request.url ?? '', origins[0]);
    if (url?.pathname !== API_PATH) return 404;
    if (!origins.includes(request.headers.origin ?? '')) return 403;
    return isSameSecret(url.searchParams.get('token') ?? '', token) ? 101 : 401;
  };

  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });
  server.on('request', servePage(origins));
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    const status = statusFor(request);
    const wantsCloseCode = status === 401 && request.url?.endsWith(CLOSE_ON_WRONG_TOKEN);
    if (status !== 101 && !wantsCloseCode) {
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\nConnection: close\r\n\r\n`, () =>
        stream.destroy(),
      );
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      // The library has already closed the connection, with a code that gives the cause.
      socket.on('error', () => undefined);
      if (status === 101) new ClientSession(socket, host);
      else socket.close(WRONG_TOKEN_CLOSE_CODE, 'Wrong token');
    });
  });

  return {
    url: `http://${LOOPBACK}:${port}/?token=${encodeURIComponent(token)}`,
    async close() {
      // Lets the answers to the last commit go out first.
      await setImmediate();
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
