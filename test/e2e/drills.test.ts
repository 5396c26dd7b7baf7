import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { countOf, order, test, textOf } from './support/fixtures.ts';

test('a drill is watched and its report saved, and a bad file is explained', async ({ terminal }) => {
  const { page } = terminal;
  await terminal.show('Drills');
  await page.getByLabel('Rapid Fire sweep').check();
  await terminal.press('Watch');
  await terminal.press('Next step');
  await textOf(terminal.panel('Timeline')).toContain('MMA1 set Rapid Fire in XYZ');
  await terminal.press('Run to the end');
  await textOf(terminal.panel('Report')).toContain('after 60 contracts');

  const [download] = await Promise.all([page.waitForEvent('download'), terminal.press('Save report')]);
  expect(download.suggestedFilename()).toBe('rapid-fire-sweep-report.html');
  expect(readFileSync(await download.path(), 'utf8')).toContain('Rapid Fire (Volume) in XYZ');

  const buffer = Buffer.from('steps:\n  - wait: soon\n');
  await page.getByLabel('Drill file').setInputFiles({ name: 'mine.yaml', mimeType: 'text/yaml', buffer });
  await textOf(page.getByRole('alert')).toContain('mine.yaml:2:');
});

test('the Kill Switch drill is played on the real screens', async ({ terminal, host }) => {
  const { page } = terminal;
  const banner = terminal.panel('Hands-on drill');
  await host.call('command', order('BRA1', { buy: 1, price: '1.00' }));
  await terminal.actAs('MMB1');
  await terminal.show('Drills');
  await terminal.press('Play hands-on');

  await banner.getByText('Your turn, as BRA1').waitFor();
  await page.keyboard.press('Alt+k');
  await terminal.press('Pull the Kill Switch');
  await banner.getByText('Your turn, as Market Operations').waitFor();
  await terminal.show('Operations', 'Re-entry');
  await terminal.press('Re-enable BRA1');
  await terminal.press('End and see the report');

  await textOf(terminal.panel('Report')).toMatch(
    /Reacted in[^]*Reacted in[^]*Still live afterwards: 1 order for 10/,
  );
  await countOf(banner).toBe(0);
  expect(await page.getByLabel('Acting as').inputValue()).toBe('MMB1');
  expect(await host.query('orders', { openOnly: true })).toHaveLength(1);
});
