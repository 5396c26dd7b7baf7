import { expect } from 'vitest';
import { CALL, countOf, noteOn, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

test('pulls the Kill Switch by shortcut with one confirmation, then re-enters', async ({
  terminal,
  host,
}) => {
  const { page } = terminal;
  await host.send(order('BRA1', { buy: 1, price: '1.00' }), order('BRA2', { buy: 2, price: '1.00' }));
  await terminal.fill(terminal.ticket, { Series: CALL, 'Limit price': '1.00' });
  await page.keyboard.press('Alt+k');
  await textOf(terminal.dialog('Kill Switch')).toMatch(/cancels 1 open order of BRA1 .*Quotes stay/);
  await page.keyboard.press('Enter');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled' }]);
  await countOf(page.getByRole('dialog')).toBe(0);
  await textOf(terminal.ticket).toContain("The Kill Switch blocks BRA1's orders");
  expect(await host.query('orders', { openOnly: true })).toMatchObject([{ order: { by: 'BRA2' } }]);

  await terminal.press('Notices: 1 new');
  await textOf(terminal.dialog('Notices')).toContain('Kill Switch processed for BRA1');
  await page.keyboard.press('Escape');

  await terminal.press('Locked out: BRA1 (Kill Switch)');
  await terminal.press('Re-enable BRA1');
  await rowsOf(terminal, 'Lock-outs').toEqual([]);
  await page.keyboard.press('Alt+1');
  await terminal.sendButton.click();
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Open' }, { Status: 'Cancelled' }]);
});

test('pulls the Kill Switch for a whole firm, and leaves its quotes', async ({ terminal, host }) => {
  await host.send(quote('MMA1', '10@1.00', '10@1.20'), order('MMA2', { buy: 1, price: '0.90' }));
  await terminal.actAs('Market Operations');
  await terminal.press('Kill Switch');
  await terminal.submit('Pull the Kill Switch', { 'Requested by': 'MMA1', 'Every user of MMA': true });
  await rowsOf(terminal, 'Orders').toMatchObject([{ User: 'MMA2', Status: 'Cancelled' }]);
  expect((await host.query('series', { series: CALL })).bid).toEqual({ size: 10, price: 10_000 });

  await terminal.press('Locked out: MMA1, MMA2 (Kill Switch)');
  await terminal.press('All of MMA', terminal.row('Lock-outs', 'MMA2'));
  await rowsOf(terminal, 'Lock-outs').toEqual([]);
});

test('pauses, speeds up and jumps the clock', async ({ terminal, host }) => {
  const clock = terminal.page.getByRole('timer');
  await host.send(order('BRA1', { buy: 1, price: '1.00' }));
  await terminal.press('Pause clock');
  await terminal.fill(terminal.page, { 'Clock speed': '10×' });
  await expect
    .poll(async () => (await host.query('status')).clock)
    .toMatchObject({ paused: true, speed: 10 });

  await terminal.press('Jump…');
  await terminal.submit('Jump', { 'New York time': '09:00' });
  await noteOn(terminal, terminal.form('Jump'), 'New York time').toContain('never runs backwards');
  await terminal.submit('Jump', { 'New York time': '16:30' });
  await textOf(clock).toMatch(/2026-03-02\s+16:30:00\s+ET\s+Closed/);
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Expired' }]);

  await terminal.press('Jump…');
  await terminal.press('Next opening, 03-03 09:30');
  await textOf(clock).toMatch(/2026-03-03\s+09:30:00\s+ET\s+Open/);
  await terminal.press('Resume clock');
  await textOf(clock).not.toContain('09:30:00');
});

test('keeps the acting user, theme, panes and orders over a reload', async ({ terminal, host }) => {
  const { page } = terminal;
  const ticketWidth = async () => Math.round((await terminal.ticket.boundingBox()).width);
  await host.send(order('BRB1', { buy: 7, price: '1.00' }));
  await terminal.actAs('BRB1');
  await terminal.press('Light theme');
  const usual = await ticketWidth();
  await page.getByRole('separator', { name: 'Desk and ticket' }).dragTo(terminal.panel('Depth'));
  const dragged = await ticketWidth();
  expect(dragged).toBeGreaterThan(usual);

  await page.reload();
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '7' }]);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('light');
  expect(await ticketWidth()).toBe(dragged);
});

test('finds the same orders after the host is killed, and sends nothing twice', async ({
  terminal,
  host,
  workspace,
}) => {
  const body = terminal.page.locator('body');
  await host.send(order('BRB1', { sell: 2, price: '1.00' }));
  await terminal.sendOrder({ Series: CALL, Quantity: '5', 'Limit price': '1.00' });
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Partly filled' }]);
  const before = await terminal.rows('Orders');

  await host.kill();
  await textOf(body).toContain('what you see may be out of date');
  await terminal.sendButton.click();
  await textOf(terminal.ticket).toContain('nothing was sent');
  await host.start({ name: workspace });
  await textOf(body).not.toContain('what you see may be out of date');
  await rowsOf(terminal, 'Orders').toEqual(before);

  await host.send(order('BRB1', { sell: 3, price: '1.00' }));
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Filled' }]);
  // The browser itself logs each attempt to reconnect.
  terminal.errors = terminal.errors.filter((text) => !text.startsWith('WebSocket connection'));
});

test('says so when trading has stopped', async ({ terminal }) => {
  const { page } = terminal;
  await page.routeWebSocket(/./, (socket) => {
    const failing = (text) => text.replace('"lockOuts":', '"failure":"The disk is full.","lockOuts":');
    socket.connectToServer().onMessage((text) => socket.send(failing(text)));
  });
  await page.reload();
  await textOf(page.getByRole('alert')).toBe('Trading has stopped. The disk is full. Go to Workspace');
});

test('says where to go when the token is wrong', async ({ terminal, host }) => {
  await terminal.page.goto(host.url.replace(host.token, 'stale'));
  await textOf(terminal.page.locator('body')).toContain('Open the address that Outcry printed');
});
