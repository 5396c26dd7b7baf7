import { expect } from 'vitest';
import { countOf, noteOn, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const call = (terminal) =>
  expect.poll(async () => (await terminal.rows('Quote sheet')).find((row) => row.Series === '50 Call'));
const gauge = (terminal, name) =>
  expect.poll(() => terminal.page.getByRole('meter', { name }).getAttribute('aria-valuetext'));
const banner = (terminal) => terminal.page.getByRole('alert').filter({ hasText: 'purged XYZ' });
const buy = (qty, price = '1.20') => order('BRA1', { buy: qty, price });

async function openSheet(terminal) {
  await terminal.show('Quotes');
  await terminal.press('Act as MMA1');
  await terminal.panel('Quote sheet').getByLabel('Class').selectOption('XYZ');
  await call(terminal).toBeDefined();
}

test('sends typed quotes together, and keeps a rejected one on its row', async ({ terminal }) => {
  const { keyboard } = terminal.page;
  await openSheet(terminal);
  await terminal.page.getByLabel('50 Call bid size').focus();
  await keyboard.type('25');
  for (const [key, text] of [
    ['Tab', '1.00'],
    ['Tab', '1.20'],
    ['ArrowDown', '9.00'],
    ['ArrowDown', 'x'],
  ]) {
    await keyboard.press(key);
    await keyboard.type(text);
  }
  await keyboard.press('Enter');
  await call(terminal).toMatchObject({ 'Live bid': '25 @ 1.00', 'Live offer': '10 @ 1.20', Note: '' });
  await textOf(terminal.row('Quote sheet', '50 Put')).toContain('Rejected. The quote is 9.00 wide');
  await textOf(terminal.row('Quote sheet', '55 Call')).toContain('Not sent. Offer must be');

  await terminal.press('Fill in the sheet');
  await terminal.press('Send 10 quotes');
  await textOf(terminal.messages).toContain('10 quotes accepted.');
  await terminal.page.getByRole('tab', { name: 'Time quoted' }).click();
  await rowsOf(terminal, 'Time quoted').toContainEqual(
    expect.objectContaining({ Class: "MMA's total", Required: '60%', Standing: 'Short so far' }),
  );
});

test('trips Rapid Fire, shows the fills, and recovers', async ({ terminal, host }) => {
  await host.call('clock', { paused: true });
  await openSheet(terminal);
  await terminal.submit('Save for XYZ', { Period: '31s', Volume: '10' });
  await noteOn(terminal, terminal.form('Save for XYZ'), 'Period').toContain('30s');
  await terminal.fill(terminal.page, { 'Copy to all classes': true });
  await terminal.submit('Save for every class', { Period: '30s' });
  await gauge(terminal, 'Volume').toBe('0 of 10');
  const { classes } = await host.query('badgeRisk', { user: 'MMA1' });
  expect(classes.map((each) => each.rapidFire.volume)).toEqual([10, 10]);

  await host.send(quote('MMA1', '20@1.00', '20@1.20'), buy(9));
  await gauge(terminal, 'Volume').toBe('9 of 10, near');
  await host.send(buy(2));
  await textOf(banner(terminal)).toContain('until you re-enter');
  await rowsOf(terminal, 'Fills that caused the trip').toMatchObject([
    { Side: 'Sell', Qty: '9' },
    { Qty: '2' },
  ]);
  await terminal.press('Re-enter XYZ');
  await countOf(banner(terminal)).toBe(0);
  await terminal.page.getByLabel('50 Call offer price').fill('1.30');
  await terminal.press('Send 1 quote');
  await call(terminal).toMatchObject({ 'Live offer': '10 @ 1.30' });
});

test('switches to a Contract Limit, decrements it, and sets Multi-Trigger and Post-Only', async ({
  terminal,
  host,
}) => {
  await openSheet(terminal);
  await terminal.press('Switch…');
  await terminal.press('Use Active Quote Protection');
  await terminal.submit('Save for XYZ', { 'Contract Limit': '10' });
  await gauge(terminal, 'Limit Counter').toBe('0 of 10');
  await host.send(quote('MMA1', '20@1.00', '20@1.20'), buy(12));
  await gauge(terminal, 'Limit Counter').toBe('12 of 10, over');
  await terminal.fill(terminal.page, { 'Contracts to decrement': '7' });
  await terminal.press('Decrement');
  await gauge(terminal, 'Limit Counter').toBe('5 of 10');
  await terminal.press('Decrement XYZ to zero');
  await countOf(banner(terminal)).toBe(0);

  await terminal.show('Quotes', 'Multi-Trigger');
  await terminal.submit('Save Multi-Trigger', {
    'Purges allowed': '2',
    Within: '20s',
    'Group with MMA2': true,
  });
  await textOf(terminal.form('Save Multi-Trigger')).toContain('On for MMA1, MMA2.');
  await host.send({ type: 'multiTrigger', by: 'MMA1', period: '20s', triggers: 0 });
  await host.send(quote('MMA1', '20@1.00', '20@1.20'), buy(12));
  const alerts = terminal.page.getByRole('alert').filter({ hasText: 'Multi-Trigger' });
  await alerts.getByText('purged every class').waitFor();
  await countOf(alerts).toBe(1);

  await terminal.show('Quotes', 'Elections');
  await terminal.page.getByLabel('Post-Only').selectOption({ label: 'Cancel it' });
  await expect
    .poll(() => host.query('badgeRisk', { user: 'MMA1' }))
    .toMatchObject({ elections: { postOnly: 'cancel' } });
});

test('follows the underlying, says why it waits, and stops at a purge', async ({ terminal, host }) => {
  const status = terminal.page.getByRole('list', { name: 'Following' });
  await openSheet(terminal);
  await terminal.fill(terminal.page, { 'Volatility %': '1', Size: '5' });
  await terminal.press('Follow the underlying');
  await textOf(status).toContain('Following XYZ 2026-03-20');
  await host.send({ type: 'underlying', class: 'XYZ', bid: '51.99', ask: '52.01' });
  await call(terminal).toMatchObject({ Theo: '2.00', 'Live bid': '5 @ 1.90', 'Live offer': '5 @ 2.10' });
  await host.send({ type: 'silence', id: 'MMA1-SQF' });
  await textOf(status).toContain('connection is silent');
  await host.send({ type: 'heartbeat', id: 'MMA1-SQF' });
  await terminal.press('Purge XYZ');
  await textOf(status).toContain('Stopped in XYZ');
  await call(terminal).toMatchObject({ 'Live bid': '–', 'Live offer': '–' });
});
