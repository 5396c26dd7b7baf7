import { describe, expect, it } from 'vitest';
import {
  averagePrice,
  citesWithin,
  formatPrice,
  INCREMENTS,
  MAX_PRICE,
  parsePrice,
  priceBehind,
  roundPassive,
} from '../../../engine/index.ts';

describe('prices', () => {
  it.each([
    ['1.2', 12_000],
    [' $1.20 ', 12_000],
    ['.05', 500],
    ['1.', 10_000],
    ['0.0001', 1],
    ['3,100.00', 31_000_000],
    ['1.15', 11_500],
    ['4.35', 43_500],
    ['1.200000', 12_000],
    ['-0.50', -5000],
    ['-0', 0],
  ])('reads "%s" exactly', (text, price) => {
    expect(parsePrice(text)).toBe(price);
  });

  it.each([
    '',
    '.',
    '$',
    '-',
    'abc',
    '1,20',
    '1,200',
    '1.2.3',
    '1e3',
    '0x10',
    '1.00001',
    'NaN',
    'Infinity',
    '1 20',
  ])('does not guess at "%s"', (text) => expect(parsePrice(text)).toBeUndefined());

  it('writes two decimals or more', () => {
    expect([0, 12_000, 12_345, 12_350, -500, MAX_PRICE].map(formatPrice)).toEqual([
      '0.00',
      '1.20',
      '1.2345',
      '1.235',
      '-0.05',
      '99999.99',
    ]);
  });

  it('averages to the nearest unit', () => {
    expect([averagePrice(11_000 + 2 * 12_000, 3), averagePrice(0, 0)]).toEqual([11_667, undefined]);
  });

  it.each([
    ['buy', 31_000, 30_000],
    ['buy', 30_000, 29_500],
    ['sell', 29_500, 30_000],
    ['sell', 30_000, 31_000],
    ['buy', 500, undefined],
    ['sell', 999_999_000, undefined],
  ])('finds the standard price behind a %s at %i', (side, price, behind) => {
    expect(priceBehind(INCREMENTS.standard, side, price)).toBe(behind);
  });

  it('rounds bids down and offers up', () => {
    const both = (price) => ['buy', 'sell'].map((side) => roundPassive(INCREMENTS.standard, side, price));
    expect([29_700, 30_000, 30_100].map(both)).toEqual([
      [29_500, 30_000],
      [30_000, 30_000],
      [30_000, 31_000],
    ]);
  });
});

it('knows which citations lie within a paragraph', () => {
  const within = (citation) => citesWithin(`Options 3 ${citation}`, 'Options 3 §1');
  expect(['§1', '§1(e)', '§1, Supp. .01', '§17(a)'].map(within)).toEqual([true, true, true, false]);
});
