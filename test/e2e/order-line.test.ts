import { expect } from 'vitest';
import { CALL, countOf, quote, test, textOf } from './support/fixtures.ts';

async function open(terminal) {
  await terminal.actAs('FLR1');
  await terminal.page.keyboard.press('Alt+L');
  const dialog = terminal.dialog('Order line');
  return { dialog, keyboard: terminal.page.keyboard, status: dialog.getByRole('status') };
}

const ticketsOf = (host) =>
  host.call('query', { view: 'tickets', params: { user: 'FLR1', basket: 'My tickets' } });

test('completes, reads back, stages and sends by keyboard', async ({ host, terminal }) => {
  await host.send(quote('MMA1', '10@1.00', '10@1.20'));
  const { dialog, keyboard, status } = await open(terminal);
  await keyboard.type('buy 4 xy');
  await keyboard.press('Tab');
  await keyboard.type('m');
  await keyboard.press('Tab');
  await textOf(dialog.getByRole('listbox')).toMatch(/45\s+50\s+55/);
  await keyboard.type('50c 1.05 nh');
  await textOf(dialog).toMatch(
    /Buy 4 XYZ Mar 20, 2026 50 calls at 1.05 · Not Held\s+Bid 1.00, offer 1.20. The exchange would accept it/,
  );
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await keyboard.type('b 3 xyz mar 50c 1.20');
  await keyboard.press('Control+Enter');
  await textOf(status).toContain('Sent ticket 2 live');
  expect(await ticketsOf(host)).toMatchObject([
    { state: 'staged', note: 'Not Held', terms: { series: CALL, qty: 4 } },
    { state: 'released', outcome: { status: 'filled' } },
  ]);
});

test('a paste becomes rows, and an unclear one is mended in place', async ({ host, terminal }) => {
  const { dialog, keyboard, status } = await open(terminal);
  const lines = Array.from({ length: 17 }, (_, at) => `sell ${at + 1} XYZ Apr 45/50 ps @ 1.60`);
  lines.unshift(
    'buy 1000 XYZ Apr 50c 3.28 vs 49.87 55d',
    'buy 10 XYZ Mar 50 @1.20',
    'sell 15 XYZ Apr 40/45/55/60 iron condor 0.85 gu 9999',
  );
  await dialog.getByLabel('Order', { exact: true }).evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, lines.join('\r\n'));
  await countOf(dialog.getByRole('listitem')).toBe(20);
  await textOf(dialog).toMatch(/1 unclear[^]*Sell 55,000 XYZ shares at 49.87[^]*Call or put\?/);
  await countOf(dialog.getByText('Bid')).toBe(19);
  await keyboard.press('Enter');
  await textOf(status).toContain('Staged 19 tickets');
  await keyboard.press('End');
  await keyboard.type(' put');
  await keyboard.press('Enter');
  await textOf(status).toContain('Staged ticket 20 in "My tickets": buy 10 XYZ 2026-03-20 50 P at 1.20');
  expect(await ticketsOf(host)).toHaveLength(20);
});

test('the ticket and the Import tab read the same shorthand', async ({ host, terminal }) => {
  await terminal.actAs('FLR1');
  await terminal.fill(terminal.ticket, { Series: 'xyz mar 50 c', Quantity: '2k', 'Limit price': '1.05' });
  await terminal.press('Stage', terminal.ticket);
  await textOf(terminal.messages).toContain('Nothing was sent');
  expect(await ticketsOf(host)).toMatchObject([{ terms: { series: CALL, qty: 2000 } }]);

  await terminal.show('Floor', 'Import');
  const buffer = Buffer.from('pay 1.15 for 2,500 XYZ Mar26 50 calls\nbuy 10 XYZ Mar 50 @1.20\n');
  await terminal.page
    .getByLabel('File to import')
    .setInputFiles({ name: 'calls.txt', mimeType: 'text/plain', buffer });
  await textOf(terminal.page.getByRole('main')).toContain('Call or put?');
  await terminal.press('Stage 1 ticket');
  await textOf(terminal.messages).toContain('Staged 1 ticket from calls.txt');
});
