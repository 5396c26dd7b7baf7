import { expect, it } from 'vitest';
import { termsOf } from '../../../../engine/book/order.ts';

const PLAIN = { id: 'A', by: 'BRA1', series: 'XYZ 2026-03-20 50 C', side: 'buy', qty: 1 };
const USER = { id: 'BRA1', firm: 'BRA', role: 'order-entry' };

it('keeps each instruction that is the only one on an order', () => {
  const keys = Object.keys(termsOf({ ...PLAIN, aon: true }, USER));
  expect(keys.length).toBeGreaterThan(30);
  expect(keys.filter((key) => termsOf({ ...PLAIN, [key]: 'given' }, USER)[key] !== 'given')).toEqual([]);
});
