import { expect } from 'vitest';
import { CALL, countOf, order, PUT, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const ABC = 'ABC 2026-03-20 100 C';

test('replaces an order, and says beforehand what that does to it', async ({ terminal, host }) => {
  await host.send(
    order('BRA1', { series: ABC, buy: 10, price: '1.00' }),
    order('BRB1', { series: ABC, sell: 3 }),
  );
  const dialog = terminal.dialog('Replace order');
  await terminal.press('Replace');
  await terminal.fill(dialog, { 'New total quantity': '8' });
  await textOf(dialog).toMatch(/includes the 3 already filled[^]*Keeps its priority/);
  await terminal.submit('Replace', { 'New total quantity': '8' });
  await textOf(terminal.messages).toContain('It kept its priority');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '8', Filled: '3', Status: 'Partly filled' }]);

  await terminal.press('Replace');
  await terminal.fill(dialog, { 'Limit price': '1.05' });
  await textOf(dialog).toContain('Loses its priority');
  await terminal.fill(dialog, { 'Limit price': '1.03' });
  await textOf(dialog).toContain('cancels the original order too');
  await terminal.press('Replace', dialog);
  await textOf(dialog).toContain('Cancelled. Bought 3');
});

test('cancels one order for a double click, though the next takes its place', async ({ terminal, host }) => {
  await host.send(order('BRA1', { buy: 1, price: '1.00' }), order('BRA1', { buy: 2, price: '1.05' }));
  await terminal.fill(terminal.panel('Orders'), { 'Open only': true });
  await terminal.press('Cancel', terminal.row('Orders', '1.05'));
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '1' }]);
  await terminal.page.mouse.down({ clickCount: 2 });
  await terminal.page.mouse.up({ clickCount: 2 });
  await terminal.fill(terminal.panel('Orders'), { 'Open only': false });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled' }, { Status: 'Open' }]);
});

test('mass cancels by series, side, class and all', async ({ terminal, host }) => {
  await host.send(
    order('BRA1', { series: ABC, buy: 1, price: '1.00' }),
    order('BRA1', { buy: 2, price: '1.00' }),
    order('BRA1', { sell: 3, price: '2.00' }),
    order('BRA1', { series: PUT, buy: 4, price: '1.00' }),
  );
  await terminal.fill(terminal.panel('Orders'), { 'Open only': true });
  for (const [filters, left] of [
    [{ Scope: 'One series', Series: PUT }, ['3', '2', '1']],
    [{ Side: 'Sells' }, ['2', '1']],
    [{ Scope: 'One class', Class: 'XYZ' }, ['1']],
    [{}, []],
  ]) {
    await terminal.press('Mass cancel…');
    await terminal.submit('Cancel orders', filters);
    await rowsOf(terminal, 'Orders').toMatchObject(left.map((Qty) => ({ Qty })));
  }
});

test('explains a fill, with everybody who shared the price', async ({ terminal, host }) => {
  await host.send(
    quote('MMA1', '30@1.00', '30@1.20'),
    quote('MMB1', '10@1.00', '10@1.20'),
    order('BRB1', { sell: 4, price: '1.20' }),
    order('BRA1', { buy: 24, price: '1.20' }),
  );
  await terminal.row('Fills', 'Customer priority').click();
  await textOf(terminal.dialog('Why this fill')).toContain('Public Customers trade first');
  await rowsOf(terminal, 'Allocation').toMatchObject([{ Traded: '4' }, { Traded: '15' }, { Traded: '5' }]);
  await terminal.row('Allocation', 'MMA1').click();
  await textOf(terminal.dialog('Why this fill')).toContain(
    '20 × 30 ÷ 40, rounded up, is 15. Options 3 §10(a)(1)(E)',
  );
});

test('explains a reject with its rule and history', async ({ terminal }) => {
  await terminal.sendOrder({ Series: CALL, 'Limit price': '1.00', ISO: true });
  await terminal.row('Orders', 'Rejected').click();
  await textOf(terminal.dialog('Order')).toMatch(
    /Rejected\. An Intermarket Sweep Order must be Immediate-or-Cancel\. Options 3 §7\(b\)\(3\)[^]*Timeline[^]*was rejected/,
  );
  await terminal.page.keyboard.press('Escape');
  await countOf(terminal.dialog('Order')).toBe(0);
});

test('loads more orders as they are scrolled, and older Journal entries when asked', async ({
  terminal,
  host,
}) => {
  await host.send(...Array.from({ length: 201 }, () => order('BRA1', { buy: 1, price: '1.00' })));
  const length = (name) =>
    terminal.page.getByRole('grid', { name }).getAttribute('aria-rowcount').then(Number);
  await expect.poll(() => length('Orders')).toBe(61);
  await terminal.page.getByRole('grid', { name: 'Orders' }).hover();
  for (const rows of [120, 201]) {
    await terminal.page.mouse.wheel(0, 10_000);
    await expect.poll(() => length('Orders')).toBe(rows + 1);
  }

  await terminal.show('Journal');
  await terminal.row('Audit trail', 'BRA1').first().waitFor();
  const firstPage = await length('Audit trail');
  await terminal.press('Load more');
  await expect.poll(() => length('Audit trail')).toBeGreaterThan(firstPage);
  await textOf(terminal.panel('Audit trail')).toContain('New entries are not shown');
});

test('shows large figures whole, in blotters that fit the window', async ({ terminal, host }) => {
  const terms = { price: '1.25' };
  await host.send(order('BRB1', { sell: 10_000, ...terms }), order('BRA1', { buy: 10_000, ...terms }));
  const isCut = (element) => element.scrollWidth > element.clientWidth;
  for (const name of ['Orders', 'Fills', 'Tape']) {
    const grid = terminal.page.getByRole('grid', { name, exact: true });
    expect(await grid.getByRole('gridcell', { name: '10,000' }).first().evaluate(isCut), name).toBe(false);
    expect(await grid.evaluate(isCut), name).toBe(false);
  }
});
