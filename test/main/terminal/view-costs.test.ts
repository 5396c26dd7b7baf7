import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Subscriptions } from '../../../main/terminal/protocol/subscriptions.ts';
import { hostWithClient } from '../support/host.ts';
import { order, SERIES } from '../support/workspace.ts';

const MARCH = { class: 'XYZ', expiration: '2026-03-20' };

test('the chain and the directory follow listings and expiries', async () => {
  const { client } = await hostWithClient();
  const strikes = async () => (await client.query('chain', MARCH)).rows.map(({ strike }) => strike / 10_000);
  const expirations = async () => (await client.query('directory')).classes.at(-1).expirations;
  expect(await strikes()).toEqual([40, 45, 50, 55, 60]);

  const series = ['XYZ 2026-03-20 47.5 P', 'XYZ 2026-03-02 50 C'];
  await client.send({ type: 'listSeries', class: 'XYZ', series });
  expect(await strikes()).toEqual([40, 45, 47.5, 50, 55, 60]);
  expect(await expirations()).toEqual(['2026-03-02', '2026-03-20', '2026-04-17', '2026-09-18']);

  await client.call('clock', { jumpTo: '2026-03-03 10:00' });
  expect(await expirations()).toEqual(['2026-03-20', '2026-04-17', '2026-09-18']);
});

test('a part of the chain, or one quote, is the same size however much else there is', async () => {
  const { client } = await hostWithClient();
  const quote = (series) => client.send({ type: 'quote', by: 'MMA1', series, bid: '5@1.00', ask: '5@1.20' });
  const part = () => client.query('chain', { ...MARCH, from: 1, count: 2 });
  const mine = (series) => client.query('quotes', { user: 'MMA1', class: 'XYZ', series });
  await quote(SERIES);
  const [before, one] = [await part(), await mine(SERIES)];
  expect(before.rows).toEqual((await client.query('chain', MARCH)).rows.slice(1, 3));
  expect(one).toMatchObject({ quotes: [{ series: SERIES }], count: 1 });

  await quote('XYZ 2026-03-20 60 C');
  const strikes = Array.from({ length: 100 }, (_, step) => 61 + step);
  await client.send({ type: 'listSeries', class: 'XYZ', expirations: [MARCH.expiration], strikes });
  expect((await part()).rows).toEqual(before.rows);
  expect(await client.query('strikes', MARCH)).toHaveLength(105);
  expect(await mine(SERIES)).toEqual({ ...one, count: 2 });
  expect(await mine(null)).toMatchObject({ quotes: [], count: 2 });
});

test('views of a few rows copy neither every quote nor every open order', async () => {
  const { client, host } = await hostWithClient();
  await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '5@1.00', ask: '5@1.20' });
  await client.send({ type: 'quote', by: 'MMA2', series: SERIES, ask: '1@1.10' });
  await client.send(order({ id: 'T', buy: 1, price: 1.1 }));
  for (const [id, by] of Object.entries({ A: 'BRA1', B: 'BRA2', C: 'BRA1' }))
    await client.send(order({ id, by, buy: 1, price: 0.5 }));
  const copies = ['quotes', 'openOrders'].map((name) => vi.spyOn(host.workspace.exchange.inspect, name));

  expect(await client.query('exposure', { firm: 'MMA' })).toMatchObject([{ quotes: 1 }, { quotes: 0 }]);
  const { rows } = await client.query('quoteSheet', { ...MARCH, user: 'MMA1' });
  expect(rows.filter(({ quote }) => quote)).toMatchObject([
    { series: { name: SERIES }, quote: { bid: { size: 5, price: 10_000 } } },
  ]);
  const open = await client.query('openOrders', { users: ['BRA1', 'BRA2'], limit: 2 });
  expect(open.map(({ order }) => order.id)).toEqual(['C', 'B']);
  for (const copy of copies) expect(copy).not.toHaveBeenCalled();
});

/** Watches a view that takes `readMs` of a simulated clock, through a second of constant commits. */
function watchForASecond(readMs, characters = 0) {
  vi.useFakeTimers();
  let spent = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + spent);
  const [host, updates] = [new EventEmitter(), []];
  const outlet = { sendUpdate: (_, json) => updates.push(Number(JSON.parse(json))), isBehind: () => false };
  const subscriptions = new Subscriptions(host, outlet);
  onTestFinished(() => {
    subscriptions.close();
    clock.mockRestore();
    vi.useRealTimers();
  });
  let commits = 0;
  const read = () => {
    spent += readMs;
    return String(commits).padStart(characters);
  };
  subscriptions.watch(1, { changedBy: 'any commit', read });
  while (commits < 1000) {
    commits++;
    host.emit('changed', new Set(['bbo']));
    vi.advanceTimersByTime(1);
  }
  return { subscriptions, updates };
}

test('a thousand commits in a second make ten updates', () => {
  expect(watchForASecond(1).updates).toHaveLength(10);
});

test('a costly view is read less often, and still ends up current', () => {
  const { updates } = watchForASecond(25);
  expect(updates).toEqual([100, 600]);
  vi.advanceTimersByTime(200);
  expect(updates.at(-1)).toBe(1000);
});

test('a large view is sent less often', () => {
  expect(watchForASecond(0, 30_000).updates).toEqual([100, 400, 700, 1000]);
});

test('a client that has just acted does not wait for a costly view', () => {
  const { subscriptions, updates } = watchForASecond(25);
  subscriptions.hurry();
  vi.advanceTimersByTime(1);
  expect(updates.at(-1)).toBe(1000);
});
