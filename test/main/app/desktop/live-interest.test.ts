import { expect, onTestFinished, test } from 'vitest';
import { terminalConnectionId } from '../../../../api/index.ts';
import { lossesOnQuit } from '../../../../main/app/desktop/live-interest.ts';
import { startHost } from '../../../../main/app/start.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { fixClient } from '../../support/fix-client.ts';
import { tempPath } from '../../support/temp.ts';
import { openWorkspace, order, SERIES } from '../../support/workspace.ts';

const HIGHER = 'XYZ 2026-03-20 55 C';

async function start(setup) {
  const running = await startHost({ data: tempPath(), setup, port: 0 });
  let stopping;
  const stop = () => (stopping ??= running.stop());
  onTestFinished(stop);
  return { host: running.host, workspace: running.host.workspace, stop };
}

test('the question counts what a restart then really removes', async () => {
  const { host, workspace, stop } = await start('practice');
  await workspace.setClock({ paused: true });
  const id = terminalConnectionId('BRA2', 'fix');
  const legs = [`buy 1 ${SERIES}`, `sell 1 ${HIGHER}`];
  for (const request of [
    { type: 'quote', by: 'LMM1', series: SERIES, bid: '10@2.00', ask: '10@2.20' },
    { type: 'quote', by: 'MMA1', series: HIGHER, bid: '10@1.00', ask: '10@1.20' },
    { type: 'drop', id },
    { type: 'connect', id, by: 'BRA2', port: 'fix', cancelOnDisconnect: true },
    order({ id: 'stays', buy: 1, price: '1.50' }),
    order({ id: 'elected', by: 'BRA2', buy: 1, price: '1.50' }),
    { type: 'order', id: 'exposed', by: 'BRB1', legs, buy: 1, price: '1.00', exposure: 'expose' },
    order({
      type: 'cross',
      mechanism: 'pixl',
      id: 'agency',
      buy: 100,
      price: '2.15',
      contra: { id: 'contra' },
    }),
  ]) {
    await workspace.send(commandOf(request));
  }
  await fixClient(host.ports.fix, 'BRB1');
  const openIds = ({ exchange }) => exchange.inspect.openOrders().map((open) => open.order.id);

  expect(openIds(workspace)).toEqual(['stays', 'elected', 'exposed', 'agency', 'contra']);
  expect(lossesOnQuit(host)).toEqual([
    'cancel 2 quotes',
    'cancel 1 order set to cancel on disconnect',
    'cancel 3 orders in a running auction, cross or exposure',
    'disconnect 1 logged-on client',
  ]);
  await stop();
  const restarted = openWorkspace(workspace.path).workspace;
  expect(openIds(restarted)).toEqual(['stays']);
  expect(['LMM1', 'MMA1'].map((badge) => restarted.exchange.inspect.quoteCount(badge, 'XYZ'))).toEqual([
    0, 0,
  ]);
});

test("the simulated members' quotes are no reason to ask", async () => {
  const { host, workspace } = await start('demo-2026-03-02');
  const { inspect } = workspace.exchange;
  const isQuoting = ({ id }) => inspect.classes().some(({ symbol }) => inspect.quoteCount(id, symbol) > 0);
  await expect.poll(() => inspect.users().some(isQuoting)).toBe(true);
  expect(lossesOnQuit(host)).toEqual([]);
});
