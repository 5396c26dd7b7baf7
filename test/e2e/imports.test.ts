import { rowsOf, test, textOf } from './support/fixtures.ts';

test('a basket is mapped and staged, and an expired chain gets a workspace of its day', async ({
  terminal,
}) => {
  const { page } = terminal;
  const choose = (name, text) =>
    page
      .getByLabel('File to import')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await terminal.actAs('FLR1');
  await terminal.show('Floor', 'Import');

  await choose(
    'morning.csv',
    'Side;Lots;Option;Price\nBuy;7;XYZ 2026-03-20 50 C;1,15\nSell;2;XYZ 2026-03-20 50 P;',
  );
  await page.getByLabel('Meaning of Lots').selectOption({ label: 'Quantity' });
  await rowsOf(terminal, 'Preview').toEqual([
    { Side: 'Buy', Quantity: '7', Option: 'XYZ 2026-03-20 50 C', Price: '1.15', Basket: 'morning' },
  ]);
  await textOf(page.getByRole('list', { name: 'Problems' })).toContain('Line 3: The price is missing');
  await terminal.press('Stage 1 ticket');

  // "morning" is neither the basket last shown nor the newest.
  for (const [name, qty] of [
    ['later.csv', 1],
    ['morning.csv', 3],
  ]) {
    await terminal.press('Show staged tickets');
    await terminal.show('Floor', 'Import');
    await choose(name, `Side,Qty,Option,Price\nBuy,${qty},XYZ 2026-03-20 50 C,1`);
    await terminal.press('Stage 1 ticket');
  }
  await terminal.press('Show staged tickets');
  await rowsOf(terminal, 'Staged tickets').toMatchObject([{ Ticket: '1' }, { Ticket: '3' }]);
  await terminal.show('Floor', 'Import');

  await choose('old.csv', 'As of 2021-05-04\nOption,Bid,Ask\nOLD210521C00020000,1.00,1.10');
  await terminal.press('Import into a new workspace dated 2021-05-04');
  await textOf(terminal.messages).toContain('Listed 1 series from old.csv.');
});

test('a long file can be cancelled while it is read', async ({ terminal }) => {
  const { page } = terminal;
  await terminal.show('Floor', 'Import');
  const rows = Array.from({ length: 49_000 }, (_, at) => `BIG 2026-03-20 ${at + 1} C,1.00,1.10`);
  const buffer = Buffer.from(['Option,Bid,Ask', ...rows].join('\n'));
  await page.getByLabel('File to import').setInputFiles({ name: 'long.csv', mimeType: 'text/csv', buffer });
  await terminal.press('Cancel');
  await textOf(page.getByRole('main')).toContain('Drop a basket of orders');
});
