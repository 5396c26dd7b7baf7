import { expect, test } from 'vitest';
import { hostWithClient } from '../../support/host.ts';
import { order, SERIES } from '../../support/workspace.ts';

const NONE = { use: 'none' };
const VOLUME = { use: 'rapid-fire', period: '1s', volume: 25 };
const LIMIT = { use: 'contract-limit', contracts: 5 };
const QUOTE = { type: 'quote', by: 'MMA1', series: SERIES, bid: '50@1.00', ask: '50@1.20' };
const REQUEST = {
  by: 'MMA1',
  class: 'XYZ',
  flow: 'sweep',
  seed: 1,
  width: '0.10',
  size: 20,
  volatility: 30,
  requoteEvery: '500ms',
  reentryDelay: '5s',
  competitors: true,
  candidates: [NONE, VOLUME],
};

async function lab(setup = 'practice') {
  const { client } = await hostWithClient(setup);
  const start = (change) => client.call('labRun', { ...REQUEST, ...change });
  const latest = () => client.query('lab', { user: 'MMA1' });
  const run = async (change) => {
    expect((await start(change)).error).toBeUndefined();
    await expect.poll(async () => (await latest()).state).not.toBe('running');
    const ended = await latest();
    expect(ended.failure).toBeUndefined();
    return ended;
  };
  return { client, start, latest, run };
}

test.each(['sweep', 'fast-move'])('in a %s, candidates meet one flow and protection pays', async (flow) => {
  const { run } = await lab();
  const first = await run({ flow, candidates: [NONE, VOLUME, NONE] });
  const [open, guarded, again] = first.results;
  expect(again).toEqual(open);
  const beforePurge = first.markTimes.findIndex((at) => at >= guarded.purges[0].at);
  expect(guarded.marks.slice(0, beforePurge)).toEqual(open.marks.slice(0, beforePurge));
  expect(guarded.marks.at(-1)).toBeGreaterThan(open.marks.at(-1));
  expect(open.marks.every(Number.isSafeInteger)).toBe(true);
  expect((await run({ flow, candidates: [VOLUME] })).results).toEqual([guarded]);
});

test('runs at night, on the series nearest the money', async () => {
  const { client, run } = await lab('demo');
  await client.call('simulation', { running: false });
  await client.call('clock', { paused: true, jumpTo: '23:00' });
  const { notes, results } = await run({ class: 'IDX' });
  expect(notes[0]).toMatch(/60 of \d+ series/);
  expect(results[1].purges).not.toEqual([]);
});

test('the live exchange answers during a run, which can be cancelled, and records nothing of it', async () => {
  const { client, start, latest, run } = await lab();
  const audited = async () => (await client.call('follow', {})).result.latest;
  const [, sent, second, during] = await Promise.all([
    start({ flow: 'fast-move', requoteEvery: '100ms', candidates: Array(8).fill(NONE) }),
    client.send(QUOTE),
    start(),
    latest(),
    client.call('labCancel', { by: 'MMA1' }),
  ]);
  expect(sent.result.events).toContainEqual(expect.objectContaining({ type: 'quoted' }));
  expect(second.error.code).toBe('lab-busy');
  expect(during.state).toBe('running');
  expect(await latest()).toMatchObject({ state: 'cancelled', results: [] });
  const before = await audited();
  await run();
  expect(await audited()).toBe(before);
});

test('replays recorded orders that took liquidity, and counts the rest', async () => {
  const { client, start, run } = await lab();
  expect((await start({ flow: 'recorded' })).error).toMatchObject({ field: 'flow' });
  await client.call('clock', { paused: true });
  await client.send({ ...QUOTE, by: 'MMB1' });
  await client.send(order({ id: 'A', buy: 7, price: '1.20' }));
  await client.send(order({ id: 'B', by: 'MMC1', sell: 4, price: '1.00', tif: 'ioc' }));
  await client.send(order({ id: 'C', buy: 9, price: '0.50' }));
  await client.send(order({ id: 'D', by: 'MMA2', buy: 2, price: '1.20', tif: 'ioc' }));
  const { notes, results } = await run({ flow: 'recorded', competitors: false });
  expect(results[0].inAll.contracts).toBe(11);
  expect(notes.join(' ')).toContain('1 from your own firm; 1 that took no liquidity');
});

test('names the field at fault', async () => {
  const { start, latest } = await lab();
  for (const [change, field, text] of [
    [{ by: 'BRA1' }, 'by', /not a Market Maker's badge/],
    [{ class: 'NOPE' }, 'class', /not appointed/],
    [{ size: 501 }, 'size', /1 to 500/],
    [{ candidates: Array(9).fill(NONE) }, 'candidates', /at most 8/],
    [{ candidates: [LIMIT, { ...VOLUME, period: '31s' }] }, 'candidates.1.period', /1ms to 30s/],
  ]) {
    expect((await start(change)).error).toMatchObject({ field, text: expect.stringMatching(text) });
  }
  expect(await latest()).toBeNull();
});

test('applies a candidate, and switches protection only with consent and when not purged', async () => {
  const { client, run } = await lab();
  const { id } = await run({ candidates: [VOLUME, LIMIT] });
  const apply = (keys) => client.call('labApply', { by: 'MMA1', run: id, ...keys });
  expect((await apply({ candidate: 0 })).result).toEqual({ purged: false });
  expect((await apply({ candidate: 1 })).error.code).toBe('needs-switch');
  await client.send(QUOTE);
  await client.send(order({ id: 'A', buy: 26, price: '1.20' }));
  expect((await apply({ candidate: 1, switchProtection: true })).error.text).toMatch(/^Re-enter first/);
  await client.send({ type: 'reentry', by: 'MMA1' });
  expect((await apply({ candidate: 1, switchProtection: true })).result).toEqual({ purged: false });
  const { results } = await run({ candidates: [{ use: 'current' }] });
  expect(results[0]).toMatchObject({ setting: LIMIT, current: true });
  expect((await apply({ candidate: 0 })).error.code).toBe('no-such-result');
});
