import { existsSync, globSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formatInstant } from '../../../../engine/index.ts';
import { startHost } from '../../../../main/app/start.ts';
import { lastUsedWorkspace } from '../../../../main/host/workspace-paths.ts';
import { loadDrillFile } from '../../../../main/tools/drills/reading/load.ts';
import { connect } from '../../support/api-client.ts';
import { hostWithClient } from '../../support/host.ts';
import { tempPath } from '../../support/temp.ts';
import { CALL } from '../drills/script.ts';

const POLL = { interval: 5, timeout: 20_000 };
const PULL = { type: 'killSwitch', by: 'BRA1', users: ['BRA1'] };

/** With the clock paused, only the test moves it. */
async function begin(client, drill) {
  await Promise.all([
    client.call('startRehearsal', { drill, mode: 'hands-on' }),
    client.call('clock', { paused: true }),
  ]);
}

const jump = (client, at) => client.call('clock', { jumpTo: formatInstant(at) });

/** Jumps each wait, up to the next prompt or the end. */
function nextTurn(client, drill) {
  return vi.waitUntil(async () => {
    const status = await client.query('handsOn');
    if (status.turn || status.over) return status;
    const { timeline, stepsTaken } = await client.query('rehearsal');
    const step = drill.steps[stepsTaken - 1];
    if (step?.kind === 'wait') await jump(client, timeline.at(-1).at + step.ms);
    return false;
  }, POLL);
}

const shipped = Object.fromEntries(
  globSync('examples/rehearsals/*.yaml').map((file) => [
    basename(file, '.yaml').replace(/^\d+-/, ''),
    loadDrillFile(file)[0],
  ]),
);

const played = [
  ...Object.entries(shipped).map(([id, drill]) => [id, 'phlx', drill]),
  ['kill-switch', 'mrx', loadDrillFile('examples/rehearsals/mrx/10-kill-switch.yaml')[0]],
  ['market-wide', 'mrx', shipped['market-wide']],
];

test.each(played)('%s is played hands-on on %s', async (id, venue, drill) => {
  const { client } = await hostWithClient();
  if (venue === 'mrx') await client.call('newWorkspace', { path: 'mrx', setup: 'practice', venue });
  await begin(client, id);
  const cues = drill.steps.filter(({ cue }) => cue);
  for (const { cue, command } of cues) {
    const status = await nextTurn(client, drill);
    expect([status.role, status.turn.prompt]).toEqual([cue.role, cue.prompt]);
    const timeout = command.timeout && `${command.timeout}ms`;
    expect(await client.send({ ...command, timeout })).not.toHaveProperty('error');
  }
  await nextTurn(client, drill);
  expect(await client.query('rehearsal')).toMatchObject({
    state: 'finished',
    differed: 0,
    reactions: cues.map(() => ({ outcome: 'reacted' })),
  });
});

test('a slow reaction costs contracts, and only the right one counts', async () => {
  const { client } = await hostWithClient();
  await begin(client, 'kill-switch');
  const { turn } = await nextTurn(client, shipped['kill-switch']);
  await client.send({ ...PULL, by: 'BRB1', users: ['BRB1'] });
  await jump(client, turn.since + 7500);
  await expect.poll(async () => (await client.query('handsOn')).contracts, POLL).toBe(200);
  await client.send(PULL);
  await client.call('endRehearsal');
  expect(await client.query('rehearsal')).toMatchObject({
    state: 'ended',
    reactions: [{ outcome: 'reacted', tookMs: 7500, contracts: 175 }],
    protections: [
      { name: 'Kill Switch', contractsBefore: 200, liveAfter: { orders: 1, orderContracts: 10 } },
    ],
  });
  expect((await client.call('rehearsalReport')).result.html).toContain('Reacted in 7.5 s of 30.0 s allowed');
});

test('the script steps in when the time is up', async () => {
  const { client } = await hostWithClient();
  await begin(client, 'kill-switch');
  const { turn } = await nextTurn(client, shipped['kill-switch']);
  await jump(client, turn.since + 40_000);
  await expect
    .poll(async () => (await client.query('handsOn')).lastReaction, POLL)
    .toMatchObject({ outcome: 'missed', contracts: 750 });
});

test("the user's workspace is held, guarded and given back", async () => {
  const { client, host, path } = await hostWithClient();
  await client.send({ type: 'order', id: 'MINE', by: 'BRA1', series: CALL, buy: 1, price: '1.00' });
  const before = await client.query('audit');
  await begin(client, 'kill-switch');
  const scratch = (await client.query('status')).workspace.path;
  await client.send(PULL);
  expect(host.ownWorkspace.sequencer.clock.paused).toBe(true);
  await expect(startHost({ data: path, port: 0 })).rejects.toThrow(basename(path));
  for (const [call, params] of [
    ['newWorkspace', { path: 'other', setup: 'practice' }],
    ['openWorkspace', { path }],
    ['backUp', { path: 'copy' }],
    ['startRehearsal', { drill: 'rapid-fire', mode: 'watch' }],
  ]) {
    expect((await client.call(call, params)).error.code).toBe('rehearsing');
  }
  await client.call('endRehearsal');
  expect(await client.query('status')).toMatchObject({
    workspace: { path },
    clock: { paused: false },
    lockOuts: [],
  });
  expect(await client.query('audit')).toEqual(before);
  expect(existsSync(dirname(scratch))).toBe(false);
});

test('stopping the host removes the scratch workspace, which is never remembered', async () => {
  vi.stubEnv('OUTCRY_HOME', dirname(tempPath()));
  onTestFinished(() => void vi.unstubAllEnvs());
  const first = await startHost({ setup: 'practice', port: 0 });
  const own = first.host.workspace.path;
  await begin(await connect(first.url), 'kill-switch');
  const scratch = first.host.workspace.path;
  expect(lastUsedWorkspace()).toBe(own);
  await first.stop();
  expect(existsSync(dirname(scratch))).toBe(false);

  const second = await startHost({ port: 0 });
  onTestFinished(() => second.stop());
  expect([second.host.workspace.path, second.host.workspace.sequencer.clock.paused]).toEqual([own, false]);
});
