import { expect, test } from 'vitest';
import { CENT, formatPrice } from '../../../engine/index.ts';
import { hostWithClient } from '../support/host.ts';

const CALL = 'XYZ 2026-03-20 50 C';

test('the crowd answers around theoretical value, then inside the NBBO', async () => {
  const { client } = await hostWithClient();
  const ask = async (params) => (await client.call('askCrowd', params)).result;

  const quiet = await ask({ series: CALL });
  expect(quiet.map(({ by }) => by)).toEqual(['LMM1', 'MMA1', 'MMB1', 'MMC1']);
  for (const { bid, ask, size } of quiet) {
    expect(bid).toBeGreaterThan(0);
    expect(ask - bid).toBeGreaterThan(0);
    expect(ask - bid).toBeLessThanOrEqual(25 * CENT);
    expect(size).toBeGreaterThanOrEqual(10);
  }

  await client.call('command', { type: 'quote', by: 'MMA1', series: CALL, bid: '10@1.00', ask: '10@1.08' });
  expect((await ask({ series: CALL }))[0]).toMatchObject({ bid: 102 * CENT, ask: 106 * CENT });
  const [buyWrite] = await ask({ legs: ['buy 100 XYZ', `sell 1 ${CALL}`] });
  expect(buyWrite).toMatchObject({ bid: 4894 * CENT, ask: 4900 * CENT });
});

test.each([
  [{ series: 'XYZ 2026-03-20 51 C' }, 'is not listed'],
  [{ legs: [`buy 1 ${CALL}`, 'sell 1 ABC 2026-03-20 100 C'] }, 'one class'],
  [{}, 'Ask about a series'],
])('asking about %j is refused', async (params, text) => {
  const { client } = await hostWithClient();
  expect((await client.call('askCrowd', params)).error.text).toContain(text);
});

const cross = {
  type: 'cross',
  mechanism: 'floor',
  id: 'X',
  by: 'FLR1',
  series: CALL,
  buy: 30,
  price: '1.05',
};
const legs = [`sell 1 XYZ 2026-03-20 55 C`, `buy 1 ${CALL}`];

test('the outlook says who gets what and what nobody takes, and trades nothing', async () => {
  const { client } = await hostWithClient();
  const query = (view, params) => client.call('query', { view, params });
  const request = { ...cross, crowd: [{ by: 'MMA1', size: 20 }] };
  expect((await query('floorOutlook', { request })).result).toMatchObject({
    shares: [{ by: 'MMA1', qty: 20 }],
    short: 10,
  });
  expect((await query('tape', {})).result).toEqual([]);
  const other = await query('floorOutlook', { request: { type: 'cancelSnapshot', by: 'FLR1' } });
  expect(other.error.text).toContain('Only a floor cross');
});

test("leg prices come in the order written, and go by the user's Snapshot", async () => {
  const { client } = await hostWithClient();
  const query = async (view, params) => (await client.call('query', { view, params })).result;
  const quote = (series, bid, ask) => client.call('command', { type: 'quote', by: 'MMA1', series, bid, ask });
  await quote(CALL, '10@1.00', '10@1.20');
  await quote('XYZ 2026-03-20 55 C', '10@0.40', '10@0.50');
  expect(await query('snapshot', { user: 'FLR1' })).toBeNull();
  await client.call('command', { type: 'snapshot', by: 'FLR1', legs });
  await quote(CALL, '10@1.50', '10@1.70');

  const { prices } = await query('legPrices', { legs, net: '0.65', user: 'FLR1' });
  expect(prices[1] - prices[0]).toBe(65 * CENT);
  expect((await query('legPrices', { legs, net: '0.65' })).problem.code).toBe('leg-outside');
  expect(Object.keys(await query('legPrices', { legs }))).toEqual(['market', 'conforming']);
});

test("leg prices can make the crowd's own net for any number of shares", async () => {
  const { client } = await hostWithClient();
  await client.call('command', { type: 'quote', by: 'MMA1', series: CALL, bid: '10@1.00', ask: '10@1.20' });
  await client.call('command', { type: 'underlying', class: 'XYZ', bid: '49.86', ask: '49.88' });
  for (const shares of [30, 35, 45, 55, 60, 73]) {
    const legs = [`buy 1 ${CALL}`, `sell ${shares} XYZ`];
    const [{ bid, ask }] = (await client.call('askCrowd', { legs })).result;
    for (const net of [bid, ask].map(formatPrice)) {
      const { result } = await client.call('query', { view: 'legPrices', params: { legs, net } });
      expect(result.prices, `${shares} shares at ${net}`).toHaveLength(2);
    }
  }
});
