/** A process that quotes over the API at a steady rate. Any message asks how many quotes were accepted. */
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { BLOCK, quoteBlock, QUOTES_A_SECOND } from './screen-workspace.ts';

/** A host that falls this far behind gets fewer quotes, which shows in the rate reached. */
const MOST_UNANSWERED = 3;

const { host, origin, search } = new URL(process.argv[2]);
const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
await once(socket, 'open');

let [sent, answered, accepted] = [0, 0, 0];
let due = performance.now();

function sendWhatIsDue(): void {
  // Time lost long ago is not made up in a burst.
  due = Math.max(due, performance.now() - 250);
  for (; due <= performance.now() && sent - answered < MOST_UNANSWERED; sent++) {
    socket.send(JSON.stringify({ ref: sent, call: 'command', params: quoteBlock(sent) }));
    due += (1000 * BLOCK) / QUOTES_A_SECOND;
  }
}

socket.on('message', (data: Buffer) => {
  if (!data.includes('"result"') || data.includes('"quoteRejected"'))
    throw new Error(`Quotes were not accepted: ${String(data).slice(0, 500)}`);
  answered++;
  accepted += BLOCK;
  sendWhatIsDue();
});
setInterval(sendWhatIsDue, 5);
process.on('message', () => process.send?.(accepted));
process.on('disconnect', () => process.exit());
process.send?.(accepted);
