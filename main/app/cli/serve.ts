import { WIRE_PORTS } from '../../../api/index.ts';
import type { Host } from '../../host/host.ts';
import { startHost, type StartOptions } from '../start.ts';

export interface ServeOptions extends StartOptions {
  readonly json?: boolean;
}

function portLines({ ports, listening: { address, feeds } }: Host): string[] {
  const open = WIRE_PORTS.filter((name) => name in ports).map(
    (name) => `${name.toUpperCase()} ${ports[name]}`,
  );
  return [
    `Ports on ${address}: ${open.join(', ') || 'none'}`,
    ...(feeds === undefined ? [] : [`Feeds to ${feeds}`]),
  ];
}

/** Starts the host, which runs until a signal stops it. Returns the terminal's address. */
export async function serve(options: ServeOptions): Promise<string> {
  const running = await startHost(options);
  const { host, url } = running;
  host.on('failed', (failure) => console.error(`outcry: ${failure}`));
  host.on('notice', ({ title, text }) => console.error(`outcry: ${title} ${text}`));

  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => void (stopping ??= running.stop()));
  }
  if (host.notice) console.error(`outcry: ${host.notice.title} ${host.notice.text}`);
  const { unopened } = host.workspace;
  if (unopened)
    console.error(`outcry: ${unopened.text} The terminal offers to open, restore or create a workspace.`);
  for (const problem of Object.values(host.portProblems)) console.error(`outcry: ${problem}`);
  const lines = [`Outcry is running at ${url}`, `Workspace: ${host.workspace.path}`, ...portLines(host)];
  if (options.json) console.log(JSON.stringify({ url, ports: host.ports }));
  else console.log([...lines, 'Press Ctrl+C to stop.'].join('\n'));
  return url;
}
