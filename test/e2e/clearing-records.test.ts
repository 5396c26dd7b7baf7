import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { CALL, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

async function choose(terminal, action) {
  await terminal.press('Menu of trade 1');
  await terminal.page.getByRole('menuitem', { name: action }).click();
  return terminal.dialog('Trade 1');
}

async function exported(terminal) {
  const [download] = await Promise.all([
    terminal.page.waitForEvent('download'),
    terminal.press('Export CSV'),
  ]);
  return (await readFile(await download.path(), 'utf8')).trim().split('\n').slice(1);
}

test('follows a refused Give Up to its clearing record, and allocates the fill', async ({
  terminal,
  host,
}) => {
  const { page } = terminal;
  await host.send(
    { type: 'clearingNumber', occ: '0700', member: 'CLM' },
    { type: 'restrict', occ: '0700', authorize: ['BRC'], immediately: true },
    quote('MMA1', '20@1.00', '20@1.20'),
    order('BRA1', { id: 'alpha', buy: 10, price: '1.20', giveUp: '0700' }),
  );
  await terminal.row('Fills', CALL).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.getByRole('menuitem', { name: 'Clearing record' }).press('Enter');
  const dialog = terminal.dialog('Trade 1');
  const table = (name) => textOf(dialog.getByRole('table', { name }));
  await table('Original').toMatch(/0700, refused\s+0101/);

  await terminal.fill(dialog, { Action: 'Allocate' });
  const split = (place) => dialog.getByRole('group', { name: `Split ${place}` });
  await terminal.fill(split(1), { Quantity: '6' });
  await textOf(dialog).toContain('6 of 10 allocated, 4 left');
  await terminal.press('Add a split');
  await terminal.fill(split(2), { 'Give Up': '500', 'Sub-account': '007' });
  await table('Preview').toMatch(/4\s+BRA\s+007.*0500/);
  await terminal.submit('Allocate', {});
  await table('Revision 1').toMatch(/6\s+BRA.*0101[^]*4\s+BRA\s+007.*0500/);
  await table('Original').toContain('0700, refused');
  await page.keyboard.press('Escape');

  await terminal.show('Clearing', 'Positions');
  await terminal.fill(page, { 'Totals by': 'By clearing number' });
  await rowsOf(terminal, 'Totals').toMatchObject([
    { Total: 'OCC 0101', 'Profit or loss': '-$60.00' },
    { Total: 'OCC 0500', 'Profit or loss': '-$40.00' },
  ]);
  await terminal.fill(page, { Search: '007' });
  await rowsOf(terminal, 'Positions').toMatchObject([{ OCC: '0500', Net: 'Long 4' }]);
  expect(await exported(terminal)).toEqual([expect.stringContaining('OCC 0500, sub-account 007')]);

  await terminal.show('Clearing', 'Matched trades');
  await terminal.fill(page, { 'Clearing Member': 'CLM' });
  await rowsOf(terminal, 'Matched trades').toMatchObject([{ Qty: '4', Record: 'Allocated' }]);
  await terminal.show('Clearing', 'Orders');
  await rowsOf(terminal, 'Orders').toMatchObject([{ 'Order id': 'alpha', Status: 'Filled' }]);

  await terminal.show('Journal');
  await terminal.fill(page, { Search: 'alpha', Topic: 'Trades' });
  expect(await exported(terminal)).toEqual([expect.stringContaining('alpha bought 10')]);
});

test('reviews an erroneous trade, then busts it by agreement', async ({ terminal, host }) => {
  const { page } = terminal;
  await host.send(
    quote('MMA1', '20@1.00', '20@2.50'),
    order('BRA1', { buy: 10, price: '2.50', capacity: 'firm' }),
  );
  const dialog = await choose(terminal, 'Review');
  await textOf(dialog).toMatch(/needs a Theoretical Price[^]*the deadline is 2026-03-02/);
  await terminal.fill(dialog, { [`Theoretical Price of ${CALL}`]: '1.20' });
  await textOf(dialog).toContain('1.20 + 0.15 = 1.35');
  await terminal.submit('File for review', {});
  await textOf(dialog).toContain('Revision 1: adjusted at 1.35');
  await page.keyboard.press('Escape');
  await rowsOf(terminal, 'Fills').toMatchObject([{ Price: '1.35', Correction: 'Adjusted, was 2.50' }]);
  await rowsOf(terminal, 'Tape').toMatchObject([{ Correction: 'Adjusted' }]);
  await rowsOf(terminal, 'Orders').toMatchObject([{ Average: '1.35' }]);
  await terminal.row('Fills', CALL).click();
  await textOf(terminal.dialog('Why this fill')).toContain('Adjusted to 1.35');
  await page.keyboard.press('Escape');

  await terminal.show('Clearing', 'Positions');
  await rowsOf(terminal, 'Positions').toMatchObject([{ Net: 'Long 10', Cash: '-$1,350.00' }]);
  await terminal.show('Clearing', /^Trades/);
  await terminal.fill(await choose(terminal, 'Bust or adjust'), { Remedy: 'Bust the trade' });
  await terminal.submit('Bust the trade', {});
  await textOf(dialog).toContain('Nothing clears');
  await page.keyboard.press('Escape');
  await rowsOf(terminal, 'Trades').toMatchObject([{ Price: '–', Correction: 'Nullified, was 2.50' }]);

  await terminal.show('Trade', 'Positions');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Notes: expect.stringContaining('10 nullified') }]);
  await textOf(terminal.panel('Positions')).toMatch(/No positions yet|Flat/);
});
