import { describe, expect, it } from 'vitest';
import { ABC } from '../../../support/practice.ts';
import { CUSTOMER, FIRM, OTHER_MAKER, single, spread } from './scene.ts';

describe('the Block Order Mechanism', () => {
  it.each([
    [49, 1.1, {}, 'too-small'],
    [50, undefined, {}, 'combination'],
    [50, 1.1, { tif: 'gtc' }, 'combination'],
  ])('rejects %d at %s with %j', (qty, price, terms, code) => {
    expect(single().block(qty, price, terms)).toMatch(`A rejected: ${code}`);
  });

  it('trades at one price, better prices in full and then customers', () => {
    const x = single();
    x.block(100, 1.15);
    x.respond('R', 40, 1.05);
    x.respond('S', 100, 1.1, OTHER_MAKER);
    x.respond('F', 100, 1.1, FIRM);
    x.respond('C', 10, 1.1, CUSTOMER);
    x.respond('T', 100, 1.12);
    expect(x.finish()).toEqual(['R 40@1.10', 'C 10@1.10', 'S 25@1.10', 'F 25@1.10']);
  });

  it('fills a better response in full where the bid sets the price', () => {
    const x = single();
    x.block(100, 1.15);
    x.respond('R', 80, 0.98);
    x.respond('S', 80, 1.0, OTHER_MAKER);
    expect(x.finish()).toEqual(['R 80@1.00', 'S 20@1.00']);
  });

  it.each([
    [{}, ['R 60@1.10']],
    [{ aon: true }, ['nothing: aon']],
  ])('cancels what it cannot fill: %j', (terms, awards) => {
    const x = single();
    x.block(100, 1.15, terms);
    x.respond('R', 60, 1.1);
    expect(x.finish()).toEqual(awards);
    expect(x.openIds()).toEqual([]);
  });

  it('does not trade through an away market', () => {
    const x = single();
    x.block(100, 1.15);
    x.respond('R', 60, 1.1);
    x.away('10@1.00', '10@1.08');
    expect(x.finish()).toEqual(['nothing: no-interest']);
  });

  it('gives away no hidden term, in a notice or in its answer to a response', () => {
    const x = single();
    x.block(100, 1.15, { hide: ['side', 'size', 'price'] });
    const hidden = { side: undefined, qty: undefined, price: undefined };
    expect(x.running()).toMatchObject([hidden]);
    expect(x.events.at(-1)).toMatchObject({ type: 'auction', ...hidden });
    expect(x.respond('R', 500, 1.19)).toEqual(['R accepted']);
    expect(x.respond('S', 500, 1.1, { sell: undefined, buy: 500 })).toEqual(['S accepted']);
    expect(x.wait(100).filter((line) => /^[RS] /.test(line))).toEqual([
      'R cancelled 500: auction-ended §11(a)',
      'S cancelled 500: auction-ended §11(a)',
    ]);
  });
});

describe('the Facilitation Mechanism', () => {
  function running(terms = {}, qty = 100) {
    const x = single('mrx');
    x.start('facilitation', qty, 1.1, terms);
    return x;
  }

  it('needs 50 contracts, within the away markets unless swept or stopped', () => {
    const x = single('mrx');
    expect(x.start('facilitation', 49, 1.1)).toMatch('too-small');
    x.away('10@1.00', '10@1.08');
    expect(x.start('facilitation', 50, 1.1, { id: 'B' })).toMatch('cross-price');
    expect(x.start('facilitation', 50, 1.1, { id: 'C', iso: true })).toBe('C accepted');
    expect(x.start('facilitation', 50, 1.1, { id: 'D', stopped: true })).toBe('D accepted');
  });

  it('trades at Split Prices', () => {
    const x = single('mrx', { series: ABC });
    x.start('facilitation', 50, 1.125);
    expect(x.respond('R', 10, 1.11)[0]).toMatch('increment');
    x.respond('S', 10, 1.075);
    expect(x.finish()).toEqual(['S 10@1.075', 'I 40@1.125']);
  });

  it('guarantees 40%, rounded up', () => {
    const x = running({}, 51);
    expect(x.respond('S', 52, 1.1)[0]).toMatch('response-size');
    x.respond('R', 51, 1.1);
    expect(x.finish()).toEqual(['I 21@1.10', 'R 30@1.10']);
  });

  it.each([
    [30, ['R 30@1.06', 'C 20@1.10', 'I 50@1.10']],
    [80, ['C 20@1.05', 'R 80@1.06']],
  ])('gives a customer the facilitation price unless all does better: %d', (size, awards) => {
    const x = running();
    x.sell('C', 20, 1.05);
    x.respond('R', size, 1.06);
    expect(x.finish()).toEqual(awards);
  });

  it("fills a better customer's reserve before a customer at the price", () => {
    const x = running();
    x.sell('D', 100, 1.1);
    x.sell('C', 60, 1.05, { display: 10 });
    expect(x.finish()).toEqual(['C 60@1.10', 'D 40@1.10']);
  });

  it('auto-matches', () => {
    const x = running({ autoMatch: 'market' });
    x.respond('R', 10, 1.05);
    expect(x.finish()).toEqual(['R 10@1.05', 'I 10@1.05', 'I 80@1.10']);
  });

  it('is cancelled behind a better bid', () => {
    const x = running();
    x.buy('B', 1, 1.11, FIRM);
    expect(x.finish()).toEqual(['nothing: cross-price']);
  });

  it('can be cancelled, and not changed', () => {
    const x = running();
    x.respond('R', 10, 1.05);
    expect(x.change('BRA1', 'I', { price: 1.09 })).toMatch('not replaced');
    x.send({ type: 'cancel', by: 'BRA1', id: 'A' });
    expect(x.openIds()).toEqual([]);
  });

  it('needs 50 contracts in each leg of a strategy', () => {
    const x = spread('mrx', '+1 50C -2 55C');
    expect(x.start('facilitation', 49, 0.3, { id: 'B' })).toMatch('too-small');
    x.start('facilitation', 50, 0.3, { guarantee: 20 });
    x.respond('R', 50, 0.3);
    expect(x.finish()).toEqual(['I 10@0.30', 'R 40@0.30']);
  });

  it('fills a strategy priced through its legs from the legs first', () => {
    const x = spread('mrx');
    x.start('facilitation', 50, 1.45);
    expect(x.finish()).toEqual(['legs 10@1.40', 'I 40@1.45']);
  });
});

describe('the Solicited Order Mechanism', () => {
  it('needs 500 contracts', () => {
    expect(single().start('solicitation', 499, 1.1)).toMatch('too-small');
  });

  it.each([
    ['too little at better prices', (x) => x.respond('R', 499, 1.05), ['I 500@1.10']],
    ['enough at the same price', (x) => x.respond('R', 500, 1.1), ['I 500@1.10']],
    [
      'enough at better prices',
      (x) => [x.respond('R', 200, 1.05), x.respond('S', 400, 1.09)],
      ['R 200@1.05', 'S 300@1.09'],
    ],
    [
      'a customer, and enough',
      (x) => [x.respond('R', 500, 1.1), x.sell('C', 10, 1.1)],
      ['C 10@1.10', 'R 490@1.10'],
    ],
    ['a customer, and too little', (x) => x.sell('C', 10, 1.1), ['nothing: customer-priority']],
    ['a customer on its own side', (x) => x.buy('C', 10, 1.1, CUSTOMER), ['nothing: cross-price']],
    ['a better offer on the book', (x) => x.sell('F', 10, 1.09, FIRM), ['nothing: cross-price']],
  ])('with %s', (_, act, awards) => {
    const x = single('mrx');
    x.start('solicitation', 500, 1.1);
    act(x);
    expect(x.finish()).toEqual(awards);
    expect(x.openIds()).not.toContain('I');
  });

  it.each([
    ['nobody', () => undefined, ['I 500@1.20']],
    ['a better response', (x) => x.respond('R', 500, 1.19), ['R 500@1.19']],
    ["a customer's response", (x) => x.respond('C', 5, 1.2, CUSTOMER), ['nothing: customer-priority']],
  ])('in a strategy, with %s', (_, act, awards) => {
    const x = spread('mrx');
    x.start('solicitation', 500, 1.2);
    act(x);
    expect(x.finish()).toEqual(awards);
  });
});
