import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Host } from '../../main/host/host.ts';
import { MachineWatch } from '../../main/host/machine-watch.ts';
import { Recovery } from '../../main/host/recovery.ts';
import { Workspace } from '../../main/host/workspace.ts';
import { listenWire } from '../../main/ports/hub/listeners.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { single } from '../main/ports/fix/desk.ts';
import { fixClient } from '../main/support/fix-client.ts';
import { tempPath } from '../main/support/temp.ts';
import { order } from '../main/support/workspace.ts';

const HOUR = 3_600_000;

/** A host with a day order resting, on a machine whose timers move only by `pass`. */
async function machine() {
  const ms = { monotonic: 0, sinceBoot: 0, wall: 0, busy: 0 };
  const watch = new MachineWatch(Object.fromEntries(Object.keys(ms).map((name) => [name, () => ms[name]])));
  const host = new Host(Workspace.open(tempPath(), practiceSetup));
  new Recovery(host, watch);
  const listeners = await listenWire(host, { ports: { fix: 0, drop: 0, otto: 0, sqf: 0, cti: 0 } });
  onTestFinished(() => (host.close(), listeners.close()));
  const { workspace } = host;
  const send = (request) => workspace.send(commandOf(request));
  await send(order({ id: 'DAY', buy: 1, price: 1 }));
  const pass = (by, ...timers) => timers.forEach((name) => (ms[name] += by));
  const openIds = () => workspace.exchange.inspect.openOrders().map(({ order }) => order.id);
  return { host, watch, send, pass, openIds, clock: workspace.sequencer.clock };
}

describe('a sleep', () => {
  test.each([
    ['runs on', ['monotonic', 'sinceBoot', 'wall']],
    ['stands still', ['sinceBoot', 'wall']],
  ])('expires nothing where the monotonic timer %s', async (_, timers) => {
    const { host, watch, send, pass, openIds, clock } = await machine();
    pass(700, 'monotonic', 'sinceBoot', 'wall');
    const before = clock.now();
    pass(9 * HOUR, ...timers);
    await send(order({ id: 'NEXT', buy: 1, price: 1 }));
    watch.look();
    expect([clock.now(), openIds()]).toEqual([before, ['DAY', 'NEXT']]);
    expect(host.notice).toEqual({
      title: 'Outcry was asleep for 9 hours.',
      text: expect.stringMatching(/^The exchange clock waited at 10:00:\d\d, so no order expired\.$/),
    });
    pass(250, 'monotonic');
    expect(clock.now()).toBe(before + 250);
  });

  test.each([false, true])(
    'ends a session that it outlasts, before a waiting order (paused: %s)',
    async (paused) => {
      const { host, send, pass, openIds } = await machine();
      await host.workspace.setClock({ paused });
      await send({ type: 'lodge', user: 'BRB1', port: 'fix', timeout: '5s', cancelOnDisconnect: true });
      const hasty = await fixClient(host.ports.fix, 'BRB1', { heartbeat: 5 });
      const patient = await fixClient(host.ports.fix, 'BRC1', { heartbeat: 30 });
      hasty.send('D', single('CANCELS'));
      await hasty.settle();
      hasty.send('D', single('LATE'));
      pass(20_000, 'monotonic', 'sinceBoot', 'wall');
      await hasty.closed;
      await patient.settle();
      expect(openIds()).toEqual(['DAY']);
      expect([...host.workspace.journal.blotters.everyOrder()]).toHaveLength(2);
      expect(host.notice.text).toContain('1 client connection timed out');
    },
  );

  test('is not what a long piece of work is', async () => {
    const { host, pass, clock } = await machine();
    const before = clock.now();
    pass(30_000, 'monotonic', 'sinceBoot', 'wall', 'busy');
    expect([clock.now() - before, host.notice]).toEqual([30_000, undefined]);
  });
});

test.each([
  [48 * HOUR, 'forward 2 days'],
  [-HOUR, 'back 60 minutes'],
])('a system clock changed by %i ms moves nothing, and FIX takes any SendingTime', async (by, words) => {
  const { host, watch, pass, openIds, clock } = await machine();
  const client = await fixClient(host.ports.fix, 'BRB1');
  const [before, header] = [clock.now(), { 52: '20260302-15:00:00.000' }];
  vi.setSystemTime(Date.now() + by);
  onTestFinished(() => void vi.useRealTimers());
  pass(by, 'wall');
  watch.look();
  client.send('D', single('FIX'), header);
  await client.settle();
  expect([clock.now(), openIds()]).toEqual([before, ['DAY', 'FIX']]);
  expect(host.notice.title).toBe(`This computer's clock went ${words}.`);
});

test('a FIX message resent after the clock went back is not dated before its original', async () => {
  const { host } = await machine();
  const client = await fixClient(host.ports.fix, 'BRB1');
  client.send('D', single('FIX'));
  await client.settle();
  vi.setSystemTime(Date.now() - HOUR);
  onTestFinished(() => void vi.useRealTimers());
  client.send('2', { 7: 2, 16: 2 });
  await client.settle();
  const resent = client.received.find((message) => message[43] === 'Y');
  expect(resent).toMatchObject({ 11: 'FIX', 122: resent[52] });
});
