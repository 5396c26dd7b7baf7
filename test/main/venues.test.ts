import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { Exchange, instantOf } from '../../engine/index.ts';
import { compareDrills } from '../../main/app/cli/run.ts';
import { verify } from '../../main/app/cli/verify.ts';
import { defaultWorkspace } from '../../main/host/workspace-paths.ts';
import { Workspace } from '../../main/host/workspace.ts';
import { DemoMarket } from '../../main/simulation/market/demo-market.ts';
import { demoSetup, setupNamed } from '../../main/simulation/setups/named-setup.ts';
import { applySetup, commandOf } from '../../main/simulation/setups/setup.ts';
import { loadDrillText } from '../../main/tools/drills/reading/load.ts';
import { DrillLibrary } from '../../main/tools/rehearsals/library.ts';
import { XYZ } from '../support/practice.ts';

const folder = mkdtempSync(join(tmpdir(), 'outcry-venues-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

test("a drill's venue is the chosen one, else its own, else its set-up's, else the usual", () => {
  saved('mrx.yaml', 'date: 2026-03-02\nvenue: mrx\n');
  const venueOf = (keys, options = {}) =>
    loadDrillText(`${keys}\nsteps: [{wait: 1s}]`, 'd.yaml', { folder, ...options })[0].setup.venue;
  expect(venueOf('venue: mrx', { venue: 'phlx' })).toBe('phlx');
  expect(venueOf('venue: phlx\nsetup: mrx.yaml')).toBe('phlx');
  expect(venueOf('setup: mrx.yaml', { usualVenue: 'phlx' })).toBe('mrx');
  expect(venueOf('', { usualVenue: 'mrx' })).toBe('mrx');
  expect(() => venueOf('venue: ise')).toThrow(/d\.yaml:1: .*phlx.*mrx/);
});

test('a workspace keeps its venue, writes its audit trail in its words, and verifies', async () => {
  const path = join(folder, 'one.outcry');
  const setup = () => setupNamed('practice', folder, 'mrx');
  const workspace = Workspace.open(path, setup, 'mrx');
  await workspace.send(
    commandOf({ type: 'order', id: 'B', by: 'BRA1', series: XYZ, buy: 1, price: 1, tif: 'ioc' }),
  );
  const trail = workspace.journal.audit.after(0, 1000).map(({ text, rule }) => `${text} ${rule}`);
  workspace.close();
  expect(trail.join('\n')).toMatch(
    /appointed Primary Market Maker[^]*IOC, Priority Customer[^]*§7\(b\)\(3\)/,
  );
  expect(() => Workspace.open(path, setup, 'phlx')).toThrow("trades by MRX's rules");
  const log = vi.spyOn(console, 'log').mockReturnValue();
  expect(verify(path)).toBe(0);
  log.mockRestore();
});

test('default workspaces are named after their venue', () => {
  const names = [defaultWorkspace(undefined, 'mrx'), defaultWorkspace('practice', 'phlx')];
  expect(names.map((path) => basename(path))).toEqual(['demo-mrx.outcry', 'practice.outcry']);
});

test('the demo market trades on MRX, and nothing that it sends is turned away', () => {
  const exchange = Exchange.create({ start: instantOf('2026-03-02', '10:00'), venue: 'mrx' });
  applySetup(exchange, demoSetup('2026-03-02'));
  const market = new DemoMarket(7);
  const events = Array.from({ length: 600 }, () => {
    const at = exchange.now + 250;
    const caused = [{ type: 'advance' }, ...market.step(exchange, at)].flatMap((each) =>
      exchange.apply(each, at),
    );
    for (const event of caused) market.observe(event);
    return caused;
  }).flat();
  expect(events.filter(({ type }) => type === 'trade').length).toBeGreaterThan(20);
  expect(events.filter(({ type }) => /refused|rejected/i.test(type))).toEqual([]);
});

test('MRX offers the rehearsals that come true there', () => {
  expect(new DrillLibrary().summaries('mrx').map(({ id }) => id)).toEqual([
    'kill-switch',
    'fix-disconnect-with-cancel',
    'fix-disconnect-without-cancel',
    'otto-disconnect',
    'sqf-disconnect',
    'rapid-fire',
    'market-wide',
    'halt-and-reopening',
    'limit-state',
  ]);
});

async function printed(files, options) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const code = await compareDrills(files, options);
  const text = write.mock.calls.join('');
  write.mockRestore();
  return { code, text };
}

test('a comparison gives the steps that differ, and passes over a mere difference in words', async () => {
  const file = saved(
    'both.yaml',
    `series: ${XYZ}
steps:
  - order: {id: I, by: BRA1, buy: 1, price: 1.00, tif: ioc}
  - away: {bid: 10@1.00, ask: 10@1.10}
  - order: {id: B, by: BRA1, buy: 5, price: 1.15, route: dnr}
`,
  );
  const [{ steps, differing }] = JSON.parse((await printed([file], { json: true })).text).drills;
  expect(differing).toBe(1);
  expect(steps[2].rows.map(({ subject, phlx, mrx }) => [subject, phlx.outcome, mrx.outcome])).toEqual([
    ["BRA1's order B", 'Open, 5 left at 1.10', 'Cancelled'],
    [`Best prices in ${XYZ}`, '5@1.09 × none', 'none × none'],
  ]);
  const { code, text } = await printed([file], {});
  expect(code).toBe(0);
  expect(text).toMatch(/differ at 1 step[^]*both\.yaml:5: BRA1 sends an order[^]*MRX {3}Cancelled/);
  await expect(compareDrills([file], { junit: 'report.xml' })).rejects.toThrow('no JUnit report');
});
