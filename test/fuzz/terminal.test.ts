/** Damaged HTTP requests, WebSocket frames and calls, and series names. */
import { once } from 'node:events';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { connect as connectTcp } from 'node:net';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { osiSymbol, parseSeries, parseSeriesName, seriesName } from '../../engine/model/series.ts';
import { VIEWS } from '../../main/terminal/views.ts';
import { CALL_50, CALL_55 } from '../main/ports/otto/support.ts';
import { connect } from '../main/support/api-client.ts';
import {
  byteDamage,
  cases,
  exchangeBytes,
  fuzzedHost,
  HOSTS,
  index,
  mostly,
  oddText,
  pick,
} from './support.ts';

const get = (headers = '') => `GET / HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n`;
const damaged = (text, damages) =>
  damages.reduce((bytes, damage) => damage(bytes), Buffer.from(text, 'latin1'));

describe('the page', () => {
  /** Hears of each file that the server opens. */
  function watchFiles(hear) {
    const open = fs.createReadStream;
    const spy = vi.spyOn(fs, 'createReadStream').mockImplementation((...given) => hear(open, ...given));
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
  }

  test.each(['bytes=10-5', 'bytes=0-99999999999999999999', 'bytes=-'])(
    'is sent whole for the range %s',
    async (range) => {
      const { url } = await fuzzedHost(HOSTS[0]);
      const response = await fetch(url, { headers: { range } });
      expect([response.status, await response.text()]).toEqual([200, await (await fetch(url)).text()]);
    },
  );

  test('costs only the request when its file cannot be read', async () => {
    const { url, expectTrading } = await fuzzedHost(HOSTS[0]);
    watchFiles((open, path) => open(`${path}.gone`));
    await expect(fetch(url)).rejects.toThrow('fetch failed');
    await expectTrading();
  });

  test('answers pipelined requests in turn, and leaves no file open when the client goes', async () => {
    const { host } = await fuzzedHost(HOSTS[0]);
    const files = [];
    watchFiles((open, ...given) => files[files.push(open(...given)) - 1]);
    const answers = await exchangeBytes(host.ports.terminal, get().repeat(4) + get('Connection: close\r\n'), {
      leave: false,
    });
    expect(answers.match(/HTTP\/1.1 200/g)).toHaveLength(5);

    const socket = connectTcp(host.ports.terminal, '127.0.0.1');
    socket.write(get().repeat(500));
    await once(socket, 'data');
    socket.destroy();
    expect(files.length).toBeLessThan(100);
    await expect.poll(() => files.every((file) => file.closed)).toBe(true);
  });
});

const PATHS = [
  '/',
  '/index.html',
  '/assets',
  '/api',
  '*',
  '//',
  '/%',
  '/%00',
  '/..%2f..',
  '/?%',
  'http://[',
  `/${'a'.repeat(5000)}`,
];
const HEADERS = [
  ...[
    'Range',
    'If-None-Match',
    'Accept-Encoding',
    'Content-Length',
    'Transfer-Encoding',
    'Expect',
    'Connection',
  ],
  ...['Upgrade', 'Origin', 'Sec-WebSocket-Protocol', 'Sec-WebSocket-Extensions', 'Sec-WebSocket-Version'],
];
const headerValue = fc.oneof(
  oddText,
  fc.tuple(fc.nat(2000), fc.nat(2000)).map(([from, to]) => `bytes=${from}-${to}`),
  fc.constantFrom('chunked', '100-continue', 'upgrade', 'websocket', 'a,,', 'permessage-deflate; ='),
);
const httpRequest = fc.record({
  method: mostly(fc.constant('GET'), fc.constantFrom('HEAD', 'POST', 'OPTIONS', 'CONNECT', 'PRI'), 3),
  path: mostly(fc.constant('/'), fc.constantFrom(...PATHS), 1),
  isUpgrade: fc.boolean(),
  headers: fc.array(fc.tuple(fc.constantFrom(...HEADERS), headerValue), { maxLength: 2 }),
  damages: mostly(fc.constant([]), fc.array(byteDamage, { maxLength: 2 }), 1),
});
/** A call in a text frame whose mask is zeros. */
const FRAME = '\x81\x98\0\0\0\0{"ref":1,"call":"query"}';

const trader = { by: 'BRA1', series: CALL_50 };
const COMMANDS = [
  { type: 'order', ...trader, buy: 5, price: '1.05', tif: 'day', capacity: 'customer' },
  { type: 'order', ...trader, sell: 30, price: '1.00', display: 10 },
  { type: 'order', ...trader, buy: 5, price: '1.20', stop: '1.10' },
  { type: 'order', by: 'BRA1', legs: [`buy 1 ${CALL_50}`, `sell 1 ${CALL_55}`], buy: 2, price: '0.80' },
  { type: 'replace', by: 'BRA1', id: 'A', qty: 7, price: '1.01' },
  { type: 'cancel', by: 'BRA1', id: 'A' },
  { type: 'quote', by: 'MMA1', series: CALL_50, bid: '10@1.00', ask: '10@1.20' },
  { type: 'away', market: 'CBOE', series: CALL_50, bid: '10@0.95', ask: '4@1.15' },
  { type: 'adjust', trade: 1, price: '0.90' },
  { type: 'bust', trade: 2 },
];
const oddValue = fc.oneof(oddText, oddText.map(Number), fc.jsonValue({ maxDepth: 2 }));
const call = fc.record({
  sound: fc.oneof(
    fc.tuple(fc.constantFrom('command', 'command', 'check'), fc.constantFrom(...COMMANDS)),
    fc.tuple(
      fc.constantFrom('query', 'watch'),
      fc.constantFrom({}, { user: 'BRA1' }, { series: CALL_50 }, { class: 'XYZ' }, { limit: 5 }),
    ),
  ),
  view: fc.constantFrom(...Object.keys(VIEWS).filter((name) => name !== 'drills')),
  edits: fc.array(fc.tuple(index, oddValue), { maxLength: 1 }),
});

const NAMES = [
  CALL_50,
  'BRK.B 20 Mar 2026 $1,250.5 Put',
  'xyz march 20, 2026 50c',
  'XYZ   260320C00050000',
  '.XYZ260320P47.5',
];
const nameEdit = fc.tuple(index, fc.nat(2), fc.oneof(fc.constantFrom(...'0123456789 .,-/$CPßı\n'), oddText));

describe.each(HOSTS)('on $venue, seed $seed', (run) => {
  test('HTTP and the WebSocket upgrade', async () => {
    const { host, url, expectTrading } = await fuzzedHost(run);
    const { origin, search } = new URL(url);
    const upgrade = `Connection: Upgrade\r\nUpgrade: websocket\r\nOrigin: ${origin}\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${'A'.repeat(22)}==\r\n`;
    const answers = [];
    for (const { method, path, isUpgrade, headers, damages } of cases(httpRequest, run, 100)) {
      const target = isUpgrade && path === '/' ? `/api${search}` : path;
      const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('');
      const text = `${method} ${target} HTTP/1.1\r\nHost: localhost\r\n${lines}${isUpgrade ? `${upgrade}\r\n${FRAME.repeat(8)}` : '\r\n'}`;
      answers.push((await exchangeBytes(host.ports.terminal, damaged(text, damages))).slice(0, 12));
    }
    expect(answers).toEqual(expect.arrayContaining(['HTTP/1.1 101', 'HTTP/1.1 400']));
    await expectTrading();
  });

  test('commands and views', async () => {
    const { url, send, expectTrading } = await fuzzedHost(run);
    await send({ ...COMMANDS[0], id: 'A' });
    const client = await connect(url);
    for (const [at, { sound, view, edits }] of cases(call, run, 200).entries()) {
      const [name, { ...params }] = sound;
      if (params.type === 'order') params.id = `O${at}`;
      for (const [place, value] of edits) params[pick(Object.keys(params), place)] = value;
      const { error } = await client.call(name, 'type' in params ? params : { view, params });
      expect(error?.code ?? '', JSON.stringify({ name, view, params, error })).not.toMatch(
        /^(internal|stopped)$/,
      );
    }
    await expectTrading();
  });

  test('a series name is refused, or reads as the series that its other spellings give', () => {
    for (const [sound, edits] of cases(
      fc.tuple(fc.constantFrom(...NAMES), fc.array(nameEdit, { maxLength: 2 })),
      run,
      1000,
    )) {
      const text = edits.reduce(
        (each, [place, gone, added]) => [...each].toSpliced(place % each.length, gone, added).join(''),
        sound,
      );
      const series = parseSeries(text);
      expect(parseSeriesName(text), text).toBe(series && seriesName(series));
      if (!series) continue;
      expect(parseSeries(seriesName(series)), text).toEqual(series);
      expect(parseSeries(osiSymbol(series)), text).toEqual(series);
    }
  });
});
