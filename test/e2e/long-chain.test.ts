import { quote, test, textOf } from './support/fixtures.ts';

test('a long chain is priced at the money, and wherever it is scrolled to', async ({ terminal, host }) => {
  const strikes = Array.from({ length: 300 }, (_, step) => 1 + step / 2);
  await host.send(
    { type: 'listSeries', class: 'XYZ', expirations: ['2026-03-20'], strikes },
    quote('LMM1', '10@1.01', '10@1.11'),
    { ...quote('LMM1', '10@0.02', '10@0.07'), series: 'XYZ 2026-03-20 150.5 C' },
  );
  await terminal.fill(terminal.ticket, { Series: 'XYZ 2026-03-20 50 C' });
  await textOf(terminal.row('Chain', '1.01')).toMatch(/1\.11.*\s50\s/s);

  const chain = terminal.page.getByRole('grid', { name: 'Chain', exact: true });
  await chain.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await textOf(terminal.row('Chain', '150.5')).toMatch(/0\.02\s+0\.07/);
});
