import { expect } from 'vitest';
import { countOf, test } from './support/fixtures.ts';

/** Playwright types as a US keyboard does, so other keyboards' events are made by hand. */
const isTaken = (locator, press) =>
  locator.evaluate(
    (element, press) =>
      !element.dispatchEvent(new KeyboardEvent('keydown', { ...press, bubbles: true, cancelable: true })),
    press,
  );

test('the release of Alt is kept from the menu bar after a shortcut, and only then', async ({ terminal }) => {
  const { page } = terminal;
  await page.evaluate(() => {
    globalThis.kept = [];
    addEventListener('keyup', (event) => event.key === 'Alt' && globalThis.kept.push(event.defaultPrevented));
  });
  await page.keyboard.down('Alt');
  await page.keyboard.down('k');
  await countOf(terminal.dialog('Kill Switch')).toBe(1);
  await page.keyboard.up('Alt');
  await page.keyboard.up('k');
  await page.keyboard.press('Alt');
  expect(await page.evaluate(() => globalThis.kept)).toEqual([true, false]);
});

test('AltGr, and Alt with a code on the number pad, type in a field', async ({ terminal }) => {
  const field = terminal.ticket.getByLabel('Series', { exact: true });
  expect(await isTaken(field, { altKey: true, key: '2', code: 'Numpad2' })).toBe(false);
  expect(await isTaken(field, { altKey: true, ctrlKey: true, key: '{', code: 'Digit7' })).toBe(false);
  expect(await isTaken(field, { altKey: true, key: '2', code: 'Digit2' })).toBe(true);
});

test('on a Mac, Option types in a field, except for the Kill Switch', async ({ terminal }) => {
  const { page } = terminal;
  await page.addInitScript(() => Object.defineProperty(navigator, 'userAgent', { value: 'Macintosh' }));
  await page.reload();
  const field = terminal.ticket.getByLabel('Series', { exact: true });
  for (const [key, code] of [
    ['#', 'Digit3'],
    ['@', 'KeyG'],
    ['Dead', 'KeyU'],
    ['ß', 'KeyS'],
  ]) {
    expect(await isTaken(field, { altKey: true, key, code }), key).toBe(false);
  }
  await isTaken(field, { altKey: true, key: '˚', code: 'KeyK' });
  await countOf(terminal.dialog('Kill Switch')).toBe(1);
  await page.keyboard.press('Escape');

  await isTaken(field, { altKey: true, ctrlKey: true, key: '3', code: 'Digit3' });
  await countOf(terminal.ticket).toBe(0);
  await isTaken(page.locator('body'), { altKey: true, key: '¡', code: 'Digit1' });
  await countOf(terminal.ticket).toBe(1);
});
