import { expect, test } from 'vitest';
import { instantOf } from '../../../../engine/index.ts';
import { loadDrillText } from '../../../../main/tools/drills/reading/load.ts';
import { scratchFile } from '../../files/scratch.ts';
import { CALL, load, PUT, script } from './script.ts';

const ORDER = 'order: {id: A, by: BRA1, buy: 1, price: 1.00}';

test('gives each drill and step its line', () => {
  const text = `${script('wait: 1s')}\n---\ntitle: Two\nstart: pre-open\nseed: 9\n${script(ORDER, 'at: 9:31')}`;
  expect(loadDrillText(text, 'drill.yaml')).toMatchObject([
    { title: 'Drill 1', line: 1, steps: [{ name: 'wait', line: 3, ms: 1000 }] },
    {
      title: 'Two',
      line: 5,
      seed: 9,
      start: instantOf('2026-03-02', '09:25'),
      steps: [{ line: 10 }, { line: 11, at: instantOf('2026-03-02', '09:31') }],
    },
  ]);
});

test("fills in the drill's series and an order's owner, but adds no filter to a mass cancel", () => {
  const { steps } = load(
    script(
      ORDER,
      'cancel: {id: A}',
      `quotes: {by: MMA1, quotes: [{ask: 1@2}, {series: ${PUT}, ask: 1@2}]}`,
      'massCancel: {by: BRA1}',
    ),
  );
  const [order, cancel, quotes, massCancel] = steps.map((step) => step.command);
  expect([order.series, cancel.by]).toEqual([CALL, 'BRA1']);
  expect(quotes.quotes.map((quote) => quote.series)).toEqual([CALL, PUT]);
  expect(massCancel).toEqual({ type: 'massCancel', by: 'BRA1' });
});

test.each([
  ['# nothing', '1: The file holds no drill.'],
  ['just words', '1: The document must be a map of keys'],
  ['title: T', '1: "steps" is missing.'],
  ['steps: []', '1: A drill needs at least one step.'],
  ['title: T\nstep: []', '2: There is no key "step" here.'],
  ['title: T\nvenue: ise', '2: '],
  ['setup: demo', '1: A drill needs a market that stands still'],
  ['title: T\nsetup: gone.yaml', '2: The set-up cannot be read. gone.yaml: There is no such file.'],
  ['steps:\n  - expect: {state: open}', '2: Name a series here'],
  ['steps:\n  - order:\n      id: A\n      by: BRA1\n      prize: 1', '5: There is no key "prize" here.'],
  [`${script(ORDER)}\n    refused: true`, '4: Put "refused" inside "order"'],
])('refuses the file %j', (text, message) => {
  expect(() => load(text)).toThrow(`drill.yaml:${message}`);
});

test.each([
  ['ordr: {id: B}', 'There is no step "ordr".'],
  ['constructor: {id: B}', 'There is no step "constructor".'],
  ['order: {id: B, by: BRA1, buy: 1, price: }', '"price" has no value.'],
  ['order: {id: B, by: BRA1, buy: 1, price: ""}', 'The price is empty'],
  ['order: {id: B, by: BRA1, buy: 1.5}', 'The quantity to buy must be'],
  ['order: {id: B, by: BRA1, buy: 1, type: limit}', 'There is no key "type"'],
  ['order: {id: B, by: BRA1, buy: 0, prize: 1, refused: true}', 'There is no key "prize"'],
  ['order: {id: B, by: BRA1, buy: 1, refused: perhaps}', '"refused" must be true or false'],
  ['order: {id: B, by: BRZ1, buy: 0, refused: true}', 'There is no user BRZ1.'],
  ['order: {id: B, by: BRA1, buy: 1, directed: MMZ}', 'There is no user or firm MMZ.'],
  ['order: {id: A, by: BRB1, buy: 1}', 'BRA1 has already used the order id A'],
  ['cancel: {id: a}', 'No step above enters an order "a".'],
  ['killSwitch: {by: BRA1, users: [BRA1, BRA9]}', 'There is no user BRA9.'],
  ['reenable: {firm: BRA1}', 'There is no firm BRA1.'],
  ['wait: 5', '"wait" must be a duration'],
  ['wait: 44000h', 'A drill may span at most five years.'],
  ['at: 2032-01-05 10:00', 'A drill may span at most five years.'],
  ['at: 09:59:59', 'The clock cannot go back'],
  ['expect: {}', '"expect" has nothing to check.'],
  ['expect: {trade: []}', 'There is no key "trade" here.'],
  ['expect: {orders: {}}', '"orders" has nothing to check.'],
  ['expect: {orders: {A: {}}}', '"A" has nothing to check.'],
  ['expect: {orders: {Z: {status: open}}}', 'No step above enters an order "Z".'],
  ['expect: {orders: {A: {state: open}}}', 'There is no key "state" here.'],
  ['expect: {orders: {A: {status: done}}}', '"status" must be one of'],
  ['expect: {orders: {A: {rule: Options}}}', '"rule" must be a citation'],
  ['expect: {trades: [{buy: A, sell: Z, qty: 1, price: 1}]}', '"Z" is neither a user nor an order'],
  ['expect: {trades: [{buy: A, sell: MMA1, qty: 1}]}', '"price" is missing.'],
  [`expect: {bbo: {series: ${PUT}}}`, '"bbo" has nothing to check.'],
  ['expect: {bbo: {series: XYZ 2026-03-20 51 C, bid: none}}', 'XYZ 2026-03-20 51 C is not a listed series.'],
  ['expect: {notices: [{to: NOBODY, kind: purge}]}', 'There is no user or firm NOBODY.'],
  [`expect: {positions: {NOBODY: {${CALL}: 0}}}`, 'There is no user NOBODY.'],
])('refuses the step %s', (step, message) => {
  expect(() => load(script(ORDER, step))).toThrow(`drill.yaml:4: ${message}`);
});

test('waits add up towards the limit', () => {
  expect(() => load(script('wait: 30000h', 'wait: 30000h'))).toThrow('drill.yaml:4: A drill may span');
});

test("a fault in the set-up names the set-up's line", () => {
  const setup = scratchFile('\ndate: soon');
  expect(() => load(`setup: ${setup}`)).toThrow(`${setup}:2: "date" must be a date`);
});
