/** The native dialogs that choose a workspace file and save a download. */
import { dirname, extname, join } from 'node:path';
import { app, dialog, ipcMain, type BrowserWindow, type DownloadItem } from 'electron';
import { CHOOSE_FILE_CHANNEL, FILE_PURPOSES, type FilePurpose } from '../../../api/index.ts';
import { datedPath } from '../../host/backups.ts';

const TITLES: Readonly<Record<FilePurpose, string>> = {
  new: 'New workspace',
  open: 'Open a workspace',
  backUp: 'Back up the workspace',
  restore: 'Choose the backup to restore',
};
const filters = [{ name: 'Outcry workspace', extensions: ['outcry'] }];

async function choose(
  window: BrowserWindow,
  purpose: FilePurpose,
  workspace: string,
): Promise<string | null> {
  const [title, folder] = [TITLES[purpose], dirname(workspace)];
  if (purpose === 'open' || purpose === 'restore') {
    const options = { title, defaultPath: folder, filters };
    const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
    return filePaths[0] ?? null;
  }
  const defaultPath = purpose === 'new' ? join(folder, 'workspace.outcry') : datedPath(workspace, 'backup');
  const { canceled, filePath } = await dialog.showSaveDialog(window, { title, defaultPath, filters });
  return canceled ? null : filePath;
}

/** Answers the preload's one request, and only from the terminal's own page. */
export function offerFileDialogs(window: BrowserWindow, origin: string, workspace: () => string): void {
  ipcMain.handle(CHOOSE_FILE_CHANNEL, (event, asked: unknown) => {
    const purpose = FILE_PURPOSES.find((each) => each === asked);
    const frame = event.senderFrame;
    const isTerminal = frame === window.webContents.mainFrame && frame.origin === origin;
    return purpose && isTerminal ? choose(window, purpose, workspace()) : null;
  });
}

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
