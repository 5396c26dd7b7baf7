import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import {
  bodyOf,
  CLIENT_HEARTBEAT,
  LOGIN,
  LOGIN_4,
  LOGIN_ACCEPTED,
  packet,
  PacketReader,
} from '../../../main/ports/soup/packets.ts';

/** A SoupBinTCP client that keeps what it is sent, decoded by `messages`, a `MessageSet`. It sends no heartbeat unasked. */
export async function soupClient(
  port: number,
  user: string,
  messages,
  { from = 1, timeout = undefined, session = '' } = {},
) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  onTestFinished(() => void socket.destroy());
  const [reader, loggedIn] = [new PacketReader(), Promise.withResolvers()];
  const client = {
    socket,
    /** Sequenced messages have a `seq`. */
    received: [],
    /** The number of the next sequenced message; none if the login was rejected. */
    next: undefined,
    debug: [],
    closed: new Promise((resolve) => socket.on('close', resolve)),
    send: (message: Buffer) => void socket.write(packet(message, 'U')),
    heartbeat: () => void socket.write(packet(CLIENT_HEARTBEAT.encode({}))),
    ofType: (type: string) => client.received.filter((message) => message.type === type),
    /** Waits until there are `count` of the type, and returns them all. */
    async awaits(type: string, count = 1) {
      await expect.poll(() => client.ofType(type).length, { interval: 5 }).toBeGreaterThanOrEqual(count);
      return client.ofType(type);
    },
  };
  socket.on('data', (chunk) => {
    for (const framed of reader.read(chunk, 65_535)) {
      const body = bodyOf(framed);
      const type = String.fromCharCode(body[0]);
      if (type === 'A') loggedIn.resolve((client.next = Number(LOGIN_ACCEPTED.decode(body).Sequence)));
      if (type === '+') client.debug.push(body.toString('latin1', 1));
      if (type === 'S' || type === 'U')
        client.received.push({
          ...messages.decode(body.subarray(1)),
          seq: type === 'S' ? client.next++ : undefined,
        });
    }
  });
  await once(socket, 'connect');
  const login = { Username: user, RequestedSession: session, RequestedSequence: String(from) };
  socket.write(
    packet(
      timeout === undefined
        ? LOGIN.encode(login)
        : LOGIN_4.encode({ ...login, HeartbeatTimeout: String(timeout) }),
    ),
  );
  await Promise.race([loggedIn.promise, client.closed]);
  return client;
}
