import { describe, expect, it } from 'vitest';
import { Practice, XYZ } from '../../support/practice.ts';

const rows = (levels) => levels.map(({ size, price }) => `${size}@${price / 100}`);

describe('the displayed book', () => {
  it('hides reserve size and stops, and names only attributable firms (§7(h))', () => {
    const x = new Practice();
    x.buy('A', 50, 1, { display: 5, attributable: true });
    x.buy('B', 7, 1, { capacity: 'firm', by: 'BRC1' });
    x.buy('S', 9, 1.05, { stop: 1.1 });
    expect(x.inspect.depth(XYZ, 5)).toEqual({
      bids: [{ price: 10_000, size: 12, customerSize: 5, attributed: [{ firm: 'BRA', size: 5 }] }],
      asks: [],
      away: [],
    });
  });

  it('counts re-priced interest where it is displayed', () => {
    const x = new Practice();
    x.away('none', '5@1.10');
    [1.2, 1.09, 1.08, 1.07].forEach((price, index) => x.buy(`B${index}`, index + 1, price));
    expect(rows(x.inspect.depth(XYZ, 2).bids)).toEqual(['3@109', '3@108']);
    expect(x.bbo()).toBe('3@1.09 × none');
  });

  it('keeps its order as many prices empty and fill again', () => {
    const x = new Practice();
    for (let cents = 1; cents <= 60; cents++) x.buy(`B${cents}`, 1, cents / 100);
    for (let cents = 1; cents <= 60; cents++) if (cents % 20 !== 10) x.cancel(`B${cents}`);
    for (const cents of [49, 5, 31, 55]) x.buy(`C${cents}`, 2, cents / 100);
    expect(rows(x.inspect.depth(XYZ, 9).bids)).toEqual([
      '2@55',
      '1@50',
      '2@49',
      '2@31',
      '1@30',
      '1@10',
      '2@5',
    ]);
    x.sell('S', 11, 0.01, { tif: 'fok' });
    expect(x.fills().map((fill) => fill.split(' ')[0])).toEqual([
      'C55',
      'B50',
      'C49',
      'C31',
      'B30',
      'B10',
      'C5',
    ]);
  });
});
