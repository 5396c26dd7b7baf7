import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

export function apiAddress(url) {
  const { host, search, origin } = new URL(url);
  return { address: `ws://${host}/api${search}`, origin };
}

/** A plain client of the WebSocket API. `call` resolves with the whole answer, error or result. */
export async function connect(url) {
  const { address, origin } = apiAddress(url);
  const socket = new WebSocket(address, { origin });
  const waiting = new Map();
  const updates = new Map();
  socket.on('error', () => undefined);
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    if ('update' in message) updates.get(message.ref)?.push(message.update);
    else waiting.get(message.ref)?.(message);
  });
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());

  let refs = 0;
  const raw = (text, ref = null) =>
    new Promise((resolve) => {
      waiting.set(ref, resolve);
      socket.send(text);
    });
  const call = (name, params, ref = ++refs) => raw(JSON.stringify({ ref, call: name, params }), ref);
  const subscribe = async (name, params) => {
    const ref = ++refs;
    updates.set(ref, []);
    return { ref, updates: updates.get(ref), ...(await call(name, params, ref)) };
  };
  return {
    socket,
    raw,
    call,
    subscribe,
    send: (request) => call('command', request),
    query: async (view, params) => (await call('query', { view, params })).result,
  };
}
