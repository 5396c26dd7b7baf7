/** Servers in processes of their own, so that a benchmark's client does not share their event loop. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../../main/app/cli/index.ts', import.meta.url));

export async function inTempFolder<Result>(
  use: (folder: string) => Promise<Result> | Result,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'outcry-bench-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives `use` the line of JSON that the process prints once it is ready. */
export async function withProcess<Result>(
  args: readonly string[],
  use: (ready) => Promise<Result>,
): Promise<Result> {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  try {
    const [line] = await once(createInterface(child.stdout), 'line');
    return await use(JSON.parse(line));
  } finally {
    child.kill();
    await exited;
  }
}

/** `outcry serve`, on a new practice workspace unless the file exists. */
export function withHost<Result>(data: string, use: (ready) => Promise<Result>): Promise<Result> {
  return withProcess([CLI, 'serve', '--data', data, '--setup', 'practice', '--port', '0', '--json'], use);
}
