import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startHost } from '../../../main/app/start.ts';
import { datedPath, restoreBackup } from '../../../main/host/backups.ts';
import { connect } from '../support/api-client.ts';
import { outcry, serve } from '../support/cli.ts';
import { hostWithClient } from '../support/host.ts';
import { tempPath } from '../support/temp.ts';
import { openWorkspace, order } from '../support/workspace.ts';

const bid = (id) => order({ id, buy: 1, price: 1 });
const openIds = ({ exchange }) => exchange.inspect.openOrders().map(({ order }) => order.id);
const damage = (path) => writeFileSync(path, readFileSync(path).fill(0xff, 4096 * 3, 4096 * 4));

function storedIds(path) {
  const { workspace, close } = openWorkspace(path);
  const ids = openIds(workspace);
  close();
  return ids;
}

/** A closed workspace with orders A and B, and a backup from before B. */
async function backedUp() {
  const { workspace, path, send, close } = openWorkspace(tempPath('demo.outcry'));
  const backup = join(dirname(path), 'copy.outcry');
  await send(bid('A'));
  await workspace.backUp(backup);
  await send(bid('B'));
  close();
  return { path, backup };
}

describe('a host that is no longer the owner', () => {
  test.each(['is still running', 'has come and gone'])(
    'commits nothing when a second host %s',
    async (state) => {
      const first = openWorkspace();
      await first.send(bid('A'));
      rmSync(`${first.path}-lock`);
      const second = openWorkspace(first.path);
      await second.send(bid('B'));
      if (state === 'has come and gone') second.close();

      await expect(first.send(bid('C'))).rejects.toThrow(/stopped because another Outcry has opened/);
      second.close();
      first.close();
      expect(storedIds(first.path)).toEqual(['A', 'B']);
    },
  );

  test('takes a deleted lock back if nobody else has', async () => {
    const { path, send } = openWorkspace();
    rmSync(`${path}-lock`);
    await send(bid('A'));
    expect(() => openWorkspace(path)).toThrow(/already open in another Outcry/);
  });

  test.each([
    ['the workspace is renamed', (path) => (renameSync(path, `${path}2`), `${path}2`)],
    ['its -wal file is deleted', (path) => (rmSync(`${path}-wal`), path)],
  ])('stops, and keeps what it acknowledged, when %s', async (_, meddle) => {
    const { path, send, close } = openWorkspace();
    await send(bid('A'));
    const now = meddle(path);
    await expect(send(bid('B'))).rejects.toThrow(/was moved or deleted while it was open/);
    close();
    expect(storedIds(now)).toEqual(['A']);
  });

  test('opens the workspace again once the other host has gone, and not before', async () => {
    const { host, path } = await hostWithClient();
    rmSync(`${path}-lock`);
    const other = await serve(path);
    await (await connect(other.url)).call('command', bid('B'));
    await expect(host.workspace.setClock({ paused: true })).rejects.toThrow(/another Outcry/);
    await expect(host.workspace.send({ type: 'advance' })).rejects.toThrow(/another Outcry/);

    expect(() => host.openWorkspace(path)).toThrow(/already open in another Outcry/);
    await other.stop('SIGTERM');
    host.openWorkspace(path);
    expect(openIds(host.workspace)).toEqual(['B']);
  });
});

describe('a crashed workspace that is parted from its -wal file', () => {
  async function crashed() {
    const path = tempPath();
    const running = await serve(path);
    await (await connect(running.url)).call('command', bid('A'));
    await running.stop('SIGKILL');
    return path;
  }

  test('is refused under both names until the file follows it', async () => {
    const path = await crashed();
    renameSync(path, `${path}2`);
    expect(() => openWorkspace(path)).toThrow(/is gone, but its latest trades are still in/);
    expect(() => openWorkspace(`${path}2`)).toThrow(`Rename that file to ${path}2-wal`);
    renameSync(`${path}-wal`, `${path}2-wal`);
    const { workspace } = openWorkspace(`${path}2`);
    expect([openIds(workspace), workspace.warning]).toEqual([['A'], undefined]);
  });

  test('fails verification, and opens with a warning, once that file is deleted', async () => {
    const path = await crashed();
    rmSync(`${path}-wal`);
    expect(outcry('verify', '--data', path)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/may be missing/),
    });
    const { host, stop } = await startHost({ data: path, port: 0 });
    expect(host.notice.text).toMatch(/may be missing/);
    await stop();
    expect(openWorkspace(path).workspace.warning).toBeUndefined();
  });

  test('is known after a checkpoint too, while a backup is never taken for one', async () => {
    const { path, send, workspace } = openWorkspace();
    const other = new Sqlite(path);
    other.pragma('wal_checkpoint(TRUNCATE)');
    other.close();
    // The checkpoint may fall within one tick of the file system's clock.
    utimesSync(path, 1, 1);
    await send(bid('A'));
    copyFileSync(path, `${path}-copy`);
    await workspace.backUp(`${path}-backup`);
    expect(openWorkspace(`${path}-copy`).workspace.warning).toMatch(/copied while it was open/);
    expect(openWorkspace(`${path}-backup`).workspace.warning).toBeUndefined();
  });
});

test('a last workspace that has gone is named, and not passed over in silence', async () => {
  const { path } = await backedUp();
  vi.stubEnv('OUTCRY_HOME', dirname(path));
  writeFileSync(join(dirname(path), 'last-workspace.txt'), `${path}-friday`);
  const { host, stop } = await startHost({ port: 0 });
  onTestFinished(stop);
  expect(host.notice.text).toContain(`There is no file at ${path}-friday`);
});

describe('restoring', () => {
  test('replaces a crashed workspace that a backup was copied over, and keeps its files aside', async () => {
    const { path, backup } = await backedUp();
    const crashed = await serve(path);
    await (await connect(crashed.url)).call('command', bid('C'));
    await crashed.stop('SIGKILL');
    const wal = readFileSync(`${path}-wal`);
    copyFileSync(backup, path);

    const { status, stdout } = outcry('restore', backup, '--data', path);
    const [, aside] = /kept as (.+demo-replaced-.+)\.$/m.exec(stdout);
    expect(status).toBe(0);
    expect(readFileSync(`${aside}-wal`).equals(wal)).toBe(true);
    expect(storedIds(path)).toEqual(['A']);
    expect(outcry('verify', '--data', path).status).toBe(0);
  });

  test('takes in the trades that are still in the -wal file of its source', async () => {
    const source = openWorkspace();
    await source.send(bid('A'));
    const path = tempPath();
    expect(await restoreBackup(source.path, path)).toEqual({ path, keptAside: undefined });
    expect(storedIds(path)).toEqual(['A']);
  });

  test.each([
    ['a damaged backup', ({ backup }) => damage(backup), /copy.outcry is damaged/],
    ['text', ({ backup }) => writeFileSync(backup, 'Qty\n'.repeat(99)), /copy.outcry is not an Outcry/],
    ['a missing backup', ({ backup }) => rmSync(backup), /no backup at .*copy.outcry/],
    ['a workspace in use', ({ path }) => void openWorkspace(path), /already open in another Outcry/],
  ])('changes nothing for %s', async (_, spoil, message) => {
    const files = await backedUp();
    spoil(files);
    const listing = () => readdirSync(dirname(files.path));
    const before = listing();
    await expect(restoreBackup(files.backup, files.path)).rejects.toThrow(message);
    expect(listing()).toEqual(before);
  });

  test('refuses a file as its own backup', async () => {
    const { path } = await backedUp();
    await expect(restoreBackup(path, path)).rejects.toThrow(/is the workspace itself/);
  });

  test('works on the open workspace, whose later orders stay in the file kept aside', async () => {
    const { host, client } = await hostWithClient();
    await client.call('command', bid('A'));
    await host.backUp('copy');
    await client.call('command', bid('B'));
    const { keptAside } = await host.restoreWorkspace('copy');
    await client.call('command', bid('C'));
    expect([openIds(host.workspace), storedIds(keptAside)]).toEqual([
      ['A', 'C'],
      ['A', 'B'],
    ]);
  });
});

test("a backup's suggested name has the date, and is never one in use", () => {
  const path = tempPath('desk.outcry');
  const suggest = () => datedPath(path, 'backup', new Date(2026, 2, 2, 23, 59));
  expect(basename(suggest())).toBe('desk-backup-2026-03-02.outcry');
  writeFileSync(suggest(), '');
  expect(basename(suggest())).toBe('desk-backup-2026-03-02-2.outcry');
});

describe('a last workspace that will not open', () => {
  const makeNewer = (path) => new Sqlite(path).exec('PRAGMA user_version = 99').close();

  test.each([
    ['damaged-workspace', damage],
    ['newer-workspace', makeNewer],
  ])('starts a host that trades nothing until it is given another: %s', async (code, spoil) => {
    const { path } = await backedUp();
    spoil(path);
    const before = readFileSync(path);
    vi.stubEnv('OUTCRY_HOME', dirname(path));
    await expect(startHost({ data: path, port: 0 })).rejects.toMatchObject({ code });

    const { host, stop } = await startHost({ port: 0 });
    onTestFinished(stop);
    expect(host.workspace.unopened.code).toBe(code);
    await expect(host.workspace.send({ type: 'advance' })).rejects.toThrow(path);
    await expect(host.backUp('empty')).rejects.toThrow(path);
    expect(existsSync(join(dirname(path), 'empty.outcry'))).toBe(false);

    host.openWorkspace('copy');
    expect(openIds(host.workspace)).toEqual(['A']);
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
