/** Turns what a failed Electron wrote on its standard error into its last words and a remedy. */
import { dirname, join } from 'node:path';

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
