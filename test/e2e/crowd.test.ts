import { expect } from 'vitest';
import { CALL, countOf, order, quote, test, textOf } from './support/fixtures.ts';

const SUBMIT = 'Submit cross';

test('a cross is returned, resubmitted and divided among the crowd', async ({ host, terminal }) => {
  const [form, outlook, outcomes] = [
    terminal.form(SUBMIT),
    terminal.panel('Before you submit'),
    terminal.panel('Outcomes'),
  ];
  await host.call('clock', { paused: true });
  await host.send(quote('MMA1', '10@2.00', '10@2.20'));
  await terminal.page.keyboard.press('Alt+0');
  await terminal.page.getByRole('tab', { name: 'Crowd' }).click();
  await terminal.press('Act as FLR1');
  await terminal.fill(form, { Series: CALL, Quantity: '100', IOC: true });
  await terminal.press('Ask for a market');
  await terminal.press('Buy from LMM1');
  await terminal.fill(terminal.panel("Crowd's market"), { 'Waives, MMB1': '8' });
  await textOf(outlook).toMatch(/Would trade[^]*FLR1\s+40[^]*LMM1\s+24[^]*MMA1\s+26[^]*MMB1\s+10/);

  await host.send(order('BRA1', { id: 'ahead', sell: 5, price: '2.15' }));
  await textOf(outlook).toContain('Would be returned. Public Customers on the book offer 5 at 2.15');
  await terminal.press(SUBMIT);
  await textOf(outcomes).toMatch(/Returned[^]*have priority/);
  await terminal.fill(form, { 'Clear the book': true });
  await textOf(outlook).toContain('Clears the book first');

  await host.send({ type: 'cancel', id: 'ahead', by: 'BRA1' });
  await terminal.press('Resubmit');
  await textOf(outcomes).toMatch(/Filled\s+100 traded at 2.15/);
  await countOf(outcomes.getByRole('button', { name: 'Resubmit' })).toBe(0);

  await countOf(form.getByRole('button', { name: SUBMIT, disabled: true })).toBe(1);
  await terminal.fill(form, { Series: CALL, Quantity: '100', Price: '2.05' });
  await terminal.press('Send to book');
  await textOf(outcomes).toMatch(/Open[^]*Buy 100 .* at 2.05/);

  await terminal.fill(form, { Series: CALL, Quantity: '100', Price: '2.15' });
  await terminal.press('Stage instead');
  await terminal.show('Floor', 'Staged tickets');
  await terminal.press('Release now');
  await terminal.submit('Release now', {});
  await textOf(terminal.row('Staged tickets', 'Released')).toContain('100 traded at 2.15');
});

test('a filled cross leaves nothing on the ticket, and no ticket passes to another user', async ({
  host,
  terminal,
}) => {
  const form = terminal.form(SUBMIT);
  const valueOf = (label) => form.getByLabel(label, { exact: true }).inputValue();
  await host.send({ type: 'user', id: 'FLR2', firm: 'FLR', role: 'floor-broker' });
  await host.send(quote('MMA1', '10@2.00', '10@2.20'));
  await terminal.actAs('FLR1');
  await terminal.show('Floor', 'Crowd');
  await terminal.fill(form, { Series: CALL, Quantity: '100', 'Sub-account': 'ACME', Position: 'Close' });
  await terminal.actAs('FLR2');
  expect([await valueOf('Series'), await valueOf('Sub-account')]).toEqual(['', '']);

  await terminal.actAs('FLR1');
  await terminal.press('Ask for a market');
  await terminal.press('Buy from LMM1');
  await form.getByLabel('Price', { exact: true }).press('Enter');
  await textOf(terminal.panel('Outcomes')).toMatch(/Filled\s+100 traded/);
  await countOf(form.getByRole('button', { name: SUBMIT, disabled: true })).toBe(1);
  await terminal.page.keyboard.press('Enter');
  expect(await Promise.all(['Quantity', 'Sub-account', 'Position'].map(valueOf))).toEqual(['', '', '']);
  expect((await host.query('tape')).reduce((sum, { qty }) => sum + qty, 0)).toBe(100);

  await terminal.show('Trade');
  await textOf(terminal.row('Orders', 'Sell')).toContain('Crossed');
});

test('a tied order is crossed by keyboard, as it is spoken', async ({ host, terminal }) => {
  const { keyboard } = terminal.page;
  const form = terminal.form(SUBMIT);
  async function typeInto(label, text) {
    const field = form.getByLabel(label, { exact: true });
    while (!(await field.evaluate((input) => input === document.activeElement))) await keyboard.press('Tab');
    await keyboard.type(text);
  }
  await host.send({ type: 'underlying', class: 'XYZ', bid: '49.86', ask: '49.88' });
  await host.send(quote('MMA1', '10@2.00', '10@2.20'));
  await terminal.actAs('FLR1');
  await terminal.show('Floor', 'Crowd');
  await typeInto('Series', CALL);
  await typeInto('Quantity', '100');
  await typeInto('Tied to stock at', '49.87');
  await typeInto('Delta', '55');
  await textOf(form).toContain('The order sells 5,500 shares at 49.87.');
  await keyboard.press('Alt+Q');
  await textOf(terminal.panel("Crowd's market")).toContain('These are option prices');
  await keyboard.press('Alt+T');
  await textOf(terminal.panel('Before you submit')).toMatch(/Would trade[^]*FLR1\s+40\s+2.15/);
  await keyboard.press('Enter');
  await textOf(terminal.panel('Outcomes')).toMatch(/Filled\s+100 traded at -25.2785[^]*syn/);
  const options = (await host.query('tape')).filter(({ series }) => series === CALL);
  expect(new Set(options.map(({ price }) => price))).toEqual(new Set([21_500]));
});
