/** Workspaces written by earlier releases. A failure here calls for a migration, never for a new fixture. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { CSV_TABLE_NAMES } from '../../api/index.ts';
import { VENUES } from '../../engine/index.ts';
import { startHost } from '../../main/app/start.ts';
import { CSV_TABLES } from '../../main/journal/csv-tables.ts';
import { FORMAT_VERSION } from '../../main/journal/schema.ts';
import { verifyWorkspace } from '../../main/journal/verify.ts';
import { openForReading } from '../../main/journal/workspace-file.ts';
import { COMP_IDS } from '../../main/ports/fix/codec/dictionary.ts';
import { MESSAGES } from '../../main/ports/otto/messages.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { fixClient } from '../main/support/fix-client.ts';
import { soupClient } from '../main/support/soup-client.ts';
import { tempPath } from '../main/support/temp.ts';
import { order } from '../main/support/workspace.ts';

const FOLDER = new URL('../fixtures/', import.meta.url);
const NAMES = readdirSync(FOLDER).filter((name) => name.endsWith('.outcry.br'));
const OPEN = 'GTC BY-FIX BY-OTTO FIRST RESERVE LAST GTD STOP STOP-LIMIT ADD FIND SRCH OPG SPREAD'.split(' ');

async function openCopy(name) {
  const data = tempPath();
  writeFileSync(data, brotliDecompressSync(readFileSync(new URL(name, FOLDER))));
  const { host, stop } = await startHost({ data, port: 0 });
  onTestFinished(stop);
  const { workspace } = host;
  const send = (request) => workspace.send(commandOf(request));
  const table = (tableName, ...columns) => {
    const [header, ...rows] = CSV_TABLES[tableName](workspace, {});
    return rows.map((row) =>
      columns
        .map((column) => row[header.indexOf(column)] ?? '')
        .join(' ')
        .trim(),
    );
  };
  return { data, ports: host.ports, workspace, send, table, venue: workspace.exchange.venue };
}

const tradesIn = (events) =>
  events.filter(({ type }) => type === 'trade').map(({ buy, sell, qty }) => `${buy.id} ${sell.id} ${qty}`);

test.each(VENUES)('the present format has a fixture on %s', (venue) => {
  expect(existsSync(new URL(`format-${FORMAT_VERSION}-${venue}.outcry.br`, FOLDER))).toBe(true);
});

test.each(NAMES)('%s opens whole and trades on', async (name) => {
  const { data, ports, workspace, send, table, venue } = await openCopy(name);
  const { inspect } = workspace.exchange;
  const hasFloor = venue === 'phlx';
  expect(name).toContain(venue);

  expect(inspect.openOrders().map(({ order }) => order.id)).toEqual(expect.arrayContaining(OPEN));
  expect(
    inspect
      .lockOuts()
      .map(({ user }) => user)
      .sort(),
  ).toEqual(['MMA1', 'MMB1']);
  expect(inspect.staging.tickets('BRA1').map(({ state }) => state)).toEqual(['staged', 'armed']);
  expect(table('trades', 'buy_client_order_id', 'qty', 'price', 'correction')).toEqual([
    'OLD-BUY 4 1.10',
    'SPLIT 3 1.30',
    'BUSTED 1 1.30 nullified',
    'TRIPS 15 1.20',
    ...(hasFloor ? ['FLOOR 100 1.10', 'FLEX-DONE 10 2.50'] : []),
  ]);
  for (const each of CSV_TABLE_NAMES) expect(() => table(each)).not.toThrow();

  const fix = await fixClient(ports.fix, 'BRC1', { seq: 3, target: COMP_IDS[venue] });
  fix.send('2', { 7: 1, 16: 0 });
  expect(await fix.awaits('8')).toMatchObject([{ seq: 2, 11: 'BY-FIX', 43: 'Y' }]);
  const otto = await soupClient(ports.otto, 'BRB1', MESSAGES);
  await expect.poll(() => otto.received.filter(({ ClOrdId }) => ClOrdId === 'BY-OTTO')).toHaveLength(1);

  expect(await send(order({ id: 'SPLIT', buy: 1, price: 1 }))).toMatchObject([
    { problem: { code: 'duplicate-id' } },
  ]);
  expect(await send(order({ id: 'A', by: 'MMB1', buy: 1, price: 1 }))).toMatchObject([
    { reason: { code: 'kill-switch' } },
  ]);
  expect(tradesIn(await send(order({ id: 'B', by: 'BRC1', buy: 16, price: 1.2 })))).toEqual([
    'B RESERVE 4',
    'B LAST 5',
    'B FIRST 6',
    'B RESERVE 1',
  ]);
  expect(tradesIn(await send(order({ id: 'C', sell: 3, price: 0.95, by: 'BRB1' })))).toEqual([
    'BY-FIX C 2',
    'GTC C 1',
  ]);
  expect((await fix.awaits('8', 2)).at(-1)).toMatchObject({ 11: 'BY-FIX', 14: '2', 39: '2' });
  const legs = ['buy 1 XYZ 2026-03-20 50 C', 'sell 1 XYZ 2026-03-20 55 C'];
  await send({ type: 'order', id: 'D', by: 'BRB1', legs, sell: 5, price: 0.65 });
  await send({ type: 'releaseTickets', by: 'BRA1', basket: 'Now' });
  await send({ type: 'allocate', by: 'BRA1', order: 'TRIPS', splits: [{ qty: 15, giveUp: '0500' }] });

  await workspace.setClock({ jumpTo: '2026-03-04 10:00' });
  expect(table('orders', 'client_order_id', 'status')).toEqual(
    expect.arrayContaining([
      'SPREAD filled',
      'STAGED expired',
      'GTD open',
      ...(hasFloor ? ['FLEX-OPEN filled'] : []),
    ]),
  );
  expect(workspace.exchange.inspect.staging.tickets('BRA1').at(-1).state).toBe('released');
  const db = openForReading(data);
  onTestFinished(() => void db.close());
  expect(verifyWorkspace(db).findings).toEqual([]);
});
