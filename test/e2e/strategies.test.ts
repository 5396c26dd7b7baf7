import { expect } from 'vitest';
import { countOf, rowsOf, test, textOf } from './support/fixtures.ts';

const series = (name) => `XYZ 2026-03-20 ${name}`;
const MARKETS = {
  '40 P': [0.1, 0.2],
  '45 P': [0.7, 0.8],
  '50 C': [2, 2.1],
  '55 C': [0.8, 0.9],
  '60 C': [0.15, 0.25],
};
const BUY_WRITE = [`sell 1 ${series('55 C')}`, 'buy 100 XYZ'];
const SEND = 'Send complex order';

async function open(host, terminal) {
  const quotes = Object.entries(MARKETS).map(([name, [bid, ask]]) => ({
    series: series(name),
    bid: `20@${bid}`,
    ask: `20@${ask}`,
  }));
  await host.send({ type: 'quotes', by: 'MMA1', quotes });
  await terminal.show('Strategies');
  await terminal.fill(terminal.panel('Chain'), { Class: 'XYZ' });
}

const template = (terminal, name) => terminal.page.getByLabel('Template').selectOption(name);
const title = (terminal) => textOf(terminal.panel('Strategy').getByRole('heading', { level: 3 }));

test('an iron condor is built in the chain, analysed, and filled once by a double click', async ({
  host,
  terminal,
}) => {
  await open(host, terminal);
  for (const pick of ['40 P offer 0.20', '45 P bid 0.70', '55 C bid 0.80', '60 C offer 0.25'])
    await terminal.press(series(pick));
  await title(terminal).toBe('Short iron condor XYZ 40/45/55/60 2026-03-20');
  await textOf(terminal.panel('Markets')).toContain('Can leg in.');
  await terminal.press('Derived offer 20 @ -1.05');
  await terminal.page.keyboard.type('2');
  await textOf(terminal.form(SEND)).toContain('1.05 credit. You receive at least $210.00.');
  await textOf(terminal.panel('Payoff')).toMatch(
    /gain\s+\$210\.00\s+Maximum loss\s+\$790\.00\s+Break-even\s+43\.95, 56\.05/,
  );

  await terminal.form(SEND).getByRole('button', { name: SEND }).dblclick();
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Filled', Filled: '2', Average: '-1.05' }]);
  await terminal.press('Legs');
  await terminal.show('Trade');
  await terminal.press('Legs');
  await rowsOf(terminal, 'Orders').toMatchObject([
    { Series: 'Short iron condor XYZ 40/45/55/60 2026-03-20', Notes: '1.05 credit' },
    { Side: 'Buy', Series: series('40 P'), Filled: '2', Average: '0.20' },
    { Side: 'Sell', Series: series('45 P'), Average: '0.70' },
    { Side: 'Sell', Series: series('55 C') },
    { Side: 'Buy', Series: series('60 C') },
  ]);
  await terminal.row('Orders', 'iron condor').getByText('Filled').click();
  await textOf(terminal.page.getByRole('dialog')).toContain('Bought 2 at -1.05 (1.05 credit).');
  expect(await host.query('orders', { user: 'BRA1' })).toHaveLength(1);
});

test('a buy-write rests, is replaced, fills against another member and leaves a stock position', async ({
  host,
  terminal,
}) => {
  await open(host, terminal);
  await template(terminal, 'Buy-write');
  await textOf(terminal.panel('Markets')).toContain('Cannot leg in.');
  await terminal.submit(SEND, { Quantity: '3', 'Net price': '49.11' });
  await textOf(terminal.panel('Payoff')).toMatch(/gain\s+\$1,767\.00\s+Maximum loss\s+\$14,733\.00/);
  await terminal.press('Replace');
  await terminal.submit('Replace', { 'Net price': '49.16' });
  await textOf(terminal.panel('Markets')).toContain('3 @ 49.16');

  await host.send({ type: 'order', id: 'S', by: 'BRB1', legs: BUY_WRITE, sell: 2, price: '49.16' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Partly filled', Average: '49.16' }]);
  await terminal.press('Cancel');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled', Filled: '2' }]);
  await terminal.show('Trade');
  await terminal.row('Fills', 'XYZ stock').click();
  await textOf(terminal.page.getByRole('dialog')).toContain('BRA1, a leg of order');
  await terminal.page.keyboard.press('Escape');
  await terminal.show('Trade', 'Positions');
  await rowsOf(terminal, 'Positions').toMatchObject([
    { Series: 'XYZ stock', Net: 'Long 200' },
    { Series: series('55 C'), Net: 'Short 2' },
  ]);
});

test('a strategy is reduced, shifted, flipped, checked and saved', async ({ host, terminal }) => {
  await open(host, terminal);
  for (const pick of ['50 C offer 2.10', '50 C offer 2.10', '55 C bid 0.80', '55 C bid 0.80'])
    await terminal.press(series(pick));
  await terminal.press('Reduce ratio by 2');
  await textOf(terminal.form(SEND)).toContain('2 × Bull call vertical');
  await terminal.fill(terminal.form(SEND), { 'Net price': '6' });
  await textOf(terminal.form(SEND)).toContain('Would be rejected.');
  await textOf(terminal.panel('Markets')).toContain('Allowed: -0.10 to 5.10.');
  for (const move of ['Higher strikes', 'Later', 'Flip']) await terminal.press(move);
  await title(terminal).toBe('Bear call vertical XYZ 55/60 2026-04-17');
  await terminal.press('Save…');
  await terminal.submit('Save strategy', { Name: '<b>April</b>' });
  await countOf(terminal.page.getByRole('dialog')).toBe(0);

  await template(terminal, 'Ratio');
  await textOf(terminal.panel('Payoff')).toMatch(/Maximum loss\s+Unlimited/);
  await terminal.show('Strategies', 'Saved');
  await terminal.row('Saved strategies', '<b>April</b>').click();
  await title(terminal).toBe('Bear call vertical XYZ 55/60 2026-04-17');
});

test('an exposure is answered by hand while the clock is paused', async ({ host, terminal }) => {
  await open(host, terminal);
  await host.call('clock', { paused: true });
  await template(terminal, 'Vertical');
  await title(terminal).toContain('Bull call vertical');
  await terminal.submit(SEND, { 'Net price': '1.25', Exposure: 'Exposure Only' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Exposed' }]);
  await terminal.actAs('MMB1');
  await terminal.show('Strategies', 'Exposures');
  await terminal.press('Respond…');
  await terminal.submit('Send response', { 'Net price': '1.22' });
  await rowsOf(terminal, 'Exposures').toMatchObject([{ 'Best response': '1 @ 1.22' }]);
  await host.call('clock', { paused: false });
  await terminal.show('Strategies', 'Complex orders');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Side: 'Sell', Status: 'Filled', Average: '1.22' }]);
});

test('Market Operations sets a class’s complex terms and the Rule 201 test', async ({ terminal }) => {
  await terminal.show('Operations', 'Complex orders');
  await terminal.row('Complex classes', 'XYZ').getByText('XYZ').click();
  await terminal.submit('Save class', { 'Priority at one net price': 'Pro-rata', 'Legs in a strategy': '3' });
  await terminal.press('Impose', terminal.row('Complex classes', 'XYZ'));
  await textOf(terminal.row('Complex classes', 'XYZ')).toMatch(/Pro-rata\s+3\s[^]*In force/);
});

test("the iron condor template is short when sold, and a leg's strike can be changed", async ({
  host,
  terminal,
}) => {
  await open(host, terminal);
  await template(terminal, 'Iron condor');
  await title(terminal).toContain('iron condor XYZ 40/45/55/60');
  await terminal.fill(terminal.form(SEND), { Side: 'Sell', 'Net price': '1.05' });
  await textOf(terminal.form(SEND)).toContain('1 × Short iron condor, for 1.05 credit');
  await terminal.page.getByLabel('Strike of leg 2').selectOption({ label: '50' });
  await title(terminal).toContain('40/50/55/60');
  await terminal.press('Flip');
  await textOf(terminal.form(SEND)).toContain('Selling them makes you long.');
});
