import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAX_MESSAGE_BYTES, WRONG_TOKEN_CLOSE_CODE } from '../../api/index.ts';
import { HostClient } from '../../renderer/connection/client.ts';

const CANCEL = { type: 'cancel', by: 'BRA1', id: 'a' };

function connected() {
  const sockets = [];
  const links = [];
  const open = () => {
    const sent = [];
    sockets.push({ sent, send: (text) => sent.push(JSON.parse(text)) });
    return sockets.at(-1);
  };
  const client = new HostClient(open, (link) => links.push(link));
  sockets[0].onopen();
  return { client, sockets, links };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('after a lost connection it watches again, and repeats no command', async () => {
  const { client, sockets, links } = connected();
  const seen = [];
  client.watch({ view: 'status' }, ({ result }) => seen.push(result));
  client.watch({ view: 'tape' }, () => seen.push('stopped'))();
  const inFlight = client.call('command', CANCEL);

  sockets[0].onclose({ code: 1006 });
  expect((await inFlight).problem.code).toBe('unanswered');
  expect((await client.call('command', CANCEL)).problem.code).toBe('not-sent');

  vi.runAllTimers();
  sockets[1].onopen();
  expect(sockets[1].sent).toEqual([{ ref: 1, call: 'watch', params: { view: 'status' } }]);
  sockets[1].onmessage({ data: '{"ref":1,"result":"now"}' });
  sockets[1].onmessage({ data: '{"ref":1,"update":"later"}' });
  expect(seen).toEqual(['now', 'later']);
  expect(links).toEqual(['connected', 'lost', 'connected']);
});

test('stops trying when the token is wrong', () => {
  const { sockets, links } = connected();
  sockets[0].onclose({ code: WRONG_TOKEN_CLOSE_CODE });
  vi.runAllTimers();
  expect(sockets).toHaveLength(1);
  expect(links.at(-1)).toBe('refused');
});

test('holds back a message that would cost it the connection', async () => {
  const { client, sockets } = connected();
  const { problem } = await client.call('command', { ...CANCEL, id: 'x'.repeat(MAX_MESSAGE_BYTES) });
  expect(problem.code).toBe('too-long');
  expect(sockets[0].sent).toEqual([]);
});
