import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { test, textOf } from './support/fixtures.ts';

test('a firm is exported, edited, previewed and imported', async ({ terminal, host }) => {
  const { page } = terminal;
  const choose = (text) =>
    page
      .getByLabel("Firm's file")
      .setInputFiles({ name: 'bra.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
  await terminal.show('Clearing', 'Set-up file');
  const [download] = await Promise.all([page.waitForEvent('download'), terminal.press('Export')]);
  expect(download.suggestedFilename()).toBe('BRA-set-up.yaml');
  const exported = readFileSync(await download.path(), 'utf8');

  await choose(`${exported}ports: {fix: many}\n`);
  await textOf(page.getByRole('alert')).toContain(`bra.yaml:${exported.split('\n').length}:`);

  await choose(`${exported}restrict: [{occ: 0101, authorize: [BRB]}]\n`);
  await textOf(page.getByRole('table', { name: 'Changes' })).toMatch(
    /Open to any member.*BRB authorized.*2026-05-31/s,
  );
  await terminal.press('Apply 1 change');
  await page.getByText('Applied 1 change to BRA').waitFor();
  expect(JSON.stringify(await host.call('exportFirm', { firm: 'BRA' }))).toContain('authorize: [BRB]');
});
