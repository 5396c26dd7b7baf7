import { expect, test, vi } from 'vitest';
import { CLIENT_HEARTBEAT, packet } from '../../../main/ports/soup/packets.ts';
import { MESSAGES_KEPT } from '../../../main/ports/wire/message-log.ts';
import { fixClient } from '../support/fix-client.ts';
import { hostWithClient } from '../support/host.ts';
import { ottoTrader } from '../support/otto-trader.ts';

test('after a flood, only the rows asked for are decoded, and once', async () => {
  const { client, host } = await hostWithClient();
  const hub = host.workspace.ports;
  const trader = await ottoTrader(host.ports.otto);
  const decode = vi.spyOn(hub.gateway('otto'), 'decode');
  const flood = 2 * MESSAGES_KEPT;
  trader.socket.write(Buffer.concat(Array(flood).fill(packet(CLIENT_HEARTBEAT.encode({})))));
  trader.bid('LAST');
  await expect.poll(() => client.query('orders')).toHaveLength(1);

  const rows = await client.query('portMessages', { direction: 'in' });
  expect(rows).toMatchObject([{ user: 'BRA1', summary: expect.stringContaining('LAST') }]);
  expect(await client.query('portMessages', { direction: 'in', heartbeats: true, limit: 3 })).toHaveLength(3);
  expect(decode).toHaveBeenCalledTimes(3);
  expect(await client.query('portMessage', { seq: 1 })).toBeNull();
});

test("FIX heartbeats and passwords are hidden, and a refused logon's reason is shown", async () => {
  const { client, host } = await hostWithClient();
  const broker = await fixClient(host.ports.fix, 'BRA1', { logon: { 554: 'hunter2' } });
  broker.send('0');
  await broker.settle();
  const rows = await client.query('portMessages', { user: 'BRA1', direction: 'in' });
  expect(rows.map(({ name }) => name)).toEqual([expect.stringMatching(/Test ?Request/), 'Logon']);
  expect(JSON.stringify([rows, await client.query('portMessage', { seq: rows[1].seq })])).not.toContain(
    'hunter2',
  );

  await fixClient(host.ports.fix, 'BRB1', { target: 'OTHER' });
  expect(await client.query('closedSockets')).toMatchObject([{ why: 'TargetCompID (56) must be PHLX.' }]);
});
