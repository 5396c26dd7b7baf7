import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import WebSocket from 'ws';

const CLI = join(import.meta.dirname, '../../../out/main/cli.js');

/** The built `outcry serve` on a workspace in a temporary folder. */
export class ServedHost {
  folder = mkdtempSync(join(tmpdir(), 'outcry-e2e-'));
  token = randomUUID();
  url;
  private child;

  /** Starts it, or starts it again at the same address. */
  async start({ setup = 'practice', name = 'first' } = {}) {
    const port = this.url ? new URL(this.url).port : '0';
    const options = [
      '--data',
      join(this.folder, `${name}.outcry`),
      '--setup',
      setup,
      '--port',
      port,
      '--json',
    ];
    this.child = spawn(process.execPath, [CLI, 'serve', ...options], {
      env: { ...process.env, OUTCRY_TOKEN: this.token },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(this.child.stdout)) {
      this.url = JSON.parse(line).url;
      return this;
    }
    throw new Error('outcry serve ended before it was ready. Has `npm run build` been run?');
  }

  async kill() {
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }

  async dispose() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Calls the API as another client would. Throws if the host answers with an error. */
  async call(call, params) {
    const { host, origin, search } = new URL(this.url);
    const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
    await once(socket, 'open');
    socket.send(JSON.stringify({ ref: 1, call, params }));
    const [data] = await once(socket, 'message');
    socket.close();
    const { result, error } = JSON.parse(data);
    if (error) throw new Error(error.text);
    return result;
  }

  async send(...commands) {
    for (const command of commands) await this.call('command', command);
  }

  query(view, params = {}) {
    return this.call('query', { view, params });
  }
}
