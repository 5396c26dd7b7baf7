import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, extname, join, parse, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { WorkspaceFile } from '../../api/index.ts';
import type { Venue } from '../../engine/index.ts';

const EXTENSION = '.outcry';

/** Where workspaces live unless the user says otherwise. */
export function dataFolder(): string {
  return resolve(process.env.OUTCRY_HOME ?? envPaths('outcry', { suffix: '' }).data);
}

export function workspaceName(path: string): string {
  return basename(path, EXTENSION);
}

/** A name or path as a user typed it. */
export function workspacePath(folder: string, typed: string): string {
  const path = resolve(folder, typed.trim().replace(/^~(?=[/\\])/, homedir()));
  return extname(path) === '' ? path + EXTENSION : path;
}

export function workspacesIn(folder: string): WorkspaceFile[] {
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith(EXTENSION))
    .sort()
    .map((name) => join(folder, name));
  return paths.flatMap((path) => {
    const [stats, wal] = [path, `${path}-wal`].map((each) => statSync(each, { throwIfNoEntry: false }));
    if (!stats?.isFile()) return [];
    const bytes = stats.size + (wal?.size ?? 0);
    // Merely reading a workspace can leave an empty -wal file.
    const savedMs = Math.round(Math.max(stats.mtimeMs, wal?.size ? wal.mtimeMs : 0));
    return [{ name: workspaceName(path), path, bytes, savedMs }];
  });
}

const lastUsedFile = (): string => join(dataFolder(), 'last-workspace.txt');

/** The workspace that was last opened on screen, whether or not it is still there. */
export function rememberedWorkspace(): string | undefined {
  return (existsSync(lastUsedFile()) && readFileSync(lastUsedFile(), 'utf8').trim()) || undefined;
}

/** That workspace, if it is still there. */
export function lastUsedWorkspace(): string | undefined {
  const path = rememberedWorkspace();
  return path !== undefined && existsSync(path) ? path : undefined;
}

/** With no `--data`: the workspace last open, or one named after the set-up and venue, such as `demo-mrx`. */
export function defaultWorkspace(setup: string | undefined, venue: Venue | undefined): string {
  const lastUsed = setup === undefined && venue === undefined ? lastUsedWorkspace() : undefined;
  const suffix = venue === undefined || venue === 'phlx' ? '' : `-${venue}`;
  return lastUsed ?? join(dataFolder(), parse(setup ?? 'demo').name + suffix + EXTENSION);
}

export function rememberWorkspace(path: string): void {
  try {
    mkdirSync(dataFolder(), { recursive: true });
    writeFileSync(lastUsedFile(), path);
  } catch {
    // If this cannot be saved, the next start just opens the demo.
  }
}
