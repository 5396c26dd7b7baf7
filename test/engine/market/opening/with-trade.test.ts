import { describe, expect, it } from 'vitest';
import { preOpen, ring, stateOf } from '../../../support/opening.ts';
import { ABC } from '../../../support/practice.ts';

const withTrade = (price) => `opened at ${price}: with-trade §8(i)`;

function pair(x, buy, sell) {
  x.buy('B', 10, buy);
  x.sell('S', 10, sell);
  return x;
}

describe('the conditions for opening with a trade (§8(i))', () => {
  it('at or within the best of the Pre-Market BBO and the ABBO', () => {
    const x = pair(preOpen(), 1.05, 1.05);
    x.away('5@1.02', '5@1.05');
    expect(ring(x)).toEqual([withTrade('1.05'), 'B buys 10@1.05 from S', 'bbo 10@1.00 × 10@1.10']);
  });

  it('not outside the ABBO, though within the Pre-Market BBO', () => {
    const x = pair(preOpen(), 1.05, 1.05);
    x.away('5@1.02', '5@1.04');
    expect(ring(x)).toEqual(['imbalance 1: no match']);
  });

  it.each([
    ['within an ABBO that has a bid', '5@1.00', withTrade('1.12')],
    ['not with a zero-bid ABBO', 'none', 'imbalance 1: 10@1.12'],
  ])('a crossed Pre-Market BBO: %s', (_, awayBid, first) => {
    const x = preOpen();
    x.quote('MMA1', '10@1.14', '10@1.24');
    x.away(awayBid, '5@1.30');
    expect(ring(x)[0]).toBe(first);
  });

  it.each([
    ['within a Quality Opening Market', 40, withTrade('1.05')],
    ['not where the market is wider than that', 39, 'imbalance 1: 10@1.05'],
  ])('no ABBO: %s', (_, qualityOpeningPercent, first) => {
    const x = pair(preOpen(), 1.05, 1.05);
    x.send({ type: 'settings', qualityOpeningPercent });
    expect(ring(x)[0]).toBe(first);
  });
});

describe('the Potential Opening Price (§8(h))', () => {
  it('is where the most contracts trade', () => {
    const x = pair(preOpen(), 1.08, 1.03);
    x.buy('B2', 7, 1.04);
    x.sell('S2', 6, 1.04);
    expect(ring(x)[0]).toBe(withTrade('1.04'));
    expect(x.inspect.series(x.series).volume).toBe(16);
  });

  it.each([
    ['is the mid-point', 1.08, 1.02, '1.05'],
    ['rounds the mid-point up', 1.08, 1.03, '1.06'],
    ['counts from the Pre-Market offer where the buyer crosses it', 1.2, 1.03, '1.07'],
    ['counts from the Pre-Market bid where the seller crosses it', 1.06, 0.9, '1.03'],
    ['is the middle of the Pre-Market BBO for two Market Orders', undefined, undefined, '1.05'],
  ])('a tie with nothing unexecuted %s', (_, buy, sell, price) => {
    expect(ring(pair(preOpen(), buy, sell))[0]).toBe(withTrade(price));
  });

  it('a tie counts from the ABBO where that is better', () => {
    const x = pair(preOpen(), 1.09, 1.01);
    x.away('5@1.05', '5@1.20');
    expect(ring(x)[0]).toBe(withTrade('1.07'));
  });

  it('a tie rounds up to a dime above $3', () => {
    const x = pair(preOpen(['10@2.90', '10@3.30'], { series: ABC }), 3.1, 2.95);
    expect(ring(x)[0]).toBe(withTrade('3.10'));
  });

  it('a tie with more to buy is the lowest executable bid', () => {
    const x = pair(preOpen(), 1.06, 1.03);
    x.buy('B2', 5, 1.08);
    expect(ring(x)).toEqual([
      withTrade('1.06'),
      'S sells 5@1.06 to B2',
      'S sells 5@1.06 to B',
      'bbo 5@1.06 × 10@1.10',
    ]);
  });

  it('a tie with more to sell is the highest executable offer', () => {
    const x = pair(preOpen(), 1.08, 1.04);
    x.sell('S2', 5, 1.02);
    expect(ring(x)[0]).toBe(withTrade('1.04'));
    expect(x.bbo()).toBe('10@1.00 × 5@1.04');
  });

  it('is bounded by an away price, at which the rest of a DNR Order is re-priced (§8(k)(D))', () => {
    const x = pair(preOpen(), 1.08, 1.03);
    x.buy('B2', 5, 1.08);
    x.away('5@1.00', '5@1.05');
    expect(ring(x).slice(0, 2)).toEqual([withTrade('1.05'), 'S sells 10@1.05 to B']);
    expect(x.inspect.openOrder('BRA1', 'B2')).toMatchObject({ price: 10_500, shownAt: 10_400 });
  });

  it('leaves in their places the offers that a re-priced DNR Order cannot reach', () => {
    const x = preOpen();
    x.away('5@1.00', '5@1.05');
    x.buy('B', 15);
    x.sell('S', 10, 1.03);
    x.sell('FAR', 1, 1.09);
    expect(ring(x).filter((line) => line.startsWith('FAR'))).toEqual([]);
    expect(x.bbo()).toBe('5@1.04 × 1@1.09');
  });
});

describe('allocation at the opening', () => {
  it('fills Market Orders before earlier Limit Orders of customers', () => {
    const x = preOpen();
    x.buy('LIMIT', 10, 1.1);
    x.buy('MARKET', 6, undefined, { capacity: 'broker-dealer' });
    expect(ring(x).slice(1, 3)).toEqual(['LMM1 sells 6@1.10 to MARKET', 'LMM1 sells 4@1.10 to LIMIT']);
  });

  it("gives customers priority, then the Lead Market Maker's 60%, then other Market Makers", () => {
    const x = preOpen();
    x.quote('MMA1', '30@1.00', '30@1.10');
    x.sell('FIRM', 10, 1.1, { capacity: 'broker-dealer' });
    x.sell('CUSTOMER', 2, 1.1);
    x.buy('B', 12, 1.1);
    ring(x);
    expect(x.fills().map((fill) => fill.split(' ', 2).join(' '))).toEqual(['CUSTOMER 2', 'LMM1 6', 'MMA1 4']);
  });

  it('has no small-order or directed entitlement (§10(a)(1)(C), (D))', () => {
    const x = preOpen();
    x.quote('MMA1', '10@1.00', '10@1.10');
    x.buy('B', 5, 1.1, { directed: 'MMA' });
    expect(ring(x).slice(1, 3)).toEqual(['B buys 3@1.10 from LMM1', 'B buys 2@1.10 from MMA1']);
  });

  it('counts reserve size, fills it after displayed size, and refreshes afterwards', () => {
    const x = preOpen();
    x.sell('R', 20, 1.05, { display: 2 });
    x.sell('S', 3, 1.05);
    x.buy('B', 12, 1.05);
    ring(x);
    expect(x.fills()).toEqual(['R 2 customer', 'S 3 customer', 'R 7 non-displayed-customer']);
    expect(x.bbo()).toBe('10@1.00 × 2@1.05');
  });
});

describe('Opening Only orders', () => {
  it('trade at the opening, and the rest is cancelled', () => {
    const x = preOpen();
    x.buy('O', 12, 1.1, { tif: 'opg' });
    expect(ring(x).slice(1, 3)).toEqual(['LMM1 sells 10@1.10 to O', 'O cancelled 2: opg §7, Supp. .02(e)']);
    expect(x.buy('LATE', 1, 1, { tif: 'opg' })).toEqual(['LATE rejected: already-open §7, Supp. .02(e)']);
  });

  it('are cancelled at the close of a series that never opened', () => {
    const x = preOpen([]);
    x.buy('O', 1, 1, { tif: 'opg' });
    expect(x.at('16:00')).toContain('O cancelled 1: never-opened §7, Supp. .02(e)');
  });
});

describe('Opening Sweeps (§8(b)(i))', () => {
  const sweep = { by: 'LMM1', sweep: true };

  it('need a Valid Width Quote', () => {
    const x = preOpen(['10@1.00', '10@1.26']);
    expect(x.buy('W', 5, 1.05, sweep)).toEqual(['W rejected: no-valid-width-quote §8(b)(i)']);
  });

  it('are cancelled as soon as that quote widens', () => {
    const x = preOpen();
    x.buy('W', 5, 1.05, sweep);
    expect(x.quote('LMM1', '10@1.00', '10@1.26')).toContain('W cancelled 5: no-valid-width-quote §8(b)(i)');
  });

  it('go with the quotes in an outage', () => {
    const x = preOpen();
    x.buy('W', 5, 1.05, sweep);
    x.restart();
    expect(x.apply({ type: 'restart' })).toContain('W cancelled 5: no-valid-width-quote §8(b)(i)');
  });

  it('count only the latest at each price, and end with the opening', () => {
    const x = preOpen();
    x.buy('W1', 9, 1.05, sweep);
    x.buy('W2', 2, 1.06, sweep);
    expect(x.buy('W3', 4, 1.05, sweep)).toContain('W1 cancelled 9: sweep-superseded §8(b)(i)');
    x.sell('S', 5, 1.05);
    expect(ring(x).slice(1, 4)).toEqual([
      'S sells 2@1.05 to W2',
      'S sells 3@1.05 to W3',
      'W3 cancelled 1: opg §7(u)',
    ]);
  });
});

describe('what an opening sets off', () => {
  it.each([
    ['the opening trade', 1.05],
    ['the opening bid', undefined],
  ])('%s elects a stop, which had no part in the price', (_, sellAt) => {
    const x = preOpen();
    x.buy('STOP', 2, undefined, { stop: 1.05 });
    expect(x.buy('B', 10, 1.05)).toEqual(['B accepted', 'B posted 10@1.05']);
    if (sellAt) x.sell('S', 10, sellAt);
    expect(ring(x).slice(-3, -1)).toEqual(['STOP elected: stop-elected §7(d)', 'STOP buys 2@1.10 from LMM1']);
  });

  it('Rapid Fire lets the opening finish, and then purges before the next series opens', () => {
    const x = preOpen();
    const next = 'XYZ 2026-03-20 55 C';
    x.send({ type: 'rapidFire', by: 'LMM1', period: '1s', percentage: 500, volume: 5 });
    x.quote('LMM1', '10@0.50', '10@0.60', next);
    x.buy('A', 6, 1.1);
    x.buy('B', 3, 1.1);
    x.buy('NEXT', 1, 0.6, { series: next });
    ring(x);
    expect([x.inspect.series(x.series).volume, x.trips()]).toEqual([9, ['volume']]);
    expect([x.bbo(), stateOf(x, next)]).toEqual(['none × none', 'pre-open']);
  });

  it("Rapid Fire counts an Opening Sweep's contracts", () => {
    const x = preOpen();
    x.send({ type: 'rapidFire', by: 'LMM1', period: '1s', percentage: 500, volume: 5 });
    x.buy('W', 6, 1.05, { by: 'LMM1', sweep: true });
    x.sell('S', 6, 1.05);
    ring(x);
    expect(x.trips()).toEqual(['volume']);
  });
});
