import { describe, expect, test } from 'vitest';
import { CALL, failuresOf, PUT } from './script.ts';

const MARKET = [
  'away: {bid: 7@1.05, ask: 7@1.50}',
  'quote: {by: MMA1, bid: 10@1.00, ask: 10@1.20}',
  'quote: {by: MMB1, bid: 10@1.00, ask: 10@9.00}',
  'order: {id: A, by: BRA1, buy: 30, price: 1.20, display: 5}',
  'order: {id: K, by: BRB1, buy: 1, price: 0.50}',
  'killSwitch: {by: BRB1, users: [BRB1]}',
];
const after = (...expectations) => failuresOf(...MARKET, ...expectations.map((each) => `expect: {${each}}`));
const trade = (qty) => `{buy: A, sell: mma1, qty: ${qty}, price: 1.2}`;

describe.each([
  ['trades: [%]', trade(10), trade(9), `A buys 10 from MMA1 at 1.20 in ${CALL}`],
  ['trades: [%]', `${trade(4)}, ${trade(6)}`, '', 'A buys 10'],
  ['orders: {A: {status: %}}', 'open', 'filled', 'open'],
  ['orders: {K: {status: %}}', 'cancelled', 'open', 'cancelled\nOptions 3 §17(a)(1): BRB1 pulled'],
  ['orders: {A: {filled: %}}', '10', '0', '10'],
  ['orders: {A: {leaves: %}}', '20', '30', '20'],
  ['orders: {A: {displayed: %}}', '5', '20', '5'],
  ['orders: {A: {avgPrice: %}}', '1.2', '1.21', '1.20'],
  ['orders: {A: {occ: %}}', '0101', '0102', '0101'],
  ['orders: {K: {rule: %}}', 'Options 3 § 17', 'Options 3 §1', 'Options 3 §17(a)(1)'],
  ['quotes: {by: MMA1, status: %}', 'accepted', 'rejected', 'accepted'],
  ['quotes: [{by: MMB1, rule: %}]', 'Options 2 §4(c)', 'Options 2 §5', 'Options 2 §4(c)(1)'],
  ['bbo: {bid: %}', '5@1.2', '30@1.20', '5@1.20'],
  [`bbo: [{ask: none}, {series: ${PUT}, bid: %}]`, 'none', '5@1.20', 'none'],
  ['nbbo: {ask: %}', '7@1.50', 'none', '7@1.50'],
  ['notices: [{to: BRB1, kind: %}]', 'kill-switch', 'reentry', 'kill-switch to BRB1'],
  ['notices: [%]', '{to: BRB1, kind: kill-switch}', '', 'kill-switch to BRB1'],
  [`positions: {BRA1: {${CALL}: 10, ${PUT}: 0}, MMA1: {.XYZ260320C50: %}}`, '-10', '10', '-10'],
  ['state: %', 'open', 'halted', 'open'],
  [`state: {${PUT}: %}`, 'open', 'closed', 'open'],
])('expectation %#', (template, truth, falsehood, actual) => {
  const [holds, fails] = [truth, falsehood].map((value) => template.replace('%', value));

  test(`holds: ${holds}`, () => {
    expect(after(holds)).toEqual([]);
  });

  test(`fails: ${fails}`, () => {
    expect(after(fails)).toMatchObject([{ line: 9, actual: expect.stringContaining(actual) }]);
  });
});

test('trades and notices count from their own last check', () => {
  const notice = 'notices: [{to: BRB1, kind: kill-switch}]';
  expect(after(`trades: [${trade(10)}]`, notice, 'trades: [], notices: []')).toEqual([]);
  expect(after(notice, notice)).toMatchObject([{ line: 10, actual: 'none' }]);
});

test('an opening is checked by its indication and by what it waits for', () => {
  const halted = [
    'halt: {class: XYZ}',
    'order: {id: B, by: BRA1, buy: 15, price: 1.08}',
    'order: {id: S, by: BRB1, sell: 10, price: 1.03}',
  ];
  const opening = (keys) => `expect: {opening: {${keys}}}`;
  expect(
    failuresOf(...halted, opening('price: 1.08, matched: 10, buy: 5, sell: 0, rule: Options 3 §9')),
  ).toEqual([]);
  const wrong = failuresOf(
    ...halted,
    opening('price: 1.03, matched: 15, buy: 0, sell: 5, rule: Options 3 §8'),
  );
  expect(wrong.map(({ actual }) => actual)).toEqual([
    '1.08',
    '10',
    '5',
    '0',
    expect.stringContaining('halted'),
  ]);
  expect(failuresOf(opening('matched: 0'))).toMatchObject([
    { actual: expect.stringContaining('no opening') },
  ]);
});

test('an expired series is closed, with no bid or offer', () => {
  const gone = 'expect: {state: closed, bbo: {bid: none}, nbbo: {ask: none}}';
  expect(failuresOf(...MARKET, 'at: 2026-03-23 10:00', gone)).toEqual([]);
});

test("a rejected replace's reason counts as the order's rule", () => {
  const failures = failuresOf(
    'order: {id: A, by: BRA1, series: ABC 2026-03-20 100 C, buy: 1, price: 1.00}',
    'replace: {id: A, price: 1.01}',
    'expect: {orders: {A: {status: cancelled, rule: Options 3 §3}}}',
    'expect: {orders: {A: {rule: Options 3 §7(f)}}}',
  );
  expect(failures).toEqual([]);
});
