import { resolve } from 'node:path';
import type { Venue } from '../../engine/index.ts';
import { listenTerminal, type TerminalPort } from '../ports/terminal/server.ts';
import { setupNamed } from '../setups/named-setup.ts';
import { Host } from './host.ts';
import { defaultWorkspace, rememberWorkspace } from './workspace-paths.ts';
import { Workspace } from './workspace.ts';

export interface StartOptions {
  /** The workspace file. Default: the one last open, or with `setup` or `venue` the one named after them. */
  readonly data?: string;
  /** For a new workspace: `demo`, `practice` or a set-up file. */
  readonly setup?: string;
  /** A new workspace's venue, and the one that an existing workspace must have. */
  readonly venue?: Venue;
  readonly port?: number;
}

export interface RunningHost {
  readonly host: Host;
  /** The terminal's address, token included. */
  readonly url: string;
  stop(): Promise<void>;
}

/** Opens the workspace and its listeners. The desktop window and `outcry serve` both start here. */
export async function startHost({ data, setup, venue, port }: StartOptions): Promise<RunningHost> {
  const path = data === undefined ? defaultWorkspace(setup, venue) : resolve(data);
  const host = new Host(Workspace.open(path, () => setupNamed(setup ?? 'demo', process.cwd(), venue), venue));
  if (data === undefined) host.on('opened', () => rememberWorkspace(host.ownWorkspace.path));

  let terminal: TerminalPort;
  try {
    terminal = await listenTerminal(host, port);
  } catch (error) {
    host.close();
    throw error;
  }
  const stop = async (): Promise<void> => {
    host.close();
    await terminal.close();
  };
  return { host, url: terminal.url, stop };
}
