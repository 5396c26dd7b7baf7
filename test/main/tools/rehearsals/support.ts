import { expect } from 'vitest';

export const upload = (client, text, name = 'mine.yaml') =>
  client.call('openDrillFile', { name, base64: Buffer.from(text).toString('base64') });

export async function watchToEnd(client, drill, workspaceSettings = false) {
  expect(await client.call('startRehearsal', { drill, mode: 'watch', workspaceSettings })).not.toHaveProperty(
    'error',
  );
  await client.call('moveRehearsal', { move: 'finish' });
  return client.query('rehearsal');
}
