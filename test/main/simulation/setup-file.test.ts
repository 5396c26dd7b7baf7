import { expect, test } from 'vitest';
import { Exchange, instantOf } from '../../../engine/index.ts';
import { InputError } from '../../../main/files/input-error.ts';
import { readSetupFile } from '../../../main/simulation/setups/setup-file.ts';
import { applySetup } from '../../../main/simulation/setups/setup.ts';
import { scratchFile } from '../files/scratch.ts';

test('the example lists its classes and admits its members', () => {
  const setup = readSetupFile('examples/setups/small-desk.yaml');
  const exchange = Exchange.create({ start: instantOf(setup.date, '10:00') });
  applySetup(exchange, setup);
  const { inspect } = exchange;

  expect(setup).toMatchObject({ date: '2026-06-01', simulated: false });
  expect(inspect.settings().maxOrderSize).toBe(25_000);
  expect(inspect.classes()).toMatchObject([
    { symbol: 'IDX', kind: 'index', closes: '16:15', seriesCount: 2, marketMakers: ['TIDE'] },
    { symbol: 'NORD', increments: 'penny', seriesCount: 12, lead: 'TIDE', underlying: { bid: 249_800 } },
  ]);
  expect(inspect.firms()).toMatchObject([
    { id: 'CLR', occ: '0500' },
    { id: 'DESK', name: 'Société Côtière', occ: '0417', clearingMember: 'CLR', clearingNotices: true },
    { id: 'TIDE' },
  ]);
  expect(inspect.users()).toEqual([
    { id: 'ALGO', firm: 'DESK', role: 'order-entry', account: 'AUTO' },
    { id: 'ANA', firm: 'DESK', role: 'order-entry' },
    { id: 'TIDE1', firm: 'TIDE', role: 'market-maker' },
  ]);
});

const dated = (...lines) => ['date: 2026-06-01', ...lines].join('\n');
const withClass = (...lines) => dated('classes:', '  - symbol: AAA', ...lines.map((line) => `    ${line}`));
const withFirm = (...lines) => dated('firms:', '  - id: F', ...lines.map((line) => `    ${line}`));

test.each([
  ['', '1: The set-up file is empty.'],
  ['firms: []', '1: "date" is missing.'],
  ['date: 2026-06-06', '1: The exchange is shut on 2026-06-06. The next trading day is 2026-06-08.'],
  [dated('---', 'date: 2026-06-02'), '3: A set-up file holds one document'],
  [dated('clases: []'), '2: There is no key "clases" here.'],
  [dated('classes: AAA'), '2: "classes" must be a list, not "AAA".'],
  [dated('settings:', '  maxOrderSize: 5'), '3: Largest order must be from 10,000'],
  [withClass('closes: 16:15'), '4: Only ETF and index options may trade until 16:15. (Options 3 §1)'],
  [withClass('strikes: [10]'), '4: Give "series", or both'],
  [withClass('expirations: [2026-06-18]', 'strikes:', '  - 10', '  - ten'), '7: "strikes.1" must be a price'],
  [withClass('series: [AAA 2026-01-16 10 C]'), '4: AAA 2026-01-16 10 C has expired.'],
  [withClass('underlying: {bid: 11, ask: 10}'), '4: The bid of 11.00 is above'],
  [withFirm('clearing: NOPE'), '4: There is no firm NOPE.'],
  [withFirm('role: boss'), '4: "role" must be one of'],
  [withFirm('users:', '  - U', '  - u'), '6: The id U is taken.'],
  [withFirm('appointments: {ZZZ: lead}'), '4: No class ZZZ is listed.'],
  [dated('firms:', '  - id: F', '  - id: f'), '4: The firm F is given twice'],
])('fault %#: names the line and the cause', (text, message) => {
  const path = scratchFile(text);
  expect(() => readSetupFile(path)).toThrow(`${path}:${message}`);
  expect(() => readSetupFile(path)).toThrow(InputError);
});
