#!/usr/bin/env node
/**
 * The `outcry` command. On a Node that SQLite's binding would crash, this hands over to the spare Node, which is an
 * optional dependency. It must import nothing that needs the newer one.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HANDED_OVER = 'OUTCRY_HANDED_OVER';
/** SQLite's binding needs this Node-API version. Every Node that has it also has all else that Outcry uses. */
const NODE_API = 10;

/** npm leaves the package out where it has no binary, and leaves it empty when install scripts are skipped. */
function spareNode(): string | undefined {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

function refuse(spareProblem: string): void {
  console.error(
    `outcry: Node ${process.versions.node} is too old, and the spare Node ${spareProblem}. Outcry needs Node-API ${NODE_API}: install Node 22.14, or Node 24 or later.`,
  );
  process.exitCode = 2;
}

function handOver(node: string): void {
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [HANDED_OVER]: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  child.on('error', () => refuse('does not run on this system'));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}

/** If the launcher is killed outright, its child must not live on and keep the workspace locked. */
function dieWithLauncher(): void {
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
}

if (Number(process.versions.napi) >= NODE_API) {
  if (process.env[HANDED_OVER]) dieWithLauncher();
  await import('./index.ts');
} else if (process.env[HANDED_OVER]) {
  refuse('is no newer');
} else {
  const node = spareNode();
  if (node) handOver(node);
  else refuse('was not installed');
}
