import { CALL, order, test, textOf } from './support/fixtures.ts';

test('previews a span, applies it, and carries an appeal through to the panel', async ({
  terminal,
  host,
}) => {
  const { page } = terminal;
  const sweep = { buy: 5, price: '1.40', tif: 'ioc', iso: true };
  await host.send(
    { type: 'away', series: CALL, bid: '10@0.90', ask: '10@1.00' },
    order('BRB1', { id: 'S', sell: 10, price: '1.40', capacity: 'firm' }),
    order('BRA1', { id: 'A', ...sweep, capacity: 'firm' }),
    order('BRA1', { id: 'B', ...sweep }),
  );
  await terminal.show('Clearing', 'Span review');
  await terminal.press('Act as Market Operations');
  await terminal.fill(terminal.form('Apply the rulings'), { From: '09:30', To: '16:00' });
  await terminal.row('Rulings', 'Adjust to 1.15').waitFor();
  await terminal.row('Rulings', 'Nullify').click();
  await textOf(page.getByRole('region', { name: 'Ruling on trade 2' })).toContain(
    'A party is a Public Customer',
  );
  await terminal.press('Apply 2 corrections');
  await page.getByText('1 trade adjusted and 1 trade nullified.').waitFor();

  await host.send({ type: 'appeal', by: 'BRB1', trade: 1 });
  await terminal.press('Trade 1');
  await terminal.submit('Record the decision', {
    "The panel's decision on the appeal of BRB": 'Overturn it',
  });
  await textOf(terminal.dialog('Trade 1')).toMatch(/at 1\.40[^]*decision is final/);
});
