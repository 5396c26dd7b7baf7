import { expect } from 'vitest';
import { CALL, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

const GRID = 'Staged tickets';
const HIGHER = 'XYZ 2026-03-20 55 C';
const buy = (qty, price, more = {}) => ({ series: CALL, buy: qty, price, ...more });
const stage = (basket, ...requests) => ({
  type: 'stage',
  by: 'FLR1',
  basket,
  tickets: requests.map((request) => ({ request })),
});
const focusOf = ({ page }) => expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel));

async function keys({ page }, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

async function openDeck(terminal, rows) {
  await terminal.actAs('FLR1');
  await terminal.show('Floor', GRID);
  await rowsOf(terminal, GRID).toMatchObject(rows);
  await keys(terminal, 'Alt+d');
  await focusOf(terminal).toBe('Select ticket 1');
}

test('a ticket is edited, released, replaced, removed and cancelled by keyboard', async ({
  host,
  terminal,
}) => {
  const dialog = terminal.page.getByRole('dialog');
  await host.send(
    quote('MMA1', '10@1.00', '10@1.20'),
    stage('A', buy(15, 1.05, { giveUp: '9999' })),
    stage(
      'B',
      { legs: [`buy 1 ${CALL}`, `sell 1 ${HIGHER}`], buy: 2, price: 0.8 },
      buy(1, 1, { series: 'XYZ 2026-03-20 51.37 C' }),
    ),
    order('FLR1', { id: 'direct', buy: 3, price: 0.9 }),
  );
  await openDeck(terminal, [
    {
      Basket: 'A',
      Bid: '1.00',
      Offer: '1.20',
      'Check or outcome': expect.stringContaining('Give Up is not honoured'),
    },
    { Basket: 'B' },
    {},
    { State: 'Sent', Leaves: '3', Notes: 'Order direct' },
  ]);
  const legs = terminal.page.getByLabel('Series of ticket 2');
  expect(
    await legs.evaluate((cell) => [cell.value.split('\n').length, cell.scrollHeight - cell.clientHeight]),
  ).toEqual([2, 0]);

  await keys(terminal, 'Shift+R');
  await textOf(dialog).toMatch(
    /1 of 3 would not go through[^]*Give Up not honoured on 1 ticket[^]*Would be rejected/,
  );
  await keys(terminal, 'Escape');
  await focusOf(terminal).toBe('Select ticket 1');
  await keys(terminal, ...Array(4).fill('ArrowRight'), ...'1.20', 'Enter', 'r');
  await textOf(dialog).toMatch(/Release now: 1 ticket[^]*Buy 15 .* at 1.20[^]*Would trade/);
  await keys(terminal, 'Enter');
  await textOf(terminal.messages).toContain('1 ticket released. The Give Up is not honoured on 1 ticket.');
  await rowsOf(terminal, GRID).toMatchObject([
    { State: 'Released', Filled: '10', Leaves: '5' },
    { State: 'Staged' },
    {},
    {},
  ]);

  await keys(terminal, 'e', 'Control+a', ...'18', 'Enter');
  await rowsOf(terminal, GRID).toMatchObject([{ Qty: '18', Leaves: '8' }, {}, {}, {}]);
  await keys(terminal, 'Delete');
  await textOf(dialog).toContain('1 working order will stay live');
  await keys(terminal, 'Enter');
  await rowsOf(terminal, GRID).toMatchObject([{ Ticket: '2' }, {}, {}, { State: 'Sent', Leaves: '8' }]);
  await keys(terminal, 'End');
  await focusOf(terminal).toBe('Select order S1');
  await keys(terminal, 'x', 'Enter');
  await rowsOf(terminal, GRID).toMatchObject([{}, {}, { Notes: 'Order direct' }]);
});

test('an order typed on the deck by mistake cancels and releases nothing', async ({ host, terminal }) => {
  await host.send(stage('A', buy(1, 1), buy(2, 1)), { type: 'releaseTickets', by: 'FLR1', tickets: [1] });
  const untouched = [{ Leaves: '1' }, { State: 'Staged' }];
  await openDeck(terminal, untouched);
  await keys(terminal, ...'buy 10 XYZ mar 50 c day', 'Enter', 'Escape', ...'x ');
  await textOf(terminal.page.getByRole('dialog')).toContain('Cancel 1 working order');
  await keys(terminal, 'Escape', 'ArrowDown', ...'r ');
  await textOf(terminal.page.getByRole('dialog')).toContain('Buy 2');
  await keys(terminal, 'Escape');
  await rowsOf(terminal, GRID).toMatchObject(untouched);
});

test('the keyboard reaches rows that the host has yet to send', async ({ host, terminal }) => {
  await host.send(stage('A', ...Array(300).fill(buy(1, 1))));
  await openDeck(terminal, expect.arrayContaining([expect.objectContaining({ Ticket: '1' })]));
  await keys(terminal, 'End');
  await focusOf(terminal).toBe('Select ticket 300');
  await keys(terminal, 'PageUp');
  await focusOf(terminal).toBe('Select ticket 285');
});

test('a flipped cross loses its crowd, and goes to the crowd and back', async ({ host, terminal }) => {
  const cross = { mechanism: 'floor', crowd: [{ by: 'MMA1', size: 100 }] };
  await host.send(quote('MMA1', '10@1.00', '10@1.20'), stage('A', buy(1, 1), buy(100, 1.1, cross)));
  await openDeck(terminal, [{}, { Notes: 'Floor cross, Crowd MMA1 for 100' }]);
  await keys(terminal, 'ArrowDown', 'ArrowRight');
  await terminal.page.getByLabel('Side of ticket 2').selectOption('sell');
  await textOf(terminal.messages).toContain("no longer has the crowd's answers");
  await rowsOf(terminal, GRID).toMatchObject([{}, { Notes: 'Floor cross' }]);
  await keys(terminal, 'Escape', 'c');
  await terminal.press('Save to ticket 2');
  await focusOf(terminal).toBe('Select ticket 2');
});
