import { existsSync, readFileSync } from 'node:fs';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { checkMetadata } from 'app-builder-lib/out/util/packageMetadata.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const config = parse(readFileSync('electron-builder.yml', 'utf8'));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

test("the configuration fits electron-builder's schema, which refuses a misspelt fuse", async () => {
  const log = { isEnabled: false };
  await expect(validateConfiguration(config, log)).resolves.toBeUndefined();
  await expect(
    validateConfiguration({ ...config, electronFuses: { runsAsNode: false } }, log),
  ).rejects.toThrow();
});

test('electron-builder accepts package.json, and npm still installs Electron with the package', () => {
  expect(() => checkMetadata(manifest, manifest, 'package.json', 'package.json')).not.toThrow();
  expect(manifest.peerDependencies.electron).toBe(manifest.devDependencies.electron);
});

test('the icon is as large as macOS wants', () => {
  const png = readFileSync('build/icon.png');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    1024,
    1024,
  ]);
});

test('allowScripts settles every install script in the lock file', () => {
  const scripted = Object.keys(packages).filter((path) => path && packages[path].hasInstallScript);
  const names = scripted.map((path) => path.split('node_modules/').at(-1));
  expect(Object.keys(manifest.allowScripts)).toEqual(expect.arrayContaining(names));
});

test('npm compiles nothing, in a checkout or in a project that depends on Outcry', () => {
  const native = Object.keys(packages).filter((path) => existsSync(`${path}/binding.gyp`));
  expect(native).toEqual(['node_modules/better-sqlite3']);
  const remedy =
    'npm drops this key when it rewrites package-lock.json. Put "gypfile": false back in the entry';
  expect(packages[native[0]].gypfile, remedy).toBe(false);
  // Another project's lock file will not have the key, but npm reads a bundled package's own package.json.
  expect(manifest.bundleDependencies).toEqual(['better-sqlite3']);
  expect(JSON.parse(readFileSync(`${native[0]}/package.json`, 'utf8')).gypfile).toBe(false);
});

test('no install script can fail the install of the package, not even that of the spare Node', () => {
  const scripted = Object.entries(packages).filter(
    ([path, { hasInstallScript, dev }]) => path && hasInstallScript && !dev,
  );
  expect(scripted.filter(([, { optional }]) => !optional)).toEqual([]);
  expect([manifest.dependencies.node, manifest.optionalDependencies.node]).toEqual([
    undefined,
    expect.any(String),
  ]);
});
