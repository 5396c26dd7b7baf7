/** MoldUDP64 over real loopback sockets, and the request parser. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Host } from '../../../../main/host/host.ts';
import { Channels } from '../../../../main/ports/feeds/channels.ts';
import { startFeeds } from '../../../../main/ports/feeds/feeds.ts';
import {
  answerRequest,
  LARGEST_PACKET,
  MOLD_HEADER,
  MoldSession,
} from '../../../../main/ports/feeds/mold.ts';
import { FEEDS } from '../../../../main/ports/feeds/outlet.ts';
import { serveRequests } from '../../../../main/ports/feeds/udp.ts';
import { seed } from '../../../engine/property/runs.ts';
import { openWorkspace, order } from '../../support/workspace.ts';
import { MESSAGES } from './receiver.ts';

const LOOPBACK = '127.0.0.1';
const request = (Session, SequenceNumber, MessageCount) =>
  MOLD_HEADER.encode({ Session, SequenceNumber, MessageCount });
const until = (check) => vi.waitFor(check, { interval: 5, timeout: 10_000 });

/** Read by hand, so that the layout is not checked against itself. */
function unpack(packet) {
  const messages = [];
  for (let at = 20; at < packet.length; at += 2 + packet.readUInt16BE(at))
    messages.push(packet.subarray(at + 2, at + 2 + packet.readUInt16BE(at)));
  const [session, first] = [packet.toString('latin1', 0, 10), Number(packet.readBigUInt64BE(10))];
  return { session, first, count: packet.readUInt16BE(18), messages };
}

async function listening(port = 0) {
  const socket = createSocket('udp4');
  onTestFinished(() => void socket.close());
  await once(socket.bind(port, LOOPBACK), 'listening');
  const packets = [];
  socket.on('message', (packet) => packets.push(unpack(packet)));
  return { socket, packets, port: socket.address().port };
}

/** Holds all five ports, so that nothing is sent to another program's. */
async function subscribers() {
  for (;;) {
    const all = [await listening()];
    try {
      while (all.length < FEEDS.length) all.push(await listening(all[0].port + all.length));
      if (all[0].port <= 65_530) return Object.fromEntries(FEEDS.map((feed, index) => [feed, all[index]]));
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}

async function feeding(options = {}) {
  const opened = openWorkspace();
  const host = new Host(opened.workspace);
  const heard = await subscribers();
  await opened.send(order({ id: 'A', buy: 5, price: 1.2 }));
  const feeds = await startFeeds(host, {
    address: LOOPBACK,
    port: heard.top.port,
    requestPort: 0,
    ...options,
  });
  onTestFinished(() => feeds.close());
  const messages = (feed) =>
    heard[feed].packets.flatMap(({ messages }) => messages.map((each) => MESSAGES[feed].decode(each)));
  await until(() => expect(messages('depth').at(-1)).toMatchObject({ type: 'r', Price: 12_000, Volume: 5 }));
  return { ...opened, host, heard, feeds, messages };
}

describe('on loopback', () => {
  it('begins with the directory and the book, numbers without a gap, resends, and ends', async () => {
    const { host, heard, feeds, send, messages } = await feeding();
    expect(
      messages('depth')
        .map(({ type }) => type)
        .join(''),
    ).toMatch(/^SSSm+H+r$/);
    await send(order({ id: 'B', by: 'BRB1', sell: 2, price: 1.2 }));
    await until(() =>
      expect(messages('trade').at(-1)).toMatchObject({ type: 'R', Price: 12_000, Volume: 2 }),
    );

    const [{ session, messages: opening }] = heard.depth.packets;
    const asker = await listening();
    for (const packet of [Buffer.from('junk'), request('NO SUCH', 1, 1), request(session, 2, 3)])
      asker.socket.send(packet, host.ports.feedRequests, LOOPBACK);
    await until(() =>
      expect(asker.packets).toEqual([{ session, first: 2, count: 3, messages: opening.slice(1, 4) }]),
    );

    await feeds.close();
    for (const [feed, { packets, port }] of Object.entries(heard)) {
      await until(() => expect(packets.at(-1).count).toBe(0xffff));
      let next = 1;
      for (const { first, messages } of packets)
        expect(first + messages.length).toBe((next += messages.length));
      expect(host.ports[feed]).toBe(port);
    }
  });

  it('ends the session and begins another when the workspace is swapped', async () => {
    const { host, heard } = await feeding();
    host.enterScratch(openWorkspace().workspace);
    const { packets } = heard.spread;
    await until(() =>
      expect(packets.filter(({ count }) => count > 0).map(({ count }) => count)).toEqual([3, 0xffff, 3]),
    );
    expect(packets.at(-1).session).not.toBe(packets[0].session);
  });

  it('reports a busy request port, and sends all the same', async () => {
    const { port } = await listening();
    const { host } = await feeding({ requestPort: port });
    expect(host.portProblems).toEqual({
      feedRequests: `Feed retransmission cannot listen on port ${port}: it is in use.`,
    });
  });

  it('does not answer an address that is not admitted', async () => {
    const [admits, answer] = [vi.fn(() => false), vi.fn()];
    const server = await serveRequests({ answer }, { admits }, LOOPBACK, 0);
    onTestFinished(() => void server.close());
    (await listening()).socket.send(request('S', 1, 1), server.address().port, LOOPBACK);
    await until(() => expect(admits).toHaveBeenCalledWith(LOOPBACK));
    expect(answer).not.toHaveBeenCalled();
  });

  it('refuses a destination that is not an address and a port', async () => {
    await expect(startFeeds({}, { address: 'here', port: 7480 })).rejects.toThrow('not here');
    await expect(startFeeds({}, { address: LOOPBACK, port: 65_531 })).rejects.toThrow('from 1 to 65530');
  });
});

describe('a session', () => {
  it('shows nothing before the commit, and beats only when idle', () => {
    const sent = [];
    const channels = new Channels((feed, packet) => feed === 'top' && sent.push(unpack(packet)));
    channels.begin('2026-03-02');
    channels.send('top', Buffer.from('one'));
    channels.committed();
    channels.send('top', Buffer.from('two'));
    expect(channels.answer(request(sent[0].session, 2, 1))).toBeUndefined();
    channels.beat();
    channels.beat();
    channels.end();
    expect(sent[0].session).toMatch(/^Q260302\w{3}$/);
    expect(sent.map(({ first, count }) => `${first} ${count}`)).toEqual(['1 1', '2 0', '2 65535']);
  });

  it(`answers any request with the right messages or not at all, seed ${seed}`, () => {
    const session = new MoldSession('SESSION001', 100);
    const all = Array.from({ length: 250 }, (_, index) => Buffer.alloc(20 + (index % 50), index));
    for (const message of all) session.hold(message);
    expect(session.release().flatMap((packet) => unpack(packet).messages)).toEqual(all);

    const wellFormed = fc
      .tuple(fc.nat(260), fc.oneof(fc.nat(5), fc.nat(0xffff)))
      .map((wanted) => request(session.name, ...wanted));
    const garbled = fc
      .tuple(wellFormed, fc.nat(19), fc.nat(255))
      .map(([bytes, at, byte]) => bytes.fill(byte, at, at + 1));
    const noise = fc.uint8Array({ maxLength: 40, size: 'max' }).map((bytes) => Buffer.from(bytes));
    const property = fc.property(fc.oneof(wellFormed, garbled, noise), (bytes) => {
      const answer = answerRequest(bytes, [session]);
      const wanted = bytes.length === 20 ? unpack(bytes) : {};
      const canBeMet =
        wanted.session === session.name && wanted.first > 150 && wanted.first <= 250 && wanted.count > 0;
      expect(answer !== undefined).toBe(canBeMet);
      if (!answer) return;
      const { first, count, messages } = unpack(answer);
      expect([first, count > 0 && count <= wanted.count, answer.length <= LARGEST_PACKET]).toEqual([
        wanted.first,
        true,
        true,
      ]);
      expect(Buffer.concat(messages).equals(Buffer.concat(all.slice(first - 1, first - 1 + count)))).toBe(
        true,
      );
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });
});
