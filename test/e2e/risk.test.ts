import { expect } from 'vitest';
import { CALL, noteOn, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const connectionOf = (terminal, id) =>
  expect.poll(async () => (await terminal.rows('Connections')).find((row) => row.Connection === id));
const openOrders = (host) => host.query('orders', { openOnly: true });

test('a silent connection counts down, is logged off, leaves its orders and reconnects', async ({
  terminal,
  host,
}) => {
  await host.call('clock', { paused: true, jumpTo: '15:00:00' });
  await host.send(order('BRA1', { buy: 1, price: '1.00' }));
  await terminal.press('BRA1: FIX up OTTO up');
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({
    'Time-out': '30s, default',
    'If lost now': '1 order would stay live',
  });
  await terminal.press('Go silent', terminal.row('Connections', 'BRA1-FIX'));
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({ State: 'Silent' });
  await host.call('clock', { jumpTo: '15:00:29' });
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({ Heartbeat: '29.0s ago, logoff in 1.0s' });
  await host.call('clock', { jumpTo: '15:00:30' });
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({
    State: 'Logged off',
    'If lost now': '1 order still live',
  });

  await terminal.show('Trade');
  await textOf(terminal.ticket).toContain("BRA1's FIX connection is logged off");
  await textOf(terminal.panel('Orders')).toContain('Its open orders can still trade');
  await terminal.press('Reconnect on Risk', terminal.ticket);
  await terminal.press('Reconnect…', terminal.row('Connections', 'BRA1-FIX'));
  await terminal.submit('Reconnect', {});
  await terminal.show('Trade');
  await terminal.sendOrder({ Series: CALL, Quantity: '2', 'Limit price': '1.00' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Open' }, { Status: 'Open' }]);
});

test("an election cancels only its own connection's orders, and a bad time-out drops nothing", async ({
  terminal,
  host,
}) => {
  await host.send(
    order('BRA1', { buy: 1, price: '1.00' }),
    order('BRA1', { buy: 2, price: '1.00', port: 'otto' }),
  );
  await terminal.show('Risk');
  const row = terminal.row('Connections', 'BRA1-FIX');
  await terminal.press('Elect…', row);
  await terminal.submit('Reconnect', { 'Time-out': '31s' });
  await noteOn(terminal, terminal.form('Reconnect'), 'Time-out').toContain('from 1s to 30s, not 31s');
  expect((await host.query('status')).connectionsDown).toEqual([]);
  await terminal.submit('Reconnect', { 'Time-out': '5s' });
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({
    'Time-out': '5s, this session',
    'If lost now': '1 order would be cancelled',
  });
  await terminal.press('Drop', row);
  await textOf(terminal.messages).toContain('was dropped. 1 order cancelled.');
  expect(await openOrders(host)).toMatchObject([{ order: { port: 'otto' } }]);

  await terminal.press('Lodge with Market Operations');
  await terminal.submit('Lodge', { 'Time-out': '10s', 'Cancel on disconnect': true });
  await rowsOf(terminal, 'Lodged elections').toMatchObject([{ User: 'BRA1', 'Time-out': '10s' }]);
  await terminal.press('reconnect it on Risk');
  await terminal.press('Reconnect…', row);
  await terminal.submit('Reconnect', {});
  await connectionOf(terminal, 'BRA1-FIX').toMatchObject({
    State: 'Up',
    'Time-out': '10s, lodged',
    'Cancel on disconnect': 'Elected',
  });
});

test('the Kill Switch preview lists what goes and names what stays', async ({ terminal, host }) => {
  await host.send(
    quote('MMA1', '10@1.00', '10@1.20'),
    order('MMA1', { buy: 1, price: '0.80' }),
    order('MMA2', { buy: 2, price: '0.90' }),
    order('BRA1', { buy: 3, price: '0.90', tif: 'gtc' }),
    order('BRA1', { buy: 4, stop: '2.00' }),
  );
  await terminal.show('Risk');
  await rowsOf(terminal, 'Orders it would cancel').toMatchObject([
    { Open: '4', Type: 'Stop 2.00' },
    { Open: '3', TIF: 'GTC' },
  ]);

  await terminal.actAs('Market Operations');
  await terminal.fill(terminal.panel('Connections'), { Firm: 'MMA' });
  const preview = terminal.panel('Kill Switch preview');
  await terminal.fill(preview, { MMA1: false, MMA2: true });
  await textOf(preview).toContain("Not cancelled: MMA1's quotes in 1 series, MMA1's 1 open order.");
  await terminal.press('Pull for these users…');
  await terminal.submit('Pull the Kill Switch', {});
  await textOf(preview).toContain('Locked out now: MMA2 (Kill Switch)');
  expect((await openOrders(host)).map(({ order }) => order.by)).toEqual(['BRA1', 'BRA1', 'MMA1']);
});

test('a Market Wide program trips for its own users, and Market Operations lets them back', async ({
  terminal,
  host,
}) => {
  await terminal.show('Risk');
  await terminal.press('Add program…');
  await terminal.submit('Save program', {
    Name: 'ALGO',
    BRA1: true,
    Orders: '0',
    'Orders period': '1h',
    'Cancel open orders on a trip': true,
  });
  await noteOn(terminal, terminal.form('Save program'), 'Orders').toContain('from 1 to 999,999,999');
  await terminal.submit('Save program', { Orders: '2', 'Complex orders': '7' });
  const program = terminal.page.getByRole('group', { name: 'Program ALGO' });
  await program.waitFor();
  const buy = (by) => order(by, { buy: 1, price: '1.00' });
  await host.send(buy('BRA1'), buy('BRA1'), buy('BRA2'));
  await textOf(program).toContain('at limit 2 of 2 in 1h');
  await textOf(program).toContain('0 of 7 in 1s');
  await host.send(buy('BRA1'));
  await textOf(program).toContain('Engaged.');
  expect(await openOrders(host)).toMatchObject([{ order: { by: 'BRA2' } }]);

  await terminal.press('Ask Market Operations for re-entry');
  await terminal.press('Re-enable BRA1');
  await rowsOf(terminal, 'Lock-outs').toEqual([]);
  await terminal.show('Risk');
  await terminal.press('Set limits…');
  await terminal.submit('Save limits', { 'Daily notional value': '1,000' });
  await host.send(buy('BRA1'));
  await textOf(program).toContain('1 of 2 in 1h');
  await textOf(terminal.panel('Optional limits')).toContain('$500 of $1,000');
});

test('a Rapid Fire purge is explained in the Journal and left to the Market Maker', async ({
  terminal,
  host,
}) => {
  await host.send(
    { type: 'rapidFire', by: 'MMA1', period: '30s', volume: 5 },
    quote('MMA1', '10@1.00', '10@1.20'),
    order('BRA1', { buy: 6, price: '1.20' }),
  );
  await terminal.show('Journal');
  const [{ seq }] = await host.query('trips', { user: 'MMA1' });
  await terminal.row('Audit trail', new RegExp(`^\\s*${seq}\\s*2026`)).click();
  await rowsOf(terminal, 'Fills counted').toMatchObject([{ Qty: '6', Price: '1.20' }]);
  await terminal.page.keyboard.press('Escape');

  await terminal.press('Locked out: MMA1 (Rapid Fire in XYZ)');
  await textOf(terminal.row('Lock-outs', 'MMA1')).not.toContain('Re-enable');
  await terminal.press('Go to Quotes as MMA1');
  await textOf(terminal.page.locator('[aria-current=page]')).toBe('Quotes');
});
