import { CALL, quote, test, textOf } from './support/fixtures.ts';

const SEND = 'Send to book';

async function open(host, terminal) {
  await host.send(quote('MMA1', '10@2.00', '10@2.20'));
  await terminal.page.keyboard.press('Alt+0');
  await terminal.page.getByRole('tab', { name: 'Crowd' }).click();
  await terminal.press('Act as FLR1');
  await terminal.fill(terminal.form(SEND), { Series: CALL, Quantity: '100' });
}

test('an order is divided on paper among the crowd, then handed to the book', async ({ host, terminal }) => {
  await open(host, terminal);
  await terminal.press('Ask for a market');
  await terminal.press('Buy from LMM1');
  await terminal.fill(terminal.panel("Crowd's market"), { 'Waives, MMB1': '8' });
  const shares = /FLR1\s+40[^]*LMM1\s+24[^]*MMA1\s+26[^]*MMB1\s+10/;
  await textOf(terminal.panel('Allocation')).toMatch(shares);
  await terminal.press(SEND);
  await textOf(terminal.panel('Outcomes')).toContain(CALL);
});
