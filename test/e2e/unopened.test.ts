import { copyFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { startOutcry } from '../main/support/cli.ts';
import { tempPath } from '../main/support/temp.ts';
import { order, rowsOf, test, textOf } from './support/fixtures.ts';

test('a damaged last workspace is restored from the page', async ({ terminal, host }) => {
  await host.send(order('BRA1', { buy: 7, price: '1.00' }));
  await terminal.show('Operations', 'Workspace');
  const name = terminal.form('Back up').getByLabel('File');
  await expect.poll(() => name.inputValue()).toMatch(/-backup-\d{4}-\d\d-\d\d$/);
  const backup = join(host.folder, `${await name.inputValue()}.outcry`);
  await terminal.submit('Back up', {});
  await textOf(terminal.messages).toContain(backup);

  const last = tempPath('demo.outcry');
  writeFileSync(last, 'not a database'.repeat(100));
  copyFileSync(backup, join(dirname(last), 'friday.outcry'));
  const second = startOutcry(['serve', '--port', '0', '--json'], { OUTCRY_HOME: dirname(last) });
  await terminal.page.goto(JSON.parse(await second.nextLine()).url);
  await textOf(terminal.page.getByRole('alert')).toContain('demo.outcry is not an Outcry workspace');
  expect(await terminal.page.getByRole('form').count()).toBe(3);

  await terminal.press('Restore from it…', terminal.row('Workspaces', 'friday'));
  await terminal.press('Replace demo');
  await rowsOf(terminal, 'Orders').toMatchObject([{ Qty: '7', Status: 'Open' }]);
  await textOf(terminal.messages).toContain('demo-replaced-');
});
