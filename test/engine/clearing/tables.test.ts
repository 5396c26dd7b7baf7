import { expect, test } from 'vitest';
import {
  errorAmount,
  obviousAdjustment,
  sizeModifier,
  wideAmount,
} from '../../../engine/clearing/error-tables.ts';
import { formatPrice, parsePrice, portFees } from '../../../engine/index.ts';

test.each([
  ['1.99', '0.75 0.25 0.50'],
  ['2.00', '1.25 0.40 1.00'],
  ['5.00', '1.25 0.40 1.00'],
  ['5.01', '1.50 0.50 1.50'],
  ['10.00', '1.50 0.50 1.50'],
  ['10.01', '2.50 0.80 2.00'],
  ['20.00', '2.50 0.80 2.00'],
  ['20.01', '3.00 1.00 2.50'],
  ['50.00', '3.00 1.00 2.50'],
  ['50.01', '4.50 1.50 3.00'],
  ['100.00', '4.50 1.50 3.00'],
  ['100.01', '6.00 2.00 4.00'],
])('at %s the wide, obvious and catastrophic amounts are %s', (text, amounts) => {
  const price = parsePrice(text);
  const found = [wideAmount(price), errorAmount('obvious', price), errorAmount('catastrophic', price)];
  expect(found.map(formatPrice).join(' ')).toBe(amounts);
});

test('the adjustment doubles at $3.00, and grows with size', () => {
  expect([29_900, 30_000].map(obviousAdjustment)).toEqual([1500, 3000]);
  expect([1, 50, 51, 250, 251, 1000, 1001].map(sizeModifier)).toEqual([1, 1, 2, 2, 2.5, 2.5, 3]);
});

test.each([
  [{ fix: 2, fixDrop: 1, disasterRecovery: 9 }, 1800],
  [{ otto: 9 }, 3600],
  [{ otto: 10 }, 4000],
  [{ otto: 11 }, 4000],
  [{ sqf: 33 }, 45_375],
  [{ sqf: 34 }, 46_200],
  [{ sqfPurge: 5 }, 2750],
  [{ sqfPurge: 6 }, 2860],
  [{ cti: 5 }, 3250],
  [{ cti: 6 }, 3350],
])('ports %o cost $%d a month', (ports, dollars) => {
  expect(portFees(ports).total).toBe(dollars * 10_000);
});
