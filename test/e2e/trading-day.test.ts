import { expect } from 'vitest';
import { CALL, noteOn, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const jump = (host, jumpTo) => host.call('clock', { paused: true, jumpTo });
const stepsIn = (terminal) =>
  expect.poll(() => terminal.dialog('Order').locator('li strong').allInnerTexts());

test('an OPG order trades in the opening at the indicated price', async ({ terminal, host }) => {
  await host.call('clock', { paused: true });
  await terminal.show('Operations', 'Trading day');
  await terminal.press('Next pre-open, 03-03 09:25');
  await textOf(terminal.row('Market conditions', 'XYZ')).toContain('Pre-open');
  await host.send(quote('LMM1', '10@1.00', '10@1.10'), order('BRB1', { sell: 10, price: '1.03' }));
  await terminal.show('Trade');
  await terminal.sendOrder({ Series: CALL, Quantity: '15', 'Limit price': '1.08', 'Time in force': 'OPG' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Awaiting open' }]);
  await textOf(terminal.row('Chain', '1.08')).toMatch(/Pre-open\s+5 buy\s+1.08/);
  await textOf(terminal.panel('Depth')).toContain('10 would trade at 1.08, with 5 more to buy');

  await jump(host, '09:30:05');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled', Filled: '10', Average: '1.08' }]);
  await rowsOf(terminal, 'Fills').toMatchObject([{ Role: 'Opening' }]);
  await textOf(terminal.panel('Chain')).toContain('9 series are waiting. Each needs a Valid Width Quote');
});

test('a halted class keeps its orders and reopens once it is quoted', async ({ terminal, host }) => {
  await jump(host, '15:00');
  await host.send(order('BRA1', { buy: 5, price: '1.02' }));
  await terminal.show('Operations', 'Trading day');
  await terminal.submit('Halt', { Class: 'XYZ' });
  await terminal.show('Trade');
  await terminal.fill(terminal.ticket, { Series: CALL });
  await textOf(terminal.panel('Chain')).toContain('XYZ is halted.');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Halted' }]);

  await terminal.press('Go to halts');
  await terminal.press('Resume', terminal.row('Halts', 'XYZ'));
  await terminal.show('Trade');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Awaiting open' }]);
  await jump(host, '15:00:01');
  await textOf(terminal.panel('Depth')).toContain('It needs a Valid Width Quote');
  await host.send(quote('LMM1', '10@1.00', '10@1.10'));
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Open' }]);
});

test("a FIND order's timeline shows its exposure and what the away market returned", async ({
  terminal,
  host,
}) => {
  await jump(host, '15:00');
  await host.send(
    { type: 'away', series: CALL, bid: '10@0.95', ask: '4@1.10' },
    quote('MMA1', '10@1.00', '10@1.20'),
  );
  await terminal.show('Operations', 'Away quotes');
  await terminal.submit('Set answer', { 'Percent filled': '50' });
  await rowsOf(terminal, 'Answers to routed orders').toEqual([
    { Away: 'AWAY', Answer: 'Fills 50% and returns the rest' },
  ]);
  await terminal.show('Trade');
  await terminal.sendOrder({ Series: CALL, Quantity: '10', 'Limit price': '1.20', Routing: 'FIND' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Exposed' }]);

  await jump(host, '15:00:01');
  await rowsOf(terminal, 'Fills').toMatchObject([
    { Role: 'Taker', Qty: '8' },
    { Role: 'Routed', Allocation: 'Away, on AWAY' },
  ]);
  await terminal.row('Orders', 'FIND').click();
  await stepsIn(terminal).toEqual([
    'Accepted',
    'Posted',
    'Exposed',
    'Routed, part returned',
    'Away fill',
    'Fill',
  ]);
});

test('an order pauses at the edge of the Acceptable Trade Range', async ({ terminal, host }) => {
  await jump(host, '15:00');
  await host.send(
    order('BRB1', { sell: 5, price: '1.00' }),
    order('BRB1', { sell: 5, price: '1.60' }),
    order('BRA1', { buy: 10, price: '1.90' }),
  );
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'At threshold', Filled: '5' }]);
  await jump(host, '15:00:01');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Filled' }]);
});

test('takes durations, dollars and a switch as settings, within their bounds', async ({ terminal, host }) => {
  await terminal.show('Operations', 'Settings');
  await terminal.submit('Save settings', {
    'Route Timer': '2s',
    'Acceptable Trade Range': '0.75',
    'Order Price Protection': 'Off',
  });
  await noteOn(terminal, terminal.page, 'Route Timer').toContain('must be from 1ms to 1s, not 2s');
  await terminal.submit('Save settings', { 'Route Timer': '750ms' });
  await noteOn(terminal, terminal.page, 'Route Timer').toContain('Now 750ms, default 500ms');
  expect((await host.query('directory')).settings).toMatchObject({ tradeRange: 7500, priceProtection: 0 });
});

test("records a firm's election, a Limit State and a fast market's review", async ({ terminal, host }) => {
  await jump(host, '15:00');
  await terminal.show('Operations', 'Order elections');
  const election = terminal.page.getByLabel('BRA: Return orders if their series is late to open');
  await election.click();
  await expect.poll(() => election.isChecked()).toBe(true);

  await terminal.show('Operations', 'Trading day');
  const xyz = terminal.row('Market conditions', 'XYZ');
  await terminal.press('Limit State', xyz);
  await terminal.press('Declare fast', xyz);
  await textOf(xyz).toContain('review by 15:30');
  await jump(host, '15:31');
  await textOf(xyz).toContain('review overdue since 15:30');
  await terminal.show('Trade');
  await terminal.fill(terminal.ticket, { Series: CALL });
  await textOf(terminal.panel('Chain')).toMatch(/Limit State\.[^]*Quotes in XYZ are not firm/);
});
