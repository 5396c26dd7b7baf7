import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { messageOf } from '../../files/input-error.ts';
import { startHost, type RunningHost } from '../start.ts';
import { confine } from './confinement.ts';
import { offerDownloads, offerFileDialogs } from './file-dialogs.ts';
import { EXIT_ALREADY_OPEN, EXIT_REPORTED, launchOptions } from './launch-options.ts';
import { askBeforeQuit, stopOnQuit } from './quitting.ts';
import { reloadAfterCrash, stayAwakeWhileTrading } from './staying-up.ts';
import { bringToFront, openWindow } from './window.ts';

function setMenu(): void {
  const first = process.platform === 'darwin' ? 'appMenu' : 'fileMenu';
  const roles = [first, 'editMenu', 'viewMenu', 'windowMenu'] as const;
  Menu.setApplicationMenu(Menu.buildFromTemplate(roles.map((role) => ({ role }))));
}

function showTerminal({ host, url }: RunningHost): BrowserWindow {
  const { origin } = new URL(url);
  app.on('web-contents-created', (_event, contents) => confine(contents, url));
  const window = openWindow(url);
  offerFileDialogs(window, origin, () => host.ownWorkspace.path);
  offerDownloads(window, origin);
  reloadAfterCrash(host, window);
  askBeforeQuit(host, window);
  app.on('second-instance', () => bringToFront(window));
  app.on('activate', () => bringToFront(window));
  return window;
}

/** Starts the host in Electron's main process, and shows the terminal in a window. */
export async function runDesktop(): Promise<void> {
  if (!app.requestSingleInstanceLock()) {
    app.exit(EXIT_ALREADY_OPEN);
    return;
  }
  await app.whenReady();
  let running: RunningHost | undefined;
  try {
    running = await startHost(launchOptions());
    setMenu();
    stayAwakeWhileTrading(running.host);
    stopOnQuit(running, showTerminal(running));
  } catch (error) {
    await running?.stop();
    dialog.showErrorBox('Outcry cannot start', messageOf(error));
    app.exit(EXIT_REPORTED);
  }
}
