import { describe, expect, it } from 'vitest';
import { Practice } from '../../../support/practice.ts';

const REFRESHED = 'refreshed §7(g)(5)';

describe('Reserve Orders (§7(g))', () => {
  it('trades its whole size on arrival, and displays part of the rest', () => {
    const x = new Practice();
    x.buy('A', 20, 1.2);
    expect(x.sell('R', 50, 1.2, { display: 5 })).toEqual([
      'R accepted',
      'R sells 20@1.20 to A',
      'R posted 30@1.20 showing 5',
      'bbo none × 5@1.20',
    ]);
  });

  it('refreshes after any execution, and goes to the back', () => {
    const x = new Practice();
    x.sell('R', 50, 1.2, { display: 5 });
    x.sell('C', 5, 1.2);
    expect(x.buy('X', 2, 1.2)).toEqual([
      'X accepted',
      'X buys 2@1.20 from R',
      `R posted 48@1.20 showing 5: ${REFRESHED}`,
    ]);
    x.buy('Y', 6, 1.2);
    expect(x.fills()).toEqual(['C 5 customer', 'R 1 customer']);
  });

  it('can wait until its displayed size is gone, keeping its place meanwhile', () => {
    const x = new Practice();
    x.sell('R', 50, 1.2, { display: 5, refresh: 'exhausted' });
    x.sell('C', 5, 1.2);
    expect(x.buy('X', 2, 1.2)).toEqual(['X accepted', 'X buys 2@1.20 from R', 'bbo none × 8@1.20']);
    expect(x.buy('Y', 4, 1.2)).toEqual([
      'Y accepted',
      'Y buys 3@1.20 from R',
      'Y buys 1@1.20 from C',
      `R posted 45@1.20 showing 5: ${REFRESHED}`,
      'bbo none × 9@1.20',
    ]);
  });

  it('refreshes once for one arrival, to no more than is left, and then no more', () => {
    const x = new Practice();
    x.sell('R', 12, 1.2, { display: 5 });
    expect(x.buy('X', 9, 1.2)).toEqual([
      'X accepted',
      'X buys 5@1.20 from R',
      'X buys 4@1.20 from R',
      `R posted 3@1.20: ${REFRESHED}`,
      'bbo none × 3@1.20',
    ]);
    expect(x.buy('Y', 1, 1.2)).toEqual(['Y accepted', 'Y buys 1@1.20 from R', 'bbo none × 2@1.20']);
  });

  it("puts a customer's reserve behind all displayed size, and ahead of a worse price", () => {
    const x = new Practice();
    x.sell('R', 10, 1.2, { display: 2 });
    x.sell('F', 4, 1.2, { capacity: 'firm' });
    x.sell('W', 9, 1.21);
    x.buy('X', 15, 1.21);
    expect(x.fills()).toEqual(['R 2 customer', 'F 4 pro-rata', 'R 8 non-displayed-customer', 'W 1 customer']);
  });

  it('shares displayed size by what is displayed, and reserve by what remains (§10(a))', () => {
    const x = new Practice();
    x.sell('A', 25, 1.2, { display: 15, capacity: 'firm' });
    x.sell('B', 35, 1.2, { display: 5, capacity: 'firm' });
    x.buy('X', 28, 1.2);
    expect(x.fills()).toEqual([
      'A 15 pro-rata',
      'B 5 pro-rata',
      'B 6 non-displayed-pro-rata',
      'A 2 non-displayed-pro-rata',
    ]);
  });

  it('stays behind an away market when it refreshes', () => {
    const x = new Practice();
    x.away('none', '5@1.10');
    x.buy('R', 20, 1.2, { display: 5 });
    expect(x.sell('X', 5, 1.1).at(-1)).toBe(`R posted 15@1.10 showing 5 shown at 1.09: ${REFRESHED}`);
  });
});

describe('a random refresh (§7(g)(4)(B))', () => {
  function displays(seed, refresh, take) {
    const x = new Practice({ seed });
    x.sell('R', 9000, 1.2, { display: 10, refresh, refreshRange: { min: 3, max: 6 } });
    const displayed = () => x.inspect.openOrder('BRB1', 'R').displayed;
    return Array.from({ length: 60 }, (_, index) => {
      const before = displayed();
      x.buy(`X${index}`, take ?? before, 1.2);
      return before;
    });
  }

  it.each(['any', 'exhausted'])('starts at the displayed size, then uses the whole range: %s', (refresh) => {
    const [first, ...later] = displays(1, refresh);
    expect(first).toBe(10);
    expect(new Set(later)).toEqual(new Set([3, 4, 5, 6]));
  });

  it('never withdraws what is still displayed (§7(g)(5))', () => {
    expect(displays(1, 'any', 1).slice(0, 5)).toEqual([10, 9, 8, 7, 6]);
  });

  it('depends on the seed alone', () => {
    expect(displays(1)).toEqual(displays(1));
    expect(displays(1)).not.toEqual(displays(2));
  });
});
