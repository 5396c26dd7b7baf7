import { expect } from 'vitest';
import { order, rowsOf, test, textOf } from './support/fixtures.ts';

test('adds a customer, allocates its order by keyboard, moves the Give Up and reads the statement', async ({
  terminal,
  host,
}) => {
  const { page } = terminal;
  await terminal.actAs('BRA1');
  await terminal.show('Clearing', 'Customers');
  await terminal.submit('Save customer', {
    Id: 'acme',
    Name: 'Acme Fund',
    'Commission, $ a contract': '0.35',
  });
  await terminal.row('Customers', 'Acme Fund').waitFor();
  for (const price of ['1.00', '1.01', '1.03'])
    await host.call('command', order('BRB1', { sell: 10, price }));
  await host.call('command', order('BRA1', { id: 'B', buy: 30, price: '1.03', customer: 'ACME' }));

  await terminal.show('Clearing', 'Allocation');
  await terminal.row('Traded orders', 'ACME').getByText('ACME').click();
  const dialog = terminal.dialog('After the trade');
  await terminal.fill(dialog, { Action: 'Allocate' });
  for (const [index, keys] of ['40%\tfund1\n', '\tfund2'].entries()) {
    await dialog
      .getByRole('group', { name: `Split ${index + 1}` })
      .locator('input:focus')
      .waitFor();
    for (const key of keys) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter' }[key] ?? key);
  }
  await textOf(dialog.getByRole('table')).toMatch(/12\s+BRA\s+FUND1[^]*18\s+BRA\s+FUND2/);
  await terminal.fill(dialog, { 'Name, to use these splits again': 'Funds' });
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Saved split').waitFor();
  await terminal.submit('Allocate order', { 'Saved split': 'Funds' });
  const recap = dialog.getByRole('textbox', { name: 'Recap' });
  await expect.poll(() => recap.inputValue()).toContain('FUND1: 12; net $1,220.20 debit');
  await page.keyboard.press('Enter');
  await textOf(dialog.getByRole('status')).toMatch(/Copied|selected/);
  await page.keyboard.press('Escape');

  await page.getByLabel('Choose order B').check();
  await terminal.submit('Change Give Up', { 'Give Up': '500' });
  await rowsOf(terminal, 'Traded orders').toMatchObject([
    { 'Clears under': '0500', 'Sub-accounts': 'FUND1, FUND2' },
  ]);

  await terminal.show('Clearing', 'Customers');
  await terminal.row('Customers', 'Acme Fund').click();
  await textOf(terminal.panel('Statement')).toMatch(/30 contracts\s+-\$3,040.00\s+\$10.50\s+-\$3,050.50/);
  await page.evaluate(() => (window.print = () => undefined));
  await terminal.press('Print');
  await page.emulateMedia({ media: 'print' });
  await textOf(page.locator('body')).toMatch(/^[^\n]*statement for Acme Fund[^]*included\.\s*$/);
});
