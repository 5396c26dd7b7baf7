import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { EXIT_ALREADY_OPEN } from '../../../main/desktop/launch-options.ts';
import { startOutcry } from '../support/cli.ts';
import { tempPath } from '../support/temp.ts';

// The stand-in is a shell script, under the name that Electron has on Linux.
test.skipIf(process.platform !== 'linux')(
  'with a window already open, outcry says so and serves nothing',
  async () => {
    const home = dirname(tempPath());
    writeFileSync(join(home, 'electron'), `#!/bin/sh\nexit ${EXIT_ALREADY_OPEN}\n`, { mode: 0o755 });
    const env = { OUTCRY_HOME: home, BROWSER: 'none', DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: home };
    expect(await startOutcry(['--port', '0'], env).nextLine()).toMatch(/^Outcry is already open/);
  },
);
