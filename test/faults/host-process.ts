import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const LAUNCHER = fileURLToPath(new URL('../../out/main/launcher.js', import.meta.url));

/** The built command, as a child. `ready` gives its addresses, or nothing if it ended first. */
export function spawnOutcry(args: string[]) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { text: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output.text += chunk));
  const ended = once(child, 'close').then(([code, signal]) => signal ?? code);
  const firstLine = Promise.race([once(createInterface(child.stdout), 'line'), ended.then(() => [])]);
  const kill = (signal = 'SIGKILL') => (child.kill(signal), ended);
  return { output, ended, kill, ready: async () => JSON.parse((await firstLine)[0] ?? 'null') };
}

export const spawnHost = (path: string) =>
  spawnOutcry(['serve', '--data', path, '--setup', 'practice', '--port', '0', '--json']);
