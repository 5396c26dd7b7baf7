import { EventEmitter } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { CHOOSE_FILE_CHANNEL } from '../../../../api/index.ts';
import { runDesktop } from '../../../../main/app/desktop/app.ts';
import { desktopEnvironment, EXIT_ALREADY_OPEN } from '../../../../main/app/desktop/launch-options.ts';
import { connect } from '../../support/api-client.ts';
import { tempPath } from '../../support/temp.ts';
import { openWorkspace, order, SERIES } from '../../support/workspace.ts';

const electron = await vi.hoisted(async () => {
  const { EventEmitter } = await import('node:events');
  const windows = [];
  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      mainFrame: {},
      session: Object.assign(new EventEmitter(), {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      }),
    });
    loadURL = vi.fn(async () => undefined);
    isDestroyed = vi.fn(() => false);
    isMinimized = () => true;
    restore = vi.fn();
    focus = vi.fn();
    show = vi.fn();
    constructor(options) {
      super();
      windows.push(Object.assign(this, { options }));
      electron.app.emit('web-contents-created', {}, this.webContents);
    }
  }
  return {
    windows,
    BrowserWindow,
    app: Object.assign(new EventEmitter(), {
      requestSingleInstanceLock: vi.fn(),
      whenReady: async () => undefined,
      getPath: (name) => name,
      quit: vi.fn(),
      exit: vi.fn(),
    }),
    dialog: {
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
    },
    powerSaveBlocker: { start: vi.fn(() => 0), stop: vi.fn() },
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

/** Emits a cancellable event, and says whether it was cancelled. */
function isPrevented(emitter, name, details = {}, ...rest) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}

function downloadOf(url) {
  return Object.assign(new EventEmitter(), {
    getURL: () => url,
    getFilename: () => 'trades.csv',
    getSavePath: () => 'reports/trades.csv',
    setSaveDialogOptions: vi.fn(),
  });
}

async function launch(data = tempPath()) {
  vi.stubEnv('OUTCRY_OPTIONS', desktopEnvironment({ data, setup: 'practice', port: 0 }).OUTCRY_OPTIONS);
  await runDesktop();
  onTestFinished(async () => {
    isPrevented(electron.app, 'will-quit');
    await vi.waitUntil(() => electron.app.exit.mock.calls.length > 0, { timeout: 15_000, interval: 5 });
  });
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
  expect(existsSync(window.options.icon)).toBe(true);
  expect((await (await connect(url)).query('status')).workspace.path).toBe(data);
});

test('the window can reload, and goes nowhere else', async () => {
  const { url, window } = await launch();
  const { webContents } = window;
  for (const name of ['will-navigate', 'will-frame-navigate']) {
    expect(isPrevented(webContents, name, { url, isMainFrame: true })).toBe(false);
    expect(isPrevented(webContents, name, { url, isMainFrame: false })).toBe(true);
    expect(isPrevented(webContents, name, { url: 'file:///basket.csv', isMainFrame: true })).toBe(true);
  }
  expect(isPrevented(webContents, 'will-redirect', { url })).toBe(true);
  expect(isPrevented(webContents, 'will-attach-webview')).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

test('the page may reach loopback and is granted nothing else, whether it asks or checks', async () => {
  const { webContents } = (await launch()).window;
  const [[ask]] = webContents.session.setPermissionRequestHandler.mock.calls;
  const [[check]] = webContents.session.setPermissionCheckHandler.mock.calls;
  for (const permission of [
    'media',
    'clipboard-read',
    'openExternal',
    'usb',
    'local-network',
    'loopback-network',
  ]) {
    const [answer, granted] = [vi.fn(), permission === 'loopback-network'];
    ask(webContents, permission, answer);
    expect([answer.mock.calls, check(webContents, permission)]).toEqual([[[granted]], granted]);
  }
});

test("only the page's own exports are downloaded, through a save dialog", async () => {
  const { url, window } = await launch();
  const { origin } = new URL(url);
  const items = [`blob:${origin}/1`, `blob:${origin}0/1`, url].map(downloadOf);
  const refused = items.map((item) => isPrevented(window.webContents.session, 'will-download', {}, item));
  expect(refused).toEqual([false, true, true]);
  expect(items[0].setSaveDialogOptions.mock.calls[0][0]).toMatchObject({
    defaultPath: join('downloads', 'trades.csv'),
    filters: [{ extensions: ['csv'] }],
  });
});

test('a save that fails says so, and one that is cancelled does not', async () => {
  const { url, window } = await launch();
  for (const state of ['completed', 'cancelled', 'interrupted']) {
    const item = downloadOf(`blob:${new URL(url).origin}/1`);
    window.webContents.session.emit('will-download', {}, item);
    item.emit('done', {}, state);
  }
  expect(electron.dialog.showMessageBox.mock.calls.map(([, { message }]) => message)).toEqual([
    'reports/trades.csv could not be saved.',
  ]);
});

test('quitting frees the workspace at once, and closes the listeners before the process ends', async () => {
  const { data, url } = await launch();
  expect(isPrevented(electron.app, 'will-quit')).toBe(true);
  expect(openWorkspace(data).workspace.path).toBe(data);
  expect(electron.app.exit).not.toHaveBeenCalled();
  await expect.poll(() => electron.app.exit.mock.calls).toEqual([[0]]);
  await expect(fetch(url)).rejects.toThrow();
});

const QUOTE = { type: 'quote', by: 'MMA1', series: SERIES, bid: '10@1.00', ask: '10@1.20' };

test('the window closes unasked when a quit would cancel nothing', async () => {
  const { url, window } = await launch();
  await (await connect(url)).send(order({ id: 'a', buy: 1, price: '1.00' }));
  expect(isPrevented(window, 'close')).toBe(false);
  expect(electron.dialog.showMessageBox).not.toHaveBeenCalled();
});

test('a quit that would cancel a quote asks once, trades on meanwhile, and obeys the answer', async () => {
  const { url, window } = await launch();
  const client = await connect(url);
  await client.send(QUOTE);
  const answer = Promise.withResolvers();
  electron.dialog.showMessageBox.mockReturnValueOnce(answer.promise);
  expect([isPrevented(window, 'close'), isPrevented(window, 'close')]).toEqual([true, true]);
  const [[, { detail, buttons, defaultId, cancelId }], ...again] = electron.dialog.showMessageBox.mock.calls;
  expect(detail).toContain('• cancel 1 quote\n');
  expect([buttons[defaultId], buttons[cancelId], again]).toEqual(['Keep trading', 'Keep trading', []]);

  answer.resolve({ response: cancelId });
  expect((await client.query('series', { series: SERIES })).bid.size).toBe(10);
  expect(electron.app.quit).not.toHaveBeenCalled();

  electron.dialog.showMessageBox.mockResolvedValueOnce({ response: buttons.indexOf('Quit') });
  expect(isPrevented(window, 'close')).toBe(true);
  await expect.poll(() => electron.app.quit.mock.calls.length).toBe(1);
  expect(isPrevented(window, 'close')).toBe(false);
});

test('a signal stops the exchange without a question', async () => {
  const others = process.listeners('SIGTERM');
  const { data, url } = await launch();
  await (await connect(url)).send(QUOTE);
  process.listeners('SIGTERM').find((listener) => !others.includes(listener))();
  expect(openWorkspace(data).workspace.path).toBe(data);
  expect(electron.dialog.showMessageBox).not.toHaveBeenCalled();
});

test('App Nap is held off while the clock runs, and not while it is paused', async () => {
  const { start, stop } = electron.powerSaveBlocker;
  const client = await connect((await launch()).url);
  await client.send(QUOTE);
  expect([start.mock.calls, stop.mock.calls]).toEqual([[['prevent-app-suspension']], []]);
  await client.call('clock', { paused: true });
  expect(stop.mock.calls).toEqual([[0]]);
  await client.call('clock', { paused: false });
  expect(start).toHaveBeenCalledTimes(2);
});

test('a crashed page is reloaded and told so, and one that keeps crashing asks first', async () => {
  const { url, window } = await launch();
  const { reload } = window.webContents;
  const crash = (reason) => window.webContents.emit('render-process-gone', {}, { reason });
  crash('clean-exit');
  crash('oom');
  expect(reload).not.toHaveBeenCalled();
  const { notice } = await (await connect(url)).query('status');
  expect(notice.title).toMatch(/^The page stopped and was reloaded at \d\d:\d\d:\d\d\.$/);
  expect([reload.mock.calls.length, electron.dialog.showMessageBox.mock.calls]).toEqual([1, []]);

  electron.dialog.showMessageBox
    .mockResolvedValueOnce({ response: 0 })
    .mockResolvedValueOnce({ response: 1 });
  crash('crashed');
  await expect.poll(() => reload.mock.calls.length).toBe(2);
  expect(electron.dialog.showMessageBox.mock.calls[0][1].message).toContain('keeps stopping (crashed)');
  crash('crashed');
  await expect.poll(() => electron.app.quit.mock.calls.length).toBe(1);
  expect(reload).toHaveBeenCalledTimes(2);
});

test('logging off Windows frees the workspace', async () => {
  const { data, window } = await launch();
  window.emit('session-end');
  expect(openWorkspace(data).workspace.path).toBe(data);
});

test('a second instance opens no window', async () => {
  electron.app.requestSingleInstanceLock.mockReturnValue(false);
  await runDesktop();
  expect([electron.windows, electron.app.exit.mock.calls]).toEqual([[], [[EXIT_ALREADY_OPEN]]]);
});

test.each(['second-instance', 'activate'])(
  '%s brings the window to the front, unless it has closed',
  async (name) => {
    const { window } = await launch();
    electron.app.emit(name);
    window.isDestroyed.mockReturnValue(true);
    electron.app.emit(name);
    expect([window.restore.mock.calls.length, window.focus.mock.calls.length]).toEqual([1, 1]);
  },
);

test('a workspace that cannot be opened is explained in a dialog', async () => {
  const data = tempPath();
  writeFileSync(data, 'not a database, but long enough to be looked at'.repeat(20));
  await launch(data);
  expect(electron.dialog.showErrorBox).toHaveBeenCalledWith(
    'Outcry cannot start',
    `${data} is not an Outcry workspace. If it was one, it is damaged; restore or open a backup.`,
  );
  expect(electron.app.exit).toHaveBeenCalledWith(2);
});

test("the preload's file dialog answers only the terminal's own page", async () => {
  const { url, window } = await launch();
  const [channel, handle] = electron.ipcMain.handle.mock.calls[0];
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: 'copy.outcry' });
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  const { origin } = new URL(url);
  const { mainFrame } = window.webContents;
  let senderFrame = Object.assign(mainFrame, { origin });
  electron.ipcRenderer.invoke.mockImplementation(async (_, purpose) => handle({ senderFrame }, purpose));
  await import('../../../../preload/index.ts');
  const [name, bridge] = electron.contextBridge.exposeInMainWorld.mock.calls[0];

  expect([channel, name]).toEqual([CHOOSE_FILE_CHANNEL, 'outcryDesktop']);
  expect(await Promise.all(['backUp', 'open', 'format'].map(bridge.chooseWorkspaceFile))).toEqual([
    'copy.outcry',
    null,
    null,
  ]);
  expect(electron.dialog.showSaveDialog.mock.calls[0][1].defaultPath).toMatch(/-backup-[\d-]{10}\.outcry$/);
  expect(await bridge.chooseWorkspaceFile('restore')).toBeNull();
  expect(electron.dialog.showOpenDialog.mock.lastCall[1].title).toMatch(/backup to restore/);
  mainFrame.origin = 'http://localhost:1';
  // The window on another page, an inner frame of the right origin, and a frame that has gone.
  for (senderFrame of [mainFrame, { origin }, null])
    expect(await bridge.chooseWorkspaceFile('backUp')).toBeNull();
});
