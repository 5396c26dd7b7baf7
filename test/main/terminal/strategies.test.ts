import { expect, onTestFinished, test } from 'vitest';
import { formatLeg, fromTemplate, TEMPLATE_NAMES } from '../../../engine/index.ts';
import { startHost } from '../../../main/app/start.ts';
import { readRecording } from '../../../main/tools/lab/recorded-flow.ts';
import { connect } from '../support/api-client.ts';
import { hostWithClient } from '../support/host.ts';

const VERTICAL = ['buy 1 XYZ 2026-03-20 50 C', 'sell 1 XYZ 2026-03-20 55 C'];

test('saved strategies are checked, and survive a restart', async () => {
  const { client, path, stop } = await hostWithClient();
  const save = async (name, legs) => (await client.call('saveStrategy', { name, legs })).error?.text;
  expect(await save('Kept', VERTICAL)).toBeUndefined();
  expect(await save('Dropped', VERTICAL)).toBeUndefined();
  expect(await save(' Kept ', VERTICAL)).toContain('already saved');
  expect(await save('x'.repeat(61), VERTICAL)).toContain('at most 60');
  expect(await save('One', VERTICAL.slice(1))).toContain('two legs');
  expect(await save('None', [])).toBeDefined();
  expect(await save('Unlisted', ['buy 1 XYZ 2026-03-20 51 C', VERTICAL[1]])).toContain('51 C');
  await client.call('deleteStrategy', { name: 'Dropped' });
  await stop();

  const again = await startHost({ data: path, port: 0 });
  onTestFinished(() => again.stop());
  expect(await (await connect(again.url)).query('savedStrategies')).toMatchObject([
    { name: 'Kept', class: 'XYZ', legs: [{ side: 'buy' }, { side: 'sell' }] },
  ]);
});

test('the exchange takes every template', async () => {
  const { client } = await hostWithClient();
  const listed = await client.query('listedSeries', { class: 'XYZ' });
  for (const name of TEMPLATE_NAMES) {
    const legs = fromTemplate(name, { symbol: 'XYZ', listed, expiration: '2026-03-20' }).map(formatLeg);
    expect((await client.query('strategy', { legs })).fault, name).toBeUndefined();
  }
});

test('complex orders are listed apart, and the lab says that it leaves them out', async () => {
  const { client, host } = await hostWithClient();
  await client.send({
    type: 'quote',
    by: 'MMA1',
    series: 'XYZ 2026-03-20 50 C',
    bid: '20@2.00',
    ask: '20@2.10',
  });
  await client.send({
    type: 'quote',
    by: 'MMA1',
    series: 'XYZ 2026-03-20 55 C',
    bid: '20@0.80',
    ask: '20@0.90',
  });
  await client.send({ type: 'order', id: 'A', by: 'BRA1', legs: VERTICAL, buy: 1, price: 1.3 });
  await client.send({ type: 'order', id: 'B', by: 'BRA1', legs: VERTICAL, buy: 1, price: 1 });
  await client.send({
    type: 'order',
    id: 'C',
    by: 'BRA1',
    series: 'XYZ 2026-03-20 50 C',
    buy: 1,
    price: 2.1,
  });
  const ids = async (params) =>
    (await client.query('orders', { complexOnly: true, ...params })).map(({ order }) => order.id);
  expect([await ids({ user: 'BRA1' }), await ids({ openOnly: true }), await ids({ user: 'BRB1' })]).toEqual([
    ['B', 'A'],
    ['B'],
    [],
  ]);

  const { takers, leftOut } = readRecording(
    host.workspace.journal.blotters,
    host.workspace.exchange,
    'XYZ',
    'MMA',
  );
  expect(takers.map(({ order }) => order.id)).toEqual(['C']);
  expect(leftOut).toMatchObject({ 'with several legs, which the lab does not replay': 2 });
});

test('a simulated Market Maker answers an exposure before the clock moves', async () => {
  const { client, host } = await hostWithClient('demo');
  await client.call('clock', { jumpTo: '10:30', paused: true });
  const { inspect } = host.workspace.exchange;
  const { expiration } = inspect.listedSeries('XYZ').at(-1);
  const legs = [`buy 1 XYZ ${expiration} 50 C`, `sell 1 XYZ ${expiration} 52 C`];
  await client.send({ type: 'order', id: 'E', by: 'BRA1', legs, buy: 2, exposure: 'only' });
  await expect
    .poll(() => client.query('complexExposures'))
    .toContainEqual(expect.objectContaining({ bestResponse: expect.objectContaining({ size: 2 }), qty: 2 }));
});
