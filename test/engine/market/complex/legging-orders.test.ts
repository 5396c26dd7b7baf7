import { describe, expect, it } from 'vitest';
import {
  C55,
  endings,
  fills,
  inNickels,
  legging,
  prints,
  quoted,
  Spreads,
} from '../../../support/complex.ts';

/** A shows a bid of 2.10 in the 50 call and an offer of 0.90 in the 55 call. */
function showing(): Spreads {
  const x = quoted();
  x.bid('A', 5, 1.3);
  return x;
}

describe('§7(k)(1), (2): generation', () => {
  it.each([
    [5, 1.3, {}, ['A shows buy 5@2.10', 'A shows sell 5@0.90']],
    [15, 1.2, {}, ['A shows buy 10@2.00', 'A shows sell 10@1.00']],
    [5, 1.19, {}, []],
    [5, 0.55, { legs: '+1 50C -2 55C' }, []],
    [5, 3.15, { legs: '+1 50C +1 55C' }, []],
  ])('%d at %d %o', (qty, price, terms, expected) => {
    expect(legging(quoted().bid('A', qty, price, terms))).toEqual(expected);
  });

  it("rounds to the series' increment", () => {
    expect(legging(inNickels().bid('A', 5, 1.33))).toEqual(['A shows buy 5@2.10', 'A shows sell 5@0.90']);
  });

  it('neither locks an away market nor relies on a leg that is too far through one', () => {
    const x = quoted();
    x.away('1@1.90', '1@2.09');
    expect(legging(x.bid('A', 5, 1.3))).toEqual([]);
  });

  it('waits for the interval after a leg moves', () => {
    const x = quoted();
    x.bid('A', 5, 1.15);
    x.wait(500);
    expect(legging([...x.quote('MMB1', '10@0.90', '10@1.00', C55), ...x.wait(99)])).toEqual([]);
    expect(legging(x.wait(1))).toEqual(['A shows buy 5@2.05']);
  });

  it('keeps one at a price, and gives way to a better one', () => {
    const x = showing();
    x.quote('MMB1', '10@0.30', '10@0.50', 'XYZ 2026-03-20 60 C');
    x.strategy = '+1 50C -1 60C';
    expect(legging(x.bid('B', 1, 1.8))).toEqual(['B shows sell 1@0.40']);
    expect(legging(x.replace('B', { price: 1.81 }))).toContain('A withdraws buy at 2.10: §7(k)(4)(vii)');
  });

  it('is made afresh after a restart', () => {
    const x = new Spreads();
    x.buy('L', 5, 0.8, { series: C55 });
    x.bid('A', 5, 1.3);
    x.restart();
    expect(legging([...x.apply({ type: 'restart' }), ...x.wait(100)])).toEqual(['A shows buy 5@2.10']);
  });
});

describe('§7(k)(3): execution', () => {
  it('comes after all else at its price, reserve size included', () => {
    const x = showing();
    x.buy('R', 3, 2.1, { by: 'BRC1', capacity: 'firm', display: 1 });
    expect(fills(x.sell('S', 5, 2.1))).toEqual(['A filled 2@1.30: legging-order']);
    expect(x.fills()).toEqual([
      'R 1 pro-rata',
      'R 2 non-displayed-pro-rata',
      'A 2 legging',
      'MMB1 2 market-maker',
    ]);
    expect(x.bbo(C55)).toBe('8@0.80 × 10@1.00');
  });

  it('fills the other leg before the quote that hit it can be purged', () => {
    const x = showing();
    x.ofClass('rapidFire', { by: 'MMB1', period: '1s', volume: 2, delta: 99, vega: 99 });
    expect(prints(x.quote('MMB1', '5@1.90', '5@2.10'))).toEqual([
      'MMB1 sells 5@2.10 to A',
      'A sells 5@0.80 to MMB1',
    ]);
  });

  it('counts towards a Fill-or-Kill', () => {
    expect(fills(showing().sell('S', 15, 2, { tif: 'fok' }))).toEqual(['A filled 5@1.30: legging-order']);
  });

  it('is not taken by a Post-Only quote', () => {
    const x = showing();
    x.send({ type: 'quoting', by: 'MMC1', postOnly: 'reprice' });
    expect(prints(x.quote('MMC1', '5@1.90', '5@2.10'))).toEqual([]);
  });

  it('can be a leg of another strategy', () => {
    const x = showing();
    x.quote('MMB1', '10@0.30', '10@0.50', 'XYZ 2026-03-20 60 C');
    expect(fills(x.offer('B', 2, 1.6, { legs: '+1 50C -1 60C' }))).toEqual([
      'B filled 2@1.60: legged-in',
      'A filled 2@1.30: legging-order',
    ]);
  });

  it('gives way to a strategy that needs both of its legs', () => {
    const lines = showing().offer('B', 1, 0, { legs: '+1 50C -2 55C' });
    expect(fills(lines)).toEqual(['B filled 1@0.00: legged-in']);
    expect(lines).toContain('A withdraws buy at 2.10: §7(k)(4)(ii)');
  });

  it('elects a stop by legging in, though not by a trade between Complex Orders', () => {
    const x = quoted();
    x.buy('T', 1, undefined, { stop: 2.05, by: 'BRC1' });
    x.bid('A', 1, 1.15);
    expect(x.offer('B', 1, 1.15).join()).not.toContain('T elected');
    expect(x.bid('C', 1, 1.4).join()).toContain('T elected');
  });
});

describe('§7(k)(4): removal', () => {
  it.each([
    ['(4)(i)', 'a better bid', (x) => x.buy('B', 1, 2.11)],
    ['(4)(i)', 'an away lock', (x) => x.away('1@2.00', '1@2.10')],
    ['(4)(ii)', 'the other leg falls', (x) => x.quote('MMB1', '10@0.79', '10@1.00', C55)],
    ['(4)(ii)', 'the other leg is purged', (x) => x.send({ type: 'purge', by: 'MMB1' })],
    ['(4)(iii)', 'a part trades', (x) => x.offer('B', 1, 1.3)],
    ['(4)(iv)', 'a cancel', (x) => x.cancel('A')],
    ['(4)(iv)', 'a smaller size', (x) => x.replace('A', { qty: 4 })],
    ['(4)(vi)', 'an exposure', (x) => x.offer('B', 1, 1.38, { exposure: 'expose' })],
    ['(2)(vi)', 'a halt in the other leg', (x) => x.send({ type: 'halt', series: C55 })],
    ['(1)', 'a better Complex Order', (x) => x.bid('B', 1, 1.31)],
  ])('%s: %s', (paragraph, _, act) => {
    expect(act(showing())).toContain(`A withdraws buy at 2.10: §7(k)${paragraph}`);
  });

  it('(v): the other leg is too far through an away market', () => {
    const x = showing();
    const away = (bid: string) => legging(x.send({ type: 'away', series: C55, bid }));
    expect(away('1@0.90').join()).not.toContain('buy');
    expect(away('1@0.91').join()).toContain('A withdraws buy at 2.10');
  });

  it('shrinks with the other leg, and goes at the close', () => {
    const x = showing();
    expect(legging(x.sell('S', 7, 0.8, { series: C55 }))).toEqual(['A shows buy 3@2.10']);
    expect(endings(x.at('16:00')).join()).toContain('A expired 5');
    expect(x.summary().legging).toEqual([]);
  });
});
