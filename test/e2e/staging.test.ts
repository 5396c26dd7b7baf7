import { expect } from 'vitest';
import { CALL, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const GRID = 'Staged tickets';
const result = (State, check) => ({ State, 'Check or outcome': check });

test('stages from the ticket, edits in the grid, prints and releases', async ({ host, terminal }) => {
  const { page } = terminal;
  await host.send(quote('MMA1', '10@1.00', '10@1.20'));
  await terminal.actAs('BRA1');
  await terminal.fill(terminal.ticket, { Series: CALL, Quantity: '4', 'Limit price': '1.05' });
  await terminal.press('Stage', terminal.ticket);
  await textOf(terminal.messages).toContain('Nothing was sent');

  await terminal.show('Floor', GRID);
  await rowsOf(terminal, GRID).toMatchObject([result('Staged', 'Not marketable at displayed prices')]);
  await terminal.press('Duplicate');
  await page.getByLabel('Price of ticket 2').fill('1.20');
  await page.keyboard.press('Enter');
  await rowsOf(terminal, GRID).toMatchObject([{}, result('Staged', 'Would trade')]);

  await terminal.press('Open ticket 2');
  await terminal.submit('Save ticket', { Note: '<b>by phone</b>' });
  await page.getByLabel('Select ticket 2').check();
  await terminal.press('Release now');
  await terminal.submit('Release now', {});
  await rowsOf(terminal, GRID).toMatchObject([
    { State: 'Staged' },
    result('Released', 'Filled, 4 traded at 1.20'),
  ]);

  await page.evaluate(() => (window.print = () => undefined));
  await page.getByLabel('Select ticket 2').check();
  await terminal.press('Print');
  await page.emulateMedia({ media: 'print' });
  await textOf(page.getByRole('article')).toMatch(/<b>by phone<\/b>[^]*Changed price from 1.05 to 1.20/);
  expect(await page.getByRole('navigation').isVisible()).toBe(false);
});

test('a cross is imported, corrected, checked and released', async ({ host, terminal }) => {
  const basket = `Side,Qty,Option,Price,Other terms\nBuy,100,${CALL},1.10,mechanism=floor; contra=yes; snapshot=true`;
  await host.send(quote('MMA1', '10@1.00', '10@1.20'));
  await terminal.actAs('FLR1');
  await terminal.show('Floor', 'Import');
  await terminal.page
    .getByLabel('File to import')
    .setInputFiles({ name: 'cross.csv', mimeType: 'text/csv', buffer: Buffer.from(basket) });
  await terminal.press('Stage 1 ticket');
  await terminal.press('Show staged tickets');
  await rowsOf(terminal, GRID).toMatchObject([result('Staged', expect.stringContaining('has no Snapshot'))]);

  await terminal.press('Open ticket 1');
  await terminal.submit('Save ticket', { 'Contra capacity': 'Broker-Dealer', 'Use my Snapshot': false });
  await rowsOf(terminal, GRID).toMatchObject([
    { Notes: 'Floor cross, Contra Broker-Dealer', ...result('Staged', 'Would trade') },
  ]);
  await terminal.press('Release now');
  await terminal.submit('Release now', {});
  await rowsOf(terminal, GRID).toMatchObject([result('Released', 'Filled, 100 traded at 1.10')]);
});
