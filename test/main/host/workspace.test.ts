import { existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, test, vi } from 'vitest';
import { formatInstant } from '../../../engine/index.ts';
import { tempPath } from '../support/temp.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

const sellers = (events) =>
  events.filter(({ type }) => type === 'trade').map(({ sell, qty }) => `${sell.id} ${qty}`);

describe('a restart', () => {
  test('keeps priority, reserve size, waiting stops and used ids, and drops quotes', async () => {
    const first = openWorkspace();
    await first.send({ type: 'quote', by: 'MMA1', series: SERIES, bid: '10@1.00', ask: '10@1.30' });
    await first.send(order({ id: 'A', sell: 5, price: 1.2 }));
    await first.send(order({ id: 'R', sell: 20, price: 1.2, display: 4 }));
    await first.send(order({ id: 'B', sell: 5, price: 1.2 }));
    await first.send({ type: 'replace', by: 'BRA1', id: 'A', qty: 6 });
    await first.send(order({ id: 'S', by: 'BRC1', buy: 1, stop: 1.2, price: 1.2 }));
    await first.send(order({ id: 'GONE', buy: 1, price: 0.5, tif: 'ioc' }));
    first.close();

    const { workspace, send } = openWorkspace(first.path);
    expect(workspace.exchange.inspect.series(SERIES)).toMatchObject({ bid: undefined, ask: { size: 15 } });
    expect(await send(order({ id: 'GONE', buy: 1, price: 0.5 }))).toMatchObject([
      { problem: { code: 'duplicate-id' } },
    ]);
    const events = await send(order({ id: 'T', by: 'BRB1', buy: 16, price: 1.2 }));
    expect(sellers(events)).toEqual(['R 4', 'B 5', 'A 6', 'R 1', 'R 1']);
  });

  test('keeps lock-outs, away quotes and the state of the clock', async () => {
    const first = openWorkspace();
    await first.send({ type: 'killSwitch', by: 'BRA1', users: ['BRA1'] });
    await first.send({ type: 'away', series: SERIES, bid: '5@0.90', ask: '5@1.10' });
    await first.workspace.setClock({ paused: true, speed: 10, jumpTo: '15:00' });
    first.close();

    const { workspace, send } = openWorkspace(first.path);
    const { now, ...clock } = workspace.sequencer.clock.status();
    expect([formatInstant(now), clock]).toEqual(['2026-03-02 15:00:00.000', { paused: true, speed: 10 }]);
    expect(workspace.exchange.inspect.series(SERIES).nbbo.ask).toEqual({ size: 5, price: 11000 });
    expect(await send(order({ id: 'A', buy: 1, price: 1 }))).toMatchObject([
      { reason: { code: 'kill-switch' } },
    ]);
  });
});

describe('the clock', () => {
  test('fires a timer with no command to prompt it', async () => {
    const { workspace, send, journal } = openWorkspace();
    await send(order({ id: 'A', buy: 1, price: 1 }));
    await workspace.setClock({ jumpTo: '15:59:59.950' });
    await expect.poll(() => journal.blotters.order(1).status).toBe('expired');
  });

  test.each([
    ['09:00', /never runs backwards/],
    ['soon', /not a time/],
    ['2030-01-02 10:00', /at most 400 days/],
  ])('refuses a jump to %s', async (jumpTo, message) => {
    await expect(openWorkspace().workspace.setClock({ jumpTo })).rejects.toThrow(message);
  });
});

describe('a failed write', () => {
  test('acknowledges nothing, shows nothing and stops trading until the workspace is reopened', async () => {
    const { workspace, send, journal } = openWorkspace();
    await send(order({ id: 'A', sell: 5, price: 1.2 }));
    vi.spyOn(journal.audit, 'record').mockImplementationOnce(() => {
      throw new Error('database or disk is full');
    });
    const buy = order({ id: 'B', by: 'BRB1', buy: 5, price: 1.2 });
    await expect(send(buy)).rejects.toThrow(/Trading has stopped.*disk is full/);
    await expect(send(order({ id: 'C', buy: 1, price: 1 }))).rejects.toThrow(/Trading has stopped/);
    expect(workspace.exchange.inspect.openOrder('BRA1', 'A').leaves).toBe(5);
    expect(journal.blotters.trades(undefined, 10)).toEqual([]);

    const reopened = workspace.reopen();
    expect(reopened.exchange.inspect.openOrders().map(({ order }) => order.id)).toEqual(['A']);
    expect(reopened.sequencer.failure).toBeUndefined();
    reopened.sequencer.stop();
  });
});

describe('a file that cannot be opened is left as it was', () => {
  function closedWorkspace() {
    const { path, close } = openWorkspace();
    close();
    return path;
  }

  function expectRefused(path, message) {
    const before = readFileSync(path);
    expect(() => openWorkspace(path)).toThrow(message);
    expect(readFileSync(path).equals(before)).toBe(true);
  }

  function edit(path, sql) {
    const db = new Sqlite(path);
    db.exec(sql);
    db.close();
    return path;
  }

  test('one that is in use', () => {
    expect(() => openWorkspace(openWorkspace().path)).toThrow(/already open in another Outcry/);
  });

  test('a newer format', () =>
    expectRefused(edit(closedWorkspace(), 'PRAGMA user_version = 99'), /newer Outcry/));

  test("another program's database", () =>
    expectRefused(edit(tempPath(), 'CREATE TABLE t (x)'), /not an Outcry/));

  test('text', () => {
    const path = tempPath();
    writeFileSync(path, 'Side,Qty\n'.repeat(100));
    expectRefused(path, /not an Outcry workspace/);
    expect(existsSync(`${path}-lock`)).toBe(false);
  });

  test('a truncated file', () => {
    const path = closedWorkspace();
    truncateSync(path, statSync(path).size / 2);
    expectRefused(path, /is damaged/);
  });

  test('a file with a page overwritten', () => {
    const path = closedWorkspace();
    writeFileSync(path, readFileSync(path).fill(0xff, 4096 * 3, 4096 * 4));
    expectRefused(path, /is damaged/);
  });

  test('facts that make no sense', () =>
    expectRefused(edit(closedWorkspace(), `DELETE FROM facts WHERE kind = 'class'`), /is damaged/));
});

test('an empty file becomes a new workspace', () => {
  const path = tempPath();
  writeFileSync(path, '');
  expect(openWorkspace(path).workspace.exchange.inspect.classes()).toHaveLength(2);
});

test('a backup taken while trading opens whole', async () => {
  const { workspace, send } = openWorkspace();
  await send(order({ id: 'A', buy: 1, price: 1 }));
  const target = tempPath('copy.outcry');
  await Promise.all([workspace.backUp(target), send(order({ id: 'B', buy: 1, price: 1 }))]);
  expect(openWorkspace(target).workspace.exchange.inspect.openOrder('BRA1', 'A').leaves).toBe(1);
});
