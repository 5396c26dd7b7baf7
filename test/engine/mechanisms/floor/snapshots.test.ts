import { describe, expect, it } from 'vitest';
import { C55, legsOf, prints, VERTICAL } from '../../../support/complex.ts';
import { ACCEPTED, pit, rejected, spreadPit } from '../../../support/floor.ts';

const USED = ['FLR1 snapshot submitted', ...ACCEPTED, 'A buys 100@1.10 from B'];
const NONE = rejected('no-snapshot Options 8 §28(i)(2)');
const submit = (x, terms = {}) => x.cross(100, 1.1, { snapshot: true, ...terms });

/** The market has moved through 1.10 since the Snapshot. */
function moved() {
  const x = pit();
  x.snapshot();
  x.quote('MMA1', '10@1.30', '10@1.50');
  return x;
}

describe('a Snapshot', () => {
  it('records the best prices here and away, and the customers', () => {
    const x = pit();
    x.buy('S', 7, 1.0);
    x.away('5@0.99', '5@1.19');
    expect(x.snapshot()).toEqual(['FLR1 snapshot taken']);
    expect(x.inspect.floor.snapshot('FLR1').market.series).toEqual([
      {
        series: x.series,
        book: { buy: { price: 10000, customers: 7 }, sell: { price: 12000, customers: 0 } },
        away: { buy: 9900, sell: 11900 },
      },
    ]);
  });

  it('is one at a time for each user', () => {
    const x = moved();
    expect(x.snapshot({ series: C55 })).toEqual(['refused: snapshot-outstanding Options 8 §28(i)(1)(C)']);
    expect(x.snapshot({ by: 'FLR2' })).toEqual(['FLR2 snapshot taken']);
    expect(x.send({ type: 'cancelSnapshot', by: 'FLR1' })).toEqual(['FLR1 snapshot cancelled']);
    expect(x.send({ type: 'cancelSnapshot', by: 'FLR1' })).toEqual(['refused: no-snapshot']);
    x.wait(10_000);
    x.snapshot();
    expect(x.wait(25_000)).toEqual(['FLR2 snapshot expired']);
  });

  it('serves one trade, at exactly thirty seconds', () => {
    const x = moved();
    expect(x.wait(30_000)).toEqual([]);
    expect(submit(x)).toEqual(USED);
    expect(x.inspect.floor.snapshot('FLR1')).toBeUndefined();
  });

  it('is gone a millisecond later', () => {
    const x = moved();
    expect(x.wait(30_001)).toEqual(['FLR1 snapshot expired']);
    expect(submit(x)).toEqual(NONE);
  });

  it('outlives a restart, with its deadline', () => {
    const [used, left] = [moved(), moved()];
    for (const x of [used, left]) {
      x.wait(20_000);
      x.restart();
    }
    expect(submit(used)).toEqual(USED);
    expect(left.wait(10_001)).toEqual(['FLR1 snapshot expired']);
  });

  it('is used up by a trade that fails in its market, though the present one would allow it', () => {
    const x = pit();
    x.sell('S', 1, 1.1);
    x.snapshot();
    x.cancel('S');
    expect(submit(x)).toEqual(['FLR1 snapshot submitted', ...rejected('snapshot Options 8 §28(i)(3)(B)')]);
  });

  it('is kept when the trade is in another series', () => {
    const x = moved();
    expect(submit(x, { series: C55 })).toEqual(NONE);
    expect(x.inspect.floor.snapshot('FLR1')).toBeDefined();
  });

  it('elects no stop', () => {
    const x = moved();
    x.sell('STOP', 1, undefined, { stop: 1.1 });
    expect(submit(x)).toEqual(USED);
  });

  it('is the market that a review goes by', () => {
    const x = pit();
    x.snapshot();
    x.quote('MMA1', '10@2.30', '10@2.50');
    submit(x);
    x.send({ type: 'review', by: 'FLR1', order: 'B', kind: 'obvious' });
    expect(x.events).toMatchObject([{ ruling: { outcome: 'stands', theoretical: 10000 } }]);
  });

  it("prices a spread's legs, however the spread is written", () => {
    const x = spreadPit();
    x.snapshot({ legs: legsOf(VERTICAL) });
    x.quote('MMA1', '50@3.00', '50@3.20');
    expect(prints(x.spread(10, -1.2, { legs: '+1 55C -1 50C', snapshot: true }))).toEqual([
      'A sells 10@2.10 to B',
      'A buys 10@0.90 from B',
    ]);
  });

  it('is not for an order-entry user, a halted series or what is no strategy', () => {
    const x = pit();
    expect(x.snapshot({ by: 'BRA1' })).toEqual(['refused: role Options 8 §22(a)(2)']);
    expect(x.snapshot({ legs: legsOf('+2 50C -2 55C') })).toEqual(['refused: ratio §14(a)(1)']);
    x.ofClass('halt');
    expect(x.snapshot()).toEqual(['refused: halt §9(f)']);
  });
});
