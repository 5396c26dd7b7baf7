/** SoupBinTCP's framing: two bytes of length, one of type, then the payload. */
import type { DecodedMessage } from '../../../api/index.ts';
import { char, Layout, MessageSet, text, type BinaryField } from '../wire/layout.ts';

const LENGTH_BYTES = 2;
/** A little over the largest request, a full block of long quotes. */
const LARGEST_PACKET = 8192;

/** Padded on the left when written. Either side is accepted. */
const rightAligned = (size: number): BinaryField<string> => ({
  ...text(size),
  read: (buffer, at) => buffer.toString('latin1', at, at + size).trim(),
  write: (buffer, at, value = '') => text(size).write(buffer, at, value.padStart(size)),
});

const login = {
  Username: text(6),
  Password: { ...text(10), show: () => 'hidden' },
  RequestedSession: rightAligned(10),
  RequestedSequence: rightAligned(20),
};

export const LOGIN = new Layout('L', 'Login', login);
export const LOGIN_4 = new Layout('L', 'Login', { ...login, HeartbeatTimeout: rightAligned(5) });
export const LOGIN_ACCEPTED = new Layout('A', 'Login Accepted', {
  Session: rightAligned(10),
  Sequence: rightAligned(20),
});
export const LOGIN_REJECTED = new Layout('J', 'Login Rejected', { Reason: char });
export const CLIENT_HEARTBEAT = new Layout('R', 'Heartbeat', {});
export const SERVER_HEARTBEAT = new Layout('H', 'Heartbeat', {});
const LOGOUT = new Layout('O', 'Logout', {});
export const END_OF_SESSION = new Layout('Z', 'End of Session', {});

const CONTROL = new MessageSet([
  LOGIN,
  LOGIN_ACCEPTED,
  LOGIN_REJECTED,
  CLIENT_HEARTBEAT,
  SERVER_HEARTBEAT,
  LOGOUT,
  END_OF_SESSION,
]);

/** Frames a control message, or with `type` an application's. */
export function packet(body: Buffer, type: 'S' | 'U' | '+' | '' = ''): Buffer {
  const framed = Buffer.allocUnsafe(LENGTH_BYTES + type.length + body.length);
  framed.writeUInt16BE(type.length + body.length);
  framed.write(type, LENGTH_BYTES, 'latin1');
  body.copy(framed, LENGTH_BYTES + type.length);
  return framed;
}

export const bodyOf = (framed: Buffer): Buffer => framed.subarray(LENGTH_BYTES);

/** Finds whole packets, however TCP has split or joined them. */
export class PacketReader {
  private rest: Buffer = Buffer.alloc(0);

  /** Ends with `malformed` as soon as a length is impossible. */
  *read(chunk: Buffer, largest = LARGEST_PACKET): Generator<Buffer | 'malformed', undefined, undefined> {
    this.rest = this.rest.length === 0 ? chunk : Buffer.concat([this.rest, chunk]);
    while (this.rest.length >= LENGTH_BYTES) {
      const length = this.rest.readUInt16BE();
      if (length === 0 || length > largest) {
        yield 'malformed';
        return;
      }
      if (this.rest.length < LENGTH_BYTES + length) return;
      const framed = this.rest.subarray(0, LENGTH_BYTES + length);
      this.rest = this.rest.subarray(framed.length);
      yield framed;
    }
  }
}

export function describePacket(
  framed: Buffer,
  application: (payload: Buffer) => DecodedMessage,
): DecodedMessage {
  const body = bodyOf(framed);
  const type = CONTROL.typeOf(body);
  if (type === 'S' || type === 'U') return application(body.subarray(1));
  if (type === '+') return { name: 'Debug', fields: [['Text', body.toString('latin1', 1)]] };
  if (type === 'L')
    return LOGIN_4.describe(body) ?? LOGIN.describe(body) ?? { name: 'Unreadable login', fields: [] };
  return CONTROL.describe(body);
}
