import { describe, expect, it } from 'vitest';
import { ABC, Practice, XYZ } from '../../../support/practice.ts';

const HELD = 'away-repriced §5(d)';

/** A bid of 1.20 that an away offer holds at 1.10. */
function held() {
  const x = new Practice();
  x.away('none', '5@1.10');
  x.buy('A', 5, 1.2);
  return x;
}

describe('away markets on arrival (§5(d))', () => {
  it('trades up to and at the away price, and rests there', () => {
    const x = new Practice();
    [1.09, 1.1, 1.11].forEach((price, index) => x.sell(`S${index}`, 1, price));
    x.away('none', '5@1.10');
    expect(x.buy('A', 5, 1.2)).toEqual([
      'A accepted',
      'A buys 1@1.09 from S0',
      'A buys 1@1.10 from S1',
      `A posted 3@1.10 shown at 1.09: ${HELD}`,
      'bbo 3@1.09 × 1@1.11',
    ]);
  });

  it('trades at the price where it rests, not where it is displayed', () => {
    expect(held().sell('S', 5, 1.05)).toEqual(['S accepted', 'S sells 5@1.10 to A', 'bbo none × none']);
  });

  it.each([
    ['buy', 'none', '5@3.00', '2.95'],
    ['sell', '5@3.00', 'none', '3.10'],
  ])('displays a %s that only locks at the next valid price', (side, bid, ask, shown) => {
    const x = new Practice({ series: ABC });
    x.away(bid, ask);
    expect(x[side]('A', 5, 3)[1]).toBe(`A posted 5@3.00 shown at ${shown}: ${HELD}`);
  });

  it('does not display a bid behind the lowest offer, which still trades', () => {
    const x = new Practice();
    x.away('none', '5@0.01');
    expect(x.buy('A', 5, 0.05)).toEqual(['A accepted', `A posted 5@0.01 unseen: ${HELD}`]);
    expect(x.sell('S', 5)).toEqual(['S accepted', 'S sells 5@0.01 to A']);
  });

  it('ranks re-priced interest after what is displayed at the price', () => {
    const x = new Practice();
    x.buy('F', 5, 1.1, { capacity: 'firm' });
    x.away('none', '5@1.10');
    x.quote('MMA1', '5@1.15', '5@1.30');
    x.buy('C', 5, 1.2);
    x.sell('S', 12, 1.1);
    expect(x.fills()).toEqual(['F 5 pro-rata', 'C 5 customer', 'MMA1 2 market-maker']);
  });

  it.each(['1.10', '1.05'])(
    'joins an established bid of 1.10 under an away offer of %s (Options 5 §4(a))',
    (ask) => {
      const x = new Practice();
      x.buy('A', 5, 1.1);
      expect(x.away('none', `5@${ask}`)).toEqual([`away none × 5@${ask}`]);
      expect(x.buy('B', 5, 1.1)).toEqual(['B accepted', 'B posted 5@1.10', 'bbo 10@1.10 × none']);
    },
  );
});

describe('away markets that move (Options 5 §4(a))', () => {
  it.each([
    ['5@1.15', [`A posted 5@1.15 shown at 1.14: ${HELD}`, 'bbo 5@1.14 × none']],
    ['5@1.20', [`A posted 5@1.20 shown at 1.19: ${HELD}`, 'bbo 5@1.19 × none']],
    ['5@1.21', ['A posted 5@1.20', 'bbo 5@1.20 × none']],
    ['none', ['A posted 5@1.20', 'bbo 5@1.20 × none']],
    ['9@1.10', []],
    ['5@1.09', ['A posted 5@1.09: away-locked §5(d)']],
    ['5@1.08', []],
  ])('answers an offer that moves from 1.10 to %s', (ask, lines) => {
    expect(held().away('none', ask).slice(1)).toEqual(lines);
  });

  it.each([
    ['5@1.09', '1.09'],
    ['5@1.08', '1.10'],
  ])('with the offer at %s, trades at %s', (ask, price) => {
    const x = held();
    x.away('none', ask);
    expect(x.sell('S', 5, 1)[1]).toBe(`S sells 5@${price} to A`);
  });

  it('releases interest in price priority, to trade with what it can now reach', () => {
    const x = held();
    x.buy('B', 5, 1.3);
    x.sell('S', 7, 1.15);
    expect(x.away('none', '5@1.40').filter((line) => !line.startsWith('bbo'))).toEqual([
      'away none × 5@1.40',
      'B buys 5@1.15 from S',
      'A buys 2@1.15 from S',
      'A posted 3@1.20',
    ]);
  });

  it('releases interest that can reach the same price customers first, then in time', () => {
    const x = new Practice();
    x.away('none', '5@1.10');
    x.buy('F', 5, 1.4, { capacity: 'firm' });
    x.buy('A', 5, 1.2);
    x.buy('B', 5, 1.3);
    x.sell('S', 7, 1.15);
    expect(x.away('none', '5@1.16').filter((line) => line.includes('buys'))).toEqual([
      'A buys 5@1.15 from S',
      'B buys 2@1.15 from S',
    ]);
  });

  it('cancels a held Market Order to sell whose away bid goes, rather than offer it at one increment', () => {
    const x = new Practice();
    x.away('5@0.50', 'none');
    x.sell('X', 5);
    expect(x.away('none', 'none')).toContain('X cancelled 5: no-bid §7(a)');
  });

  it('forgets an order that has ended', () => {
    const x = held();
    x.cancel('A');
    expect(x.away('none', 'none')).toEqual(['away none × none']);
  });

  it('follows the best of several markets, and sums them into the NBBO', () => {
    const x = held();
    x.away('3@1.09', '4@1.10', 'EAST');
    expect(x.inspect.series(XYZ).nbbo).toEqual({
      bid: { size: 8, price: 10_900 },
      ask: { size: 9, price: 11_000 },
    });
    expect(x.away('none', 'none')).toHaveLength(1);
    expect(x.away('none', 'none', 'EAST')).toContain('A posted 5@1.20');
  });

  it('refuses a quote that is crossed or off the increments', () => {
    const x = new Practice({ series: ABC });
    expect(x.away('1@1.10', '1@1.10')).toEqual(['refused: crossed-quote §4(b)']);
    expect(x.away('1@1.01', '1@1.10')).toEqual(['refused: increment §3']);
  });
});
