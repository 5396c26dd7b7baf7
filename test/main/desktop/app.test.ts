import { writeFileSync } from 'node:fs';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { CHOOSE_FILE_CHANNEL } from '../../../api/index.ts';
import { runDesktop } from '../../../main/desktop/app.ts';
import { desktopEnvironment } from '../../../main/desktop/launch-options.ts';
import { connect } from '../support/api-client.ts';
import { tempPath } from '../support/temp.ts';
import { openWorkspace } from '../support/workspace.ts';

const electron = await vi.hoisted(async () => {
  const { EventEmitter } = await import('node:events');
  const windows = [];
  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      session: { setPermissionRequestHandler: vi.fn() },
    });
    loadURL = vi.fn(async () => undefined);
    isMinimized = () => true;
    restore = vi.fn();
    focus = vi.fn();
    constructor(options) {
      super();
      windows.push(Object.assign(this, { options }));
    }
  }
  return {
    windows,
    BrowserWindow,
    app: Object.assign(new EventEmitter(), {
      requestSingleInstanceLock: vi.fn(),
      whenReady: async () => undefined,
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    dialog: { showErrorBox: vi.fn(), showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
    ipcMain: { handle: vi.fn() },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: vi.fn() },
    contextBridge: { exposeInMainWorld: vi.fn() },
    ipcRenderer: { invoke: vi.fn() },
  };
});
vi.mock('electron', () => electron);

beforeEach(() => {
  vi.clearAllMocks();
  electron.windows.length = 0;
  electron.app.removeAllListeners().requestSingleInstanceLock.mockReturnValue(true);
});

async function launch(data = tempPath()) {
  vi.stubEnv('OUTCRY_OPTIONS', desktopEnvironment({ data, setup: 'practice', port: 0 }).OUTCRY_OPTIONS);
  await runDesktop();
  onTestFinished(() => electron.app.emit('will-quit'));
  const [window] = electron.windows;
  return { data, window, url: window?.loadURL.mock.calls[0][0] };
}

test('a sandboxed window shows the host that runs in the main process', async () => {
  const { data, window, url } = await launch();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    backgroundThrottling: false,
  });
  expect((await (await connect(url)).query('status')).workspace.path).toBe(data);
});

test('the window goes nowhere else and is granted nothing', async () => {
  const { webContents } = (await launch()).window;
  const [preventDefault, answer] = [vi.fn(), vi.fn()];
  webContents.emit('will-navigate', { preventDefault });
  webContents.session.setPermissionRequestHandler.mock.calls[0][0](webContents, 'media', answer);
  expect([preventDefault.mock.calls.length, answer.mock.calls]).toEqual([1, [[false]]]);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

test('quitting frees the workspace', async () => {
  const { data } = await launch();
  electron.app.emit('will-quit');
  expect(openWorkspace(data).workspace.path).toBe(data);
});

test('a second instance quits and brings the first to the front', async () => {
  const { window } = await launch();
  electron.app.requestSingleInstanceLock.mockReturnValue(false);
  await runDesktop();
  electron.app.emit('second-instance');
  expect([
    electron.windows.length,
    electron.app.quit.mock.calls.length,
    window.focus.mock.calls.length,
  ]).toEqual([1, 1, 1]);
});

test('a workspace that cannot be opened is explained in a dialog', async () => {
  const data = tempPath();
  writeFileSync(data, 'not a database, but long enough to be looked at'.repeat(20));
  await launch(data);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledWith(
    'Outcry cannot start',
    `${data} is not an Outcry workspace.`,
  );
  expect(electron.app.exit).toHaveBeenCalledWith(2);
});

test("the preload's file dialog answers only the terminal's own page", async () => {
  const { url } = await launch();
  const [channel, handle] = electron.ipcMain.handle.mock.calls[0];
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: 'copy.outcry' });
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  let origin = new URL(url).origin;
  electron.ipcRenderer.invoke.mockImplementation(async (_, purpose) =>
    handle({ senderFrame: { origin } }, purpose),
  );
  await import('../../../preload/index.ts');
  const [name, bridge] = electron.contextBridge.exposeInMainWorld.mock.calls[0];

  expect([channel, name]).toEqual([CHOOSE_FILE_CHANNEL, 'outcryDesktop']);
  expect(await Promise.all(['backUp', 'open', 'format'].map(bridge.chooseWorkspaceFile))).toEqual([
    'copy.outcry',
    null,
    null,
  ]);
  origin = 'http://localhost:1';
  expect(await bridge.chooseWorkspaceFile('backUp')).toBeNull();
});
