import { join } from 'node:path';
import { dialog, ipcMain, type BrowserWindow } from 'electron';
import { CHOOSE_FILE_CHANNEL, FILE_PURPOSES, type FilePurpose } from '../../api/index.ts';

const filters = [{ name: 'Outcry workspace', extensions: ['outcry'] }];

async function choose(window: BrowserWindow, purpose: FilePurpose, folder: string): Promise<string | null> {
  if (purpose === 'open') {
    const options = { title: 'Open a workspace', defaultPath: folder, filters };
    const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
    return filePaths[0] ?? null;
  }
  const [title, name] =
    purpose === 'new' ? ['New workspace', 'workspace'] : ['Back up the workspace', 'backup'];
  const defaultPath = join(folder, `${name}.outcry`);
  const { canceled, filePath } = await dialog.showSaveDialog(window, { title, defaultPath, filters });
  return canceled ? null : filePath;
}

/** Answers the preload's one request, and only from the terminal's own page. */
export function offerFileDialogs(window: BrowserWindow, origin: string, folder: () => string): void {
  ipcMain.handle(CHOOSE_FILE_CHANNEL, (event, asked: unknown) => {
    const purpose = FILE_PURPOSES.find((each) => each === asked);
    const frame = event.senderFrame;
    const isTerminal = frame === window.webContents.mainFrame && frame.origin === origin;
    return purpose && isTerminal ? choose(window, purpose, folder()) : null;
  });
}
