import { expect } from 'vitest';
import { countOf, test, textOf } from './support/fixtures.ts';

const guideOf = ({ page }) => page.getByRole('complementary', { name: 'Guide' });
const screenOf = ({ page }) => textOf(page.locator('[aria-current=page]'));
const actingOf = ({ page }) => page.getByLabel('Acting as').inputValue();

async function command(terminal, text, label) {
  await terminal.page.keyboard.press('Control+k');
  await terminal.page.keyboard.type(text);
  await textOf(terminal.dialog('Commands').getByRole('option', { selected: true })).toContain(label);
  await terminal.page.keyboard.press('Enter');
  await countOf(terminal.dialog('Commands')).toBe(0);
}

test('guides each role once, and again from Help', async ({ terminal, host }) => {
  const guide = guideOf(terminal);
  for (const [role, user, screens] of [
    ['Floor broker', 'FLR1', ['Trade', 'Strategies', 'Floor', 'Floor']],
    ['Market Maker', 'LMM1', ['Quotes', 'Quotes', 'Threshold lab', 'Drills']],
    ['Risk officer', 'BRA1', ['Risk', 'Drills', 'Operations', 'Journal']],
  ]) {
    await terminal.press(role, guide);
    for (const [index, screen] of screens.entries()) {
      await guide.getByRole('listitem').nth(index).click();
      await screenOf(terminal).toBe(screen);
    }
    expect(await actingOf(terminal)).toBe(user);
  }

  await terminal.page.reload();
  await screenOf(terminal).toBe('Journal');
  expect(await guide.count()).toBe(0);
  await host.call('newWorkspace', { path: 'guided-mrx', setup: 'practice', venue: 'mrx' });
  await textOf(terminal.page.getByRole('navigation')).toContain('Staging');
  await terminal.page.keyboard.press('F1');
  await terminal.press('Show the guide');
  await terminal.press('Broker', guide);
  await textOf(guide).toContain('4. Start an auction');
  await terminal.press('Hide the guide');
  await countOf(guide).toBe(0);
});

test('runs commands from the palette, and lists the keys in force', async ({ terminal }) => {
  const { page } = terminal;
  await terminal.ticket.getByLabel('Series', { exact: true }).press('?');
  expect(await page.getByRole('dialog').count()).toBe(0);

  await command(terminal, 'act mma1', 'Act as MMA1');
  await expect.poll(() => actingOf(terminal)).toBe('MMA1');
  await command(terminal, 'entry op', 'Operations › Re-entry');
  await textOf(page.getByRole('tab', { selected: true })).toBe('Re-entry');
  await command(terminal, 'journal', 'Alt+8');
  await page.keyboard.press('?');
  await textOf(terminal.dialog('Help')).toMatch(/Search the Journal\s+Alt\+Q/);
  await textOf(terminal.dialog('Help')).not.toContain('Mass cancel');
  await page.keyboard.press('Escape');

  await command(terminal, 'kill', 'Kill Switch');
  await countOf(terminal.dialog('Kill Switch')).toBe(1);
});

test('a dialog that is opened straight after Escape stays open', async ({ terminal }) => {
  await terminal.page.keyboard.press('F1');
  await terminal.dialog('Help').evaluate(async (dialog) => {
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    dialog.requestClose();
    await Promise.resolve();
    const keys = { key: 'k', code: 'KeyK', ctrlKey: true, bubbles: true };
    globalThis.document.body.dispatchEvent(new globalThis.KeyboardEvent('keydown', keys));
    await closed;
  });
  await countOf(terminal.dialog('Help')).toBe(0);
  expect(await terminal.dialog('Commands').count()).toBe(1);
});
