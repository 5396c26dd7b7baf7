import { extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type DownloadItem } from 'electron';

function askWhereToSave(item: DownloadItem): void {
  const name = item.getFilename();
  const extension = extname(name).slice(1);
  item.setSaveDialogOptions({
    title: `Save ${name}`,
    defaultPath: join(app.getPath('downloads'), name),
    // Without a filter, Windows drops the extension of a file that the user renames.
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
  });
}

/** Saves the exports and reports that the page makes, and nothing else. */
export function offerDownloads(window: BrowserWindow, origin: string): void {
  window.webContents.session.on('will-download', (event, item) => {
    if (!item.getURL().startsWith(`blob:${origin}/`)) {
      event.preventDefault();
      return;
    }
    askWhereToSave(item);
    // Electron has no download bar to show a failure.
    item.once('done', (_event, state) => {
      if (state !== 'interrupted' || window.isDestroyed()) return;
      // Not an error box, which would stop the exchange until it was dismissed.
      void dialog.showMessageBox(window, {
        type: 'error',
        message: `${item.getSavePath() || item.getFilename()} could not be saved.`,
        detail: 'Check that the disk has room and that you may write to the folder, then try again.',
      });
    });
  });
}
