import { describe, expect, it } from 'vitest';
import { C55, fills, inNickels, prints, quoted, Spreads } from '../../../support/complex.ts';

const FIRM = { capacity: 'firm' };

describe('§14(d)(2): the Complex Order Book', () => {
  it.each([
    ['time', ['F filled 10@1.10: complex-book']],
    [
      'pro-rata',
      ['M filled 2@1.10: complex-book', 'C filled 6@1.10: complex-book', 'F filled 2@1.10: complex-book'],
    ],
  ])('allocates by %s', (allocation, expected) => {
    const x = quoted();
    x.ofClass('complexClass', { allocation });
    x.bid('F', 10, 1.1, FIRM);
    x.bid('C', 30, 1.1);
    x.bid('M', 2, 1.1, { by: 'MMC1' });
    expect(fills(x.offer('S', 10, 1.05)).filter((line) => !line.startsWith('S'))).toEqual(expected);
  });

  it('serves customers in the legs, then the book, then the rest of the legs', () => {
    const x = quoted();
    x.offer('K', 3, 1.4);
    x.sell('C', 2, 2.2, { by: 'BRC1' });
    expect(fills(x.bid('A', 9, 1.4)).filter((line) => line.startsWith('A'))).toEqual([
      'A filled 2@1.40: legged-in',
      'A filled 3@1.40: complex-book',
      'A filled 4@1.40: legged-in',
    ]);
    expect(x.fills()[0]).toBe('C 2 customer');
  });

  it("never trades outside the legs' net prices, and prints legs in pennies", () => {
    const x = inNickels();
    x.strategy = '+1 100C +1 105C';
    x.bid('A', 2, 3.3);
    expect(fills(x.offer('B', 1, 3.21))).toEqual([]);
    expect(prints(x.offer('C', 1, 3.1))).toEqual(['C sells 1@2.20 to A', 'C sells 1@1.00 to A']);
    x.cancel('A');
    x.offer('D', 1, 3.02);
    expect(prints(x.bid('E', 1, 3.02))).toEqual(['E buys 1@2.11 from D', 'E buys 1@0.91 from D']);
  });

  it.each([
    [3.16, []],
    [3.15, ['K filled 1@3.15: complex-book', 'A filled 1@3.15: complex-book']],
  ])('(c)(2)(i) needs a nickel in one leg to pass a customer: %d', (price, expected) => {
    const x = inNickels();
    x.strategy = '+1 100C +1 105C';
    x.sell('C', 1, 2.2);
    x.offer('K', 1, price);
    expect(fills(x.bid('A', 1, 3.2))).toEqual(expected);
  });

  it('does not trade where no leg prices exist, and does once they do', () => {
    const x = new Spreads();
    x.strategy = '+2 50C +3 55C';
    x.quote('MMA1', '10@2.00', '10@2.01');
    x.quote('MMB1', '10@1.00', '10@1.01', C55);
    x.bid('A', 1, 7.01);
    expect(fills(x.offer('B', 1, 7.01))).toEqual([]);
    expect(fills(x.quote('MMA1', '10@1.99', '10@2.01'))).toHaveLength(2);
  });
});

describe('§14(d)(3): legging in', () => {
  it('goes level by level, and takes one unit across two prices', () => {
    const x = quoted();
    x.quote('MMB1', '3@0.80', '10@1.00', C55);
    x.buy('L', 4, 0.78, { series: C55, ...FIRM });
    expect(fills(x.bid('A', 5, 0.7, { legs: '+1 50C -2 55C' }))).toEqual([
      'A filled 1@0.60: legged-in',
      'A filled 1@0.62: legged-in',
      'A filled 1@0.64: legged-in',
    ]);
    expect(x.inspect.openOrder('BRA1', 'L').leaves).toBe(1);
  });

  it('fills a Fill-or-Kill through any number of prices inside the away market', () => {
    const x = quoted();
    x.away('1@1.90', '1@2.50');
    x.quote('MMB1', '30@0.80', '10@1.00', C55);
    for (let cents = 201; cents < 220; cents++) x.sell(`S${cents}`, 1, cents / 100);
    expect(fills(x.bid('A', 19, 1.4, { tif: 'fok' }))).toHaveLength(19);
  });

  it("completes the ratio before a Market Maker's purge", () => {
    const x = quoted();
    x.quote('MMA1', '10@0.85', '10@0.99', C55);
    x.ofClass('rapidFire', { by: 'MMA1', period: '1s', volume: 2, delta: 99, vega: 99 });
    const lines = x.bid('A', 5, 1.35);
    expect(prints(lines)).toEqual(['A buys 5@2.20 from MMA1', 'A sells 5@0.85 to MMA1']);
    expect(x.bbo()).toBe('none × none');
  });

  it.each([
    ['+1 50C +1 55C', 'Options 3 §14(d)(3)(A)'],
    ['-1 50P -2 55P', 'Options 3 §14(d)(3)(A)'],
    ['+1 50C +1 50P', undefined],
    ['+1 50C +1 50P +1 55C', 'Options 3 §14(d)(3)(B)'],
    ['+1 50C -1 50P -1 55C +2 55P', undefined],
    ['+1 50C -1 50P -1 55C +1 55P +1 60C', 'Options 3 §14(d)(3)'],
    ['+100 -1 50C', 'Options 3 §14(d)(2)'],
  ])('%s is barred by %s', (legs, rule) => {
    const x = quoted();
    for (const name of ['50 P', '55 P', '60 C'])
      x.quote('MMA1', '10@1.00', '10@1.10', `XYZ 2026-03-20 ${name}`);
    expect(x.summary(legs).cannotLeg?.rule).toBe(rule);
    expect(fills(x.bid('A', 1, undefined, { legs }))).toHaveLength(rule ? 0 : 1);
  });
});

describe('Supp. .06: uncrossing', () => {
  it('serves the oldest strategy first when a leg moves', () => {
    const x = quoted();
    x.bid('A', 1, 0.5, { legs: '+1 50C -2 55C' });
    x.bid('C', 1, -0.3, { legs: '+1 50C -3 55C' });
    expect(fills(x.sell('S', 1, 2.1))).toEqual(['A filled 1@0.50: legged-in']);
  });

  it('notices depth behind the best price that completes a ratio', () => {
    const x = quoted();
    x.quote('MMB1', '1@0.80', '10@1.00', C55);
    x.bid('A', 1, 0.7, { legs: '+1 50C -2 55C' });
    expect(fills(x.buy('L', 1, 0.75, { series: C55 }))).toEqual(['A filled 1@0.65: legged-in']);
  });
});

describe('Supp. .02 and §16(d), (e): the stock leg', () => {
  function buyWrite(): Spreads {
    const x = quoted();
    x.strategy = '+100 -1 50C';
    return x;
  }

  it('prints the option and the shares', () => {
    const x = buyWrite();
    x.bid('A', 2, 47.91);
    expect(prints(x.offer('B', 2, 47.91))).toEqual(['B buys 2@2.10 from A', 'B sells 200@50.01 to A']);
  });

  it('needs an agreement with the stock desk', () => {
    const x = buyWrite();
    x.send({ type: 'orderHandling', firm: 'BRA', stockBrokerage: false });
    expect(x.bid('A', 1, 47.9)).toEqual(['A rejected: no-stock-agreement §14, Supp. .02']);
  });

  it("(c)(2)(ii) yields to a customer at the option's price", () => {
    const x = buyWrite();
    x.buy('C', 1, 2);
    x.bid('A', 1, 48.02);
    expect(fills(x.offer('B', 1, 48.02))).toEqual([]);
    expect(fills(x.cancel('C'))).toHaveLength(2);
  });

  it("holds an order until the day's range reaches its price", () => {
    const x = buyWrite();
    x.bid('A', 1, 48.05);
    expect(fills(x.offer('B', 1, 48.05))).toEqual([]);
    expect(fills(x.ofClass('underlying', { bid: 50.03, ask: 50.05 }))).toHaveLength(2);
  });

  it.each([
    ['long', 2],
    ['short-exempt', 2],
    ['short', 0],
  ])('under Rule 201, a sale at the bid marked %s makes %d fills', (marking, count) => {
    const x = buyWrite();
    x.ofClass('shortSaleTest');
    x.bid('A', 1, 47.8);
    expect(fills(x.offer('B', 1, 47.8, { marking }))).toHaveLength(count);
    expect(fills(x.ofClass('shortSaleTest', { on: false }))).toHaveLength(2 - count);
  });
});
