import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { running } from '../../../../main/host/job.ts';
import { connect } from '../../support/api-client.ts';
import { hostWithClient } from '../../support/host.ts';
import { order, SERIES } from '../../support/workspace.ts';

const ROWS = 45_000;
const LONG_CHAIN = [
  'Option,Bid,Ask',
  ...Array.from({ length: ROWS }, (_, at) => `BIG 2026-03-20 ${at + 1} C,1.00,1.10`),
].join('\n');

async function upload(client, text) {
  let id;
  for (let at = 0; at < text.length; at += 100_000) {
    const base64 = btoa(text.slice(at, at + 100_000));
    id = (await client.call('uploadImport', { upload: id, name: 'chain.csv', base64 })).result.upload;
  }
  return id;
}

test('an import shows its progress while orders are taken, and a cancel leaves nothing listed', async () => {
  const { client } = await hostWithClient();
  const id = await upload(client, LONG_CHAIN);
  const answer = client.call('runImport', { upload: id }, -1);
  const progress = async () => (await client.call('progress', { ref: -1 })).result;
  await expect.poll(progress, { interval: 2 }).toMatchObject({ total: ROWS });
  const taken = client.send(order({ id: 'A', buy: 1, price: 1 }));
  await client.call('cancel', { ref: -1 });

  expect((await answer).error.code).toBe('cancelled');
  expect((await taken).result.events[0].type).toBe('accepted');
  expect(await progress()).toBeNull();
  await expect.poll(() => running.size).toBe(0);
  expect((await client.query('directory')).classes.map(({ symbol }) => symbol)).not.toContain('BIG');
});

test('a job ends with its own client, and no other can cancel it', async () => {
  const { client, url } = await hostWithClient();
  const other = await connect(url);
  void other.call('previewImport', { upload: await upload(other, LONG_CHAIN) }, -1);
  await other.query('status');
  const [{ state }] = running;
  await client.call('cancel', { ref: -1 });
  expect(() => state.throwIfStopped()).not.toThrow();
  other.socket.terminate();
  await expect.poll(() => running.size).toBe(0);
  expect(() => state.throwIfStopped()).toThrow('cancelled');
});

test('a watched search follows the trading, and then the next workspace', async () => {
  const { client, path } = await hostWithClient();
  const watched = await client.subscribe('watch', { view: 'searchOrders', params: { search: 'needle' } });
  expect(watched.result).toEqual({ rows: [] });
  await client.send(order({ id: 'HAY', buy: 1, price: 1 }));
  await client.send(order({ id: 'NEEDLE', buy: 1, price: 1 }));
  const latest = () => watched.updates.at(-1)?.rows.map((row) => row.order.id);
  await expect.poll(latest).toEqual(['NEEDLE']);

  const exported = client.query('csv', { table: 'orders' });
  await client.call('newWorkspace', { path: 'next', setup: 'practice' });
  expect(existsSync(`${path}-wal`)).toBe(false);
  expect((await exported).text).toContain('order_id');
  await expect.poll(latest).toEqual([]);
});

test('the exported profit is marked at the live quotes, which the file does not hold', async () => {
  const { client } = await hostWithClient();
  await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '5@1.00', ask: '5@1.20' });
  await client.send(order({ id: 'A', buy: 1, price: 1.2 }));
  expect((await client.query('csv', { table: 'profit', firm: 'BRA' })).text).toMatch(/,1\.10,.*-10\.00/);
});

test('an order sent straight after newWorkspace waits for the set-up file, and goes to the new one', async () => {
  const { client, path } = await hostWithClient();
  writeFileSync(join(dirname(path), 'bare.yaml'), 'date: 2026-03-02\n');
  void client.call('newWorkspace', { path: 'bare', setup: 'bare.yaml' });
  expect((await client.send(order({ id: 'A', buy: 1, price: 1 }))).error.code).toBe('unknown-user');
});
