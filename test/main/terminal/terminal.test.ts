import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { apiAddress, connect } from '../support/api-client.ts';
import { hostWithClient } from '../support/host.ts';
import { order, SERIES } from '../support/workspace.ts';

describe('the handshake', () => {
  test.each([
    ['no token', ({ address, origin }) => [address.split('?')[0], origin], 401],
    ['a wrong token', ({ address, origin }) => [`${address}x`, origin], 401],
    ['no Origin', ({ address }) => [address, undefined], 403],
    ['another Origin', ({ address }) => [address, 'http://localhost:1'], 403],
  ])('refuses %s', async (_, vary, status) => {
    const [address, origin] = vary(apiAddress((await hostWithClient()).url));
    const [error] = await once(new WebSocket(address, { origin }), 'error');
    expect(error.message).toContain(status);
  });

  test('the page comes with a strict content policy', async () => {
    const response = await fetch((await hostWithClient()).url);
    expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'self'/);
  });
});

describe('bad input gets a plain error and changes nothing', () => {
  test.each([
    [{ buy: 1, price: 'abc' }, /The price must be .* not "abc"/],
    [{ buy: 0, price: 1 }, /whole number .* not 0/],
    [{ buy: 1.5, price: 1 }, /whole number .* not 1.5/],
    [{ buy: 1e12, price: 1 }, /whole number .* not 1000000000000/],
    [{ buy: 1, price: null }, /The price must be/],
    [{ buy: 1, prise: 1 }, /no key "prise"/],
    [{ buy: 1, price: 1, series: 'XYZ 2026-03-20 51 C' }, /51 C is not a listed series/],
    [{ buy: 1, price: 1, by: 'NOBODY' }, /no user NOBODY/],
    [{ buy: 2, price: 1, id: 'A' }, /already used the order id A/],
  ])('%j', async (keys, message) => {
    const { client } = await hostWithClient();
    await client.send(order({ id: 'A', buy: 1, price: 1 }));
    const state = () =>
      Promise.all([
        client.query('orders'),
        client.query('audit'),
        client.query('series', { series: SERIES }),
      ]);
    const before = await state();
    expect((await client.send(order({ id: 'B', ...keys }))).error.text).toMatch(message);
    expect(await state()).toEqual(before);
  });

  test.each([
    ['{"ref": 1,', 'malformed'],
    ['null', 'missing'],
    ['['.repeat(100_000) + ']'.repeat(100_000), 'bad-value'],
    [`"${'x'.repeat(300_000)}"`, 'too-large'],
    [Buffer.from([1, 2, 3]), 'malformed'],
  ])('broken message %#', async (text, code) => {
    const { client } = await hostWithClient();
    expect((await client.raw(text)).error.code).toBe(code);
    expect((await client.query('status')).venue).toBe('phlx');
  });

  test('an unknown call, view or parameter is named', async () => {
    const { client } = await hostWithClient();
    expect((await client.call('constructor')).error.text).toMatch(/"call" must be one of .*command/);
    expect((await client.call('query', { view: 'toString' })).error.text).toMatch(
      /"view" must be one of .*status/,
    );
    expect((await client.call('query', { view: 'orders', params: { usr: 'A' } })).error.text).toMatch(
      /no key "usr"/,
    );
  });

  test('a huge message costs only its own connection', async () => {
    const { client, url } = await hostWithClient();
    const other = await connect(url);
    client.socket.send('x'.repeat(5_000_000));
    expect((await once(client.socket, 'close'))[0]).toBe(1009);
    expect((await other.send(order({ id: 'A', buy: 1, price: 1 }))).result.events[0].type).toBe('accepted');
  });
});

describe('views', () => {
  test('check gives the reason that sending would, and sends nothing', async () => {
    const { client } = await hostWithClient();
    const request = order({ id: 'A', buy: 1, price: 1, tif: 'gtc', port: 'otto' });
    const { problem } = (await client.call('check', request)).result;
    expect(await client.query('orders')).toEqual([]);
    expect((await client.send(request)).result.events).toMatchObject([{ type: 'rejected', reason: problem }]);
  });

  test("a watched view follows another client's commands until it is unwatched", async () => {
    const { client, url } = await hostWithClient();
    const other = await connect(url);
    const mine = await client.subscribe('watch', { view: 'orders', params: { user: 'BRA1' } });
    const tape = await client.subscribe('watch', { view: 'tape', params: { class: 'XYZ' } });
    await other.send(order({ id: 'A', sell: 5, price: 1.2 }));
    await expect.poll(() => mine.updates.at(-1)).toMatchObject([{ status: 'open', leaves: 5 }]);

    await client.call('unwatch', { ref: mine.ref });
    await other.send(order({ id: 'B', by: 'BRB1', buy: 2 }));
    await expect.poll(() => tape.updates.at(-1)).toMatchObject([{ qty: 2, price: 12000 }]);
    expect(mine.updates).toHaveLength(1);
  });

  test('fills, positions and the allocation agree with the trades', async () => {
    const { client } = await hostWithClient();
    await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '10@1.00', ask: '10@1.20' });
    await client.send(order({ id: 'A', sell: 4, price: 1.2 }));
    await client.send(order({ id: 'B', by: 'BRB1', buy: 6, price: 1.2 }));
    await client.send(order({ id: 'C', by: 'BRB1', buy: 1, price: 1.2 }));

    const tradeIds = (trades) => trades.map((trade) => trade.tradeId);
    expect(tradeIds(await client.query('allocation', { tradeId: 1 }))).toEqual([1, 2]);
    expect(tradeIds(await client.query('allocation', { tradeId: 3 }))).toEqual([3]);
    expect(await client.query('fills', { user: 'BRA1' })).toMatchObject([
      { side: 'sell', trade: { qty: 4 } },
    ]);
    expect(await client.query('positions', { user: 'BRB1' })).toEqual([
      { user: 'BRB1', series: SERIES, bought: 7, sold: 0 },
    ]);
    expect((await client.query('order', { orderId: 1 })).history.map(({ event }) => event.type)).toEqual([
      'accepted',
      'posted',
      'trade',
    ]);
    expect((await client.query('exposure', { firm: 'MMA' }))[0]).toEqual({
      user: 'MMA1',
      openOrders: 0,
      quotes: 1,
    });
  });

  test('a client that comes back follows the audit trail from where it left, with no gap', async () => {
    const { client, url } = await hostWithClient();
    const { latest } = (await client.subscribe('follow')).result;
    await Promise.all(Array.from({ length: 400 }, (_, id) => client.send(order({ id, buy: 1, price: 1 }))));

    const { updates } = await (await connect(url)).subscribe('follow', { after: latest });
    await client.send(order({ id: 'live', buy: 1, price: 1 }));
    await expect
      .poll(() => updates.flat().map(({ seq }) => seq - latest))
      .toEqual(Array.from({ length: 802 }, (_, i) => i + 1));
  });
});

describe('workspaces', () => {
  test('back up, new and open, with watchers following', async () => {
    const { client, path } = await hostWithClient();
    await client.send(order({ id: 'A', buy: 1, price: 1 }));
    const { updates } = await client.subscribe('watch', { view: 'orders' });
    expect((await client.call('backUp', { path: 'copy' })).result.path).toBe(
      join(dirname(path), 'copy.outcry'),
    );

    await client.call('newWorkspace', { path: 'second', setup: 'practice' });
    await expect.poll(() => updates.at(-1)).toEqual([]);
    await client.call('openWorkspace', { path: 'copy' });
    await expect.poll(() => updates.at(-1)).toMatchObject([{ order: { id: 'A' } }]);
    expect((await client.query('workspaces')).files.map(({ name }) => name)).toEqual([
      'copy',
      'second',
      'test',
    ]);
  });

  test.each([
    ['backUp', { path: 'test' }, 'file-exists'],
    ['newWorkspace', { path: 'test', setup: 'demo' }, 'file-exists'],
    ['newWorkspace', { path: 'other', setup: 'nope' }, 'no-such-setup'],
    ['openWorkspace', { path: 'other' }, 'no-such-file'],
    ['simulation', { running: true }, 'no-simulation'],
  ])('%s %j is refused, and the open workspace trades on', async (call, params, code) => {
    const { client } = await hostWithClient();
    expect((await client.call(call, params)).error.code).toBe(code);
    expect((await client.query('workspaces')).files).toHaveLength(1);
    expect((await client.send(order({ id: 'A', buy: 1, price: 1 }))).result).toBeDefined();
  });

  test('the demo is quoted from the start, and can be paused', async () => {
    const { client } = await hostWithClient('demo');
    const [{ symbol, expirations }] = (await client.query('directory')).classes;
    const offered = async () =>
      (await client.query('chain', { class: symbol, expiration: expirations[0] })).rows.every(
        ({ call }) => call.ask,
      );
    await expect.poll(offered).toBe(true);
    await client.call('simulation', { running: false });
    expect((await client.query('status')).simulation).toBe('paused');
  });
});
