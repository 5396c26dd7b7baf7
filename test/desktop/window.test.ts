/** Real Electron, which `npm run test:desktop` runs and `npm test` does not. */
import { dirname, join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { desktopEnvironment } from '../../main/app/desktop/launch-options.ts';
import { CALL, rowsOf, textOf } from '../e2e/support/fixtures.ts';
import { Terminal } from '../e2e/support/terminal.ts';
import { tempPath } from '../main/support/temp.ts';
import { openWorkspace } from '../main/support/workspace.ts';

test(
  'the window takes an order, pulls the Kill Switch, and saves both when it quits',
  { timeout: 300_000 },
  async () => {
    const data = tempPath();
    const electron = await _electron.launch({
      // The package downloads its binary when it is first imported.
      executablePath: (await import('electron')).default,
      // A profile of its own keeps it clear of an open Outcry's single-instance lock.
      args: [join(import.meta.dirname, '../..'), `--user-data-dir=${join(dirname(data), 'profile')}`],
      env: { ...desktopEnvironment({ data, setup: 'practice', port: 0 }), OUTCRY_HOME: dirname(data) },
      chromiumSandbox: true,
    });
    const child = electron.process();
    onTestFinished(() => void child.kill('SIGKILL'));
    const terminal = new Terminal(await electron.firstWindow());
    const { keyboard } = terminal.page;

    await terminal.sendOrder({ Series: CALL, Quantity: '5', 'Limit price': '1.00' });
    await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Open' }]);

    // Alt is released first, which is the order that would hand the keyboard to the menu bar.
    await keyboard.down('Alt');
    await keyboard.down('k');
    await keyboard.up('Alt');
    await keyboard.up('k');
    await textOf(terminal.dialog('Kill Switch')).toContain('cancels 1 open order');
    await keyboard.press('Enter');
    await rowsOf(terminal, 'Orders').toMatchObject([{ Status: 'Cancelled' }]);
    expect(terminal.errors).toEqual([]);

    await electron.close();
    const { inspect } = openWorkspace(data).workspace.exchange;
    expect([inspect.openOrders(), inspect.lockOuts().length]).toEqual([[], 1]);
  },
);
