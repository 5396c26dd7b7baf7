import { expect, test } from 'vitest';
import { hostWithClient } from '../support/host.ts';
import { openWorkspace, SERIES } from '../support/workspace.ts';

const quote = { type: 'quote', by: 'LMM1', series: SERIES, bid: '10@2.00', ask: '10@2.20' };
const pixl = {
  type: 'cross',
  mechanism: 'pixl',
  id: 'A',
  by: 'BRA1',
  series: SERIES,
  buy: 100,
  price: '2.15',
  contra: { id: 'C' },
};
const started = (events) => events.find(({ type }) => type === 'auction');

test('a running auction shows each member its own orders, and a list of everybody’s shows none', async () => {
  const { client } = await hostWithClient();
  const send = async (request) => (await client.call('command', request)).result.events;
  const query = async (view, params) => (await client.call('query', { view, params })).result;
  await client.call('pauseForAuctions', { pause: 'people' });
  await send(quote);
  const { auction } = started(await send({ ...pixl, autoMatch: '2.11' }));
  await send({ type: 'respond', id: 'secret', by: 'MMA1', auction, sell: 30, price: '2.12' });

  const seenBy = async (user) => (await query('auctions', { user })).running[0];
  expect((await seenBy('MMA1')).responses).toMatchObject([{ order: { id: 'secret' } }]);
  expect(await seenBy('BRA1')).toMatchObject({ contra: { order: { id: 'C' } }, responses: [] });
  const shared = () =>
    Promise.all([
      seenBy('MMB1'),
      query('orders'),
      query('audit'),
      query('audit', { user: 'MMA1' }),
      query('series', { series: SERIES }),
    ]);
  expect(JSON.stringify(await shared())).not.toMatch(/secret|\b21200\b|\b21100\b/);

  await client.call('clock', { jumpTo: '15:00' });
  expect(JSON.stringify(await query('audit'))).toContain('secret');
  expect(await query('auctionResults', { user: 'MMA1' })).toMatchObject([{ orderId: auction, filled: 100 }]);
  expect(await query('auctionResults', { user: 'MMB1' })).toEqual([]);
});

test('the clock stops at the very start, and the choice and the result outlive a restart', async () => {
  const first = openWorkspace();
  first.journal.setMeta('auctionPause', 'all');
  await first.workspace.setClock({ speed: 60 });
  await first.send(quote);
  const { at } = started(await first.send(pixl));
  expect(first.workspace.sequencer.clock.status()).toMatchObject({ paused: true, now: at });
  await first.workspace.setClock({ jumpTo: '15:00' });
  first.close();

  const { journal } = openWorkspace(first.path);
  expect(journal.meta('auctionPause')).toBe('all');
  expect(journal.audit.auctionResults('BRA1', 5)).toMatchObject([{ event: { filled: 100 } }]);
});

test.each([
  ['none', [], false],
  ['people', [], true],
  ['people', ['BRA1'], false],
  ['all', ['BRA1'], true],
])('pausing for %s, with %j simulated: %s', async (pause, users, paused) => {
  const { workspace, journal, send } = openWorkspace();
  journal.setMeta('auctionPause', pause);
  journal.setMeta('simulation', { running: false, seed: 1, users });
  await send(quote);
  expect(started(await send(pixl))).toBeDefined();
  expect(workspace.sequencer.clock.paused).toBe(paused);
});

test('an electronic cross has no floor outlook, and a pause must be a known one', async () => {
  const { client } = await hostWithClient();
  const outlook = await client.call('query', { view: 'floorOutlook', params: { request: pixl } });
  expect(outlook.error.text).toContain('Only a floor cross');
  expect((await client.call('pauseForAuctions', { pause: 'mine' })).error.field).toBe('pause');
});
