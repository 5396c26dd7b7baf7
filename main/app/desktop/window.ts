import { join } from 'node:path';
import { BrowserWindow } from 'electron';
import { packageRoot } from '../../files/package-root.ts';
import { limitPermissions } from './confinement.ts';

export function openWindow(url: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Outcry',
    icon: join(packageRoot(), 'build', 'icon.png'),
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
      spellcheck: false,
    },
  });
  const { session } = window.webContents;
  limitPermissions(session);
  // It would download dictionaries, and Outcry works offline.
  session.setSpellCheckerEnabled(false);
  window.once('ready-to-show', () => window.show());
  // A failed load still shows the window, whose View menu can reload it.
  window.loadURL(url).catch(() => window.show());
  return window;
}

export function bringToFront(window: BrowserWindow): void {
  // It is gone while the listeners are closing.
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
