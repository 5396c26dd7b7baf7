/** Keeps the exchange and its page running while the application is open. */
import { app, dialog, powerSaveBlocker, type BrowserWindow } from 'electron';
import { formatInstant } from '../../../engine/index.ts';
import type { Host } from '../../host/host.ts';
import { loggedOnClients } from './live-interest.ts';

/** A page that crashes again this soon would probably crash at every reload. */
const CRASH_LOOP_MS = 30_000;

/**
 * App Nap delays a hidden application's timers, which would end auctions late and miss clients' heartbeats.
 * Electron's blocker also keeps the machine from sleeping when idle, so it is held only while something can trade.
 */
export function stayAwakeWhileTrading(host: Host): void {
  let blocker: number | undefined;
  const hold = (isWanted: boolean): void => {
    if (isWanted) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  };
  const review = (): void => {
    const { clock, failure } = host.workspace.sequencer;
    hold(failure === undefined && (!clock.paused || loggedOnClients(host) > 0));
  };
  host.on('changed', review).on('opened', review).on('failed', review);
  review();
}

/** The exchange runs in the main process, so it trades on through a crash, and the user needs the Kill Switch back. */
export function reloadAfterCrash(host: Host, window: BrowserWindow): void {
  let lastCrashAt = -Infinity;
  const recover = async (reason: string): Promise<void> => {
    const isLooping = performance.now() - lastCrashAt < CRASH_LOOP_MS;
    lastCrashAt = performance.now();
    if (isLooping) {
      // A page that never loaded has left the window hidden.
      window.show();
      const { response } = await dialog.showMessageBox(window, {
        type: 'error',
        message: `The terminal's page keeps stopping (${reason}).`,
        detail:
          'The exchange is still running. If reloading does not help, quit and use "outcry serve" with a browser.',
        buttons: ['Reload', 'Quit'],
        cancelId: 0,
        noLink: true,
      });
      if (response === 1) {
        app.quit();
        return;
      }
    }
    if (window.isDestroyed()) return;
    host.tell({
      // The notice includes the time, so that it differs from an earlier one that the user has dismissed.
      title: `The page stopped and was reloaded at ${formatInstant(host.workspace.sequencer.clock.now()).slice(11, 19)}.`,
      text: 'The exchange kept running. Check Orders before you send again what you were entering.',
    });
    window.webContents.reload();
  };
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    // Reloading from inside this event has crashed the main process in several releases of Electron.
    setImmediate(() => {
      if (!window.isDestroyed()) void recover(reason);
    });
  });
}
