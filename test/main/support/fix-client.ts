import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { DICTIONARIES } from '../../../main/ports/fix/codec/dictionary.ts';
import { encodeFields, frame, utcTimestamp } from '../../../main/ports/fix/codec/encode.ts';
import { FrameReader } from '../../../main/ports/fix/codec/framing.ts';
import { parseFix } from '../../../main/ports/fix/codec/parse.ts';

/** A body is `[tag, value]` pairs, or an object by tag where order does not matter. */
export const pairsOf = (body) =>
  Array.isArray(body) ? body : Object.entries(body).map(([tag, value]) => [Number(tag), value]);

export const fixNow = () => utcTimestamp(Date.now());

/**
 * A FIX client that does nothing unasked after its Logon, and with `logon: false` not even that. Each message that it
 * receives is an object by tag, with `type`, `seq` and `group(tag)`. One that breaks the dictionary fails the test.
 */
export async function fixClient(
  port: number,
  user: string,
  { seq = 1, heartbeat = 30, target = 'PHLX', reset = false, drop = false, logon = {} } = {},
) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  const [reader, answered, faults] = [new FrameReader(), Promise.withResolvers(), []];
  onTestFinished(() => {
    socket.destroy();
    expect(faults).toEqual([]);
  });
  const client = {
    socket,
    received: [],
    /** Its own next MsgSeqNum. */
    seq,
    closed: new Promise((resolve) => socket.on('close', resolve)),
    /** `header` adds or replaces tags. A message takes the next number unless it gives 34. */
    encode(type: string, body = {}, header = {}) {
      const standard = { 34: 34 in header ? undefined : client.seq++, 49: user, 52: fixNow(), 56: target };
      return frame(encodeFields([[35, type], ...pairsOf({ ...standard, ...header }), ...pairsOf(body)]));
    },
    send: (type: string, body = {}, header = {}) => void socket.write(client.encode(type, body, header)),
    ofType: (type: string) => client.received.filter((message) => message.type === type),
    /** Waits until there are `count` of the type, and returns them all. */
    async awaits(type: string, count = 1) {
      await expect
        .poll(() => client.ofType(type).length, { interval: 5, timeout: 4000 })
        .toBeGreaterThanOrEqual(count);
      return client.ofType(type);
    },
    /** Waits until everything sent so far has been answered. */
    async settle() {
      const id = `settle ${client.seq}`;
      client.send('1', { 112: id });
      await expect
        .poll(() => client.received.some((message) => message[112] === id), { interval: 5, timeout: 4000 })
        .toBe(true);
    },
  };
  socket.on('data', (chunk) => {
    for (const { kind, bytes } of reader.read(chunk)) {
      const message = parseFix(bytes, DICTIONARIES[drop ? 'drop' : 'fix']);
      const { type, seq, problem, values } = message;
      if (kind !== 'whole' || problem)
        faults.push(`${problem?.text ?? kind} ${bytes.toString().replaceAll('\x01', '|')}`);
      client.received.push({ ...Object.fromEntries(values), type, seq, group: (tag) => message.group(tag) });
      if (type === 'A') answered.resolve();
    }
  });
  await once(socket, 'connect');
  if (logon === false) return client;
  client.send('A', { 98: 0, 108: heartbeat, 141: reset ? 'Y' : undefined, ...logon });
  await Promise.race([answered.promise, client.closed]);
  return client;
}
