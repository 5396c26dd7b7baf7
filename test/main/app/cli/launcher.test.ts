import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LAUNCHER } from '../../support/cli.ts';
import { tempPath } from '../../support/temp.ts';

/** The built launcher in a project of its own, before a command line that only says where it runs. */
function launch({ napi, spare }) {
  const root = dirname(tempPath());
  cpSync(LAUNCHER, join(root, 'launcher.js'));
  writeFileSync(join(root, 'package.json'), '{"type": "module"}');
  writeFileSync(join(root, 'cli.js'), 'console.log(process.env.OUTCRY_HANDED_OVER ? "spare" : "own")');
  if (spare) {
    const bin = join(root, 'node_modules/node/bin');
    mkdirSync(bin, { recursive: true });
    writeFileSync(join(bin, '../package.json'), '{}');
    if (spare === 'whole') symlinkSync(process.execPath, join(bin, 'node'));
    if (spare === 'unusable') writeFileSync(join(bin, 'node'), '');
  }
  const versions = JSON.stringify({ node: '22.12.0', napi });
  const pretend = `data:text/javascript,Object.defineProperty(process, "versions", { value: { ...process.versions, ...${versions} } })`;
  const { OUTCRY_HANDED_OVER, ...env } = process.env;
  return spawnSync(process.execPath, ['--import', pretend, 'launcher.js'], {
    cwd: root,
    env,
    encoding: 'utf8',
  });
}

test('a Node with Node-API 10 needs no spare, whatever its version', () => {
  expect(launch({ napi: '10' })).toMatchObject({ status: 0, stdout: 'own\n' });
});

// Windows lets only some users make a symbolic link.
test.skipIf(process.platform === 'win32')('Node 22.12, which has Node-API 9, hands over to the spare', () => {
  expect(launch({ napi: '9', spare: 'whole' })).toMatchObject({ status: 0, stdout: 'spare\n' });
});

test.each([
  [undefined, 'was not installed'],
  ['empty', 'was not installed'],
  ['unusable', 'does not run on this system'],
])('an old Node whose spare is %s gets a sentence', (spare, problem) => {
  expect(launch({ napi: '9', spare })).toMatchObject({
    status: 2,
    stderr: `outcry: Node 22.12.0 is too old, and the spare Node ${problem}. Outcry needs Node-API 10: install Node 22.14, or Node 24 or later.\n`,
  });
});
