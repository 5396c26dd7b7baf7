import { expect } from 'vitest';
import { ottoTrader } from '../main/support/otto-trader.ts';
import { countOf, noteOn, rowsOf, test, textOf } from './support/fixtures.ts';

const traderOn = async (host) => ottoTrader((await host.query('status')).ports.otto);

test('a live socket is silenced, delayed, given elections and dropped', async ({ terminal, host }) => {
  await terminal.press('No sockets');
  await rowsOf(terminal, 'Listeners').toContainEqual(
    expect.objectContaining({ Port: 'FIX', 'Put in the client': expect.stringContaining('PHLX') }),
  );
  const trader = await traderOn(host);
  const sockets = terminal.panel('Live sockets');
  await terminal.press('Silence', sockets);
  await rowsOf(terminal, 'Live sockets').toMatchObject([{ User: 'BRA1', Port: 'OTTO', State: 'Silenced' }]);
  await textOf(terminal.page.getByRole('contentinfo')).toContain('1 silenced');
  trader.bid('HELD');
  expect(await host.query('orders')).toEqual([]);

  await terminal.press('Delay…', sockets);
  await terminal.submit('Set delay', { 'Delay each way': '2m' });
  await noteOn(terminal, terminal.form('Set delay'), 'Delay each way').toContain('at most');
  await terminal.submit('Set delay', { 'Delay each way': '20ms' });
  await terminal.press('Restore', sockets);
  await rowsOf(terminal, 'Live sockets').toMatchObject([{ State: 'Up, delayed 20ms' }]);
  await expect.poll(() => host.query('orders')).toHaveLength(1);

  await terminal.press('Elections…', sockets);
  await terminal.submit('Lodge', { 'Time-out': '60s', 'Cancel on disconnect': true });
  await terminal.press('Drop', sockets);
  await trader.closed;
  await textOf(terminal.panel('Closed sockets')).toContain('It was dropped from the terminal.');
  await traderOn(host);
  await rowsOf(terminal, 'Live sockets').toMatchObject([{ 'Cancel on disconnect': 'Elected' }]);

  await terminal.show('Risk', 'Protections');
  await textOf(terminal.row('Connections', 'BRA1 OTTO socket')).toContain('Show on Ports');
  await textOf(terminal.row('Connections', 'BRA1 OTTO socket')).not.toMatch(/Go silent|Reconnect/);

  await terminal.show('Drills');
  await terminal.press('Play hands-on');
  await textOf(terminal.dialog('The drill takes over the ports')).toContain('its orders are cancelled');
  expect(await host.query('handsOn')).toBeNull();
});

test("the Journal decodes messages, filters them and keeps a client's text as text", async ({
  terminal,
  host,
}) => {
  const [panel, markup] = [terminal.panel('Port messages'), '<img src=x>'];
  await terminal.show('Journal', 'Messages');
  await textOf(panel).toContain('No client has sent a message');
  const trader = await traderOn(host);
  trader.heartbeat();
  trader.bid(markup);
  await terminal.fill(panel, { Direction: 'From client', User: 'BRA1', Port: 'OTTO' });
  await rowsOf(terminal, 'Port messages').toMatchObject([
    { Message: 'New Order, short' },
    { Message: 'Login' },
  ]);
  await terminal.fill(panel, { 'Show heartbeats': true });
  await countOf(terminal.row('Port messages', 'Heartbeat')).toBe(1);

  await terminal.row('Port messages', markup).click();
  await textOf(terminal.dialog('New Order, short').locator('dl')).toContain(markup);
  await countOf(terminal.page.locator('img')).toBe(0);
  await terminal.page.keyboard.press('Escape');
  await terminal.fill(panel, { Port: 'FIX' });
  await textOf(panel).toContain('No recent message matches');
});
