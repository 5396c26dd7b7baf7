/** Makes each call that the benchmark posts, and posts back its result unless that is large. */
import { on, once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { WebSocket } from 'ws';

const { host, search, origin } = new URL(workerData);
const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
await once(socket, 'open');
for await (const [request] of on(parentPort, 'message')) {
  socket.send(JSON.stringify({ ref: 1, ...request }));
  const [data] = await once(socket, 'message');
  if (!data.subarray(0, 20).includes('"result"')) throw new Error(String(data));
  parentPort.postMessage(data.length < 100_000 ? JSON.parse(String(data)).result : undefined);
}
