import { describe, expect, it } from 'vitest';
import { C55, endings, fills, legsOf, prints, quoted, Spreads } from '../../../support/complex.ts';

describe('§14(a): strategies', () => {
  it.each([
    ['+1 50C -3 55C', 'A accepted'],
    ['+3 50C -1 55C', 'A accepted'],
    ['+2 50C -3 55C', 'A accepted'],
    ['+1 50C -4 55C', 'A rejected: strategy §14(a)(1)'],
    ['+3 50C -10 55C', 'A rejected: strategy §14(a)(1)'],
    ['+2 50C -4 55C', 'A rejected: ratio §14(a)(1)'],
    ['+1 50C', 'A rejected: strategy §14(a)(1)'],
    ['+1 50C -1 50C', 'A rejected: strategy §14(a)(1)'],
    ['+100 -1 50C', 'A accepted'],
    ['+100 +1 50P', 'A accepted'],
    ['+100 -8 50C', 'A accepted'],
    ['+99 -8 50C', 'A rejected: strategy §14(a)(2)'],
    ['+101 -1 50C', 'A rejected: strategy §14(a)(2)'],
    ['+100 +1 50C', 'A rejected: strategy §14(a)(2)'],
    ['+100 -4 55C +3 45P', 'A accepted'],
    ['+100 -5 55C +4 45P', 'A rejected: strategy §14(a)(3)'],
    ['+100 +1 55C -1 45P', 'A rejected: strategy §14(a)(3)'],
  ])('%s: %s', (legs, verdict) => {
    expect(new Spreads().bid('A', 1, 1, { legs })[0]).toBe(verdict);
  });

  it.each([
    [[...legsOf('+1 50C'), ...legsOf('-1 100C', 'ABC')], 'A rejected: strategy §14(a)(1)'],
    [[...legsOf('-1 50C'), 'buy 100 ABC'], 'A rejected: strategy §14(a)(2)'],
    [['buy 100 XYZ'], 'refused: bad-value'],
  ])('needs options on one underlying: %s', (legs, verdict) => {
    expect(new Spreads().send({ type: 'order', id: 'A', by: 'BRA1', legs, buy: 1, price: 1 })).toEqual([
      verdict,
    ]);
  });

  it("keeps to the class's number of legs, which outlasts a restart", () => {
    const x = new Spreads();
    x.ofClass('complexClass', { maxLegs: 2 });
    x.restart();
    expect(x.bid('A', 1, 1, { legs: '+1 45C -2 50C +1 55C' })).toEqual(['A rejected: strategy §14(a)(1)']);
    expect(x.ofClass('complexClass', { maxLeggingLegs: 5 })[0]).toMatch(/^refused/);
  });

  it.each([
    [1.2, '1.20', '-1.20'],
    [0, '0.00', '0.00'],
    [-0.05, '-0.05', '0.05'],
  ])('trades with its mirror image at %d', (price, own, mirror) => {
    const x = new Spreads();
    x.bid('A', 2, price);
    expect(fills(x.bid('B', 2, 0 - price, { by: 'BRB1', legs: '+1 55C -1 50C' }))).toEqual([
      `A filled 2@${own}: complex-book`,
      `B filled 2@${mirror}: complex-book`,
    ]);
  });

  it('describes a mirror image in its own terms', () => {
    const x = quoted();
    x.bid('A', 2, 1.1, { attributable: true });
    expect(x.summary('-1 50C +1 55C')).toMatchObject({
      derived: { bid: -14_000, ask: -10_000, bidSize: 10, askSize: 10 },
      bids: [],
      asks: [{ price: -11_000, size: 2, attributed: [{ firm: 'BRA', size: 2 }] }],
      band: { low: -51_000, high: 1000 },
      highestBuy: 0,
      lowestSell: -24_000,
    });
  });
});

describe('§14(b): types and times in force', () => {
  it.each([
    [11, { tif: 'ioc' }, ['A filled 10@1.40: legged-in'], ['A cancelled 1: ioc §14(b)(9)']],
    [11, { tif: 'fok' }, [], ['A cancelled 11: fok §14(b)(8)']],
    [10, { tif: 'fok' }, ['A filled 10@1.40: legged-in'], []],
    [11, { tif: 'ioc', aon: true }, [], ['A cancelled 11: aon §14(b)(3)']],
    [11, { price: undefined }, ['A filled 10@1.40: legged-in'], []],
  ])('%d with %o', (qty, terms, filled, ended) => {
    const lines = quoted().bid('A', qty, 1.4, terms);
    expect([fills(lines), endings(lines)]).toEqual([filled, ended]);
  });

  it.each([
    { aon: true },
    { stop: 1 },
    { display: 1 },
    { iso: true },
    { addLiquidity: 'cancel' },
    { route: 'srch' },
    { tif: 'opg' },
    { price: 1.105 },
    { marking: 'short' },
  ])('rejects %o', (terms) =>
    expect(quoted().bid('A', 5, 1.1, terms)).toEqual([expect.stringMatching(/^A rejected/)]),
  );

  it('rests a Market Order, which must then match the best limit behind it', () => {
    const x = new Spreads();
    expect(x.offer('M', 1)).toEqual(['M accepted', 'M queued']);
    x.offer('L', 1, 1.2);
    expect(fills(x.bid('A', 1, 1.4))).toContain('M filled 1@1.20: complex-book');
  });

  it('ends Day, GTD and GTC orders each in its time, and with the first leg to expire', () => {
    const x = new Spreads();
    x.strategy = '-1 50C +1 50C@04-17';
    x.bid('D', 1, 0.5);
    x.bid('T', 1, 0.5, { tif: 'gtd', until: '2026-03-03' });
    x.bid('C', 1, 0.5, { tif: 'gtc' });
    const left = ['16:00', '2026-03-03 16:00', '2026-03-20 15:59', '16:00'].map(
      (time) => x.at(time) && x.openIds(),
    );
    expect(left).toEqual([['T', 'C'], ['C'], ['C'], []]);
  });

  it('(12) cancels a GTC order on a corporate action', () => {
    const x = quoted();
    x.bid('A', 1, 1.3, { tif: 'gtc' });
    x.ofClass('corporateAction');
    expect(x.openIds()).toEqual([]);
  });

  it.each([
    [{ qty: 4 }, 'A'],
    [{ qty: 6 }, 'B'],
  ])('(15) after a replace with %o, %s is first, even across a restart', (changes, first) => {
    const x = new Spreads();
    x.bid('A', 5, 1.2);
    x.bid('B', 5, 1.2);
    x.replace('A', changes);
    x.restart();
    expect(fills(x.offer('S', 1, 1.2))[0]).toBe(`${first} filled 1@1.20: complex-book`);
  });

  it('(15) takes what has traded off a replacement, which may then trade', () => {
    const x = quoted();
    x.bid('A', 5, 1.1);
    x.offer('S', 2, 1.1);
    expect(fills(x.replace('A', { qty: 6, price: 1.4 }))).toEqual(['A filled 4@1.40: legged-in']);
  });

  it('(19) entitles a Directed Market Maker only in a leg where it is at the best price', () => {
    const x = quoted();
    x.quote('MMC1', '10@1.90', '10@2.20');
    x.quote('MMC1', '10@0.70', '10@1.00', C55);
    expect(prints(x.bid('A', 10, 1.4, { directed: 'MMC' }))).toContain('A sells 10@0.80 to MMB1');
    expect(x.fills()[0]).toMatch(/^MMC1 \d+ directed/);
  });

  it.each([
    ['10@2.20', true],
    ['10@2.25', false],
  ])('(19) judges a resting order by the offer that it found on receipt, %s', (ask, entitled) => {
    const x = quoted();
    x.quote('MMC1', '10@1.90', ask);
    x.bid('A', 10, 0.4, { directed: 'MMC', legs: '+1 50C -2 55C' });
    x.restart();
    x.quote('MMC1', '10@1.90', '10@2.20');
    x.quote('MMA1', '10@1.90', '10@2.20');
    expect(fills(x.quote('MMB1', '20@0.90', '10@1.00', C55))).toEqual(['A filled 10@0.40: legged-in']);
    expect(x.fills().some((line) => /^MMC1 \d+ directed/.test(line))).toBe(entitled);
  });
});
