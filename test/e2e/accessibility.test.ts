import { expect } from 'vitest';
import { loadAxe, violations } from './support/axe.ts';
import { CALL, countOf, order, quote, rowsOf, test, textOf } from './support/fixtures.ts';

// It takes about ten seconds of processor time, which a busy machine stretches past the usual limit.
const PATIENT = { timeout: 180_000 };

test('passes axe-core on every screen and tab, in both themes', PATIENT, async ({ terminal, host }) => {
  const { page } = terminal;
  const found = [];
  const checked = [];
  async function check(place, within = 'main') {
    await page.waitForFunction(() => !globalThis.document.querySelector('[aria-busy=true]'));
    found.push(...(await violations(page, within)).map((line) => `${place}, ${line}`));
    checked.push(place);
  }

  await host.send(quote('MMA1', '10@1.00', '10@1.20'), order('MMA1', { buy: 1, price: '0.90' }));
  await host.send(order('BRA1', { buy: 2, price: '1.20' }));
  await host.call('clock', { paused: true });
  await terminal.fill(terminal.ticket, { Series: CALL });
  await terminal.actAs('MMA1');
  await loadAxe(page);
  await check('The whole page', 'html');
  // Plain selectors and dispatched clicks, as forty real ones would take as long as the checks.
  for (const screen of await page.locator('nav button').allInnerTexts()) {
    await page.locator(`nav button:text-is("${screen}")`).dispatchEvent('click');
    await check(screen);
    for (const tab of await page.locator('[role=tab][aria-selected=false]').allInnerTexts()) {
      await page.locator(`[role=tab]:text-is("${tab}")`).dispatchEvent('click');
      await check(`${screen}, ${tab}`, `section[aria-label="${tab}"]:has([role=tablist])`);
    }
  }
  for (const keys of ['Control+k', 'F1', 'Alt+k']) {
    await page.keyboard.press(keys);
    await check(keys, 'dialog');
    await page.keyboard.press('Escape');
  }

  expect(found).toEqual([]);
  expect(checked).toEqual(expect.arrayContaining(['Quotes, Elections', 'Floor, FLEX']));
});

test('sends an order and pulls the Kill Switch by keyboard alone', async ({ terminal }) => {
  const { page } = terminal;
  const { keyboard } = page;
  await keyboard.press('Control+k');
  await keyboard.type('xyz 2026-03-20 50 c');
  await textOf(page.getByRole('option', { selected: true }).last()).toContain(CALL);
  await keyboard.press('Enter');
  await countOf(page.getByRole('dialog')).toBe(0);
  await keyboard.type('7');
  await keyboard.press('Tab');
  await keyboard.type('1.05');
  await keyboard.press('Enter');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '7', Price: '1.05', Status: 'Open' }]);

  await keyboard.press('F6');
  await countOf(page.getByRole('grid').first().and(page.locator(':focus'))).toBe(1);
  await keyboard.press('Shift+F6');
  await countOf(terminal.ticket.locator(':focus')).toBe(1);

  await keyboard.press('Alt+k');
  await textOf(terminal.dialog('Kill Switch')).toContain('cancels 1 open order');
  await keyboard.press('Enter');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled' }]);
});
