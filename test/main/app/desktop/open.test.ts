import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { electronComplaint } from '../../../../main/app/cli/open.ts';
import { EXIT_ALREADY_OPEN } from '../../../../main/app/desktop/launch-options.ts';
import { LAUNCHER, startOutcry } from '../../support/cli.ts';
import { tempPath } from '../../support/temp.ts';

const SANDBOX =
  '[1:FATAL:setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.';

/** The stand-in is a shell script, under the name that Electron has on Linux. */
const onLinux = test.skipIf(process.platform !== 'linux');

function withElectron(script) {
  const home = dirname(tempPath());
  writeFileSync(join(home, 'electron'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { OUTCRY_HOME: home, BROWSER: 'none', DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: home };
}

onLinux('with a window already open, outcry says so and serves nothing', async () => {
  const env = withElectron(`exit ${EXIT_ALREADY_OPEN}`);
  expect(await startOutcry(['--port', '0'], env).nextLine()).toMatch(/^Outcry is already open/);
});

onLinux(
  "when the sandbox stops Electron, outcry shows Electron's message and the remedy, and serves",
  async () => {
    const env = withElectron(`echo 'harmless' >&2; echo '${SANDBOX}' >&2; exit 133`);
    const child = spawn(process.execPath, [LAUNCHER, '--port', '0', '--setup', 'practice'], {
      env: { ...process.env, ...env },
    });
    const exited = once(child, 'exit');
    onTestFinished(async () => void (child.kill('SIGKILL'), await exited));
    const said = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (said[name] += text));

    await expect
      .poll(() => said.stdout)
      .toMatch(/^Electron cannot start here \(it exited with code 133\).*\nOutcry is running/);
    await expect.poll(() => said.stderr).toContain(`Electron said:\n  ${SANDBOX}\n`);
    expect(said.stderr).toContain(`sudo chmod 4755 '${env.OUTCRY_HOME}/chrome-sandbox'`);
  },
);

onLinux.each([
  [SANDBOX, String.raw`sudo chown root '/home/o'\''neil/chrome-sandbox'`],
  ['[1:FATAL:main.cc] Running as root without --no-sandbox is not supported.', 'as an ordinary user'],
  ['electron: error while loading shared libraries: libnss3.so: cannot open', 'provides libnss3.so,'],
  ['[1:ERROR:ozone_platform_x11.cc] Missing X server or $DISPLAY', 'needs no display'],
  ['Something new', 'Electron said:\n  Something new'],
])('the complaint "%s" gets its remedy', (stderr, remedy) => {
  expect(electronComplaint(stderr, "/home/o'neil/electron")).toContain(remedy);
});
