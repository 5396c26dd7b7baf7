import { resolve } from 'node:path';
import type { Venue } from '../../engine/index.ts';
import { listenTerminal } from '../ports/terminal/server.ts';
import { setupNamed } from '../setups/named-setup.ts';
import { Host } from './host.ts';
import { defaultWorkspace, rememberWorkspace } from './workspace-paths.ts';
import { Workspace } from './workspace.ts';
import { WIRE_PORTS } from '../../api/index.ts';
import { listenWire, type ListenerOptions } from '../ports/wire/listeners.ts';

export interface StartOptions {
  /** The workspace file. Default: the one last open, or with `setup` or `venue` the one named after them. */
  readonly data?: string;
  /** For a new workspace: `demo`, `practice` or a set-up file. */
  readonly setup?: string;
  /** A new workspace's venue, and the one that an existing workspace must have. */
  readonly venue?: Venue;
  /** The terminal's. With 0, every listener that `listeners` does not place takes a free one too. */
  readonly port?: number;
  readonly listeners?: ListenerOptions;
}

export interface RunningHost {
  readonly host: Host;
  /** The terminal's address, token included. */
  readonly url: string;
  stop(): Promise<void>;
}

/** Opens the workspace and its listeners. The desktop window and `outcry serve` both start here. */
export async function startHost({ data, setup, venue, port, listeners }: StartOptions): Promise<RunningHost> {
  const path = data === undefined ? defaultWorkspace(setup, venue) : resolve(data);
  const host = new Host(Workspace.open(path, () => setupNamed(setup ?? 'demo', process.cwd(), venue), venue));
  if (data === undefined) host.on('opened', () => rememberWorkspace(host.ownWorkspace.path));

  const open: { close(): Promise<void> }[] = [];
  const stop = async (): Promise<void> => {
    host.close();
    await Promise.all(open.map((each) => each.close()));
  };
  try {
    const terminal = await listenTerminal(host, port);
    open.push(terminal);
    const free = Object.fromEntries(port === 0 ? WIRE_PORTS.map((name) => [name, 0]) : []);
    open.push(await listenWire(host, { ...listeners, ports: { ...free, ...listeners?.ports } }));
    return { host, url: terminal.url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
