import { describe, expect, it } from 'vitest';
import { parseCommand, parseLeg, ticketMark } from '../../../../engine/index.ts';
import { C50, legsOf, prints } from '../../../support/complex.ts';
import { ACCEPTED, pit, rejected, returned, spreadPit } from '../../../support/floor.ts';

const offer = (by, ask, size = 20) => ({ by, ask, size });

describe('answers with a side and a price', () => {
  const crowd = [offer('MMB1', 1.15, 100), offer('MMC1', 1.12), offer('FLR2', 1.1), offer('LMM1', 1.18)];

  it('trade best price first, each at its own, and leave out a worse one', () => {
    const x = pit();
    const { shares } = x.inspect.floor.preview(parseCommand(x.request(100, 1.15, { crowd })).value);
    expect(shares.map(({ place, qty, price }) => [place, qty, price])).toEqual([
      [2, 20, 11_000],
      [1, 20, 11_200],
      ['contra', 24, 11_500],
      [0, 36, 11_500],
    ]);
    expect(prints(x.cross(100, 1.15, { crowd }))).toEqual([
      'A buys 20@1.10 from A/FLR2',
      'A buys 20@1.12 from A/MMC1',
      'A buys 24@1.15 from B',
      'A buys 36@1.15 from A/MMB1',
    ]);
    expect(x.openIds()).toEqual([]);
  });

  it('never trade on a side that was not spoken', () => {
    expect(pit().cross(0, 1.15, { sell: 10, crowd: [crowd[0]], contra: undefined })).toEqual([
      'A rejected: crowd-out Options 8 §22(b)',
    ]);
  });

  it('give a seller the highest bid first, and return what nobody bid for', () => {
    const bids = [1.06, 1.08].map((bid, index) => ({ by: ['MMB1', 'MMC1'][index], bid, size: 10 }));
    const lines = pit().cross(0, 1.05, { sell: 30, crowd: bids, contra: undefined });
    expect(prints(lines)).toEqual(['A sells 10@1.08 to A/MMC1', 'A sells 10@1.06 to A/MMB1']);
    expect(lines.at(-1)).toBe('A cancelled 10: crowd-short Options 8 §25(c)(2)');
  });

  it('trade nothing while the book is in the way of any price, or clear it in price order', () => {
    const [x, y] = [pit(), pit()];
    for (const each of [x, y]) each.sell('S', 5, 1.11);
    const terms = { crowd: [offer('MMB1', 1.1)], tif: 'ioc' };
    expect(x.cross(50, 1.15, terms)).toEqual([...ACCEPTED, ...returned(50, '23(a)')]);
    expect(prints(y.cross(50, 1.15, { ...terms, clearBook: true }))).toEqual([
      'A buys 20@1.10 from A/MMB1',
      'A buys 5@1.11 from S',
      'A buys 25@1.15 from B',
    ]);
  });

  it.each([
    [{ by: 'MMB1', bid: 1.16, size: 10 }, 'crowd-priority Options 8 §23(a)'],
    [{ by: 'FLR2', bid: 1.15, size: 10 }, 'customer-priority Options 8 §25(a)(1)'],
    [{ by: 'MMB1', bid: 1.05, ask: 1.15, size: 9 }, 'spoken-size Options 8 §27(b)'],
    [{ by: 'MMB1', bid: 0.89, ask: 1.15, size: 10 }, 'spoken-width Options 8 §27(c)(1)(A)'],
    [{ by: 'MMB1', bid: 1.15, ask: 1.1, size: 10 }, 'crowd Options 8 §22(b)'],
    [offer('MMB1', 1.125), 'increment §3'],
  ])('reject %j', (answer, why) => {
    expect(pit().cross(100, 1.15, { capacity: 'firm', crowd: [answer] })).toEqual(rejected(why));
  });

  it('allow the widest market at the least size', () => {
    const terms = { contra: undefined, crowd: [{ by: 'MMB1', bid: 0.9, ask: 1.15, size: 10 }] };
    expect(prints(pit().cross(10, 1.15, terms))).toEqual(['A buys 10@1.15 from A/MMB1']);
  });
});

describe('a tied order', () => {
  function tiedPit() {
    const x = spreadPit();
    x.ofClass('underlying', { bid: 49.86, ask: 49.88 });
    return x;
  }

  it('keeps its stock price when the crowd betters the option price', () => {
    const terms = { tied: { stock: 49.87, delta: 55 }, marking: 'long', crowd: [offer('MMC1', 2.1)] };
    expect(prints(tiedPit().cross(100, 2.12, terms))).toEqual([
      'A buys 20@2.10 from A/MMC1',
      'A sells 1100@49.87 to A/MMC1',
      'A buys 80@2.12 from B',
      'A sells 4400@49.87 to B',
    ]);
  });

  it.each([
    { stock: 49.875, delta: 55 },
    { stock: 49.87, delta: 101 },
  ])('is refused with %j', (tied) => {
    expect(parseCommand(pit().request(10, 1.1, { tied })).problem.field).toBe('tied');
  });

  it("holds the crowd to the option's own width", () => {
    const crowd = [{ by: 'MMC1', bid: 1.85, ask: 2.12, size: 10 }];
    expect(tiedPit().cross(10, 2.12, { tied: { stock: 49.87, delta: 55 }, marking: 'long', crowd })).toEqual(
      rejected('spoken-width Options 8 §27(c)(1)(A)'),
    );
  });

  it('offers the nearest nets that leg prices can make', () => {
    const { floor } = tiedPit().inspect;
    const legs = [`buy 1 ${C50}`, 'sell 55 XYZ'].map(parseLeg);
    const works = (net) => floor.calculate(legs, net).prices !== undefined;
    const { problem, nearest } = floor.calculate(legs, -253_300);
    expect(problem.code).toBe('no-leg-prices');
    expect(nearest.map(works)).toEqual([true, true]);
    for (let net = nearest[0] + 1; net < nearest[1]; net++) expect(works(net)).toBe(false);
  });
});

describe('a split price for a spread', () => {
  const nets = (x) =>
    x.events
      .filter(({ type, order }) => type === 'complexFill' && order.id === 'A')
      .map(({ qty, price }) => `${qty}@${price / 10_000}`);

  it.each([
    [100, 1.205, undefined, ['50@1.21', '50@1.2']],
    [11, 1.205, undefined, ['5@1.21', '6@1.2']],
    [100, -1.205, '+1 55C -1 50C', ['50@-1.2', '50@-1.21']],
  ])('trades %i at %d in two whole nets', (qty, price, legs, expected) => {
    const x = spreadPit();
    x.spread(qty, price, { split: true, ...(legs && { legs }) });
    expect(nets(x)).toEqual(expected);
  });

  it('yields to a Public Customer at either net', () => {
    const x = spreadPit();
    x.bid('C', 5, 1.2);
    expect(x.spread(100, 1.205, { split: true, tif: 'ioc' })).toEqual([
      ...ACCEPTED,
      ...returned(100, '25(a)(1)'),
    ]);
  });
});

it.each([
  ['+1 50C -1 55C', 'sp'],
  ['+1 50C +1 50P', 'st'],
  ['+1 50C -1 50P', 'comb'],
  ['+1 55C +1 50P', 'comb'],
  ['-1 50C +100', 'syn'],
])('a ticket for %s is marked %s', (legs, mark) => {
  expect(ticketMark(legsOf(legs, 'XYZ').map(parseLeg))).toBe(mark);
});
