import { expect, test } from 'vitest';
import { CENT } from '../../../engine/index.ts';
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
