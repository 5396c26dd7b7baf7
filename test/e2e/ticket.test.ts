import { describe, expect } from 'vitest';
import { CALL, countOf, noteOn, order, PUT, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const limit = (price, more = {}) => ({ Series: CALL, Quantity: '15', 'Limit price': price, ...more });
const lastOrder = (terminal) => terminal.ticket.getByRole('group', { name: 'Last order' });

describe('against a quote of 10 @ 1.00 × 10 @ 1.20', () => {
  const fromFive = { Quantity: '5' };
  const cases = {
    'every order type': [
      [
        { Series: CALL, 'Order type': 'Market', Quantity: '2' },
        { Type: 'Market', Status: 'Filled', Average: '1.20' },
      ],
      [limit('1.05'), { Type: 'Limit', Price: '1.05', Status: 'Open' }],
      [
        { 'Order type': 'Stop', 'Stop price': '1.50' },
        { Type: 'Stop', Price: '', Status: 'Awaiting stop' },
      ],
      [
        { 'Order type': 'Stop Limit', 'Stop price': '1.50', 'Limit price': '1.60' },
        { Type: 'Stop Limit', Price: '1.60', Notes: 'Stop 1.50', Status: 'Awaiting stop' },
      ],
    ],
    'every time in force': [
      [limit('1.05'), { TIF: 'Day', Status: 'Open' }],
      [limit('1.05', { 'Time in force': 'GTC' }), { TIF: 'GTC', Status: 'Open' }],
      [
        limit('1.05', { 'Time in force': 'GTD', 'Good till': '2026-03-10' }),
        { TIF: 'GTD', Status: 'Open', Notes: 'Until 2026-03-10' },
      ],
      [limit('1.20', { 'Time in force': 'FOK' }), { TIF: 'FOK', Status: 'Cancelled', Filled: '' }],
      [limit('1.20', { 'Time in force': 'IOC' }), { TIF: 'IOC', Status: 'Cancelled', Filled: '10' }],
    ],
    'All-or-None, ISO and both Add Liquidity elections': [
      [limit('1.20', { 'Time in force': 'IOC', 'All-or-None': true }), { Status: 'Cancelled', Filled: '' }],
      [limit('1.20', { ...fromFive, 'Time in force': 'IOC', ISO: true }), { Status: 'Filled', Notes: 'ISO' }],
      [limit('1.20', { 'Add Liquidity': true }), { Status: 'Cancelled', Filled: '' }],
      [
        limit('1.20', { 'Add Liquidity': true, 'If it would lock or cross': 'Re-price it' }),
        { Status: 'Open', Notes: expect.stringContaining('Rests at 1.19') },
      ],
    ],
  };

  test.for(Object.entries(cases))('sends %s', async ([, steps], { terminal, host }) => {
    await host.send(quote('MMA1', '10@1.00', '10@1.20'));
    for (const [index, [values, outcome]] of steps.entries()) {
      await terminal.press('Reset');
      await terminal.sendOrder(values);
      await rowsOf(terminal, 'Orders').toHaveLength(index + 1);
      expect((await terminal.rows('Orders'))[0]).toMatchObject(outcome);
    }
  });
});

test('sends a Reserve Order with every option, and keeps Send in view', async ({ terminal, host }) => {
  await terminal.sendOrder({
    ...limit('1.05', { Series: 'xyz260320c00050000', Quantity: '100', Side: 'Sell' }),
    'Time in force': 'GTD',
    'Good till': '2026-03-10',
    Attributable: true,
    Reserve: true,
    'Displayed size': '10',
    Refresh: 'When exhausted',
    'Random refresh': true,
    'Smallest refresh': '5',
    'Largest refresh': '12',
    Capacity: 'Professional',
    'Directed to': 'MMA',
    'Order id': 'mine',
  });
  await rowsOf(terminal, 'Book').toEqual([
    { Side: 'Offer', Price: '1.05', Size: '10', Customer: '', Firms: 'BRA 10' },
  ]);
  expect((await host.query('orders'))[0].order).toMatchObject({
    id: 'mine',
    series: CALL,
    side: 'sell',
    refresh: 'exhausted',
    refreshRange: { min: 5, max: 12 },
    capacity: 'professional',
    directed: 'MMA',
  });
  const { y, height } = await terminal.sendButton.boundingBox();
  expect(y + height).toBeLessThan(800);

  await terminal.sendOrder({ 'Order id': 'mine' });
  await noteOn(terminal, terminal.ticket, 'Order id').toContain('already used the order id mine');
});

test('loads the ticket from the chain by mouse or keyboard', async ({ terminal, host }) => {
  await host.send(quote('MMA1', '10@1.00', '10@1.20'));
  await terminal.fill(terminal.panel('Chain'), { Class: 'XYZ' });
  await terminal.press(`${CALL} offer 1.20`, terminal.panel('Chain'));
  await terminal.page.keyboard.type('3\n');
  await textOf(lastOrder(terminal)).toContain('Bought 3 at 1.20');

  await terminal
    .panel('Chain')
    .getByRole('button', { name: `${PUT} bid` })
    .focus();
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Enter', '1', 'Enter'])
    await terminal.page.keyboard.press(key);
  await textOf(lastOrder(terminal)).toContain('Sold 1 at 1.00');
  await rowsOf(terminal, 'Tape').toMatchObject([{ Price: '1.00' }, { Price: '1.20' }]);
  await terminal.page.getByRole('tab', { name: 'Positions' }).click();
  await rowsOf(terminal, 'Positions').toEqual([{ Series: CALL, Bought: '3', Sold: '1', Net: 'Long 2' }]);
});

test('says why a combination is not allowed before it is sent', async ({ terminal, host }) => {
  await terminal.fill(terminal.ticket, limit('1.05', { 'All-or-None': true }));
  await textOf(terminal.ticket).toContain(
    'An All-or-None Order must be Immediate-or-Cancel. Options 3 §7(c)',
  );
  await terminal.fill(terminal.ticket, { 'All-or-None': false, 'Time in force': 'GTC', Port: 'OTTO' });
  await textOf(terminal.ticket).toContain('may be entered only through FIX');
  await terminal.fill(terminal.ticket, { Port: 'FIX' });
  await textOf(terminal.ticket).not.toContain('Would be rejected');
  expect(await host.query('orders')).toEqual([]);
});

test('puts a plain error beside bad input, and places nothing', async ({ terminal, host }) => {
  await host.send(quote('MMA1', '10@1.00', '10@1.20'));
  for (const [label, value, error] of [
    ['Limit price', 'abc', 'not "abc"'],
    ['Limit price', '', 'The price'],
    ['Quantity', '0', 'not "0"'],
    ['Quantity', '1.5', 'not "1.5"'],
    ['Quantity', '1e12', 'not "1e12"'],
    ['Series', 'XYZ 2026-03-20 51 C', 'is not a listed series'],
  ]) {
    await terminal.sendOrder(limit('1.05', { [label]: value }));
    await noteOn(terminal, terminal.ticket, label).toContain(error);
  }
  expect(await host.query('orders')).toEqual([]);
});

test('places one order for a double click or a held Enter', async ({ terminal, host }) => {
  const { mouse, keyboard } = terminal.page;
  await terminal.fill(terminal.ticket, limit('1.05'));
  await terminal.sendButton.dblclick();
  await rowsOf(terminal, 'Orders').toHaveLength(1);

  await terminal.sendOrder({ Quantity: '2' });
  await rowsOf(terminal, 'Orders').toHaveLength(2);
  await textOf(lastOrder(terminal)).toContain('2 on the book');
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });

  await terminal.fill(terminal.ticket, { Quantity: '3' });
  await keyboard.down('Enter');
  await textOf(lastOrder(terminal)).toContain('3 on the book');
  await keyboard.down('Enter');
  await keyboard.up('Enter');

  await terminal.sendOrder({ Quantity: '4' });
  await textOf(lastOrder(terminal)).toContain('4 on the book');
  expect((await host.query('orders')).map((record) => record.order.qty)).toEqual([4, 3, 2, 15]);
});

test('lets a Market Maker quote, elect and purge', async ({ terminal, host }) => {
  await host.send(order('BRB1', { buy: 4, price: '1.00' }));
  await countOf(terminal.ticket.getByLabel('Ticket for')).toBe(0);
  await terminal.actAs('MMA1');
  await terminal.fill(terminal.ticket, {
    'Ticket for': 'Quote',
    Series: CALL,
    'Bid price': '1',
    'Offer price': '9',
  });
  await textOf(terminal.ticket).toContain('The quote is 8.00 wide');
  await terminal.sendOrder({ 'Offer price': '1.20' });
  await rowsOf(terminal, 'Book').toMatchObject([
    { Side: 'Offer', Price: '1.20', Size: '10' },
    { Side: 'Bid', Price: '1.00', Size: '14', Customer: '4' },
  ]);

  await terminal.press('Reset');
  await terminal.press('Edit');
  expect(await terminal.ticket.getByLabel('Offer price').inputValue()).toBe('1.20');

  await terminal.fill(terminal.ticket, { 'If a quote would lock or cross an away market': 'Cancel it' });
  await terminal.press('Purge XYZ');
  await rowsOf(terminal, 'Book').toMatchObject([{ Size: '4' }]);
  expect(await host.query('quotes', { user: 'MMA1', class: 'XYZ' })).toMatchObject({
    quotes: [],
    elections: { awayLock: 'cancel' },
  });
});

test('clearing instructions reach neither the next order nor another user', async ({ terminal }) => {
  const typed = () =>
    Promise.all(
      ['Give Up', 'Sub-account', 'Position'].map((label) =>
        terminal.ticket.getByLabel(label, { exact: true }).inputValue(),
      ),
    );
  const clearing = { 'Give Up': '0500', 'Sub-account': 'ACME', Position: 'Close' };
  await terminal.sendOrder({ Series: 'XYZ 2026-03-20 50 C', 'Limit price': '1.00', ...clearing });
  await expect.poll(typed).toEqual(['', '', '']);

  await terminal.fill(terminal.ticket, clearing);
  await terminal.press('Stage');
  await expect.poll(typed).toEqual(['', '', '']);

  await terminal.fill(terminal.ticket, clearing);
  await terminal.show('Journal');
  await terminal.actAs('BRB1');
  await terminal.show('Trade');
  await expect.poll(typed).toEqual(['', '', '']);
});

test("an order for a customer takes that customer's defaults, once", async ({ terminal, host }) => {
  await host.send({ type: 'customer', firm: 'BRA', id: 'ACME', capacity: 'professional', giveUp: '0500' });
  await terminal.sendOrder(limit('1.00', { Customer: 'ACME' }));
  await terminal.sendOrder(limit('0.90'));
  const orders = async () =>
    (await host.query('orders', { user: 'BRA1' })).map(({ order }) => [
      order.customer,
      order.capacity,
      order.giveUp,
    ]);
  await expect.poll(orders).toEqual([
    [undefined, 'customer', undefined],
    ['ACME', 'professional', '0500'],
  ]);
});
