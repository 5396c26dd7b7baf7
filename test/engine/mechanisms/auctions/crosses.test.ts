import { describe, expect, it } from 'vitest';
import { parseLeg } from '../../../../engine/index.ts';
import { legsOf, prints, VERTICAL } from '../../../support/complex.ts';
import { ABC } from '../../../support/practice.ts';
import { CUSTOMER, FIRM, single, spread } from './scene.ts';

const CUSTOMERS = { contra: { capacity: 'customer' } };

describe.each([
  ['customer', 10, CUSTOMERS],
  ['qcc', 1000, {}],
])('a %s cross', (mechanism, qty, terms) => {
  it("trades on entry, even at a firm's price", () => {
    const x = single('mrx');
    x.buy('B', 1, 1.1, FIRM);
    expect(x.start(mechanism, qty, 1.1, terms)).toBe(`A buys ${qty}@1.10 from I`);
  });

  it.each([
    ["at a customer's price", (x) => x.sell('C', 1, 1.1)],
    ['through the book', (x) => x.buy('B', 1, 1.11, FIRM)],
    ['through an away market', (x) => x.away('10@1.00', '10@1.09')],
  ])('is cancelled %s', (_, act) => {
    const x = single('mrx');
    act(x);
    expect(x.start(mechanism, qty, 1.1, terms)).toMatch(`A cancelled ${qty}: cross-price`);
    expect(x.openIds()).not.toContain('I');
  });

  it("keeps to the series' increments", () => {
    expect(single('mrx', { series: ABC }).start(mechanism, qty, 1.11, terms)).toMatch('increment');
  });

  it("trades a strategy, and is rejected at a customer's Complex Order", () => {
    const x = spread('mrx');
    x.start(mechanism, qty, 1.2, terms);
    expect(x.awards()).toEqual([`I ${qty}@1.20`]);
    x.offer('C', 1, 1.2);
    expect(x.start(mechanism, qty, 1.2, { ...terms, id: 'B' })).toMatch('B rejected: cross-price');
  });
});

describe('a Customer Cross', () => {
  it('needs two customers', () => {
    expect(single().start('customer', 10, 1.1)).toBe('A rejected: capacity §13(f)');
  });

  it("may meet the legs' net price on both venues", () => {
    expect(spread('phlx').start('customer', 10, 1.4, CUSTOMERS)).toMatch('filled');
    expect(spread('mrx').start('customer', 10, 1.4, CUSTOMERS)).toMatch('filled');
  });

  it('waits for no auction on PHLX', () => {
    const x = single();
    x.start('pixl', 10, 1.1);
    expect(x.start('customer', 10, 1.1, { ...CUSTOMERS, id: 'B' })).toBe(
      'B rejected: auction-running §13(f)',
    );
  });
});

describe('a QCC', () => {
  it('needs 1,000 contracts in each leg', () => {
    expect(single().start('qcc', 999, 1.1)).toMatch('too-small');
    expect(spread('phlx', '+1 50C -2 55C').start('qcc', 999, 0.3)).toMatch('too-small');
  });

  it("prices no leg at a customer's price", () => {
    const x = spread();
    x.buy('C', 1, 2.1, CUSTOMER);
    expect(x.start('qcc', 1000, 1.2, { legPrices: [2.1, 0.9] })).toMatch('A rejected: no-leg-prices');
    expect(x.start('qcc', 1000, 1.2, { id: 'B', legPrices: [2.11, 0.91] })).toMatch('filled');
  });

  function withStock(terms, act = (x) => x) {
    const x = spread();
    x.send({ type: 'underlying', class: 'XYZ', bid: 50, ask: 50.1 });
    act(x);
    const legs = legsOf('+100 -1 50C');
    return x.send({
      type: 'cross',
      mechanism: 'qcc',
      id: 'A',
      by: 'BRA1',
      buy: 1000,
      price: 47.95,
      legs,
      contra: { id: 'I', marking: 'long' },
      ...terms,
    });
  }

  it.each([{}, { legPrices: [50.05, 2.1] }])('with Stock trades both parts: %j', (terms) => {
    expect(prints(withStock(terms))).toEqual(['A sells 1000@2.10 to I', 'A buys 100000@50.05 from I']);
  });

  it('with Stock is cancelled whole if its option cannot trade', () => {
    const lines = withStock({ legPrices: [50.05, 2.1] }, (x) => x.buy('C', 1, 2.1, CUSTOMER));
    expect(prints(lines)).toEqual([]);
    expect(lines).toContain('A cancelled 1000: no-leg-prices §14(c)(2)');
  });
});

describe('starting prices', () => {
  it("follow each mechanism's limits", () => {
    const x = single();
    expect(x.range('pixl', 10)).toBe('1.00 to 1.20');
    expect(x.range('pixl', 10, { capacity: 'firm' })).toBe('1.01 to 1.20');
    expect(x.range('pixl', 10, { capacity: 'firm', side: 'sell' })).toBe('1.00 to 1.19');
    x.buy('C', 1, 1.05);
    x.away('10@0.90', '10@1.15');
    expect(x.range('qcc', 1000)).toBe('1.06 to 1.15');
    expect(x.range('pixl', 10, { iso: true })).toBe('1.06 to 1.20');
    expect(x.range('facilitation', 50)).toBe('0.90 to 1.15');
    expect(x.range('block', 50)).toBe('open to open');
  });

  it('are net prices for a strategy, as it was written', () => {
    const range = (legs) =>
      spread().range('pixl', 10, { series: undefined, legs: legsOf(legs).map(parseLeg) });
    expect(range(VERTICAL)).toBe('1.01 to 1.39');
    expect(range('-1 50C +1 55C')).toBe('-1.39 to -1.01');
  });

  it('leave no room for a small PIM in a market one cent wide', () => {
    const x = single('mrx');
    x.quote('MMA1', '10@1.00', '10@1.01');
    expect(x.range('pim', 49)).toBe('1.01 to 1.00');
    expect(x.range('pim', 50)).toBe('1.01 to 1.01');
  });

  it('say why there are none', () => {
    const x = single();
    expect(x.range('pim', 10)).toBe('no-such-mechanism');
    x.ofClass('halt');
    expect(x.range('pixl', 10)).toBe('halt');
  });
});
