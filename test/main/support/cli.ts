import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The built command, as `npm test` leaves it. */
export const LAUNCHER = fileURLToPath(new URL('../../../out/main/launcher.js', import.meta.url));

export function outcry(...args) {
  return spawnSync(process.execPath, [LAUNCHER, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });
}

export function startOutcry(args, env = {}) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async (signal) => {
    child.kill(signal);
    return (await exited)[0];
  };
  onTestFinished(() => stop('SIGKILL'));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { stop, nextLine: async () => (await lines.next()).value };
}

export async function serve(path, ...args) {
  const running = startOutcry([
    'serve',
    '--data',
    path,
    '--setup',
    'practice',
    '--port',
    '0',
    '--json',
    ...args,
  ]);
  return { ...running, ...JSON.parse(await running.nextLine()) };
}
