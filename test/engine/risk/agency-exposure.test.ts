import { expect, test } from 'vitest';
import { Practice, XYZ } from '../../support/practice.ts';

const flags = (x) =>
  x.events.filter(({ kind }) => kind === 'exposure').map(({ to, rule }) => `${to} ${rule}`);
const outcome = (x) => [x.events.some(({ type }) => type === 'trade'), flags(x)];
const [B, C] = ['(b)', '(c)'].map((paragraph) => [`BRA Options 3 §22${paragraph}`]);

test.each([
  ['customer', 999, 'firm', B],
  ['customer', 1000, 'firm', []],
  ['firm', 999, 'customer', B],
  ['firm', 1000, 'customer', []],
  ['broker-dealer', 0, 'firm', B],
  ['professional', 0, 'broker-dealer', C],
  ['customer', 1000, 'broker-dealer', []],
  ['broker-dealer', 5000, 'customer', C],
  ['customer', 0, 'customer', []],
  ['firm', 0, 'firm', []],
])('a %s order that rested %i ms, met by a %s order of the same firm', (first, ms, second, expected) => {
  for (const venue of ['phlx', 'mrx']) {
    const x = new Practice({ venue });
    x.buy('A', 5, 1, { by: 'BRA1', capacity: first });
    x.wait(ms);
    x.sell('B', 5, 1, { by: 'BRA2', capacity: second });
    expect(flags(x)).toEqual(expected);
  }
});

test("another firm's order is never flagged", () => {
  const x = new Practice();
  x.buy('A', 5, 1, { by: 'BRA1' });
  x.sell('B', 5, 1, { by: 'BRB1', capacity: 'firm' });
  expect(outcome(x)).toEqual([true, []]);
});

test('a new price begins the second again, and a refresh does not', () => {
  const x = new Practice();
  x.buy('A', 20, 1, { by: 'BRA1', display: 2 });
  x.wait(1000);
  x.sell('S', 2, 1, { by: 'BRB1' });
  x.sell('B', 2, 1, { by: 'BRA1', capacity: 'firm' });
  expect(flags(x)).toEqual([]);
  x.send({ type: 'replace', by: 'BRA1', id: 'A', price: 1.01 });
  x.sell('C', 6, 1.01, { by: 'BRA1', capacity: 'firm' });
  expect(flags(x)).toEqual(B);
});

test.each([
  ['was sent during a halt', undefined, B],
  ['was halted within its second', 999, B],
  ['had its second before a halt', 1000, []],
])('an order that %s is met just after the reopening', (_, shownMs, expected) => {
  const x = new Practice();
  if (shownMs) {
    x.buy('A', 5, 1, { by: 'BRA1' });
    x.wait(shownMs);
  }
  x.send({ type: 'halt', class: 'XYZ' });
  if (!shownMs) x.buy('A', 5, 1, { by: 'BRA1' });
  x.wait(5000);
  x.quote('LMM1', '10@0.95', '10@1.10');
  x.send({ type: 'resume', class: 'XYZ' });
  x.wait(500);
  x.restart();
  x.sell('B', 2, 1, { by: 'BRA2', capacity: 'firm' });
  expect(outcome(x)).toEqual([true, expected]);
  x.wait(1000);
  x.sell('C', 3, 1, { by: 'BRA2', capacity: 'firm' });
  expect(outcome(x)).toEqual([true, []]);
});

test.each([
  ['customer', 1000, 'broker-dealer', []],
  ['customer', 999, 'broker-dealer', C],
  ['customer', 1000, 'firm', []],
  ['firm', 1000, 'customer', []],
  ['firm', 999, 'customer', B],
  ['broker-dealer', 1000, 'customer', C],
])(
  'a %s order that an away offer held for %i ms goes on to a new %s order',
  (first, ms, second, expected) => {
    const x = new Practice();
    x.away('10@0.90', '10@1.00');
    x.buy('A', 5, 1.05, { by: 'BRA1', capacity: first });
    x.wait(ms);
    x.away('10@0.90', '10@1.01');
    x.sell('B', 5, 1.05, { by: 'BRA2', capacity: second });
    x.away('10@0.90', '10@1.10');
    expect(outcome(x)).toEqual([true, expected]);
  },
);

test('a replacement that trades at once has had no exposure', () => {
  const x = new Practice();
  x.buy('A', 5, 1, { by: 'BRA1' });
  x.wait(1000);
  x.sell('B', 2, 1, { by: 'BRA2', capacity: 'broker-dealer' });
  expect(outcome(x)).toEqual([true, []]);
  x.sell('C', 2, 1.05, { by: 'BRA2', capacity: 'broker-dealer' });
  x.send({ type: 'replace', by: 'BRA1', id: 'A', price: 1.05 });
  expect(flags(x)).toEqual(C);
});

test('two Complex Orders are flagged once, whatever their legs', () => {
  const x = new Practice();
  const legs = [`buy 1 ${XYZ}`, 'sell 1 XYZ 2026-03-20 55 C'];
  x.send({ type: 'order', id: 'A', by: 'BRA1', legs, buy: 5, price: 1 });
  x.send({ type: 'order', id: 'B', by: 'BRA1', legs, sell: 5, price: 1, capacity: 'firm' });
  expect(flags(x)).toEqual(['BRA Options 3 §14(c)(3)']);
});

test('closing-only series and a revoked letter survive a restart', () => {
  const x = new Practice({ start: '08:00' });
  x.send({ type: 'closingOnly', series: XYZ });
  x.send({ type: 'revokeAuthorization', user: 'FLR1' });
  x.restart();
  x.wait(2 * 3_600_000);
  x.buy('A', 1, 1, { by: 'BRA1' });
  expect(x.events.at(-1).reason.code).toBe('closing-only');
  x.buy('B', 1, 1, { by: 'FLR1', position: 'close' });
  expect(x.events.at(-1).reason.code).toBe('no-authorization');
});
