import { setTimeout } from 'node:timers/promises';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Host } from '../../host/host.ts';
import type { RunningHost } from '../start.ts';
import { lossesOnQuit } from './live-interest.ts';
import { bringToFront } from './window.ts';

/** A client that will not hang up must not keep a windowless process alive. */
const QUIT_MS = 2000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Every way of quitting closes the window first, and Electron gives up the quit if the window stays open. */
export function askBeforeQuit(host: Host, window: BrowserWindow): void {
  let state: 'trading' | 'asking' | 'confirmed' = 'trading';
  const ask = async (losses: readonly string[]): Promise<void> => {
    state = 'asking';
    // The synchronous dialog would stop the exchange until it was answered.
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Quit Outcry and stop the exchange?',
      detail: `Quitting will:\n${losses.map((loss) => `• ${loss}`).join('\n')}\n\nOther orders on the book keep their place for the next start.`,
      buttons: ['Keep trading', 'Quit'],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    state = response === 1 ? 'confirmed' : 'trading';
    if (state === 'confirmed') app.quit();
  };
  window.on('close', (event) => {
    if (state === 'confirmed') return;
    if (state === 'trading') {
      const losses = lossesOnQuit(host);
      if (losses.length === 0) return;
      // The question belongs to the window, so it would be hidden with a minimized one.
      bringToFront(window);
      void ask(losses);
    }
    event.preventDefault();
  });
}

export function stopOnQuit(running: RunningHost, window: BrowserWindow): void {
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    stopping ??= Promise.race([running.stop(), setTimeout(QUIT_MS)]).finally(() => {
      for (const signal of SIGNALS) process.off(signal, stop);
      app.exit(0);
    });
  };
  // On macOS too: nobody would expect orders to go on trading with no window to show them.
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    stop();
  });
  // Windows sends no `will-quit` at a log-off. The workspace closes before `stop` returns.
  window.on('session-end', stop);
  // Electron would treat a signal as a quit, and put the question to a user who may not be there.
  for (const signal of SIGNALS) process.on(signal, stop);
}
