import { startHost, type StartOptions } from '../host/start.ts';

export interface ServeOptions extends StartOptions {
  readonly json?: boolean;
}

/** Starts the host, which runs until a signal stops it. Returns the terminal's address. */
export async function serve(options: ServeOptions): Promise<string> {
  const running = await startHost(options);
  const { host, url } = running;
  host.on('failed', (failure) => console.error(`outcry: ${failure}`));

  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => void (stopping ??= running.stop()));
  }
  if (options.json) console.log(JSON.stringify({ url, ports: host.ports }));
  else console.log(`Outcry is running at ${url}\nWorkspace: ${host.workspace.path}\nPress Ctrl+C to stop.`);
  return url;
}
