import { app, dialog, Menu } from 'electron';
import { startHost } from '../host/start.ts';
import { messageOf } from '../input-error.ts';
import { offerFileDialogs } from './file-dialogs.ts';
import { EXIT_REPORTED, launchOptions } from './launch-options.ts';
import { openWindow } from './window.ts';

/** Starts the host in Electron's main process, and shows the terminal in a window. */
export async function runDesktop(): Promise<void> {
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }
  await app.whenReady();
  try {
    const { host, url } = await startHost(launchOptions());
    // Closing the workspace is synchronous, so it is done before the process ends.
    app.on('will-quit', () => host.close());
    app.on('window-all-closed', () => app.quit());

    const menus = process.platform === 'darwin' ? (['appMenu'] as const) : (['fileMenu'] as const);
    const roles = [...menus, 'editMenu', 'viewMenu', 'windowMenu'] as const;
    Menu.setApplicationMenu(Menu.buildFromTemplate(roles.map((role) => ({ role }))));

    const window = openWindow(url);
    offerFileDialogs(window, new URL(url).origin, () => host.folder);
    app.on('second-instance', () => {
      if (window.isMinimized()) window.restore();
      window.focus();
    });
  } catch (error) {
    dialog.showErrorBox('Outcry cannot start', messageOf(error));
    app.exit(EXIT_REPORTED);
  }
}
