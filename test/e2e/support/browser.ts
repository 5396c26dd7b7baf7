import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function installedChromium() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].filter(Boolean);
  return [
    ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ...windowsFolders.flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
  ].find((path) => existsSync(path));
}

async function packagedChromium() {
  if (process.platform !== 'linux') {
    throw new Error(
      'The browser tests need Chrome or Chromium. Install one, or set OUTCRY_CHROMIUM to its path.',
    );
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

async function chromiumPath() {
  return process.env.OUTCRY_CHROMIUM || installedChromium() || (await packagedChromium());
}

/** Vitest's global set-up. Two workers that unpacked Chromium at once could start half of it. */
export async function setup() {
  if (process.platform === 'linux') await chromiumPath();
}

/** On a busy machine Chromium now and then crashes as it starts, before any page of ours has loaded. */
export async function launchBrowser() {
  const options = { executablePath: await chromiumPath(), args: ['--disable-gpu', '--disable-quic'] };
  return chromium.launch(options).catch(() => chromium.launch(options));
}
