import { describe, expect, it } from 'vitest';
import { CUSTOMER, FIRM, single, spread } from './scene.ts';

function running(terms = {}, qty = 100) {
  const x = single('mrx');
  x.start('pim', qty, 1.1, terms);
  return x;
}

describe('the Price Improvement Mechanism', () => {
  it('must better even a quote on its own side', () => {
    expect(single('mrx').start('pim', 100, 1.0)).toBe('A rejected: cross-price §13(b)(2)');
  });

  it('lets an ISO past an away market', () => {
    const x = single('mrx');
    x.away('10@1.00', '10@1.08');
    expect(x.start('pim', 100, 1.1, { id: 'B' })).toMatch('rejected');
    expect(x.start('pim', 100, 1.1, { iso: true })).toBe('A accepted');
  });

  it.each(['pim', 'solicitation'])(
    "takes no Market Maker's account as the contra side of %s",
    (mechanism) => {
      expect(single('mrx').start(mechanism, 500, 1.1, { contra: { capacity: 'market-maker' } })).toMatch(
        /rejected|refused/,
      );
    },
  );

  it('rejects an Improvement Order that is too large or too dear', () => {
    const x = running();
    expect(x.respond('R', 101, 1.1)).toEqual(['R rejected: response-size §13(c)(2)']);
    expect(x.respond('S', 10, 1.11)).toEqual(['S rejected: response-price §13(c)(2)']);
  });

  it('lets an Improvement Order only grow or improve', () => {
    const x = running();
    x.respond('R', 10, 1.08);
    expect(x.send({ type: 'cancel', by: 'MMC1', id: 'R' })).toEqual(['refused: firm-response §13(c)(3)']);
    expect(x.change('MMC1', 'R', { qty: 9 })).toMatch('not replaced');
    expect(x.change('MMC1', 'R', { price: 1.09 })).toMatch('not replaced');
    expect(x.change('MMC1', 'R', { qty: 20 })).toMatch('R replaced');
    x.change('MMC1', 'R', { qty: 5, price: 1.07 });
    expect(x.finish()).toEqual(['R 5@1.07', 'I 95@1.10']);
  });

  it('guarantees 40% of the original size after customers, and has no Market Maker tier', () => {
    const x = running();
    x.respond('C', 20, 1.1, CUSTOMER);
    x.respond('R', 50, 1.1);
    x.respond('F', 50, 1.1, FIRM);
    expect(x.finish()).toEqual(['C 20@1.10', 'I 40@1.10', 'R 20@1.10', 'F 20@1.10']);
  });

  it.each([
    [2, ['I 1@1.10', 'R 1@1.10']],
    [9, ['I 3@1.10', 'R 6@1.10']],
  ])('rounds the guarantee on %d down, to no less than one', (qty, awards) => {
    const x = running({}, qty);
    x.respond('R', qty, 1.1);
    expect(x.finish()).toEqual(awards);
  });

  it('auto-matches, by an election that cannot be altered', () => {
    const x = running({ autoMatch: 1.05 });
    expect(x.change('BRA1', 'I', { autoMatch: 1.04 })).toBe('I not replaced: in-auction §13(d)(3)');
    x.respond('R', 20, 1.05);
    x.respond('S', 60, 1.07);
    expect(x.finish()).toEqual(['R 20@1.05', 'I 20@1.05', 'I 40@1.07', 'S 20@1.07']);
  });
});

describe('orders that end it', () => {
  it("fills a marketable seller midway, rounded the agency order's way", () => {
    const x = running();
    x.respond('R', 10, 1.07);
    x.sell('S', 30);
    expect(x.awards()).toEqual(['S 30@1.03', 'R 10@1.07', 'I 60@1.10']);
  });

  it("sends the rest of the seller's order on to the book", () => {
    const x = running();
    expect(x.sell('S', 105, 1.0)).toContain('S sells 5@1.00 to MMA1');
    expect(x.awards()).toEqual(['S 100@1.05']);
  });

  it('rests the rest of a Reserve Order with its display', () => {
    const x = running();
    x.sell('S', 150, 1.0, { display: 5 });
    expect(x.awards()).toEqual(['S 100@1.05']);
    expect(x.bbo()).toBe('none × 5@1.00');
  });

  it.each([1.11, 1.2])('ends before a buyer at %d reaches the book', (price) => {
    const x = running();
    x.respond('R', 100, 1.05);
    x.buy('B', 1, price, FIRM);
    expect(x.awards()).toEqual(['R 100@1.05']);
  });

  it('runs on past an order that rests on the other side', () => {
    const x = running();
    x.sell('S', 10, 1.05);
    expect(x.finish()).toEqual(['S 10@1.05', 'I 90@1.10']);
  });
});

describe('the Complex Price Improvement Mechanism', () => {
  it('takes a lower guarantee, and counts a response up to the agency size', () => {
    const x = spread('mrx');
    x.start('pim', 100, 1.2, { guarantee: 10 });
    x.respond('R', 900, 1.2);
    x.respond('F', 100, 1.2, FIRM);
    expect(x.finish()).toEqual(['I 10@1.20', 'R 45@1.20', 'F 45@1.20']);
  });

  it('fills a marketable Complex Order midway', () => {
    const x = spread('mrx');
    x.start('pim', 10, 1.2);
    x.offer('S', 4, 1.0);
    expect(x.awards()).toEqual(['S 4@1.10', 'I 6@1.20']);
  });

  it('cancels an Exposure Only order, and runs on', () => {
    const x = spread('mrx');
    x.start('pim', 10, 1.2);
    expect(x.offer('S', 4, 1.0, { exposure: 'only' })).toContain('S cancelled 4: auction-running §11(f)');
    expect(x.running()).toHaveLength(1);
  });

  it("ends a leg's auction after its own, before the order legs in", () => {
    const x = spread('mrx');
    x.start('pim', 10, 2.1, { id: 'L', legs: undefined, series: x.series });
    x.start('pim', 10, 1.2);
    x.bid('B', 1, 1.4, CUSTOMER);
    const endings = x.events.filter(
      ({ type, order }) => type === 'auctionResult' || (type === 'complexFill' && order.id === 'B'),
    );
    expect(endings.map(({ order }) => order.id)).toEqual(['A', 'L', 'B']);
  });

  it("matches the legs' net price for the whole order", () => {
    const x = spread('mrx');
    x.start('pim', 10, 1.3, { autoMatch: 'market' });
    x.quote('MMA1', '10@2.00', '1@2.05');
    expect(x.finish()).toEqual(['I 10@1.25']);
  });

  it('is cancelled when the legs leave it no prices', () => {
    const x = spread('mrx');
    x.start('pim', 10, 1.2);
    x.quote('MMA1', '10@2.25', '10@2.40');
    expect(x.finish()).toEqual(['nothing: no-leg-prices']);
  });
});
