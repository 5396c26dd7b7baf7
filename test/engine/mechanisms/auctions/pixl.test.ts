import { describe, expect, it } from 'vitest';
import { prints } from '../../../support/complex.ts';
import { CUSTOMER, FIRM, OTHER_MAKER, single, spread } from './scene.ts';

function running(terms = {}, qty = 100) {
  const x = single();
  x.start('pixl', qty, 1.1, terms);
  return x;
}

describe('PIXL eligibility', () => {
  it.each([
    [1.2, {}, 'A accepted'],
    [1.21, {}, 'A rejected: cross-price §13(a)(2)'],
    [1.0, {}, 'A accepted'],
    [1.0, { capacity: 'firm' }, 'A rejected: cross-price §13(a)(3)'],
    [1.105, {}, 'A rejected: increment §13(b)'],
    [1.1, { autoMatch: 1.12 }, 'A rejected: auto-match §13(b)'],
    [1.1, { autoMatch: 'market', surrender: true }, 'A rejected: combination §13(b)'],
    [1.1, { guarantee: 10 }, 'A rejected: combination §13'],
    [1.1, { by: 'MMB1' }, 'A rejected: role §13(b)'],
  ])('at %d with %j: %s', (price, terms, outcome) => {
    expect(single().start('pixl', 100, price, terms)).toBe(outcome);
  });

  it('must better an order on its own side', () => {
    const x = single();
    x.buy('B', 1, 1.05, FIRM);
    expect(x.start('pixl', 100, 1.05)).toMatch('rejected');
  });

  it('must improve a market one cent wide, below 50 contracts', () => {
    const x = single();
    x.quote('MMA1', '10@1.00', '10@1.01');
    expect(x.start('pixl', 49, 1.01)).toBe('A rejected: cross-price §13(a)(1)');
    expect(x.start('pixl', 50, 1.01, { id: 'B' })).toBe('B accepted');
  });

  it('lets an ISO past an away market, and not past the book', () => {
    const x = single();
    x.away('10@1.00', '10@1.08');
    expect(x.start('pixl', 100, 1.1, { id: 'B' })).toMatch('rejected');
    expect(x.start('pixl', 100, 1.21, { id: 'C', iso: true })).toMatch('rejected');
    x.start('pixl', 100, 1.1, { iso: true });
    expect(x.finish()).toEqual(['I 100@1.10']);
  });

  it('is not offered on MRX', () => {
    expect(single('mrx').start('pixl', 100, 1.1)).toMatch('no-such-mechanism');
  });
});

describe('PAN responses', () => {
  it('cancels one that is too large or worse than the stop, and rejects the wrong side', () => {
    const x = running();
    expect(x.respond('R', 101, 1.1).at(-1)).toBe('R cancelled 101: response-size §13(b)(1)(H)');
    expect(x.respond('S', 10, 1.11).at(-1)).toBe('S cancelled 10: response-price §13(b)(1)(I)');
    expect(x.respond('T', 10, 1.1, { sell: undefined, buy: 10 })).toEqual([
      'T rejected: wrong-side §13(b)(1)(I)',
    ]);
  });

  it("adds up one user's responses at a price", () => {
    const x = running();
    x.respond('R', 60, 1.1);
    expect(x.respond('S', 41, 1.1).at(-1)).toMatch('response-size');
    expect(x.respond('T', 41, 1.09)).toEqual(['T accepted']);
  });

  it('cancels one outside the NBBO of the moment', () => {
    const x = running();
    x.away('10@1.00', '10@1.07');
    expect(x.respond('R', 10, 1.08).at(-1)).toMatch('R cancelled 10: response-price');
  });

  it('may be changed and cancelled', () => {
    const x = running();
    x.respond('R', 10, 1.05);
    x.respond('S', 10, 1.05);
    x.change('MMC1', 'R', { price: 1.08, qty: 5 });
    x.send({ type: 'cancel', by: 'MMC1', id: 'S' });
    expect(x.finish()).toEqual(['R 5@1.08', 'I 95@1.10']);
  });
});

describe('PIXL allocation', () => {
  it('gives 50% of what customers leave against one competitor, rounded down', () => {
    const x = running();
    x.respond('R', 100, 1.1);
    x.respond('C', 9, 1.1, CUSTOMER);
    expect(x.finish()).toEqual(['C 9@1.10', 'I 45@1.10', 'R 46@1.10']);
  });

  it('gives 40% against more, then Market Makers before firms', () => {
    const x = running();
    x.respond('F', 100, 1.1, FIRM);
    x.respond('R', 50, 1.1);
    expect(x.finish()).toEqual(['I 40@1.10', 'R 50@1.10', 'F 10@1.10']);
  });

  it('takes better prices first, from the book too', () => {
    const x = running();
    x.respond('R', 30, 1.08);
    x.sell('B', 20, 1.06);
    expect(x.finish()).toEqual(['B 20@1.06', 'R 30@1.08', 'I 50@1.10']);
  });

  it('works the same way for a seller', () => {
    const x = running({ side: 'sell', autoMatch: 1.15 });
    x.respond('R', 10, 1.16, { sell: undefined, buy: 10 });
    x.respond('S', 10, 1.15, { sell: undefined, buy: 10 });
    expect(x.finish()).toEqual(['R 10@1.16', 'S 10@1.15', 'I 10@1.15', 'I 70@1.10']);
  });

  it('auto-matches each price until the final one', () => {
    const x = running({ autoMatch: 'market' });
    x.respond('R', 20, 1.05);
    x.respond('S', 100, 1.07, OTHER_MAKER);
    expect(x.finish()).toEqual(['R 20@1.05', 'I 20@1.05', 'I 30@1.07', 'S 30@1.07']);
  });

  it('matches nothing better than the Not Worse Than price', () => {
    const x = running({ autoMatch: 1.07 });
    x.respond('R', 20, 1.05);
    x.respond('S', 10, 1.07);
    expect(x.finish()).toEqual(['R 20@1.05', 'S 10@1.07', 'I 10@1.07', 'I 60@1.10']);
  });

  it.each([
    ['firm', ['R 90@1.10', 'I 10@1.10']],
    ['customer', ['I 50@1.10', 'R 50@1.10']],
  ])('applies Surrender unless both sides are customers: %s', (capacity, awards) => {
    const x = running({ surrender: true, contra: { capacity } });
    x.respond('R', 90, 1.1);
    expect(x.finish()).toEqual(awards);
  });

  it('tells nobody of a Surrender', () => {
    const x = running({ surrender: true });
    const started = x.events;
    x.respond('R', 90, 1.1);
    x.finish();
    expect(JSON.stringify([started, x.events])).not.toMatch(/surrender/i);
  });

  it('stays a cent better than an order on its own side', () => {
    const x = running();
    x.respond('R', 100, 1.03);
    x.buy('B', 1, 1.05, FIRM);
    expect(x.finish()).toEqual(['R 100@1.06']);
  });

  it('lets the initiator improve, and nothing else', () => {
    const x = running({ autoMatch: 1.07 });
    x.respond('R', 100, 1.1);
    for (const change of [
      { price: 1.11 },
      { qty: 50 },
      { autoMatch: 1.08 },
      { price: 0.99 },
      { price: 1.09, autoMatch: 1.055 },
    ])
      expect(x.change('BRA1', 'I', change)).toMatch('not replaced');
    expect(x.send({ type: 'cancel', by: 'BRA1', id: 'A' })).toEqual(['refused: in-auction §13(b)']);
    x.change('BRA1', 'I', { price: 1.09 });
    expect(x.finish()).toEqual(['I 100@1.09']);
  });
});

describe('early endings of PIXL', () => {
  it('trades all at the stop price when an order crosses it', () => {
    const x = running();
    x.respond('R', 100, 1.05);
    x.buy('B', 1, 1.11, FIRM);
    expect(x.awards()).toEqual(['I 50@1.10', 'R 50@1.10']);
  });

  it("trades at the responses' prices when a quote crosses it", () => {
    const x = running();
    x.respond('R', 60, 1.05);
    x.quote('MMB1', '10@1.11', '10@1.20');
    expect(x.awards()).toEqual(['R 60@1.05', 'I 40@1.10']);
  });

  it('still betters an order behind that quote', () => {
    const x = running();
    x.respond('R', 100, 1.05);
    x.buy('B', 1, 1.07, FIRM);
    x.quote('MMB1', '10@1.11', '10@1.20');
    expect(x.awards()).toEqual(['R 100@1.08']);
  });

  it('runs on when an order only meets the stop price, or trades with the book', () => {
    const x = running();
    x.sell('S', 1);
    x.buy('B', 1, 1.1, FIRM);
    expect(x.running()).toHaveLength(1);
  });
});

describe('Complex PIXL', () => {
  it("must start inside the legs' market and the Complex Order Book", () => {
    const x = spread();
    x.offer('O', 1, 1.3);
    for (const [id, price] of [
      ['B', 1.0],
      ['C', 1.3],
    ])
      expect(x.start('pixl', 10, price, { id })).toMatch('cross-price');
    expect(x.start('pixl', 10, 1.2, { id: 'D', iso: true })).toMatch('combination');
    expect(x.start('pixl', 10, 1.29)).toBe('A accepted');
  });

  it('shares among responses and the Complex Order Book', () => {
    const x = spread();
    x.start('pixl', 100, 1.2);
    x.offer('O', 10, 1.18);
    x.respond('R', 100, 1.2);
    expect(x.finish()).toEqual(['O 10@1.18', 'I 45@1.20', 'R 45@1.20']);
  });

  it('prices a mirror image as it was written', () => {
    const x = spread('phlx', '-1 50C +1 55C');
    x.start('pixl', 10, -1.2, { autoMatch: 'market' });
    x.respond('R', 2, -1.25);
    expect(x.finish()).toEqual(['R 2@-1.25', 'I 2@-1.25', 'I 6@-1.20']);
  });

  it('legs in where the legs have become better', () => {
    const x = spread();
    x.start('pixl', 10, 1.3);
    x.quote('MMA1', '10@2.00', '4@2.05');
    x.quote('MMC1', 'none', '10@2.20');
    expect(x.finish()).toEqual(['legs 4@1.25', 'I 6@1.30']);
  });

  it.each([
    ['a Complex Order', (x) => x.bid('B', 1, 1.21)],
    ['the legs', (x) => x.quote('MMA1', '10@2.25', '10@2.40')],
  ])('ends at the stop price when crossed by %s', (_, cross) => {
    const x = spread();
    x.start('pixl', 10, 1.2);
    x.respond('R', 10, 1.15);
    cross(x);
    expect(x.awards()).toEqual(['I 5@1.20', 'R 5@1.20']);
  });

  it('lets no restricted short sale trade at the bid when it ends early', () => {
    const legs = '+100 -1 50C';
    const x = spread('phlx', legs);
    x.send({ type: 'underlying', class: 'XYZ', bid: 50, ask: 50.1 });
    x.ofClass('shortSaleTest', { on: true });
    x.start('pixl', 10, 47.81, { contra: { marking: 'long' } });
    x.respond('R', 10, 47.81, { marking: 'short' });
    expect(prints(x.bid('B', 1, 47.82, { ...CUSTOMER, legs }))).toContain('A buys 500@50.01 from R');
  });

  it('fills from the initiator alone when one leg halts', () => {
    const x = spread();
    x.start('pixl', 10, 1.2);
    x.respond('R', 10, 1.15);
    expect(prints(x.send({ type: 'halt', series: x.series }))).toEqual([
      'A buys 10@2.10 from I',
      'A sells 10@0.90 to I',
    ]);
  });
});
