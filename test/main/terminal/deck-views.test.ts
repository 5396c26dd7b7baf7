import { expect, test } from 'vitest';
import { hostWithClient } from '../support/host.ts';
import { order, SERIES } from '../support/workspace.ts';

const user = 'BRA1';
const stage = (basket, ...terms) => ({
  type: 'stage',
  by: user,
  basket,
  tickets: terms.map((more) => ({ request: { series: SERIES, buy: 15, price: 0.9, ...more } })),
});

test('the deck has every basket and then the other working orders, a window at a time', async () => {
  const { client } = await hostWithClient();
  const names = async (params) =>
    (await client.query('deck', { user, ...params })).rows.map(
      (row) => row.ticket?.number ?? row.order.order.id,
    );
  await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '10@1.00', ask: '10@1.20' });
  await client.send(order({ id: 'direct', buy: 1, price: 0.5 }));
  await client.send(stage('A', {}, {}));
  await client.send(stage('B', {}));
  await client.send({ type: 'releaseTickets', by: user, tickets: [2] });

  expect(await names({})).toEqual([1, 2, 3, 'direct']);
  expect(await names({ basket: 'B' })).toEqual([3]);
  expect(await client.query('deck', { user, from: 1, count: 1 })).toMatchObject({
    total: 4,
    rows: [{ bid: 10_000, ask: 12_000, ticket: { outcome: { leaves: 15 } } }],
  });
  expect(await client.query('ticketNumbers', { user })).toEqual({
    staged: [1, 3],
    armed: [],
    released: [2],
    working: [2],
  });
  await client.send({ type: 'removeTickets', by: user, tickets: [2] });
  expect(await names({})).toEqual([1, 3, 'direct', 'S2']);
});

test('a release is summed up with its rejections first, and then its warnings', async () => {
  const { client } = await hostWithClient();
  await client.send(stage('A', {}, { giveUp: '9999' }, { series: 'XYZ 2026-03-20 51.37 C' }, {}));
  expect(await client.query('releaseSummary', { user, tickets: [1, 2, 3] })).toMatchObject({
    total: 3,
    rejected: 1,
    warned: 1,
    rows: [{ number: 3 }, { number: 2 }, { number: 1 }],
  });
});
