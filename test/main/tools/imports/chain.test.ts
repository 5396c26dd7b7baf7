import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatSizedPrice } from '../../../../engine/index.ts';
import { desk, scratchFolder } from './support.ts';

function market(inspect, series) {
  const { bid, ask } = inspect.series(series).nbbo;
  return `${formatSizedPrice(bid)} ${formatSizedPrice(ask)}`;
}

test("a side-by-side chain lists its class and series at the file's prices", async () => {
  const { run, inspect } = desk();
  expect(await run(readFileSync('examples/imports/chain.csv'))).toMatchObject({ count: 6, problems: [] });
  expect(inspect.classes().find(({ symbol }) => symbol === 'GIZ')).toMatchObject({
    name: 'Gizmo Works, Inc.',
    increments: 'penny',
    seriesCount: 6,
    lead: 'LMM',
    underlying: { bid: 312_400, ask: 312_700 },
  });
  expect(market(inspect, 'GIZ 2026-04-17 30 P')).toBe('10@0.74 10@0.80');
  expect(market(inspect, 'GIZ 2026-04-17 45 C')).toBe('none 10@0.03');
  expect(market(inspect, 'GIZ1 2026-04-17 30 P')).toBe('10@1.50 none');
});

test('puts on the left keep their own prices', async () => {
  const { run, inspect } = desk();
  await run('Bid,Ask,Puts,Strike,Bid,Ask,Calls\n0.5,0.6,XYZ260320P00045000,45,5.1,5.3,XYZ260320C00045000');
  expect(market(inspect, 'XYZ 2026-03-20 45 P')).toBe('10@0.50 10@0.60');
  expect(market(inspect, 'XYZ 2026-03-20 45 C')).toBe('10@5.10 10@5.30');
});

test('an expired chain offers its own day, where it loads', async () => {
  const file =
    '^BIG (Big Index),2950.5,1.2\nMay 04 2021 @ 16:20 ET,Bid,0,Ask,0\nCalls,Bid,Ask,Strike,Puts,Bid,Ask\nBIGW210521C02900000,70,79,2900.000,BIGW210521P02900000,20,21';
  expect(await desk().preview(file)).toMatchObject({ count: 0, problemCount: 2, offeredDate: '2021-05-04' });
  const { run, inspect } = desk('2021-05-04');
  await run(file);
  expect(inspect.classes()).toMatchObject([
    { symbol: 'BIG', kind: 'index', seriesCount: 2, underlying: { bid: 29_505_000 } },
  ]);
  expect(market(inspect, 'BIGW 2021-05-21 2900 C')).toBe('10@70.00 10@79.00');
});

test('odd quotes and rows that contradict themselves are reported', async () => {
  const { run, inspect } = desk();
  const { count, notes, problems } = await run(
    'contractSymbol,lastTradeDate,strike,bid,ask\nABC260320C00100000,2026-01-05,100,1.02,1.08\nABC260320C00105000,,105,2,1\nABC260320C00110000,,111,1,2\nABC260320C00100000,,100,1,2\nBRK.B 260320C00495000,,495,1,2',
  );
  expect(count).toBe(3);
  expect(market(inspect, 'ABC 2026-03-20 100 C')).toBe('10@1.00 10@1.10');
  expect(market(inspect, 'BRKB 2026-03-20 495 C')).toBe('10@1.00 10@2.00');
  expect(notes.join()).toContain('1 of the quotes are widened');
  expect(problems.map(({ line, text }) => `${line} ${text}`).join('\n')).toMatch(
    /^3 .*no quote.\n4 .*"111" disagrees.*\n5 .*line 2 already.$/,
  );
});

test('a long chain loads in slices, each with its own commit', async () => {
  const { run, importer, workspace } = desk();
  const rows = Array.from({ length: 1000 }, (_, at) => `LONG,2026-06-18,${at + 1},C,1,2`);
  const seen = new Set();
  workspace.sequencer.on('committed', () => seen.add(importer.progress?.done));
  expect((await run(['Symbol,Expiry,Strike,Type,Bid,Ask', ...rows].join('\n'))).count).toBe(1000);
  expect([...seen]).toEqual([0, 200, 400, 600, 800]);
});

test('the command line tries a file without a workspace, then imports it', () => {
  const data = join(scratchFolder(), 'new.outcry');
  const outcry = (...more) =>
    spawnSync(
      process.execPath,
      ['main/app/cli/index.ts', 'import', 'chain', 'examples/imports/chain.csv', '--data', data, ...more],
      { encoding: 'utf8' },
    );
  expect(outcry('--dry-run').stdout).toContain('\nGIZ260417C00030000,GIZ,2.11,10,2.19,10,31.24,31.27\n');
  expect(existsSync(data)).toBe(false);
  expect(outcry()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('GIZ (a new class): 6 series'),
  });
}, 60_000);

test('from a demo, an expired chain is offered a demo of its own day', async () => {
  const file = 'As of 2021-05-04\nOption,Bid,Ask\nOLD210521C00020000,1.00,1.10';
  const { offeredSetup } = await desk('demo').preview(file);
  const { run, inspect } = desk(offeredSetup);
  await run(file);
  expect(inspect.day().date).toBe('2021-05-04');
  expect(inspect.classes().find(({ symbol }) => symbol === 'OLD').marketMakers).toContain('SLM');
});
