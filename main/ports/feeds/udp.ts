/** The feeds' two sockets: one that sends, and one that answers retransmission requests. */
import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { isLoopback, type Access } from '../wire/access.ts';
import type { Channels } from './channels.ts';

/** Beyond it, packets are dropped as a network would drop them, and receivers ask again. */
const MOST_QUEUED_BYTES = 16 * 1024 * 1024;

async function bound(address: string, port: number): Promise<Socket> {
  const socket = createSocket(isIPv6(address) ? 'udp6' : 'udp4');
  try {
    await once(socket.bind(port, address), 'listening');
  } catch (error) {
    socket.close();
    throw error;
  }
  // One lost datagram is no reason to stop.
  return socket.on('error', () => undefined);
}

export class Sender {
  private readonly socket: Socket;
  private readonly address: string;
  private readonly failed: (error: Error) => void;
  private lastSend: Promise<void> = Promise.resolve();

  static async open(address: string, failed: (error: Error) => void): Promise<Sender> {
    const [loopback, anywhere] = isIPv6(address) ? ['::1', '::'] : ['127.0.0.1', '0.0.0.0'];
    return new Sender(await bound(isLoopback(address) ? loopback : anywhere, 0), address, failed);
  }

  private constructor(socket: Socket, address: string, failed: (error: Error) => void) {
    this.socket = socket;
    this.address = address;
    this.failed = failed;
  }

  send(port: number, packet: Buffer): void {
    if (this.socket.getSendQueueSize() > MOST_QUEUED_BYTES) return;
    this.lastSend = new Promise((resolve) =>
      this.socket.send(packet, port, this.address, (error) => {
        if (error) this.failed(error);
        resolve();
      }),
    );
  }

  /** Lets the last packets leave first. */
  async close(): Promise<void> {
    await this.lastSend;
    await once(this.socket.close(), 'close');
  }
}

export async function serveRequests(
  channels: Pick<Channels, 'answer'>,
  access: Pick<Access, 'admits'>,
  bind: string,
  port: number,
): Promise<Socket> {
  const socket = await bound(bind, port);
  return socket.on('message', (request, from) => {
    // A datagram can name port 0 as its source, and sending there throws.
    if (from.port === 0 || !access.admits(from.address)) return;
    const answer = channels.answer(request);
    if (answer && socket.getSendQueueSize() <= MOST_QUEUED_BYTES)
      socket.send(answer, from.port, from.address);
  });
}
