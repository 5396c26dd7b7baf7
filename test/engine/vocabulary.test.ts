import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  citationOn,
  citesWithin,
  describeEvent,
  explainAllocationOn,
  restate,
  wordsOn,
} from '../../engine/index.ts';
import { MRX_CITATIONS } from '../../engine/venue/vocabulary.ts';
import { commandOf } from '../../main/simulation/setups/setup.ts';
import { Practice, XYZ } from '../support/practice.ts';

const inOptions3 = (list) => list.split(' | ').map((each) => `Options 3 §${each}`);

/** Numbered alike on both venues, with all that is inside them. Routing is PHLX's on both. */
const SAME_WITHIN = [
  ...inOptions3('1 | 6 | 11 | 12 | 13 | 14 | 16 | 17 | 18 | 20 | 22 | 9(d)'),
  'Options 5',
  'Options 6',
];
const SAME = [
  ...inOptions3(
    '3 | 7 | 7(a) | 7(b)(2) | 7(c) | 7(d) | 7(e) | 7(g) | 7(g)(4) | 7(k) | 7(k)(1) | 7(n) | 7(u)',
  ),
  ...inOptions3('7, Supp. .03 | 8 | 8(a) | 8(b) | 9 | 10(b)'),
  'Options 2 §6(a)',
];
/** What MRX lacks, or gives its own bounds. */
const PHLX_ONLY = [
  ...inOptions3('8(j) | 8(l) | 15(b)(1)(B) | 15(c)(2)(B) | 15(c)(3) | 28'),
  'Options 7',
  'Options 8',
];
const WRITTEN_FOR_MRX = inOptions3(
  '7(b)(6) | 7(m) | 7(o) | 7(s) | 8(a)(7) | 8(c) | 8(j) | 10, Supp. .01 | 10, Supp. .03 | 15(b)(1)(C) | 15(b)(2)(A) | 15(b)(3)',
);

const CITATION = /Options \d §\d+[A-Z]?(?:, Supp\. \.\d+)?(?:\(\w+\))*/g;

/** Written whole, or as a constant and a paragraph after it. */
function citationsIn(source) {
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const constants = new Map(
    [...code.matchAll(/const (\w+) = '(Options [^']*)'/g)].map(([, name, rule]) => [name, rule]),
  );
  return code.replace(/\$\{(\w+)\}/g, (whole, name) => constants.get(name) ?? whole).match(CITATION) ?? [];
}

test("every citation in the engine has MRX's number, or is known to need none", () => {
  const folder = join(import.meta.dirname, '../../engine');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!vocabulary)\.ts$/.test(name),
  );
  const cited = new Set<string>(
    files.flatMap((name) => citationsIn(readFileSync(join(folder, name), 'utf8'))),
  );
  const within = [...SAME_WITHIN, ...PHLX_ONLY, ...WRITTEN_FOR_MRX];
  const isKnown = (rule) =>
    rule in MRX_CITATIONS || SAME.includes(rule) || within.some((each) => citesWithin(rule, each));
  expect(cited.size).toBeGreaterThan(150);
  expect([...cited].filter((rule) => !isKnown(rule))).toEqual([]);
});

test("what is already in MRX's terms is left alone", () => {
  for (const counterpart of Object.values(MRX_CITATIONS)) {
    const { rule, codes } =
      typeof counterpart === 'string' ? { rule: counterpart, codes: [''] } : counterpart;
    for (const code of codes) expect(citationOn('mrx', rule, code)).toBe(rule);
  }
  const words = 'Limit Order Price Protection and the Primary Market Maker';
  expect(wordsOn('mrx', 'Order Price Protection and the Lead Market Maker')).toBe(words);
  expect(wordsOn('mrx', words)).toBe(words);
});

test('PHLX gets its own events back, uncopied', () => {
  const events = [{ reason: { code: 'ioc', text: 'Rapid Fire', rule: 'Options 3 §7(f)' } }];
  expect(restate('phlx', events)).toBe(events);
});

test.each([
  [{ tif: 'ioc' }, 'Options 3 §7(b)(3)'],
  [{ iso: true }, 'Options 3 §7(b)(5)'],
  [{ tif: 'opg' }, 'Options 3 §7(o)'],
  [{ buy: 1_000_000 }, 'Options 3 §15(b)(1)(C)'],
  [{ tif: 'gtd', until: '2026-02-27' }, 'Options 3 §7(p)'],
])('an order with %o ends under %s on MRX', (terms, rule) => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.buy('B', 1, 1, terms);
  expect(mrx.events.at(-1).reason.rule).toBe(rule);
});

test("a fill is explained in MRX's words, and an order's id stays as it was written", () => {
  const mrx = new Practice({ venue: 'mrx' });
  const id = 'Public Customer';
  mrx.buy(id, 5, 1);
  expect(describeEvent(mrx.events[0], 'mrx').text).toBe(
    `BRA1's order Public Customer was accepted: buy 5 ${XYZ} at 1.00 Day, Priority Customer.`,
  );
  mrx.buy(id, 5, 1);
  expect(mrx.sentence()).toContain(id);
  mrx.sell('S', 5, 1);
  const trade = mrx.events.find(({ type }) => type === 'trade');
  expect(explainAllocationOn('mrx', trade)).toMatchObject({
    text: expect.stringMatching(/^Priority Customers trade first/),
    rule: 'Options 3 §10(d)',
  });
  mrx.send({ type: 'appoint', firm: 'MMA', class: 'XYZ', as: 'market-maker' });
  expect(describeEvent(mrx.events[0], 'mrx').text).toBe('MMA is appointed Competitive Market Maker in XYZ.');
});

test("lock-outs are answered in MRX's terms, also after a restart", () => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.send({
    type: 'rapidFire',
    by: 'MMA1',
    class: 'XYZ',
    period: '1s',
    volume: 1,
    percentage: 1000,
    delta: 1000,
    vega: 1000,
  });
  mrx.quote('MMA1', '10@1.00', '10@1.20');
  mrx.buy('B', 5, 1.2);
  mrx.restart();
  const { reason } = mrx.inspect.lockOuts()[0];
  expect(reason.text).toMatch(/^Automated Quotation Adjustment purged/);
  expect(reason.rule).toBe('Options 3 §15(b)(3)(B)(iv)');
  expect(JSON.stringify(mrx.inspect.risk.badge('MMA1'))).not.toMatch(/Rapid Fire|§15\(c\)/);
});

test('MRX refuses Snapshots and FLEX', () => {
  const mrx = new Practice({ venue: 'mrx' });
  mrx.apply(commandOf({ type: 'cancelSnapshot', by: 'FLR1' }));
  expect(mrx.sentence()).toBe('MRX has no trading floor, so it has no Snapshots. Use a PHLX workspace.');
  mrx.apply({ type: 'flexClass', class: 'XYZ' });
  expect(mrx.events).toMatchObject([{ type: 'refused', problem: { code: 'no-floor' } }]);
});
