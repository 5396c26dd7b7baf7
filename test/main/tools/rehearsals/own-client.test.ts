import { expect, test } from 'vitest';
import { REPLIES } from '../../../../main/ports/sqf/replies.ts';
import { SHORT_BLOCK } from '../../../../main/ports/sqf/requests.ts';
import { SERIES, single } from '../../ports/fix/desk.ts';
import { fixClient } from '../../support/fix-client.ts';
import { hostWithClient } from '../../support/host.ts';
import { ottoTrader } from '../../support/otto-trader.ts';
import { soupClient } from '../../support/soup-client.ts';

const POLL = { interval: 5, timeout: 10_000 };
const banner = (client) => expect.poll(() => client.query('handsOn'), POLL);
const saying = (text) => ({ narration: expect.stringContaining(text) });
const begin = (client, drill = 'otto-disconnect') =>
  client.call('startRehearsal', { drill, mode: 'own-client' });

test('only the disconnect drills take a client', async () => {
  const { client } = await hostWithClient();
  const drills = await client.query('drills');
  expect(drills.flatMap(({ losesPort }) => losesPort ?? [])).toEqual(['fix', 'fix', 'otto', 'sqf']);
  expect((await begin(client, 'kill-switch')).error.code).toBe('no-disconnect');
  expect(await client.query('handsOn')).toBeNull();
});

test('a silenced client is logged off with the exchange clock paused, and the report says what went', async () => {
  const { client, host } = await hostWithClient();
  await begin(client);
  await client.call('clock', { paused: true });
  await client.send({ type: 'lodge', user: 'BRA1', port: 'otto', timeout: '1s', cancelOnDisconnect: true });
  await banner(client).toMatchObject(saying(`OTTO port ${host.ports.otto}`));

  const trader = await ottoTrader(host.ports.otto);
  const heartbeats = setInterval(() => trader.heartbeat(), 50);
  void trader.closed.then(() => clearInterval(heartbeats));
  await banner(client).toMatchObject(saying('rest an order'));
  trader.bid('<b>MINE');
  await banner(client).toHaveProperty('socketToSilence');
  const { socketToSilence: socket } = await client.query('handsOn');
  await client.call('interfere', { socket, silenced: true });
  await banner(client).toMatchObject({ over: true });

  const run = await client.query('rehearsal');
  expect(run).toMatchObject({
    state: 'finished',
    stepsTaken: 4,
    live: { orders: 0 },
    socketLoss: { user: 'BRA1', timeoutMs: 1000, cancelled: ['Order <b>MINE'] },
  });
  expect(run.socketLoss.quietMs).toBeGreaterThanOrEqual(1000);
  const { html } = (await client.call('rehearsalReport')).result;
  expect(html).toMatch(/Silenced to log-off.*\n.*Order &#60;b&#62;MINE/);
});

test("a client that leaves early may come back, and one that is killed meets the drill's election", async () => {
  const { client, host } = await hostWithClient();
  await begin(client);
  (await ottoTrader(host.ports.otto)).socket.destroy();
  await banner(client).toMatchObject(saying('Log your client on'));
  const trader = await ottoTrader(host.ports.otto);
  trader.bid('A');
  await banner(client).toHaveProperty('socketToSilence');
  trader.socket.destroy();
  await banner(client).toMatchObject({ over: true });
  const { socketLoss } = await client.query('rehearsal');
  expect(socketLoss).toMatchObject({ cause: 'The client closed the connection.', cancelled: ['Order A'] });
  expect(socketLoss.silencedMs).toBeUndefined();
});

test.each(['hands-on', 'own-client'])("a %s drill closes the workspace's sockets as lost", async (mode) => {
  const { client, host } = await hostWithClient();
  await client.send({ type: 'lodge', user: 'BRA1', port: 'otto', cancelOnDisconnect: true });
  const trader = await ottoTrader(host.ports.otto);
  trader.bid('OWN');
  await expect.poll(() => client.query('orders', { openOnly: true }), POLL).toHaveLength(1);
  const { error } = await client.send({ type: 'silence', id: 'BRA1 OTTO socket' });
  expect(error.code).toBe('real-socket');

  await client.call('startRehearsal', { drill: 'otto-disconnect', mode });
  await trader.closed;
  await client.call('endRehearsal');
  expect(await client.query('orders')).toMatchObject([{ status: 'cancelled' }]);
  expect((await client.query('sockets')).rows).toEqual([]);
  expect((await client.query('status')).connectionsDown).toEqual([]);
});

async function dropAndReport(client) {
  await banner(client).toHaveProperty('socketToSilence');
  await client.call('dropSocket', { socket: (await client.query('handsOn')).socketToSilence });
  return client.query('rehearsal');
}

test.each([
  ['fix-disconnect-with-cancel', ['Order A'], 0],
  ['fix-disconnect-without-cancel', [], 1],
])('%s gives its election to whichever user logs on', async (drill, cancelled, orders) => {
  const { client, host } = await hostWithClient();
  await begin(client, drill);
  (await fixClient(host.ports.fix, 'BRB1')).send('D', single('A'));
  expect(await dropAndReport(client)).toMatchObject({
    protects: 'BRB1',
    socketLoss: { cancelled },
    live: { orders },
  });
});

test('a lost SQF client is told which quotes went', async () => {
  const { client, host } = await hostWithClient();
  await begin(client, 'sqf-disconnect');
  const quoter = await soupClient(host.ports.sqf, 'MMA1', REPLIES);
  const InstrumentId = host.workspace.ports.instruments.seriesId(SERIES);
  const quote = {
    InstrumentId,
    BidPrice: 10_000,
    BidSize: 5,
    AskPrice: 12_000,
    AskSize: 5,
    ReentryIndicator: 'N',
  };
  quoter.send(SHORT_BLOCK.encode({ Badge: 'MMA1', MessageId: '0'.repeat(16) }, [quote]));
  expect((await dropAndReport(client)).socketLoss.cancelled).toEqual(['All quotes in XYZ']);
});
