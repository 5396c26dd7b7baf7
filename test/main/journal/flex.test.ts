import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { holdingsOf } from '../../../main/journal/reports.ts';
import { verifyWorkspace } from '../../../main/journal/verify.ts';
import { withStages } from '../../../main/terminal/features/order-stages.ts';
import { openWorkspace } from '../support/workspace.ts';

const leg = (side, strike, price) => ({ side, strike, price, right: 'call', expiration: '2026-03-04' });

test('a complex FLEX trade is journalled across a restart, settles at expiration and verifies', async () => {
  const first = openWorkspace();
  const legs = [leg('buy', 51, 3), leg('sell', 56, 1)];
  const terms = { class: 'XYZ', style: 'european', period: '5m', giveUp: '0500', legs };
  await first.send({ type: 'flexOrder', id: 'F', by: 'FLR1', buy: 10, ...terms });
  await first.send({ type: 'flexResponse', id: 'R', by: 'MMA1', to: 'F', sell: 10, price: 2 });
  await first.send({ type: 'underlying', class: 'XYZ', bid: 54, ask: 54 });
  expect(withStages(first.workspace, first.journal.blotters.orders(undefined, true, 9))).toHaveLength(2);
  first.close();

  const { workspace, journal, path, close } = openWorkspace(first.path);
  await workspace.setClock({ jumpTo: '2026-03-05 10:00' });
  expect(journal.blotters.orders('FLR1', false, 9)).toMatchObject([{ status: 'filled', premium: 200_000 }]);
  expect(holdingsOf(workspace, { firm: 'FLR' })).toMatchObject([
    { series: 'XYZ', occ: '0500', bought: 1000, cash: -510_000_000 },
    { series: 'XYZ 2026-03-04 51 C European physical', occ: '0500', bought: 10, mark: { price: 30_000 } },
    { series: 'XYZ 2026-03-04 56 C European physical', occ: '0500', sold: 10, mark: { price: 0 } },
  ]);
  close();
  const db = new Sqlite(path);
  expect(verifyWorkspace(db).findings).toEqual([]);
  db.close();
});
