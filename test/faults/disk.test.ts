import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test, vi } from 'vitest';
import { Workspace } from '../../main/host/workspace.ts';
import { verifyWorkspace } from '../../main/journal/verify.ts';
import { openForReading } from '../../main/journal/workspace-file.ts';
import { awaitsRoom } from '../../main/sequencer/stoppage.ts';
import { practiceSetup } from '../../main/simulation/setups/practice.ts';
import { outcry } from '../main/support/cli.ts';
import { fixClient } from '../main/support/fix-client.ts';
import { hostWithClient } from '../main/support/host.ts';
import { tempPath } from '../main/support/temp.ts';
import { openWorkspace, order } from '../main/support/workspace.ts';

function faultsOf(path) {
  const db = openForReading(path);
  const { findings } = verifyWorkspace(db);
  db.close();
  return findings;
}

test('a full disk stops trading, closes the sockets, loses nothing, and ends once there is room', async () => {
  const { host, client, path } = await hostWithClient();
  const fix = await fixClient(host.ports.fix, 'BRB1');
  const { db } = host.workspace.file;
  db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true }) + 3}`);
  const acknowledged = [];
  let error;
  while (!error) {
    const id = `A${acknowledged.length}`;
    ({ error } = await client.send(order({ id, buy: 1, price: 1 })));
    if (!error) acknowledged.push(id);
  }
  expect(error.text).toMatch(
    /^Trading has stopped because the disk is full\. Everything acknowledged is saved/,
  );
  expect((await client.query('status')).failure).toBe(error.text);
  await fix.closed;
  expect(host.workspace.hasRoom()).toBe(false);

  db.pragma('max_page_count = 1000000');
  await expect.poll(async () => (await client.query('status')).notice?.title).toMatch(/^Trading resumed/);
  const again = await fixClient(host.ports.fix, 'BRB1', { seq: fix.seq });
  expect(again.ofType('A')[0].seq).toBe(fix.received.at(-1).seq + 1);
  const { result } = await client.send(order({ id: 'S', by: 'BRC1', sell: 999, price: 1, tif: 'ioc' }));
  expect(result.events.filter(({ type }) => type === 'trade').map(({ buy }) => buy.id)).toEqual(acknowledged);
  expect(faultsOf(path)).toEqual([]);
});

test.each([
  [new Sqlite.SqliteError('disk I/O error', 'SQLITE_IOERR_WRITE'), /full or over a quota/, true],
  [new Sqlite.SqliteError('malformed', 'SQLITE_CORRUPT'), /is damaged.*Open a backup/, false],
  [new Error('an assertion broke'), /open the workspace again/, false],
])('only a want of room ends by itself: %s', async (fault, message, ends) => {
  const { workspace, journal, send } = openWorkspace();
  vi.spyOn(journal, 'commit').mockImplementationOnce(() => {
    throw fault;
  });
  await expect(send(order({ id: 'A', buy: 1, price: 1 }))).rejects.toThrow(message);
  expect(awaitsRoom(workspace.sequencer.failure)).toBe(ends);
});

// Windows has no such modes, and they do not bind root.
describe.skipIf(!process.getuid?.())('what is read-only is named, and left as it is', () => {
  function whileReadOnly(pathOf, check) {
    const { path, close } = openWorkspace();
    close();
    const before = readFileSync(path);
    chmodSync(pathOf(path), 0o555);
    try {
      check(path);
    } finally {
      chmodSync(pathOf(path), 0o755);
    }
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(openWorkspace(path).workspace.sequencer.failure).toBeUndefined();
  }

  test('a folder', () =>
    whileReadOnly(dirname, (path) => {
      const message = `the folder ${dirname(path)} is read-only`;
      for (const each of [path, `${path}2`, join(dirname(path), 'new', 'a.outcry')])
        expect(() => Workspace.open(each, practiceSetup)).toThrow(message);
      expect(() => openForReading(path)).toThrow(message);
    }));

  test.each(['', '-lock'])('the file%s', (suffix) =>
    whileReadOnly(
      (path) => path + suffix,
      (path) => expect(() => openWorkspace(path)).toThrow(`${path}${suffix} is read-only`),
    ),
  );
});

test('the command line refuses a workspace in use, a newer one and a damaged one in a line each', () => {
  const { path, close } = openWorkspace();
  const refusal = (...args) => {
    const { status, stderr } = outcry(...args, '--data', path);
    return `${status} ${stderr.replace(path, 'FILE')}`;
  };
  expect(refusal('serve', '--port', '0')).toMatch(/^2 outcry: FILE is already open in another Outcry\..*\n$/);
  close();
  const whole = readFileSync(path);
  writeFileSync(path, whole.subarray(0, whole.length / 2));
  expect(refusal('export', 'orders')).toMatch(/^2 outcry: FILE is damaged.*open a backup\.\n$/);
  // The header holds the format version here.
  whole.writeUInt32BE(99, 60);
  writeFileSync(path, whole);
  expect(refusal('verify')).toMatch(/^2 outcry: FILE has format version 99, from a newer Outcry.*\n$/);
});

test('a backup taken under load is one file, with all that was acknowledged before it, and verifies', async () => {
  const { workspace, send } = openWorkspace();
  let sent = 0;
  const trade = () =>
    send(order({ id: `A${++sent}`, price: 1, [sent % 2 ? 'buy' : 'sell']: 1 + (sent % 3) }));
  await Promise.all(Array.from({ length: 400 }, trade));
  const target = tempPath('copy.outcry');
  const backup = workspace.backUp(target);
  while (!existsSync(target)) await Promise.race([trade(), backup]);
  await backup;
  expect(readdirSync(dirname(target))).toEqual(['copy.outcry']);
  expect(faultsOf(target)).toEqual([]);
  expect([...openWorkspace(target).journal.blotters.everyOrder()].length).toBeGreaterThan(400);
});
