import { CALL, countOf, quote, test, textOf } from './support/fixtures.ts';

test('one user starts an auction, and another answers it unseen', async ({ host, terminal }) => {
  const [ticket, live] = [terminal.form('Start auction'), terminal.panel('Live auctions')];
  await host.send(quote('LMM1', '10@2.00', '10@2.20'));
  await terminal.page.keyboard.press('Alt+A');
  await terminal.fill(live, { 'Pause the clock when an auction starts': "For people's auctions" });
  await terminal.fill(ticket, { Series: CALL, Quantity: '100' });
  await terminal.press('2.20', ticket);
  await terminal.submit('Start auction', { Price: '2.15' });
  await textOf(live).toMatch(/PIXL[^]*100 ms left, paused[^]*Your contra side: sell 100 at 2.15/);

  await terminal.press('Improve', live);
  await terminal.submit('Send change', { 'New price': '2.16' });
  await textOf(live).toContain('can only improve its price');

  await terminal.actAs('MMA1');
  await terminal.press('Match: sell 100 at 2.15');
  await textOf(live).toContain('Your response: sell 100 at 2.15');
  await live.getByRole('button', { name: 'Cancel' }).waitFor();
  await terminal.actAs('MMB1');
  await countOf(terminal.form('Send response')).toBe(1);
  await textOf(live).not.toContain('Your response');
  await terminal.submit('Send response', { 'Size to sell': '20', Price: '2.12' });
  await terminal.press('Change', live);
  await terminal.submit('Send change', { 'New price': '2.10' });
  await textOf(live).toContain('Your response: sell 20 at 2.10');

  await terminal.press('Let the auction finish');
  await textOf(terminal.panel('Who got what')).toMatch(
    /0.01 better than 2.15[^]*0.06 better than 2.20[^]*MMB1, response\s+20 at 2.10[^]*BRA1, contra side[^]*MMA1, response/,
  );
  await textOf(live).toContain('No auction is running');
});

test('a QCC with Stock on MRX takes an allowance and several contra orders', async ({
  host,
  terminal,
  workspace,
}) => {
  await host.call('newWorkspace', { path: `${workspace}-mrx`, setup: 'practice', venue: 'mrx' });
  await textOf(terminal.page.getByRole('banner')).toContain('MRX');
  await host.send({ type: 'underlying', class: 'XYZ', bid: '50.00', ask: '50.02' });
  await host.send({ type: 'orderHandling', firm: 'BRA', stockBrokerage: true });
  await host.send(quote('LMM1', '10@2.00', '10@2.01'));
  await terminal.page.keyboard.press('Alt+A');
  await terminal.fill(terminal.form('Start auction'), { Series: CALL });
  await terminal.page.getByLabel('Mechanism', { exact: true }).selectOption('qcc');
  const ticket = terminal.form('Send cross');
  await terminal.press('Add a leg', ticket);
  await ticket.getByLabel('Series of leg 2').fill('XYZ');
  await ticket.getByLabel('Ratio of leg 2').fill('47');
  await terminal.press('Add a contra order', ticket);
  await terminal.submit('Send cross', {
    Quantity: '1000',
    'Net price': '-21.503',
    'Trade Value Allowance, %': '0.03',
    'Contra 1 quantity': '700',
    'Contra 2 quantity': '200',
  });
  await textOf(ticket).toContain('add up to 900');
  await terminal.submit('Send cross', { 'Contra 2 quantity': '300' });
  await textOf(terminal.panel('Who got what')).toMatch(/contra side\s+700 at[^]*contra side\s+300 at/);
});
