import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { packageRoot } from '../package-root.ts';

export function openWindow(url: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Outcry',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 680,
    show: false,
    autoHideMenuBar: true,
    webPreferences: {
      preload: join(packageRoot(), 'out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // A minimized terminal must stay as current as a visible one.
      backgroundThrottling: false,
      // It would download dictionaries, and Outcry works offline.
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  window.once('ready-to-show', () => window.show());
  // A failed load still shows the window, whose View menu can reload it.
  window.loadURL(url).catch(() => window.show());
  return window;
}
