import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { verifyWorkspace } from '../../../main/journal/verify.ts';
import { openWorkspace, order } from '../support/workspace.ts';

async function verdictAfter(sql, commands = []) {
  const first = openWorkspace();
  for (const command of commands) await first.send(command);
  await first.send(order({ id: 'R', sell: 90, price: 1.2, display: 5, refreshRange: { min: 2, max: 30 } }));
  await first.send(order({ id: 'A', by: 'BRB1', buy: 5, price: 1.2 }));
  first.close();
  const second = openWorkspace(first.path);
  await second.send(order({ id: 'B', by: 'BRB1', buy: 31, price: 1.2 }));
  await second.workspace.setClock({ jumpTo: 'open' });
  second.close();

  const db = new Sqlite(first.path);
  onTestFinished(() => db.close());
  db.exec(sql);
  return verifyWorkspace(db);
}

test('every run replays to the same events, random refreshes and the day roll included', async () => {
  expect(await verdictAfter('')).toMatchObject({ findings: [], runs: 3, skippedRuns: 0 });
});

test.each([
  [
    `UPDATE batches SET commands = replace(commands, '"qty":31', '"qty":30') WHERE typeof(commands) = 'text'`,
    /other events/,
  ],
  [`UPDATE trades SET event = replace(event, '12000', '11000')`, /stored trades/],
  ['DELETE FROM orders WHERE order_id = 2', /stored orders/],
  ['UPDATE positions SET bought = bought + 1', /stored positions/],
  ['DELETE FROM audit WHERE seq = 5', /stored audit trail/],
  [`DELETE FROM facts WHERE kind = 'appointment'`, /stored state/],
  [`UPDATE runs SET start_facts = 'x' WHERE run = 2`, /cannot be read through/],
])('finds %s', async (sql, fault) => {
  expect((await verdictAfter(sql)).findings[0]).toMatch(fault);
});

test("another revision's run is passed over, not failed", async () => {
  expect(await verdictAfter('UPDATE runs SET revision = 0 WHERE run = 2')).toMatchObject({
    findings: [],
    runs: 2,
    skippedRuns: 1,
  });
});

test('a large state is not copied at a start, and is checked all the same', async () => {
  const strikes = Array.from({ length: 1000 }, (_, index) => 100 + index);
  const listing = [{ type: 'listSeries', class: 'XYZ', expirations: ['2026-03-20'], strikes }];
  const uncopied = 'WHERE start_facts IS NULL';
  expect(await verdictAfter('', listing)).toMatchObject({ findings: [], runs: 3, skippedRuns: 0 });
  expect((await verdictAfter(`UPDATE runs SET start_digest = 'x' ${uncopied}`, listing)).findings).toEqual([
    'Run 3 did not start from the state in which the run before it ended.',
  ]);
});
