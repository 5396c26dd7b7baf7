import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { connect } from '../../support/api-client.ts';
import { outcry, serve, startOutcry } from '../../support/cli.ts';
import { tempPath } from '../../support/temp.ts';
import { order } from '../../support/workspace.ts';

const exported = (table, path) => parse(outcry('export', table, '--data', path).stdout, { columns: true });

test('after kill -9 under load, every acknowledged order and trade is there, in its priority', async () => {
  const path = tempPath();
  const acknowledged = [];
  for (let round = 0; round < 3; round++) {
    const host = await serve(path);
    const client = await connect(host.url);
    const enough = Promise.withResolvers();
    const pump = async (lane) => {
      for (let n = 0; ; n++) {
        const keys = n % 3 === 2 ? { by: 'BRB1', buy: 3, tif: 'ioc' } : { sell: 2 };
        const { result } = await client.send(order({ id: `${round}-${lane}-${n}`, price: 1.2, ...keys }));
        if (acknowledged.push(...result.events) > 1500 * (round + 1)) enough.resolve();
      }
    };
    for (let lane = 0; lane < 20; lane++) void pump(lane);
    await enough.promise;
    await host.stop('SIGKILL');
  }

  const orders = exported('orders', path);
  const storedOrders = new Set(orders.map((row) => row.client_order_id));
  const storedTrades = new Set(
    exported('trades', path).map((row) => `${row.trade_id} ${row.qty} ${row.sell_client_order_id}`),
  );
  const lost = acknowledged.filter(
    (event) =>
      (event.type === 'accepted' && !storedOrders.has(event.order.id)) ||
      (event.type === 'trade' && !storedTrades.has(`${event.tradeId} ${event.qty} ${event.sell.id}`)),
  );
  expect(lost).toEqual([]);
  expect(storedOrders.size).toBe(orders.length);
  expect(outcry('verify', '--data', path)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('is sound'),
  });

  const client = await connect((await serve(path)).url);
  const { events } = (
    await client.send(order({ id: 'sweep', by: 'BRC1', buy: 99_999, price: 1.2, tif: 'ioc' }))
  ).result;
  expect(events.filter(({ type }) => type === 'trade').map(({ sell, qty }) => [sell.id, qty])).toEqual(
    orders.filter(({ status }) => status === 'open').map((row) => [row.client_order_id, Number(row.leaves)]),
  );
});

test("exports work while the host runs, and users' text stays text", async () => {
  const path = tempPath();
  const host = await serve(path);
  const client = await connect(host.url);
  await client.send(order({ id: '=1+1', sell: 5, price: 1.2 }));
  await client.send(order({ id: 'say "hi", café', by: 'BRB1', buy: 2 }));

  expect(exported('orders', path)).toMatchObject([
    { client_order_id: "'=1+1", status: 'open', filled: '2', leaves: '3', osi: 'XYZ260320C00050000' },
    { client_order_id: 'say "hi", café', type: 'Market', avg_price: '1.20' },
  ]);
  expect(exported('trades', path)).toMatchObject([
    { qty: '2', price: '1.20', buyer: 'BRB1', seller: 'BRA1' },
  ]);
  expect(exported('positions', path).map(({ user, position }) => [user, position])).toEqual([
    ['BRA1', '-2'],
    ['BRB1', '2'],
  ]);
  expect(exported('audit', path).at(-1)).toMatchObject({ event: 'trade', rule: 'Options 3 §10(a)(1)(A)' });
  expect(await host.stop('SIGTERM')).toBe(0);
});

describe('bad input exits 2 with one plain line and leaves no file', () => {
  test.each([
    [['export', 'orders'], /no workspace at/],
    [['export', 'pets'], /orders, trades, positions, audit/],
    [['verify'], /no workspace at/],
    [['serve', '--setup', 'nope'], /demo, practice or a set-up file/],
    [['serve', '--port', '70000'], /0 to 65535/],
    [['serve', '--venue', 'cboe'], /phlx/],
    [['sevre'], /sevre|--data/],
  ])('%j', (args, message) => {
    const path = tempPath();
    const { status, stderr } = outcry(...args, '--data', path);
    expect([status, stderr.trim().split('\n').length, existsSync(path)]).toEqual([2, 1, false]);
    expect(stderr).toMatch(message);
  });
});

test('a busy port is named', async () => {
  const { ports } = await serve(tempPath());
  const { status, stderr } = outcry('serve', '--data', tempPath(), '--port', String(ports.terminal));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/port \d+: it is in use/)]);
});

test('where Electron cannot start, outcry says so in a line and serves the demo', async () => {
  const home = dirname(tempPath());
  const env = { OUTCRY_HOME: home, BROWSER: 'none', DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: home };
  const { nextLine } = startOutcry(['--port', '0'], env);
  expect(await nextLine()).toMatch(/^Electron cannot start here \(its binary could not be run\)/);
  const client = await connect((await nextLine()).match(/http\S+/)[0]);
  expect(await client.query('status')).toMatchObject({
    simulation: 'running',
    workspace: { path: join(home, 'demo.outcry') },
  });
});
