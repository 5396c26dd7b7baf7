/** What the command line and the Electron process that it starts agree on. This file imports no Electron. */
import type { StartOptions } from '../start.ts';

/** The window has already told the user what is wrong, and a browser would meet the same problem. */
export const EXIT_REPORTED = 2;
/** Another window holds the single-instance lock, and has come to the front. */
export const EXIT_ALREADY_OPEN = 75;

/** Only the ports file's name is passed, so that no password is in the environment. */
export function desktopEnvironment(options: StartOptions): NodeJS.ProcessEnv {
  // Editors built on Electron set this for their terminals; it would make ours a plain Node.
  const { ELECTRON_RUN_AS_NODE, ...inherited } = process.env;
  return { ...inherited, OUTCRY_OPTIONS: JSON.stringify(options) };
}

export function launchOptions(): StartOptions {
  return JSON.parse(process.env.OUTCRY_OPTIONS ?? '{}') as StartOptions;
}
