import { expect } from 'vitest';
import { CALL, countOf, noteOn, order, rowsOf, test, textOf } from './support/fixtures.ts';

const cell = (terminal, name) => terminal.page.getByRole('gridcell', { name });

test('restricts a number, warns on the ticket, and clears under the default', async ({ terminal, host }) => {
  await terminal.show('Clearing', 'Give Up');
  await cell(terminal, 'BRA may Give Up 0500').click();
  const restriction = terminal.panel('Restriction');
  await textOf(restriction).toContain('CLM has no users');
  await terminal.press('Act as Market Operations', restriction);
  await terminal.submit('Opt In', { BRB: true });
  await terminal.row('Pending changes', '2026-05-31').click();
  await textOf(terminal.panel('Who may Give Up what')).toContain('BRA may not Give Up 0500 on 2026-05-31');
  await terminal.press('Today');
  await cell(terminal, 'BRA may Give Up 0500').waitFor();
  await terminal.submit('Opt In', { 'At once': true });
  await cell(terminal, 'BRA may not Give Up 0500').waitFor();
  await cell(terminal, 'BRB may Give Up 0500').waitFor();
  await terminal.fill(restriction, { 'At once': false });
  await terminal.press('Lift restriction');
  await terminal.row('Pending changes', 'Open to any member').waitFor();
  await textOf(restriction).toContain('due on 2026-03-03');
  expect(await restriction.getByLabel('BRB', { exact: true }).isChecked()).toBe(true);

  await host.call('command', order('BRB1', { sell: 5, price: '1.00', giveUp: '0500' }));
  await terminal.actAs('BRA1');
  await terminal.show('Trade');
  await terminal.fill(terminal.ticket, { Series: CALL, 'Give Up': '500', 'Sub-account': '007' });
  await textOf(terminal.ticket).toContain('CLM has not authorized BRA. The default number, 0101, is used');
  await terminal.sendOrder({ Quantity: '5', 'Limit price': '1.00', Position: 'Close' });
  const { records } = await host.query('trade', { tradeId: 1 });
  expect(records).toMatchObject([
    { user: 'BRA1', occ: '0101', denied: '0500', subAccount: '007', position: 'close' },
    { user: 'BRB1', occ: '0500' },
  ]);
});

test('saves defaults that the ticket shows, and estimates port fees', async ({ terminal }) => {
  await terminal.show('Clearing', 'Port fees');
  await terminal.submit('Save ports', { 'CTI ports': 'many' });
  await noteOn(terminal, terminal.page, 'CTI ports').toMatch(/^CTI ports must be/);
  await terminal.submit('Save ports', { 'CTI ports': '7', 'Active SQF ports': '40' });
  await textOf(terminal.panel('Monthly estimate')).toContain('Total $49,650.00');
  await noteOn(terminal, terminal.page, 'CTI ports').toBe('$650 each for the first 5, then $100 each');
  await noteOn(terminal, terminal.page, 'Active SQF ports').toBe('$1,375 each, capped at $46,200');

  await terminal.show('Clearing', 'Defaults');
  await terminal.submit('Save defaults', { For: 'User BRA1', 'Give Up': '500' });
  await rowsOf(terminal, 'Clearing defaults').toContainEqual(
    expect.objectContaining({ For: 'User BRA1', 'Give Up': '0500' }),
  );
  await terminal.show('Trade');
  await countOf(terminal.ticket.getByPlaceholder('0500')).toBe(1);

  await terminal.show('Clearing', 'Defaults');
  await terminal.press('Act as Market Operations');
  await terminal.fill(terminal.page, { Firm: 'BRB' });
  await terminal.row('Clearing defaults', 'User BRB1').waitFor();
});

test('tells a Market Maker with no letter why it cannot trade', async ({ terminal, host }) => {
  const { users } = await host.query('directory', {});
  const badge = users.find(({ role }) => role === 'market-maker');
  await terminal.actAs(badge.id);
  await terminal.show('Clearing', 'Give Up');
  await terminal
    .row('Give Ups', new RegExp(`^\\s*${badge.firm}`))
    .getByText('Default')
    .click();
  await terminal.press('Revoke letter');
  await terminal.show('Trade');
  await textOf(terminal.ticket).toContain(`${badge.firm} cannot trade`);
  await terminal.press('File one');
  await terminal.press('Give letter');
  await textOf(terminal.messages).toContain('is filed');
});
