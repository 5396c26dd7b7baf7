/** A host on loopback to send damaged messages to, and ways to damage them. */
import { connect } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { formatInstant } from '../../engine/index.ts';
import { startHost } from '../../main/app/start.ts';
import { Channels } from '../../main/ports/feeds/channels.ts';
import { Publisher } from '../../main/ports/feeds/publisher.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { numRuns, seed } from '../engine/property/runs.ts';
import { CALL_50, CALL_55 } from '../main/ports/otto/support.ts';
import { connect as apiClient } from '../main/support/api-client.ts';
import { tempPath } from '../main/support/temp.ts';

/** Each 50 runs get a new host, on the venues in turn. */
export const HOSTS = Array.from({ length: Math.ceil(numRuns / 50) }, (_, at) => ({
  venue: at % 2 === 0 ? 'phlx' : 'mrx',
  seed: seed * 100_000 + at,
}));

/** The host keeps state from one case to the next, so a failure is repeated by its seed and is not shrunk. */
export const cases = (arbitrary, { seed }, count) =>
  fc.sample(arbitrary, { seed, numRuns: count, unbiased: true });

export const index = fc.nat(9999);
export const pick = (items, at) => items[at % items.length];
export const mostly = (usual, rare, weight = 9) => fc.oneof({ arbitrary: usual, weight }, rare);

const noise = fc.oneof(
  fc.uint8Array({ minLength: 1, maxLength: 8 }),
  fc.constantFrom([0], [1], [255], [127, 255], [128, 0, 0, 0], Array(8).fill(255), [13, 10], [32]),
);

/** A function that overwrites, inserts or removes a few bytes. */
export const byteDamage = fc
  .tuple(index, noise, fc.constantFrom('overwrite', 'overwrite', 'overwrite', 'insert', 'remove', 'cut'))
  .map(([place, bytes, kind]) => (whole: Buffer) => {
    const at = place % (whole.length + 1);
    const added = Buffer.from(kind === 'overwrite' || kind === 'insert' ? bytes : []);
    const rest = kind === 'cut' ? whole.length : kind === 'insert' ? at : at + bytes.length;
    return Buffer.concat([whole.subarray(0, at), added, whole.subarray(rest)]);
  });
export const rareDamage = mostly(
  fc.constant((whole) => whole),
  byteDamage,
  24,
);

/** Values at the edges of what a text field may hold. */
export const oddText = fc.oneof(
  fc.constantFrom(
    ...['', ' ', '-1', '-0', '0', '0.00001', '0.01', '1.005', '-1.10', '9999.99', '99999.99', '1e9', 'NaN'],
    ...['65535', '65536', '999999', '2147483648', '4294967296', '9007199254740993', '9'.repeat(400)],
    ...['__proto__', 'constructor', "'; --", '\0', 'é', 'x'.repeat(300), '00000000', '20260230', '99991231'],
    ...['20260320', '2026-03-20', '99991231-23:59:60', 'BRA', 'BRB', 'MMA1', 'XYZ', '50', '55', '1000'],
  ),
  fc.constantFrom(...'0123456789ABCDEFGILMNOPQRSTUXYf'),
);

/** Sends the bytes on a connection of their own, and returns what came back before it closed. */
export async function exchangeBytes(port: number, bytes: Buffer | string, { leave = true } = {}) {
  const chunks = [];
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  socket.on('data', (chunk) => chunks.push(chunk));
  if (leave) socket.end(bytes);
  else socket.write(bytes);
  await new Promise((resolve) => socket.on('close', resolve));
  return Buffer.concat(chunks).toString('latin1');
}

/** A practice exchange with two series quoted. Its feeds are encoded, and kept in place of being sent. */
export async function fuzzedHost({ venue }) {
  const { host, url, stop } = await startHost({ data: tempPath(), setup: 'practice', port: 0, venue });
  onTestFinished(stop);
  const { workspace } = host;
  const hub = workspace.ports;
  const failures = [];
  host.on('failed', () => failures.push(workspace.sequencer.failure));
  await workspace.setClock({ paused: true });

  const feedSessions = new Set();
  const channels = new Channels((_, packet) => feedSessions.add(packet.toString('latin1', 0, 10)));
  hub.inTurn(() => hub.addReporter(new Publisher(hub, channels)));

  /** The types of the events that the ports' messages caused. */
  const reached = new Set();
  workspace.sequencer.on('committed', (applied) => {
    for (const { source, events } of applied)
      if (source === 'port') for (const { type } of events) reached.add(type);
  });
  const send = (request) => workspace.sequencer.submit(commandOf(request), 'terminal');
  const quote = async () => {
    await send({ type: 'quote', by: 'MMB1', series: CALL_50, bid: '20@1.00', ask: '20@1.20' });
    await send({ type: 'quote', by: 'MMB1', series: CALL_55, bid: '20@0.40', ask: '20@0.60' });
  };
  await quote();
  const expectNoFault = () => expect({ failures, trouble: hub.trouble }).toEqual({ failures: [] });

  return {
    ...{ host, url, hub, send, channels, feedSessions, reached },
    /** One client's whole visit. Then time passes, so that auctions end, and what it may have locked is freed. */
    async visit(port, bytes) {
      await exchangeBytes(host.ports[port], bytes);
      while (hub.links.size > 0) await setImmediate();
      expectNoFault();
      await workspace.setClock({ jumpTo: formatInstant(workspace.exchange.now + 2000).slice(0, 19) });
      await Promise.all([send({ type: 'reenable', firm: 'BRA' }), quote()]);
    },
    /** Through the terminal's listener, in a series and between firms that the damaged messages do not name. */
    async expectTrading() {
      const client = await apiClient(url);
      const series = 'XYZ 2026-03-20 45 P';
      await client.send({ type: 'quote', by: 'MMC1', series, bid: '10@1.00', ask: '10@1.20' });
      const answer = await client.send({
        type: 'order',
        id: 'LAST',
        by: 'BRB1',
        series,
        buy: 1,
        price: '1.20',
      });
      expect(answer).toMatchObject({
        result: { events: expect.arrayContaining([expect.objectContaining({ type: 'trade' })]) },
      });
      expect(await client.query('portMessages', { limit: 1000 })).toBeInstanceOf(Array);
      expectNoFault();
    },
  };
}
