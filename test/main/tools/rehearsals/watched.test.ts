import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadDrillFile } from '../../../../main/tools/drills/reading/load.ts';
import { runDrill } from '../../../../main/tools/drills/runner.ts';
import { CALL, script } from '../drills/script.ts';
import { hostWithClient } from '../../support/host.ts';
import { upload, watchToEnd } from './support.ts';

/** Each protection with the contracts before it, and the orders and quotes that it left. */
const FIGURES = {
  'kill-switch': [['Kill Switch', 125, 1, 0]],
  'fix-disconnect-with-cancel': [['Cancel on disconnect (FIX)', 30, 1, 0]],
  'fix-disconnect-without-cancel': [['Mass cancel', 80, 0, 0]],
  'otto-disconnect': [
    ['Cancel on disconnect (OTTO)', 20, 1, 0],
    ['Mass cancel', 50, 0, 0],
  ],
  'sqf-disconnect': [['Cancel on disconnect (SQF)', 40, 1, 0]],
  'rapid-fire': [['Rapid Fire (Volume) in XYZ', 60, 0, 1]],
  'contract-limit': [['Contract Limit in XYZ', 140, 0, 0]],
  'multi-trigger': [
    ['Rapid Fire (Volume) in XYZ', 30, 0, 2],
    ['Rapid Fire (Volume) in ABC', 60, 0, 0],
    ['Multi-Trigger', 60, 0, 0],
  ],
  'market-wide': [
    ['Market Wide Risk Protection', 0, 4, 0],
    ['Mass cancel', 45, 0, 0],
  ],
};

test('every shipped rehearsal passes as a plain drill', () => {
  const drills = globSync('examples/rehearsals/*.yaml').flatMap(loadDrillFile);
  expect(drills.length).toBeGreaterThanOrEqual(8);
  expect(drills.flatMap((drill) => runDrill(drill).failures)).toEqual([]);
});

test.each(Object.entries(FIGURES))('%s is watched to its figures', async (id, figures) => {
  const { client } = await hostWithClient();
  const run = await watchToEnd(client, id);
  expect(run).toMatchObject({ state: 'finished', differed: 0 });
  expect(
    run.protections.map(({ name, contractsBefore, liveAfter }) => [
      name,
      contractsBefore,
      liveAfter.orders,
      liveAfter.quotes,
    ]),
  ).toEqual(figures);
});

test("the manual's sample is stepped through, and has a report only once it is over", async () => {
  const { client } = await hostWithClient();
  const [{ id }] = (
    await upload(client, /```yaml\r?\n(.*?)```/s.exec(readFileSync('docs/guides/rehearsals.md', 'utf8'))[1])
  ).result;
  await client.call('startRehearsal', { drill: id, mode: 'watch' });
  await client.call('moveRehearsal', { move: 'step' });
  expect(await client.query('rehearsal')).toMatchObject({
    state: 'paused',
    timeline: [{ title: 'MMA1 quotes', narration: 'A Market Maker shows size.' }],
  });
  expect((await client.call('rehearsalReport')).error.code).toBe('no-report');
  await client.call('moveRehearsal', { move: 'step' });
  expect(await client.query('rehearsal')).toMatchObject({
    state: 'finished',
    reactions: [{ outcome: 'scripted', tookMs: 3000, contracts: 75 }],
  });
});

test("the workspace's thresholds replace the drill's, and its orders and lock-outs stay out", async () => {
  const { client } = await hostWithClient();
  await client.send({ type: 'rapidFire', by: 'MMA1', class: 'XYZ', period: '2s', volume: 30 });
  await client.send({ type: 'order', id: 'MINE', by: 'BRA1', series: CALL, sell: 20, price: '1.10' });
  await client.send({ type: 'killSwitch', by: 'BRB1', users: ['BRB1'] });
  const before = await client.query('audit');
  const run = await watchToEnd(client, 'rapid-fire', true);
  expect(run).toMatchObject({ state: 'finished', differed: 1, protections: [{ contractsBefore: 40 }] });
  expect(run.settings).toMatchObject({
    applied: ['MMA1 set Rapid Fire in XYZ: Volume 30 contracts within 2s.'],
    skipped: [expect.stringContaining('Volume 50 contracts within 5s')],
    added: [],
  });
  expect(await client.query('audit')).toEqual(before);
});

test("a lodged time-out replaces the drill's", async () => {
  const { client } = await hostWithClient();
  await client.send({ type: 'lodge', user: 'MMA1', port: 'sqf', timeout: '1s' });
  const run = await watchToEnd(client, 'sqf-disconnect', true);
  expect(run.protections).toMatchObject([{ name: 'Cancel on disconnect (SQF)', contractsBefore: 0 }]);
});

test("a longer time-out than the drill's is waited for", async () => {
  const { client } = await hostWithClient();
  const { differed, protections, settings, timeline } = await watchToEnd(client, 'sqf-disconnect', true);
  const silence = timeline.find(({ title }) => title.endsWith('falls silent'));
  expect([differed, protections[0].at - silence.at]).toEqual([0, 15_000]);
  expect(settings.applied).toEqual([expect.stringContaining('waits 11s longer')]);
});

test("every shipped rehearsal runs to its end with the demo's settings", async () => {
  const { client } = await hostWithClient('demo');
  for (const { id } of await client.query('drills')) {
    const { state, settings, contracts } = await watchToEnd(client, id, true);
    expect([id, state, settings.added, contracts > 0]).toEqual([
      id,
      'finished',
      expect.not.arrayContaining(['Class XYZ']),
      true,
    ]);
  }
});

test("a file may name the workspace's own users, in any encoding, and its text stays text", async () => {
  const { client } = await hostWithClient();
  await client.send({ type: 'user', id: 'OURS1', firm: 'BRA', role: 'order-entry' });
  const text = `\ufefftitle: <script>é</script>\n${script('order: {id: <b>, by: OURS1, buy: 1, price: 1.00}')}`;
  const [drill] = (await upload(client, Buffer.from(text, 'utf16le'))).result;
  expect(drill).toMatchObject({ title: '<script>é</script>', needsWorkspace: true });
  expect((await watchToEnd(client, drill.id)).live.orders).toBe(1);
  const { html } = (await client.call('rehearsalReport')).result;
  expect(html).toContain('This is a simulation.');
  expect(html).toContain('&#60;script&#62;é');
  expect(html).not.toMatch(/<script|<b>/);
  expect((await client.call('startRehearsal', { drill: drill.id, mode: 'hands-on' })).error.code).toBe(
    'watch-only',
  );
});

const turn = (keys) => script(`{purge: {by: MMA1}, trainee: {prompt: Go, ${keys}}}`);

test.each([
  [script('wait: 1s', 'wait: soon'), 'mine.yaml:4:'],
  [script('say: Hello'), 'mine.yaml:3: "say" and "trainee" go beside a step'],
  [turn('until: {trades: []}'), 'cannot wait for trades'],
  [turn('until: {state: open}, within: 1h'), 'must be from 1s to 5m'],
  [turn('until: {state: open}, meanwhile: [{wait: 1s}]'), 'must be a request'],
  ['#'.repeat(180 * 1024 + 1), 'at most 180 KB'],
])('bad file %# is refused with its cause', async (text, cause) => {
  const { client } = await hostWithClient();
  expect((await upload(client, text)).error.text).toContain(cause);
});

test('the live market answers while a long drill runs', async () => {
  const { client } = await hostWithClient();
  const [{ id }] = (await upload(client, script(...Array(5000).fill('wait: 8h')))).result;
  await client.call('startRehearsal', { drill: id, mode: 'watch' });
  const finished = client.call('moveRehearsal', { move: 'finish' });
  await client.send({ type: 'order', id: 'A', by: 'BRA1', series: CALL, buy: 1, price: '1.00' });
  expect((await client.query('rehearsal')).state).toBe('running');
  await client.call('endRehearsal');
  await finished;
  expect((await client.query('rehearsal')).state).toBe('ended');
});

test("the workspace's order elections apply in a drill that uses its settings", async () => {
  const { client } = await hostWithClient();
  await client.send({ type: 'orderHandling', firm: 'BRA', cancelMarketOrders: true });
  const steps = script(
    'order: {id: S, by: BRB1, sell: 1, price: 1.00}',
    'order: {id: M, by: BRA1, buy: 5}',
    'halt: {class: XYZ}',
  );
  const [{ id }] = (await upload(client, steps)).result;
  expect((await watchToEnd(client, id)).live.orders).toBe(1);
  expect((await watchToEnd(client, id, true)).live.orders).toBe(0);
});
