import { expect, test } from 'vitest';
import { CSV_TABLE_NAMES } from '../../../api/index.ts';
import { hostWithClient } from '../support/host.ts';
import { order, SERIES } from '../support/workspace.ts';

test('a fill can be followed from its warning through allocation and review to the reports', async () => {
  const { client } = await hostWithClient();
  const buy = order({
    id: '=A',
    buy: 10,
    price: 1.4,
    tif: 'ioc',
    iso: true,
    capacity: 'firm',
    giveUp: '0900',
  });
  expect((await client.call('check', buy)).result.warning.text).toMatch(/default number, 0101/);
  await client.send({ type: 'away', series: SERIES, bid: '10@0.90', ask: '10@1.00' });
  await client.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '10@0.85', ask: '10@1.40' });
  await client.send(buy);
  await client.send({
    type: 'allocate',
    by: 'BRA1',
    trade: 1,
    splits: [{ qty: 6, giveUp: '0500', subAccount: '007' }, { qty: 4 }],
  });
  const request = { type: 'review', by: 'BRA1', trade: 1, kind: 'obvious' };
  expect((await client.query('dryRun', { request })).rulings[0].steps.at(-1).text).toMatch(
    '1.00 + 0.15 = 1.15',
  );
  await client.send(request);

  const { trade, price, records, history } = await client.query('trade', { tradeId: 1 });
  expect([trade.price, price]).toEqual([14_000, 11_500]);
  expect(history.map(({ event }) => event.type)).toEqual(['allocated', 'reviewed', 'corrected']);
  expect(records.filter(({ stands }) => stands).map(({ occ, qty }) => `${qty} ${occ}`)).toEqual([
    '6 0500',
    '4 0101',
    '10 0202',
  ]);
  expect(await client.query('matchedTrades', { member: 'CLM' })).toMatchObject({
    totals: [{ occ: '0500', bought: 6, cash: -6_900_000 }],
    rows: [{ qty: 6 }],
  });
  expect((await client.query('searchTrades', { search: 'xyz 007' })).rows).toHaveLength(1);
  expect((await client.query('searchOrders', { firm: 'BRB' })).rows).toEqual([]);

  await client.send({ type: 'ports', firm: 'BRA', otto: 12 });
  await client.send({ type: 'restrict', occ: '0500' });
  const tickets = [{ request: { series: 'XYZ 2026-03-20 50 C', buy: 1 } }];
  await client.send({ type: 'stage', by: 'BRA1', basket: 'Morning', tickets });
  const csv = {};
  for (const table of CSV_TABLE_NAMES) csv[table] = (await client.query('csv', { table, firm: 'BRA' })).text;
  for (const text of Object.values(csv)) expect(text.trim().split('\n').length).toBeGreaterThan(1);
  expect(csv.orders).toContain(",'=A,");
  expect(csv.profit).toContain(
    `007,0500,,"OCC 0500, sub-account 007",${SERIES},XYZ260320C00050000,6,0,6,-690.00,0.95`,
  );
  expect(csv['port-fees']).toContain('capped at $4,000",4000.00');
});
