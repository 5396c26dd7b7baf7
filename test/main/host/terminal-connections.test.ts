import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { verifyWorkspace } from '../../../main/journal/verify.ts';
import { commandOf } from '../../../main/simulation/setups/setup.ts';
import { openWorkspace, order, SERIES } from '../support/workspace.ts';

function openTerminal(path?) {
  const opened = openWorkspace(path);
  const { inspect } = opened.workspace.exchange;
  const send = (request) => opened.workspace.send(commandOf(request));
  const reconnect = async (elections) => {
    await send({ type: 'drop', id: 'BRA1-FIX' });
    await send({ type: 'connect', id: 'BRA1-FIX', by: 'BRA1', port: 'fix', ...elections });
  };
  return {
    ...opened,
    inspect,
    send,
    reconnect,
    openIds: () => inspect.openOrders().map(({ order }) => order.id),
  };
}

describe("the terminal's connections", () => {
  test('carry each order on its own port, and nothing while they are down', async () => {
    const { send, workspace, openIds } = openTerminal();
    await send(order({ id: 'A', buy: 1, price: 1 }));
    await send(order({ id: 'B', buy: 1, price: 1, port: 'otto' }));
    await send({ type: 'drop', id: 'BRA1-FIX' });
    expect(workspace.check(commandOf(order({ id: 'C', buy: 1, price: 1 }))).code).toBe('logged-off');
    for (const id of ['A', 'B']) await send({ type: 'cancel', by: 'BRA1', id });
    await send({ type: 'massCancel', by: 'BRA1' });
    expect(openIds()).toEqual(['A']);
  });

  test('carry quotes, which a drop removes', async () => {
    const { send, inspect } = openTerminal();
    const quote = { type: 'quote', by: 'MMA1', series: SERIES, bid: '1@1.00', ask: '1@1.20' };
    await send(quote);
    await send({ type: 'drop', id: 'MMA1-SQF' });
    expect(inspect.series(SERIES).bid).toBeUndefined();
    expect(await send(quote)).toMatchObject([{ reason: { code: 'logged-off' } }]);
  });

  test('are made for a new user, and not for one that was refused', async () => {
    const { send, inspect, journal } = openTerminal();
    await send({ type: 'user', id: 'NEW', firm: 'NOBODY' });
    await send({ type: 'user', id: 'NEW', firm: 'BRA' });
    await send(order({ id: 'A', by: 'NEW', buy: 1, price: 1 }));
    expect(inspect.openOrder('NEW', 'A').order.connection).toBe('NEW-FIX');
    expect(JSON.stringify(journal.audit.search({}, 100))).not.toContain('There is no user');
  });

  test.each([
    [true, ['OTTO']],
    [false, ['FIX', 'OTTO']],
  ])('a restart with cancellation %s leaves %j, and verifies', async (cancelOnDisconnect, left) => {
    const first = openTerminal();
    await first.reconnect({ cancelOnDisconnect, timeout: '5s' });
    await first.send(order({ id: 'FIX', buy: 1, price: 1, tif: 'gtc' }));
    await first.send(order({ id: 'OTTO', buy: 1, price: 1, port: 'otto' }));
    await first.send({ type: 'drop', id: 'BRB1-FIX' });
    first.close();

    const { openIds, inspect, close } = openTerminal(first.path);
    expect(openIds()).toEqual(left);
    expect(inspect.risk.connection('BRA1-FIX')).toMatchObject({
      state: 'connected',
      timeout: 5000,
      cancelOnDisconnect,
    });
    expect(inspect.risk.connection('BRB1-FIX').state).toBe('logged-off');
    close();

    const db = new Sqlite(first.path);
    onTestFinished(() => db.close());
    expect(verifyWorkspace(db)).toMatchObject({ findings: [], skippedRuns: 0 });
  });

  test('take up a time-out lodged since they connected, after a restart', async () => {
    const first = openTerminal();
    await first.reconnect({ timeout: '5s' });
    await first.send({ type: 'lodge', user: 'BRA1', port: 'fix', timeout: '9s' });
    first.close();
    expect(openTerminal(first.path).inspect.risk.connection('BRA1-FIX')).toMatchObject({
      timeout: 9000,
      timeoutFrom: 'lodged',
    });
  });
});
