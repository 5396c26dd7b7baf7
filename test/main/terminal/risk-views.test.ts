import { expect, test } from 'vitest';
import { hostWithClient } from '../support/host.ts';
import { order, SERIES } from '../support/workspace.ts';

test('the risk views show a counter, its trip with the fills behind it, and a firm’s use of its limits', async () => {
  const { client } = await hostWithClient();
  const inXyz = async () =>
    (await client.query('badgeRisk', { user: 'MMA1' })).classes.find((each) => each.class === 'XYZ');
  await client.send({ type: 'contractLimit', by: 'MMA1', contracts: 10 });
  await client.send({ type: 'optionalLimits', firm: 'BRA', dailyQty: 50 });
  await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '20@1.00', ask: '20@1.20' });
  await client.send(order({ id: 'A', buy: 7, price: 1.2 }));
  expect((await inXyz()).gauges['contract-limit']).toEqual({ value: 7, threshold: 10 });

  await client.send(order({ id: 'B', buy: 4, price: 1.2 }));
  expect((await inXyz()).lockOut.cause).toBe('contract-limit');
  expect(await client.query('trips', { user: 'MMA1' })).toMatchObject([
    { trip: { counter: 'contract-limit', class: 'XYZ' }, trades: [{ qty: 7 }, { qty: 4 }] },
  ]);
  expect(await client.query('trips', { user: 'MMA2' })).toEqual([]);
  expect(await client.query('badgeRisk', { user: 'BRA1' })).toBeNull();

  const { optional, connections } = await client.query('firmRisk', { firm: 'BRA' });
  expect(optional).toMatchObject({ limits: { dailyQty: 50 }, qty: 11 });
  expect(connections.map(({ id }) => id)).toEqual(['BRA1-FIX', 'BRA1-OTTO', 'BRA2-FIX', 'BRA2-OTTO']);
});
