import { expect, test } from 'vitest';
import { tempPath } from '../main/support/temp.ts';
import { CrashRounds } from './crash-rounds.ts';
import { faultsIn } from './reckoning.ts';

test('kill -9 under load from the API and FIX loses nothing and repeats nothing', async () => {
  const run = new CrashRounds(tempPath(), 1);
  for (let round = 0; round < 2; round++) await run.round();
  expect(await run.finish()).toContain('is sound');
  expect(run.faults).toEqual([]);

  // The reckoning itself must notice a loss and a repeat.
  const { books, api, fix } = run;
  const faultsWith = (change) => faultsIn({ ...books, ...change }, api, fix).join(' ');
  expect(faultsWith({ orders: books.orders.slice(1) })).toMatch(/Order \w+ is lost/);
  expect(faultsWith({ orders: [...books.orders, books.orders[0]] })).toMatch(/stored twice/);
  expect(faultsWith({ trades: books.trades.slice(1) })).toMatch(/and its trades disagree/);
});
