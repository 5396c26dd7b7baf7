import { describe, expect, onTestFinished, test } from 'vitest';
import { startHost } from '../../../../main/app/start.ts';
import { fixClient, fixNow } from '../../support/fix-client.ts';
import { hostWithClient } from '../../support/host.ts';

const SERIES = { 55: 'XYZ', 541: '20260320', 201: 1, 202: 50 };
const order = (id, terms = {}) => ({
  11: id,
  ...SERIES,
  54: 1,
  38: 10,
  40: 2,
  44: '1.05',
  77: 'O',
  204: 0,
  60: fixNow(),
  ...terms,
});
const again = (seq) => ({ 34: seq, 43: 'Y', 122: '20260101-00:00:00' });
const outline = (messages) => messages.map(({ seq, type }) => `${seq}:${type}`);

async function exchange() {
  const running = await hostWithClient();
  const { host } = running;
  const engine = host.workspace.ports.exchange;
  return {
    ...running,
    logOn: (user = 'BRA1', options = {}) => fixClient(host.ports.fix, user, options),
    openIds: () => engine.inspect.openOrders('BRA1').map(({ id }) => id),
    connection: () => engine.inspect.risk.connection('BRA1 FIX socket'),
  };
}

/** BRA1 has sent messages 1 to 3 and had 1 to 3. Its order then fills while it is away, which is message 4. */
async function filledWhileAway() {
  const running = await exchange();
  const buyer = await running.logOn();
  buyer.send('D', order('A'));
  buyer.send('5');
  await buyer.closed;
  const seller = await running.logOn('BRB1');
  seller.send('D', order('B', { 54: 2 }));
  await seller.awaits('8', 2);
  return running;
}

describe('logon', () => {
  test('is answered on the wall clock, and so are a Test Request and a Logout', async () => {
    const client = await (await exchange()).logOn();
    client.send('1', { 112: 'ping' });
    client.send('5');
    await client.closed;
    expect(client.received).toMatchObject([
      { type: 'A', seq: 1, 49: 'PHLX', 56: 'BRA1', 108: '30' },
      { type: '0', seq: 2, 112: 'ping' },
      { type: '5', seq: 3 },
    ]);
    expect(client.received[0][52].slice(0, 4)).toBe(fixNow().slice(0, 4));
  });

  test('a stranger, another venue, another first message and noise are closed in silence', async () => {
    const { logOn } = await exchange();
    const clients = await Promise.all([
      logOn('NOBODY'),
      logOn('BRA1', { target: 'MCRY' }),
      logOn('BRA1', { logon: false }),
      logOn('BRA1', { logon: false }),
    ]);
    clients[2].send('D', order('A'));
    clients[3].socket.write('GET / HTTP/1.1\r\n\r\n');
    await Promise.all(clients.map(({ closed }) => closed));
    expect(clients.flatMap(({ received }) => received)).toEqual([]);
  });

  test('a faulty one is told why, and begins no Session of Connectivity', async () => {
    const { logOn, connection } = await exchange();
    for (const [options, why] of [
      [{ heartbeat: 0 }, 'from 1 to 30 seconds'],
      [{ heartbeat: 31 }, 'from 1 to 30 seconds'],
      [{ logon: { 98: 1 } }, 'EncryptMethod (98)'],
      [{ reset: true, seq: 2 }, 'must have MsgSeqNum 1'],
    ])
      expect((await logOn('BRA1', options)).received).toMatchObject([
        { type: '5', 58: expect.stringContaining(why) },
      ]);
    expect(connection()).toBeUndefined();
    expect(outline((await logOn()).received)).toEqual(['5:A']);
  });

  test('a second one, on either socket, leaves the session as it was', async () => {
    const { logOn } = await exchange();
    const first = await logOn();
    expect((await logOn('BRA1', { reset: true })).received).toEqual([]);
    first.send('A', { 98: 0, 108: 30 });
    await first.settle();
    expect(outline(first.received)).toEqual(['1:A', '2:3', '3:0']);
  });

  test('a reset in mid-session starts both sides at 1', async () => {
    const client = await (await exchange()).logOn();
    await client.settle();
    client.seq = 1;
    client.send('A', { 98: 0, 108: 30, 141: 'Y' });
    client.send('0');
    await client.settle();
    expect(outline(client.received)).toEqual(['1:A', '2:0', '1:A', '2:0']);
  });
});

describe("the client's numbers", () => {
  test('a gap is asked for once, and orders then enter in order and once each', async () => {
    const { logOn, openIds } = await exchange();
    const client = await logOn();
    client.seq = 4;
    client.send('D', order('B'));
    client.send('D', order('C'));
    await client.awaits('2');
    expect(openIds()).toEqual([]);
    client.send('4', { 123: 'Y', 36: 3 }, again(2));
    for (const [seq, id] of [
      [3, 'A'],
      [4, 'B'],
      [4, 'B'],
      [5, 'C'],
    ])
      client.send('D', order(id), again(seq));
    await client.settle();
    expect(client.ofType('2')).toMatchObject([{ 7: '2', 16: '0' }]);
    expect(client.ofType('8').map((report) => report[11] + report[150])).toEqual(['A0', 'B0', 'C0']);
  });

  test('a Logon ahead of its number is accepted, and the gap asked for', async () => {
    const client = await (await exchange()).logOn('BRA1', { seq: 7 });
    expect(await client.awaits('2')).toMatchObject([{ seq: 2, 7: '1' }]);
  });

  test('with gaps both ways, the Logon has a gap fill to itself', async () => {
    const client = await (await exchange()).logOn('BRA1', { seq: 7 });
    client.send('2', { 7: 1, 16: 0 });
    expect(await client.awaits('4', 2)).toMatchObject([
      { seq: 1, 36: '2' },
      { seq: 2, 36: '3' },
    ]);
  });

  test('a Resend Request beyond a gap is still answered', async () => {
    const client = await (await exchange()).logOn();
    client.send('2', { 7: 1, 16: 0 }, { 34: 5 });
    await client.awaits('2');
    expect(outline(client.received)).toEqual(['1:A', '1:4', '2:2']);
  });

  test('a Sequence Reset moves them up, and never down', async () => {
    const client = await (await exchange()).logOn();
    client.send('4', { 36: 50 }, { 34: 9 });
    client.send('4', { 36: 20 }, { 34: 1 });
    client.seq = 50;
    await client.settle();
    expect(client.received.slice(1)).toMatchObject([{ type: '3', 371: '36', 373: '5' }, { type: '0' }]);
  });

  test.each([
    [{ 34: 1 }, 'MsgSeqNum too low, expecting 2 but received 1.'],
    [{ 34: undefined }, 'MsgSeqNum (34) must be a number from 1 up.'],
    [{ 49: 'BRB1' }, 'SenderCompID (49) must be BRA1.'],
  ])('a header with %o ends the session', async (header, why) => {
    const { logOn, openIds } = await exchange();
    const client = await logOn();
    client.send('D', order('A'), header);
    await client.closed;
    expect([client.received.at(-1)[58], openIds()]).toEqual([why, []]);
  });
});

describe('bad messages', () => {
  test('each gets its own reject, and takes its number', async () => {
    const { logOn, openIds } = await exchange();
    const client = await logOn();
    client.send('D', order('A', { 38: undefined }));
    client.send('D', order('B'), { 43: 'Y' });
    client.send('D', order('C'), { 43: 'Y', 122: '29990101-00:00:00' });
    client.send('V', { 262: 'x' });
    client.send('ZZ');
    client.send('2', { 7: 99, 16: 0 });
    await client.settle();
    expect(client.received.slice(1, -1)).toMatchObject([
      { type: '3', 45: '2', 371: '38', 373: '1', 58: 'OrderQty (38) is required.' },
      { type: '3', 45: '3', 371: '122', 373: '1' },
      { type: '3', 45: '4', 373: '10' },
      { type: 'j', 45: '5', 372: 'V', 380: '3' },
      { type: '3', 45: '6', 373: '11' },
      { type: '3', 45: '7', 371: '7' },
    ]);
    expect(openIds()).toEqual([]);
  });

  test('DROP takes no order', async () => {
    const client = await fixClient((await exchange()).host.ports.drop, 'BRA1', { drop: true });
    client.send('D', order('A'));
    expect(await client.awaits('3')).toMatchObject([{ 373: '11' }]);
  });

  test('a garbled one is ignored, and then asked for', async () => {
    const { logOn, openIds } = await exchange();
    const client = await logOn();
    client.socket.write(client.encode('D', order('A')).toString().replace('44=1.05', '44=1.06'));
    client.send('0');
    expect(await client.awaits('2')).toMatchObject([{ seq: 2, 7: '2' }]);
    expect(openIds()).toEqual([]);
  });

  test('one that is too long costs only its own connection', async () => {
    const { logOn } = await exchange();
    const [bad, good] = [await logOn(), await logOn('BRB1')];
    bad.send('D', order('A', { 58: 'x'.repeat(9000) }));
    await bad.closed;
    expect(bad.received.at(-1)[58]).toBe('BodyLength (9) may be at most 8192.');
    await good.settle();
  });

  test('TCP may split and join messages', async () => {
    const client = await (await exchange()).logOn();
    const bytes = Buffer.concat(['A', 'B', 'C'].map((id) => client.encode('D', order(id))));
    client.socket.write(bytes.subarray(0, -40));
    await client.awaits('8', 2);
    client.socket.write(bytes.subarray(-40));
    expect((await client.awaits('8', 3)).map((report) => report[11])).toEqual(['A', 'B', 'C']);
  });
});

describe('coming back', () => {
  test('after a restart, a resend repeats reports and fills the gaps between them', async () => {
    const { stop, path } = await filledWhileAway();
    await stop();
    const restarted = await startHost({ data: path, port: 0 });
    onTestFinished(() => restarted.stop());
    const client = await fixClient(restarted.host.ports.fix, 'BRA1', { seq: 4 });
    client.send('2', { 7: 1, 16: 0 });
    await client.settle();
    expect(client.received).toMatchObject([
      { seq: 5, type: 'A' },
      { seq: 1, type: '4', 123: 'Y', 36: '2' },
      { seq: 2, 150: '0', 43: 'Y', 122: expect.any(String) },
      { seq: 3, type: '4', 36: '4' },
      { seq: 4, 150: '2', 11: 'A', 43: 'Y' },
      { seq: 5, type: '4', 36: '6' },
      { seq: 6, type: '0' },
    ]);
  });

  test('a client that has lost count is told its number, and a reset still brings the fill, once', async () => {
    const { logOn } = await filledWhileAway();
    expect((await logOn()).received).toMatchObject([
      { type: '5', 58: expect.stringContaining('expecting 4') },
    ]);
    const client = await logOn('BRA1', { reset: true });
    client.send('5');
    await client.closed;
    expect(client.received).toMatchObject([
      { seq: 1, 141: 'Y' },
      { seq: 2, 150: '2', 11: 'A' },
      { type: '5' },
    ]);
    const later = await logOn('BRA1', { reset: true });
    await later.settle();
    expect(later.ofType('8')).toEqual([]);
  });

  test('a fill that was resent does not come again after a reset', async () => {
    const { logOn } = await filledWhileAway();
    const client = await logOn('BRA1', { seq: 4 });
    client.send('2', { 7: 4, 16: 4 });
    client.send('5');
    await client.closed;
    expect(outline(client.received)).toEqual(['5:A', '4:8', '6:5']);
    const later = await logOn('BRA1', { reset: true });
    await later.settle();
    expect(later.ofType('8')).toEqual([]);
  });

  test('a long resend waits for the reader, and new messages wait behind it', async () => {
    const client = await (await exchange()).logOn();
    // Each Reject quotes the type twice, so these come to about 2.5 MB.
    const count = 1100;
    for (let sent = 0; sent < count; sent++) client.send('Z'.repeat(1100));
    await client.settle();
    client.received.length = 0;
    client.socket.write(Buffer.concat([client.encode('2', { 7: 2, 16: 0 }), client.encode('D', order('A'))]));
    await client.awaits('8');
    expect(client.received.map(({ seq }) => seq)).toEqual(
      Array.from({ length: count + 2 }, (_, index) => index + 2),
    );
  });

  test('a flood of Resend Requests is answered as a few', async () => {
    const client = await (await exchange()).logOn();
    client.socket.write(
      Buffer.concat(Array.from({ length: 300 }, () => client.encode('2', { 7: 1, 16: 0 }))),
    );
    await client.settle();
    expect(client.ofType('4').length).toBeLessThan(20);
  });

  test('midnight logs the client out, and both sides start at 1', async () => {
    const { logOn, client: api } = await exchange();
    const client = await logOn();
    expect(await api.call('clock', { jumpTo: 'pre-open' })).not.toHaveProperty('error');
    await client.closed;
    expect(client.received.at(-1)[58]).toContain('The day has ended');
    const next = await logOn();
    await next.settle();
    expect(outline(next.received)).toEqual(['1:A', '2:0']);
  });
});

describe('Options 3 §18', () => {
  test('HeartBtInt is the time-out unless one is lodged', async () => {
    const { logOn, connection, client: api } = await exchange();
    const first = await logOn('BRA1', { heartbeat: 7 });
    expect(connection()).toMatchObject({ timeout: 7000, timeoutFrom: 'session' });
    first.send('5');
    await first.closed;
    await api.send({ type: 'lodge', user: 'BRA1', port: 'fix', timeout: '5s' });
    await logOn('BRA1', { heartbeat: 7, reset: true });
    expect(connection()).toMatchObject({ timeout: 5000, timeoutFrom: 'lodged' });
  });

  test('a silent client is tested, logged off and loses its orders; one that answers stays', async () => {
    const { logOn, connection, openIds, client: api } = await exchange();
    await api.send({ type: 'lodge', user: 'BRA1', port: 'fix', cancelOnDisconnect: true });
    const live = await logOn('BRB1', { heartbeat: 1 });
    live.socket.on(
      'data',
      () => live.received.at(-1).type === '1' && live.send('0', { 112: live.received.at(-1)[112] }),
    );
    const silent = await logOn('BRA1', { heartbeat: 1 });
    silent.send('D', order('A'));
    await silent.closed;
    expect(silent.ofType('1')).toHaveLength(1);
    expect(silent.received.at(-1)[58]).toBe('No heartbeat came within the time-out of 1 s.');
    await expect.poll(openIds).toEqual([]);
    expect(connection()).toMatchObject({ state: 'logged-off', lostBy: 'timeout' });
    await live.settle();
    expect(live.ofType('0').some((heartbeat) => heartbeat[112] === undefined)).toBe(true);
  });
});
