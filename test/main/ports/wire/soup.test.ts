/** SoupBinTCP and the link beneath it, with an echo in place of an application. */
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packet } from '../../../../main/ports/soup/packets.ts';
import { SoupServer } from '../../../../main/ports/soup/server.ts';
import { Access } from '../../../../main/ports/wire/access.ts';
import { Layout, MessageSet, text, uint } from '../../../../main/ports/wire/layout.ts';
import { LINK_LIMITS } from '../../../../main/ports/wire/link.ts';
import { soupClient } from '../../support/soup-client.ts';
import { openWorkspace, order } from '../../support/workspace.ts';

const ECHO = new Layout('e', 'Echo', { Count: uint(4), Text: text(200) });
const MESSAGES = new MessageSet([ECHO]);

async function echoing(path?: string, limits = {}) {
  const opened = openWorkspace(path);
  const hub = opened.workspace.ports;
  const soup = new SoupServer(hub, 'cti', {
    version: '4.10',
    logIn: (link, user, timeout) => link.connect(user, 'otto', { timeout, cancelOnDisconnect: true }).text,
    beginSession: (account) => account.publish(ECHO.encode({ Text: 'hello' })),
    receive(account, message) {
      const { Count, Text } = ECHO.decode(message);
      for (let count = 0; count < Count; count++) account.publish(ECHO.encode({ Count: count, Text }));
    },
  });
  hub.gateway('cti').accept = (link) => soup.accept(link);
  hub.addReporter({ report: () => undefined, newDay: () => soup.newDay() });
  const server = createServer((socket) =>
    hub.accept('cti', socket, new Access(), { ...LINK_LIMITS, ...limits }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { port } = server.address();
  const state = () => opened.workspace.exchange.inspect.risk.connection('BRA1 OTTO socket');
  return {
    ...opened,
    hub,
    port,
    state,
    logIn: (user = 'BRA1', options = {}) => soupClient(port, user, MESSAGES, options),
  };
}

const say = (client, Text: string, Count = 1) => client.send(ECHO.encode({ Count, Text }));
const heard = (client) => client.received.map(({ seq, Text }) => `${seq} ${Text}`);

describe('a session', () => {
  it('is replayed from any number, across a restart', async () => {
    const first = await echoing();
    const client = await first.logIn('bra1');
    say(client, 'one', 2);
    say(client, 'two');
    await client.awaits('e', 4);
    first.close();
    await client.closed;

    const again = await (await echoing(first.path)).logIn('BRA1', { from: 3 });
    say(again, 'three');
    await again.awaits('e', 3);
    expect(heard(again)).toEqual(['3 one', '4 two', '5 three']);
  });

  it.each([0, 99])('starts at the next message when asked for number %i', async (from) => {
    expect((await (await echoing()).logIn('BRA1', { from })).next).toBe(2);
  });

  it('replays more than the backlog allows at once, in order', async () => {
    const { logIn, state } = await echoing();
    const client = await logIn();
    say(client, 'many', 10_000);
    await client.awaits('e', 10_001);
    client.socket.destroy();
    await expect.poll(() => state().state).toBe('logged-off');
    const again = await logIn();
    await again.awaits('e', 10_001);
    expect(again.received.slice(1).every(({ Count }, index) => Count === index)).toBe(true);
  });

  it('reads packets that come a byte at a time', async () => {
    const client = await (await echoing()).logIn();
    client.socket.setNoDelay(true);
    for (const byte of packet(ECHO.encode({ Count: 1, Text: 'slow' }), 'U')) {
      client.socket.write(Buffer.of(byte));
      await setTimeout(2);
    }
    expect((await client.awaits('e', 2))[1].Text).toBe('slow');
  });

  it('ends at midnight, and the next begins at 1', async () => {
    const { logIn, workspace, state } = await echoing();
    const client = await logIn();
    say(client, 'monday');
    await client.awaits('e', 2);
    await workspace.setClock({ jumpTo: '2026-03-03 09:00' });
    await client.closed;
    await expect.poll(() => state().state).toBe('logged-off');
    expect((await logIn('BRA1', { session: '20260302' })).debug).toEqual(['The only session is 20260303.']);
    const again = await logIn('BRA1', { session: '20260303' });
    await again.awaits('e');
    expect(heard(again)).toEqual(['1 hello']);
  });

  it('refuses an unknown user, a second login and a time-out outside the rule', async () => {
    const { logIn, state } = await echoing();
    await logIn();
    const refused = [await logIn('NOBODY'), await logIn(), await logIn('BRB1', { timeout: 5 })];
    expect(refused.map(({ next, debug }) => [next, debug[0]])).toEqual([
      [undefined, 'The user name or password is wrong.'],
      [undefined, 'BRA1 is already logged in.'],
      [undefined, expect.stringContaining('An OTTO time-out')],
    ]);
    expect(state().state).toBe('connected');
  });
});

describe('a link', () => {
  it('times out on the wall clock while the exchange clock stands still', async () => {
    const { logIn, workspace, send, state } = await echoing();
    await workspace.setClock({ paused: true });
    const client = await logIn('BRA1', { timeout: 1000 });
    const beating = setInterval(client.heartbeat, 20);
    await send(order({ id: 'A', buy: 1, price: 1, connection: state().id }));
    expect(workspace.exchange.inspect.openOrders()).toHaveLength(1);
    clearInterval(beating);
    await client.closed;
    await expect.poll(() => state().lostBy).toBe('timeout');
    expect(workspace.exchange.inspect.openOrders()).toEqual([]);
  });

  it('hears nothing while silenced, and loses nothing once restored or delayed', async () => {
    const { logIn, hub } = await echoing();
    const [client, witness] = [await logIn(), await logIn('BRB1')];
    const [link] = hub.links;
    link.interfere({ silenced: true });
    say(client, 'held');
    say(witness, 'passed');
    await witness.awaits('e', 2);
    expect(heard(client)).toEqual(['1 hello']);
    link.interfere({ silenced: false, delayMs: 30 });
    say(client, 'late');
    await client.awaits('e', 3);
    expect(heard(client)).toEqual(['1 hello', '2 held', '3 late']);
  });

  it('closes when the engine logs its connection off, or the user drops it', async () => {
    const { logIn, send, hub, state } = await echoing();
    const client = await logIn();
    await send({ type: 'drop', id: state().id });
    await client.closed;
    const again = await logIn();
    [...hub.links].at(-1).cut('Dropped.');
    await again.closed;
    await expect.poll(() => state().lostBy).toBe('drop');
  });

  it('closes one that never logs on, one that sends too much and one that does not read, and nobody else', async () => {
    const { logIn, port, hub } = await echoing(undefined, { logOnMs: 1000, backlogBytes: 100_000 });
    const [bystander, oversized, faulty, slow] = [
      await logIn(),
      await logIn('BRB1'),
      await logIn('BRC1'),
      await logIn('BRA2'),
    ];
    const links = [...hub.links];
    const idle = connect(port, '127.0.0.1').resume();
    oversized.socket.write(Buffer.from([0xff, 0xff, 0x55]));
    faulty.send(Buffer.from('not an echo'));
    say(slow, 'flood', 1000);
    await Promise.all([once(idle, 'close'), oversized.closed, faulty.closed, slow.closed]);
    say(bystander, 'still');
    await bystander.awaits('e', 2);
    await expect
      .poll(() => links.map(({ ending }) => ending))
      .toEqual([
        undefined,
        'A packet is empty, or longer than any request.',
        expect.stringContaining('closed after a fault'),
        'It fell too far behind in reading.',
      ]);
  });
});
