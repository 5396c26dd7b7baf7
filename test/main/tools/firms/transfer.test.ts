import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Workspace } from '../../../../main/host/workspace.ts';
import { practiceSetup } from '../../../../main/simulation/setups/practice.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import {
  exportFirm,
  importFirm,
  previewImport,
  readFirmUpload,
} from '../../../../main/tools/firms/transfer.ts';
import { WorkspaceSettings } from '../../../../main/tools/rehearsals/workspace-settings.ts';
import { tempPath } from '../../support/temp.ts';

const SAMPLE = readFileSync(new URL('../../../../examples/firms/harbor.yaml', import.meta.url), 'utf8');
const upload = (text) => ({ name: 'f.yaml', bytes: Buffer.from(text) });

function desk() {
  const workspace = Workspace.open(tempPath(), practiceSetup);
  onTestFinished(() => workspace.close());
  const preview = (text) =>
    previewImport(workspace, readFirmUpload(upload(text)), workspace.sequencer.clock.now());
  return {
    workspace,
    preview,
    load: async (text, digest = preview(text).digest) =>
      importFirm(workspace, readFirmUpload(upload(text)), digest),
    save: (firm = 'HARBOR') => exportFirm(workspace, firm).text,
    send: (request) => workspace.send(commandOf(request)),
  };
}

async function harbor() {
  const opened = desk();
  await opened.load(SAMPLE);
  return opened;
}

test("importing any firm's export changes nothing", async () => {
  const { workspace, preview, save } = await harbor();
  for (const { id } of workspace.exchange.inspect.firms())
    expect(preview(save(id))).toMatchObject({ firm: id, changes: [], warnings: [] });
  expect(preview(SAMPLE).changes).toEqual([]);
});

test('a fresh workspace exports what it imported', async () => {
  const text = (await harbor()).save();
  expect(text).toContain('{by: HAR1, class: ABC, period: 2s, percentage: 300, volume: 250}');
  const fresh = desk();
  await fresh.load(text);
  expect(fresh.save()).toBe(text);
});

test('customers and saved splits travel in the file, and go when it leaves them out', async () => {
  const { send, save, preview } = await harbor();
  const customer = { id: '007', name: 'Bond, "J": #1', giveUp: '0500', commission: '0.125' };
  await send({ type: 'customer', firm: 'HARBOR', capacity: 'professional', ...customer });
  const splits = [{ percent: 33.33, subAccount: '01' }, { percent: 66.67 }];
  await send({ type: 'savedSplit', firm: 'HARBOR', name: 'Thirds', splits });
  const fresh = desk();
  await fresh.load(save());
  const { clearing } = fresh.workspace.exchange.inspect;
  expect(clearing.customers('HARBOR')).toMatchObject([{ ...customer, commission: 1250 }]);
  expect(clearing.savedSplits('HARBOR')).toMatchObject([{ name: 'Thirds', splits }]);
  expect(preview(save()).changes).toEqual([]);
  await fresh.load(SAMPLE);
  expect([clearing.customers('HARBOR'), clearing.savedSplits('HARBOR')]).toEqual([[], []]);
});

test('the changes are committed together', async () => {
  const { workspace, load } = desk();
  const batches = [];
  workspace.sequencer.on('committed', (applied) =>
    batches.push(applied.filter((each) => each.source === 'terminal')),
  );
  await load(SAMPLE);
  expect(batches.filter((batch) => batch.length > 0)).toHaveLength(1);
  expect(workspace.sequencer.clock.status().paused).toBe(false);
});

test('filings keep their waiting periods', () => {
  const { preview, save } = desk();
  expect(preview(SAMPLE).changes).toContainEqual(
    expect.objectContaining({ subject: 'Give Up of 0418', effective: '2026-05-31' }),
  );
  expect(preview(save('CLM').replace('[BRB]', '[BRA]')).changes).toMatchObject([
    {
      before: 'Restricted, with BRB authorized',
      after: 'Restricted, with BRA authorized',
      effective: '2026-03-03',
    },
  ]);
});

test('what a file leaves out returns to its default, and users stay', async () => {
  const { load, save } = await harbor();
  const { changes, warnings } = await load('firm: {id: HARBOR, name: Harbor Options, occ: 0417}');
  expect(changes.filter(({ line }) => line !== undefined)).toEqual([]);
  expect(warnings).toContain('User HAR1 is not in the file, but cannot be removed, so it stays.');
  expect(save().match(/^\w+/gm)).toEqual(['firm', 'clearingNumber', 'guarantee']);
  await load(SAMPLE);
  expect(save()).toBe((await harbor()).save());
});

test('an appointment that ends leaves no thresholds behind', async () => {
  const { load, save, send, preview } = await harbor();
  expect(
    desk()
      .preview(SAMPLE)
      .changes.filter(({ line }) => line === undefined),
  ).toEqual([]);
  await load(SAMPLE.replace(', ABC: market-maker', ''));
  await send({ type: 'appoint', firm: 'HARBOR', class: 'ABC', as: 'market-maker' });
  expect(save()).not.toContain('class: ABC');
  expect(preview(SAMPLE).changes).toHaveLength(2);
});

test('badges swap protections, and programs swap users', async () => {
  const { load, preview } = await harbor();
  const programs = (a, b) =>
    SAMPLE.replace(/ {2}- \{program.*/, `  - {program: A, users: [${a}]}\n  - {program: B, users: [${b}]}`);
  await load(programs('HAR1', 'HAR2'));
  const swapped = programs('HAR2', 'HAR1')
    .replace(/HAR1(?=, (class|period: 2s))/g, 'HAR2')
    .replace('HAR2, contracts', 'HAR1, contracts');
  expect((await load(swapped)).changes).toHaveLength(12);
  expect(preview(swapped).changes).toEqual([]);
});

test("replacing a Market Maker's only letter keeps its orders", async () => {
  const { workspace, load, save, send, preview } = desk();
  await send({ type: 'order', by: 'MMA1', id: 'a', series: 'XYZ 2026-03-20 50 C', buy: 1, price: '1.00' });
  expect(preview(save('MMA').replace('[default]', '[]')).warnings[0]).toContain('cannot trade');
  await load(save('MMA').replace('[default]', '[0500]'));
  expect(workspace.exchange.inspect.openOrders('MMA1')).toHaveLength(1);
});

test.each([
  [{ type: 'firm', id: 'HARBOR' }, 'changed since the preview'],
  [{ type: 'clearingNumber', occ: '0418', member: 'CLM' }, '0418 is registered to CLM'],
])('nothing is applied once the exchange has moved: %j', async (request, cause) => {
  const { workspace, preview, load, send } = desk();
  const { digest } = preview(SAMPLE);
  void send(request);
  await expect(load(SAMPLE, digest)).rejects.toThrow(cause);
  expect(workspace.exchange.inspect.users().map(({ id }) => id)).not.toContain('HAR1');
});

test.each([
  ['period: 2s', 'period: 31s', 'Specified Time Period'],
  ['user: HAR1, port', 'user: MMA1, port', 'not a user of HARBOR'],
  ['occ: 0418, authorize', 'occ: 0900, authorize', 'own OCC numbers'],
  ['[BRA]}', '[BRA], immediately: true}', 'no key "immediately"'],
  ['{fix: 2', '{firm: BRA, fix: 2', 'no key "firm"'],
  ['HAR1, class: XYZ,', 'HAR1,', 'given twice'],
  ['account: AGENCY}', 'account: OTHER}', 'cannot be changed'],
  ['XYZ: market-maker', 'XYZ: lead', 'LMM is the Lead'],
  ['subAccount', 'subAcount', 'subAcount'],
])('%s as %s names its line and changes nothing', async (good, bad, cause) => {
  const { load, save } = await harbor();
  const before = save();
  const line = SAMPLE.slice(0, SAMPLE.indexOf(good)).split('\n').length;
  await expect(load(SAMPLE.replace(good, bad).replace('sqf: 4', 'sqf: 5'), '')).rejects.toThrow(
    new RegExp(`^f.yaml:${line}: .*${cause}`),
  );
  expect(save()).toBe(before);
});

test("a rehearsal takes the workspace's letters and clearing defaults", async () => {
  const { workspace, send } = await harbor();
  await send({ type: 'revokeGuarantee', firm: 'MMA' });
  const setup = new WorkspaceSettings(workspace, '').adapt(practiceSetup());
  expect(setup.commands).toEqual(
    expect.arrayContaining([
      { type: 'revokeGuarantee', firm: 'MMA' },
      { type: 'guarantee', firm: 'HARBOR', occ: '0500' },
      expect.objectContaining({ type: 'clearingDefaults', user: 'HAR2', subAccount: '007' }),
    ]),
  );
});
