import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startOptionsOf } from '../../../main/app/cli/host-flags.ts';
import { desktopEnvironment } from '../../../main/app/desktop/launch-options.ts';
import { portSettings } from '../../../main/ports/ports-file.ts';
import { connect } from '../support/api-client.ts';
import { outcry, serve } from '../support/cli.ts';
import { tempPath } from '../support/temp.ts';

function fileOf(text) {
  const file = tempPath('ports.yaml');
  writeFileSync(file, text);
  return file;
}

test("a flag takes the place of the file's value, and leaves the rest", () => {
  const flags = { allow: ['10.1.1.1'], bind: undefined, ports: { fix: 1, otto: undefined } };
  expect(portSettings('examples/ports.yaml', flags)).toEqual({
    bind: '127.0.0.1',
    allow: ['10.1.1.1'],
    ports: { fix: 1, otto: 9872 },
    passwords: { BRA1: 'change-me', MMA1: '0042#x' },
  });
});

test.each([
  ['', /ports.yaml: A ports file needs some of the keys/],
  ['bind: 127.0.0.1\nport: 1', /:2: There is no key "port"/],
  ['ports:\n  fix: 70000', /:2: .*from 0 to 65535/],
  ['allow:\n  - 10.0.0.0/8\n  - 10.0.0.0/33', /:3: .*subnet/],
  ['feeds: 127.0.0.1', /:1: .*and a port/],
  ['\nbind: 0.0.0.0\npasswords: {}\nallow: []', /:2: Listening on 0.0.0.0 would let anyone/],
  ['passwords:\n  BRA1: hunter2\n  bra1: hunter2', /:3: BRA1 is given a password twice/],
  ['passwords:\n  BRA1: hunter2 too', /:2: BRA1's password must be/],
  ['passwords: hunter2', /:1: "passwords" needs a line for each user/],
])('%j is refused by line, with no password in the message', (text, message) => {
  const read = () => portSettings(fileOf(text));
  expect(read).toThrow(message);
  expect(read).not.toThrow(/hunter2/);
});

test('the desktop window gets the flags and the name of the file, and no password', () => {
  const options = startOptionsOf({ ports: 'examples/ports.yaml', fixPort: 9000 });
  expect(JSON.parse(desktopEnvironment(options).OUTCRY_OPTIONS)).toEqual({
    portsFile: 'examples/ports.yaml',
    listeners: { ports: { fix: 9000 } },
  });
});

test('an unguarded address is refused before a workspace is made', () => {
  const path = tempPath();
  const { status, stderr } = outcry('serve', '--data', path, '--port', '0', '--bind', '0.0.0.0');
  expect([status, stderr, existsSync(path)]).toEqual([2, expect.stringContaining('Add --allow'), false]);
});

test('a busy listener is reported, and the others go on', async () => {
  const { fix } = (await serve(tempPath())).ports;
  const { url, ports } = await serve(tempPath(), '--fix-port', String(fix));
  expect(Object.keys(ports)).toEqual(['terminal', 'drop', 'otto', 'sqf', 'cti']);
  const { problems } = await (await connect(url)).query('listeners');
  expect(problems).toEqual([`FIX cannot listen on port ${fix}: it is in use.`]);
});

/** Holds every port that the feeds will be sent to, and returns the socket on the first. */
async function feedReceiver() {
  const bound = async (port) => {
    const socket = createSocket('udp4').bind(port, '127.0.0.1');
    onTestFinished(() => void socket.close());
    await once(socket, 'listening');
    return socket;
  };
  const first = await bound(0);
  const others = await Promise.allSettled([1, 2, 3, 4].map((step) => bound(first.address().port + step)));
  return others.every(({ status }) => status === 'fulfilled') ? first : feedReceiver();
}

test('--feeds starts the feeds', async () => {
  const receiver = await feedReceiver();
  const heard = once(receiver, 'message');
  const { port } = receiver.address();
  const { ports } = await serve(tempPath(), '--feeds', `127.0.0.1:${port}`);
  expect(Object.values(ports)).toContain(port);
  await heard;
});
