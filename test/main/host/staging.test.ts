import { copyFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { CSV_TABLES } from '../../../main/journal/csv-tables.ts';
import { commandOf } from '../../../main/simulation/setups/setup.ts';
import { tempPath } from '../support/temp.ts';
import { openWorkspace, SERIES } from '../support/workspace.ts';

const choice = { by: 'BRA1', basket: 'Morning' };
const stage = { type: 'stage', ...choice, tickets: [{ request: { series: SERIES, buy: 5, price: 1 } }] };
const release = { type: 'releaseTickets', ...choice };

const send = ({ workspace }, request) => workspace.send(commandOf(request));
const states = ({ workspace }) =>
  workspace.exchange.inspect.staging.tickets('BRA1').map(({ state }) => state);
const orders = ({ journal }) => [...journal.blotters.everyOrder()].map(({ order }) => order.id);

/** Opens the files as a killed host would have left them. */
function afterCrash({ path }) {
  const copy = tempPath();
  for (const suffix of ['', '-wal']) copyFileSync(path + suffix, copy + suffix);
  return openWorkspace(copy);
}

test('a release that was committed is not repeated after a crash', async () => {
  const first = openWorkspace();
  await send(first, stage);
  await send(first, release);
  const second = afterCrash(first);
  expect(await send(second, release)).toMatchObject([{ type: 'refused' }]);
  expect([states(second), orders(second)]).toEqual([['released'], ['S1']]);
});

test('a release that was not committed leaves the ticket staged, and no order', async () => {
  const first = openWorkspace();
  await send(first, stage);
  vi.spyOn(first.journal, 'commit').mockImplementation(() => {
    throw new Error('the disk is full');
  });
  await expect(send(first, release)).rejects.toThrow(/disk is full/);
  const second = afterCrash(first);
  expect([states(second), orders(second)]).toEqual([['staged'], []]);
});

test('an armed ticket outlives a crash, and goes at one open only', async () => {
  const first = openWorkspace();
  await send(first, stage);
  await send(first, { ...release, when: 'open' });
  const second = afterCrash(first);
  expect([states(second), orders(second)]).toEqual([['armed'], []]);
  await second.workspace.setClock({ jumpTo: 'open' });
  const third = afterCrash(second);
  await third.workspace.setClock({ jumpTo: 'open' });
  expect([states(third), orders(third)]).toEqual([['released'], ['S1']]);
});

test('reconnecting sends nothing, and the audit trail keeps a removed ticket', async () => {
  const desk = openWorkspace();
  await send(desk, { type: 'drop', id: 'BRA1-FIX' });
  await send(desk, stage);
  await send(desk, release);
  await send(desk, { type: 'connect', id: 'BRA1-FIX', by: 'BRA1', port: 'fix' });
  expect([states(desk), orders(desk)]).toEqual([['staged'], []]);

  await send(desk, { type: 'removeTickets', ...choice });
  const [header, ...rows] = CSV_TABLES.tickets(desk.workspace, { user: 'BRA1' });
  expect(rows.map((row) => row[header.indexOf('action')])).toEqual(['staged', 'held-back', 'removed']);
});

test("the audit trail follows a released ticket's order to its end", async () => {
  const desk = openWorkspace();
  await send(desk, stage);
  await send(desk, release);
  await send(desk, { type: 'replace', by: 'BRA1', id: 'S1', qty: 8, price: '1.05' });
  await send(desk, { type: 'order', by: 'BRB1', id: 'X', series: SERIES, sell: 2, price: '1.05' });
  await send(desk, { type: 'cancel', by: 'BRA1', id: 'S1' });
  const [header, ...rows] = CSV_TABLES.tickets(desk.workspace, { user: 'BRA1' });
  expect(
    rows.map((row) => ['action', 'qty', 'price'].map((key) => row[header.indexOf(key)]).join(' ')),
  ).toEqual(['staged 5 1.00', 'released 5 1.00', 'replaced 8 1.05', 'traded 8 1.05', 'cancelled 8 1.05']);
});
