import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { WIRE_PORTS } from '../../api/index.ts';
import type { Venue } from '../../engine/index.ts';
import { InputError } from '../files/input-error.ts';
import { Host } from '../host/host.ts';
import { Recovery } from '../host/recovery.ts';
import { defaultWorkspace, rememberedWorkspace, rememberWorkspace } from '../host/workspace-paths.ts';
import { Workspace } from '../host/workspace.ts';
import { startFeeds } from '../ports/feeds/feeds.ts';
import { listenWire } from '../ports/hub/listeners.ts';
import { portSettings, type PortSettings } from '../ports/ports-file.ts';
import { setupNamed } from '../simulation/setups/named-setup.ts';
import { listenTerminal } from '../terminal/server.ts';

const UNUSABLE_FILE_CODES = [
  'damaged-workspace',
  'newer-workspace',
  'not-a-workspace',
  'parted-from-wal',
  'unusable-file',
];

export interface StartOptions {
  /** The workspace file. Default: the one last open, or with `setup` or `venue` the one named after them. */
  readonly data?: string;
  /** For a new workspace: `demo`, `practice` or a set-up file. */
  readonly setup?: string;
  /** A new workspace's venue, and the one that an existing workspace must have. */
  readonly venue?: Venue;
  /** The terminal's. With 0, every listener that `listeners` does not place takes a free one too. */
  readonly port?: number;
  readonly portsFile?: string;
  /** These take the place of the ports file's. */
  readonly listeners?: PortSettings;
}

export interface RunningHost {
  readonly host: Host;
  /** The terminal's address, token included. */
  readonly url: string;
  stop(): Promise<void>;
}

/** Opens the workspace and its listeners. The desktop window and `outcry serve` both start here. */
export async function startHost(options: StartOptions): Promise<RunningHost> {
  const { data, port } = options;
  // Read first, so that bad settings leave no new workspace behind.
  const listeners = portSettings(options.portsFile, options.listeners);
  const host = new Host(firstWorkspace(options));
  new Recovery(host);
  if ((data ?? options.setup ?? options.venue) === undefined) tellOfMissingWorkspace(host);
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
    open.push(await listenWire(host, { ...listeners, ports: { ...free, ...listeners.ports } }));
    const { feeds, bind, allow } = listeners;
    if (feeds) open.push(await startFeeds(host, { ...feeds, bind, allow }));
    host.listening = listeningOf(listeners);
    return { host, url: terminal.url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * A file named with `--data` that will not open is an error. The default one would then lock its user out at
 * every launch, so a stand-in is served, and the page offers to open, restore or create a workspace.
 */
function firstWorkspace({ data, setup, venue }: StartOptions): Workspace {
  const path = data === undefined ? defaultWorkspace(setup, venue) : resolve(data);
  try {
    return Workspace.open(path, () => setupNamed(setup ?? 'demo', process.cwd(), venue), venue);
  } catch (error) {
    const isUnusable = error instanceof InputError && UNUSABLE_FILE_CODES.includes(error.code);
    const hasFiles = existsSync(path) || existsSync(`${path}-wal`);
    if (data === undefined && isUnusable && hasFiles) return Workspace.standIn(path, error);
    throw error;
  }
}

function tellOfMissingWorkspace(host: Host): void {
  const last = rememberedWorkspace();
  if (last === undefined || existsSync(last)) return;
  host.notice ??= {
    title: 'Your last workspace is gone.',
    text: `There is no file at ${last}, so ${host.workspace.path} is open instead. Open another in Operations.`,
  };
}

function listeningOf({
  bind = '127.0.0.1',
  allow = [],
  passwords = {},
  feeds,
}: PortSettings): Host['listening'] {
  const hasPasswords = Object.keys(passwords).length > 0;
  return { address: bind, allow, hasPasswords, feeds: feeds && `${feeds.address}:${feeds.port}` };
}
