import { describe, expect, it } from 'vitest';
import { Practice } from '../../support/practice.ts';

/** Offers at 1.20, in the order given. */
function offering(sizes, x = new Practice()) {
  for (const [badge, size] of Object.entries(sizes)) x.quote(badge, '1@1.00', `${size}@1.20`);
  return x;
}

function buy(x, qty, terms = {}) {
  x.buy(`X${qty}`, qty, 1.21, terms);
  return x.fills().map((fill) => fill.replace(' market-maker', ''));
}

describe("the Lead Market Maker's entitlement (§10(a)(1)(B))", () => {
  it.each([
    ['everything when alone', { LMM1: 50 }, 20, ['LMM1 20 lead']],
    ['60% against one', { MMA1: 80, LMM1: 20 }, 20, ['LMM1 12 lead', 'MMA1 8']],
    ['40% against two', { MMA1: 50, MMB1: 50, LMM1: 20 }, 20, ['LMM1 8 lead', 'MMA1 6', 'MMB1 6']],
    [
      '30% against three',
      { MMA1: 50, MMB1: 50, MMC1: 50, LMM1: 20 },
      30,
      ['LMM1 9 lead', 'MMA1 7', 'MMB1 7', 'MMC1 7'],
    ],
    [
      '60% against two badges of one firm',
      { MMA1: 50, MMA2: 50, LMM1: 20 },
      20,
      ['LMM1 12 lead', 'MMA1 4', 'MMA2 4'],
    ],
    ['its share where that is greater', { MMA1: 10, LMM1: 90 }, 20, ['LMM1 18 lead', 'MMA1 2']],
    ['4.2 rounded up', { MMA1: 80, LMM1: 20 }, 7, ['LMM1 5 lead', 'MMA1 2']],
    ['no more than its quote', { MMA1: 80, LMM1: 3 }, 20, ['LMM1 3 lead', 'MMA1 17']],
  ])('is %s', (_, sizes, qty, expected) => {
    expect(buy(offering(sizes), qty)).toEqual(expected);
  });

  it('is measured on what customers leave, and ignores firm orders', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.sell('F', 500, 1.2, { capacity: 'firm' });
    x.sell('C', 10, 1.2);
    expect(buy(x, 20)).toEqual(['C 10 customer', 'LMM1 6 lead', 'MMA1 4']);
  });

  it('is earned by a quote and not by an order (§10(a)(2))', () => {
    const x = offering({ MMA1: 80 });
    x.sell('L', 20, 1.2, { by: 'LMM1' });
    expect(buy(x, 20)).toEqual(['MMA1 16', 'L 4']);
  });

  it('does not apply beyond the best price on arrival', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.sell('C', 1, 1.19);
    expect(buy(x, 21)).toEqual(['C 1 customer', 'MMA1 16', 'LMM1 4']);
  });

  it.each([
    ['1.19', ['MMA1 16', 'LMM1 4']],
    ['1.20', ['LMM1 12 lead', 'MMA1 8']],
  ])('needs the NBBO: an ISO with the away offer at %s', (price, expected) => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.away('none', `5@${price}`);
    expect(buy(x, 20, { iso: true, tif: 'ioc' })).toEqual(expected);
  });

  it('applies at an internal best price that is not displayed', () => {
    const x = new Practice();
    x.away('5@1.20', 'none');
    expect(buy(offering({ MMA1: 80, LMM1: 20 }, x), 20)).toEqual(['LMM1 12 lead', 'MMA1 8']);
  });

  it('follows the appointment', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.send({ type: 'appoint', firm: 'LMM', class: 'XYZ', as: 'market-maker' });
    expect(buy(x, 20)).toEqual(['MMA1 16', 'LMM1 4']);
  });
});

describe('orders of five or fewer (§10(a)(1)(D))', () => {
  it.each([
    [5, ['LMM1 5 small-order']],
    [6, ['LMM1 4 lead', 'MMA1 2']],
  ])('allocates an order of %i', (qty, expected) => {
    expect(buy(offering({ MMA1: 80, LMM1: 20 }), qty)).toEqual(expected);
  });

  it('gives no more than the quote', () => {
    expect(buy(offering({ MMA1: 80, LMM1: 2 }), 5)).toEqual(['LMM1 2 small-order', 'MMA1 3']);
  });

  it.each([undefined, 'LMM'])('gives no entitlement behind a customer, directed to %s', (directed) => {
    const x = offering({ MMA1: 60, LMM1: 20 });
    x.sell('C', 1, 1.2);
    expect(buy(x, 5, { directed })).toEqual(['C 1 customer', 'MMA1 3', 'LMM1 1']);
  });

  it('does not count the small remainder of a larger order', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.sell('C', 15, 1.2);
    expect(buy(x, 20)).toEqual(['C 15 customer', 'LMM1 3 lead', 'MMA1 2']);
  });

  it('does not count a quote', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.quote('MMB1', '5@1.20', '5@1.30');
    expect(x.fills()).toEqual(['LMM1 3 lead', 'MMA1 2 market-maker']);
  });

  it('follows the setting', () => {
    const x = offering({ MMA1: 80, LMM1: 20 });
    x.send({ type: 'settings', smallOrderSize: 4 });
    expect(buy(x, 5)).toEqual(['LMM1 3 lead', 'MMA1 2']);
  });
});

describe("the Directed Market Maker's entitlement (§10(a)(1)(C))", () => {
  it.each([
    [
      "40%, in place of the Lead's",
      { LMM1: 50, MMA1: 20, MMB1: 30 },
      20,
      'MMA',
      ['MMA1 8 directed', 'LMM1 8', 'MMB1 4'],
    ],
    ['its share where that is greater', { MMB1: 30, MMA1: 70 }, 20, 'MMA', ['MMA1 14 directed', 'MMB1 6']],
    ['capped by the quote', { MMB1: 90, MMA1: 3 }, 20, 'MMA', ['MMA1 3 directed', 'MMB1 17']],
    [
      "for the firm's earliest quote alone",
      { MMA2: 10, MMA1: 45, MMB1: 45 },
      20,
      'MMA1',
      ['MMA2 8 directed', 'MMA1 6', 'MMB1 6'],
    ],
    ['ahead of the small-order entitlement', { LMM1: 80, MMA1: 20 }, 5, 'MMA', ['MMA1 2 directed', 'LMM1 3']],
    ["absent with the firm, as is the Lead's", { MMA1: 80, LMM1: 20 }, 20, 'MMB', ['MMA1 16', 'LMM1 4']],
    [
      'absent with the firm, which leaves a small order to the Lead',
      { MMA1: 80, LMM1: 20 },
      5,
      'MMB',
      ['LMM1 5 small-order'],
    ],
    [
      "the Lead's own 60% where that is greater",
      { MMA1: 80, LMM1: 20 },
      20,
      'LMM',
      ['LMM1 12 lead', 'MMA1 8'],
    ],
    [
      "40% rather than the Lead's own 30%",
      { MMA1: 50, MMB1: 50, MMC1: 50, LMM1: 20 },
      20,
      'LMM',
      ['LMM1 8 directed', 'MMA1 4', 'MMB1 4', 'MMC1 4'],
    ],
  ])('is %s', (_, sizes, qty, directed, expected) => {
    expect(buy(offering(sizes), qty, { directed })).toEqual(expected);
  });

  it('comes after customers, at the percentage set', () => {
    const x = offering({ MMB1: 80, MMA1: 20 });
    x.send({ type: 'settings', directedPercent: 50 });
    x.sell('C', 10, 1.2);
    expect(buy(x, 20, { directed: 'MMA' })).toEqual(['C 10 customer', 'MMA1 5 directed', 'MMB1 5']);
  });

  it('needs an appointed firm', () => {
    const x = new Practice();
    expect(x.buy('A', 1, 1, { directed: 'BRB' })).toEqual(['A rejected: not-appointed Options 2 §10']);
    expect(x.buy('B', 1, 1, { directed: 'NOBODY' })).toEqual(['refused: unknown-user']);
  });
});
