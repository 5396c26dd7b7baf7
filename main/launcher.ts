#!/usr/bin/env node
/**
 * The `outcry` command. The SQLite binding crashes Node 20, so on an older Node this hands over to the
 * one installed as a dependency. It must import nothing that needs the newer one.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HANDED_OVER = 'OUTCRY_HANDED_OVER';

function isNewEnough(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12);
}

function bundledNode(): string | undefined {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
}

function handOver(node: string): void {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [HANDED_OVER]: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}

/** If the launcher is killed outright, its child must not live on and keep the workspace locked. */
function dieWithLauncher(): void {
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
}

if (isNewEnough()) {
  if (process.env[HANDED_OVER]) dieWithLauncher();
  await import('./cli/index.ts');
} else {
  const node = bundledNode();
  if (node) handOver(node);
  else {
    console.error(
      `outcry: Node ${process.versions.node} is too old, and the bundled Node is missing because install scripts were skipped. Run "npm rebuild node", or use Node 22.12 or later.`,
    );
    process.exitCode = 2;
  }
}
