/** Plain `outcry`: the desktop window, or where Electron cannot start, the same terminal in a browser. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import open from 'open';
import { messageOf } from '../../files/input-error.ts';
import { packageRoot } from '../../files/package-root.ts';
import { desktopEnvironment, EXIT_ALREADY_OPEN, EXIT_REPORTED } from '../desktop/launch-options.ts';
import type { StartOptions } from '../start.ts';
import { serve } from './serve.ts';

const LINES_SHOWN = 6;

const quotedForShell = (path: string): string => `'${path.replaceAll("'", String.raw`'\''`)}'`;

function remedyFor(said: string, electron: string): string | undefined {
  if (said.includes('Running as root'))
    return 'Its sandbox does not run as root. Start Outcry as an ordinary user.';
  if (/SUID sandbox|No usable sandbox/.test(said)) {
    const helper = quotedForShell(join(dirname(electron), 'chrome-sandbox'));
    return [
      "This system, like Ubuntu 24.04, restricts the user namespaces that Electron's sandbox uses. To get the window, let its helper run as root, then start Outcry again:",
      `  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
    ].join('\n');
  }
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(said)?.[1];
  if (library) return `Install the system package that provides ${library}, then start Outcry again.`;
  if (/Missing X server|Failed to connect to Wayland/.test(said))
    return 'Check DISPLAY or WAYLAND_DISPLAY, or use "outcry serve", which needs no display.';
  return undefined;
}

export function electronComplaint(stderr: string, electron: string): string | undefined {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== '');
  if (lines.length === 0) return undefined;
  // A stack trace may follow the fatal line, and would push it out of the last few.
  const fatal = lines.filter((line) => line.includes('FATAL'));
  const shown = (fatal.length > 0 ? fatal : lines).slice(-LINES_SHOWN);
  const remedy = remedyFor(shown.join('\n'), electron);
  return ['Electron said:', ...shown.map((line) => `  ${line}`), ...(remedy ? [remedy] : [])].join('\n');
}

const DOWNLOAD_MS = 5 * 60_000;
/** A window that dies this soon never really started. */
const START_MS = 20_000;
/** Electron's helper processes can hold its standard error open after it has gone. */
const LAST_WORDS_MS = 500;
const KEPT_CHARACTERS = 16_000;

interface StartFailure {
  readonly cause: string;
  /** Electron's own message, and the remedy if one is known. */
  readonly advice?: string;
}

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
async function electronPath(): Promise<string | StartFailure> {
  const slow = setTimeout(() => console.error('Downloading Electron, which happens only once…'), 5000);
  try {
    const options = { cwd: packageRoot(), timeout: DOWNLOAD_MS };
    const { stdout } = await promisify(execFile)(process.execPath, ['-p', 'require("electron")'], options);
    return stdout.trim().split('\n').at(-1) ?? '';
  } catch (error) {
    const said = /^\w*Error\b.*/m.exec((error as { stderr?: string }).stderr ?? '')?.[0];
    const remedy =
      'Outcry tries again at each start. Behind a proxy, set ELECTRON_GET_USE_PROXY=true and HTTPS_PROXY, or name a mirror in ELECTRON_MIRROR.';
    return {
      cause: 'its binary could not be downloaded',
      advice: said ? `Electron said:\n  ${said}\n${remedy}` : remedy,
    };
  } finally {
    clearTimeout(slow);
  }
}

/** Resolves when the window has closed, or with the reason that it could not open. */
async function runDesktop(options: StartOptions): Promise<StartFailure | undefined> {
  if (!hasDisplay()) return { cause: 'there is no display' };
  if (!isElectronInstalled()) return { cause: 'the electron package is not installed' };
  const electron = await electronPath();
  if (typeof electron !== 'string') return electron;

  const startedMs = performance.now();
  const child = spawn(electron, [packageRoot()], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: desktopEnvironment(options),
  });
  // Chromium logs harmless errors all the time, so they are shown only if it fails.
  let stderr = '';
  child.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (stderr = (stderr + text).slice(-KEPT_CHARACTERS)));
  const stderrClosed = new Promise((resolve) => child.stderr.on('close', resolve));
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
    if (code === EXIT_ALREADY_OPEN) {
      console.log('Outcry is already open. Close it first to start with another workspace or other options.');
      return undefined;
    }
    const failed = code !== 0 && code !== EXIT_REPORTED && !child.killed;
    if (failed) {
      await Promise.race([stderrClosed, delay(LAST_WORDS_MS)]);
      const cause = `it exited with ${signal ?? `code ${code ?? 0}`}`;
      const advice = electronComplaint(stderr, electron);
      if (performance.now() - startedMs < START_MS) return { cause, advice };
      console.error(`outcry: Electron stopped (${cause}).${advice ? `\n${advice}` : ''}`);
    }
    process.exitCode = child.killed ? 0 : (code ?? 1);
    return undefined;
  } catch (error) {
    return { cause: 'its binary could not be run', advice: messageOf(error) };
  } finally {
    child.stderr.destroy();
    process.off('SIGINT', forward).off('SIGTERM', forward);
  }
}

export async function openTerminal(options: StartOptions): Promise<void> {
  const failure = await runDesktop(options);
  if (failure === undefined) return;
  const { cause, advice } = failure;
  console.log(`Electron cannot start here (${cause}), so the terminal is served to your browser.`);
  if (advice) console.error(advice);
  const url = await serve(options);
  // If no browser opens, the address has been printed.
  if (hasDisplay() && process.env.BROWSER !== 'none') await open(url).catch(() => undefined);
}
