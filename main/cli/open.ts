/** Plain `outcry`: the desktop window, or where Electron cannot start, the same terminal in a browser. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import open from 'open';
import type { StartOptions } from '../host/start.ts';
import { desktopEnvironment, EXIT_ALREADY_OPEN, EXIT_REPORTED } from '../desktop/launch-options.ts';
import { packageRoot } from '../package-root.ts';
import { serve } from './serve.ts';

const DOWNLOAD_MS = 5 * 60_000;
/** A window that dies this soon never really started. */
const START_MS = 20_000;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY) || Boolean(process.env.WAYLAND_DISPLAY);
}

/** It is a peer dependency, which Yarn and `--legacy-peer-deps` leave out. */
function isElectronInstalled(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve('electron'));
  } catch {
    return false;
  }
}

/** The package downloads its binary when first asked for it, noisily, so ask in a process of its own. */
async function electronPath(): Promise<string | undefined> {
  const slow = setTimeout(() => console.error('Downloading Electron, which happens only once…'), 5000);
  try {
    const options = { cwd: packageRoot(), timeout: DOWNLOAD_MS };
    const { stdout } = await promisify(execFile)(process.execPath, ['-p', 'require("electron")'], options);
    return stdout.trim().split('\n').at(-1);
  } catch {
    return undefined;
  } finally {
    clearTimeout(slow);
  }
}

/** Resolves when the window has closed, or with the reason that it could not open. */
async function runDesktop(options: StartOptions): Promise<string | undefined> {
  if (!hasDisplay()) return 'there is no display';
  if (!isElectronInstalled()) return 'the electron package is not installed';
  const electron = await electronPath();
  if (electron === undefined) return 'its binary could not be downloaded';

  const startedMs = performance.now();
  const child = spawn(electron, [packageRoot()], { stdio: 'ignore', env: desktopEnvironment(options) });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (code === EXIT_ALREADY_OPEN) {
      console.log('Outcry is already open. Close it first to start with another workspace or other options.');
      return undefined;
    }
    const failed = code !== 0 && code !== EXIT_REPORTED && !child.killed;
    if (failed && performance.now() - startedMs < START_MS)
      return `it exited with ${signal ?? `code ${code ?? 0}`}`;
    process.exitCode = child.killed ? 0 : (code ?? 1);
    return undefined;
  } catch {
    return 'its binary could not be run';
  } finally {
    process.off('SIGINT', forward).off('SIGTERM', forward);
  }
}

export async function openTerminal(options: StartOptions): Promise<void> {
  const cause = await runDesktop(options);
  if (cause === undefined) return;
  console.log(`Electron cannot start here (${cause}), so the terminal is served to your browser.`);
  const url = await serve(options);
  // If no browser opens, the address has been printed.
  if (hasDisplay() && process.env.BROWSER !== 'none') await open(url).catch(() => undefined);
}
