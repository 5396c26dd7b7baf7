import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { countOf, test, textOf } from './support/fixtures.ts';

test('a drill is compared on both venues', async ({ terminal }) => {
  await terminal.show('Drills');
  await terminal.press('Compare venues');
  const panel = terminal.panel('Venues compared');
  await textOf(panel).toContain('The outcomes differ at');
  await textOf(panel.getByRole('row', { name: /order COLLEAGUE/ }).first()).toContain('Cancelled');
  await countOf(panel.getByText('Differs', { exact: true })).toBe(0);
  await panel.getByLabel('Show what is the same too').check();
  await countOf(panel.getByText('Differs', { exact: true })).toBeGreaterThan(0);
  await terminal.press('Watch');
  await countOf(panel).toBe(0);
});

test("a new MRX workspace has MRX's words and no floor", async ({ terminal }) => {
  const { page } = terminal;
  await terminal.show('Operations', 'Workspace');
  const form = terminal.panel('New workspace');
  await form.getByLabel('File').fill(randomUUID());
  await form.getByLabel('Set-up').selectOption('practice');
  await form.getByLabel('Venue').selectOption('mrx');
  await terminal.press('Create');
  await textOf(page.getByRole('banner')).toContain('MRX');
  await textOf(page.getByLabel('Acting as')).toContain('Electronic Access Member');
  await terminal.show('Staging');
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Staged tickets', 'Import']);
});
