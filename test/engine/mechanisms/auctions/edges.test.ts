import { describe, expect, it } from 'vitest';
import { legsOf } from '../../../support/complex.ts';
import { OTHER_MAKER, Scene, single, spread } from './scene.ts';

describe.each([
  ['PIXL', 'phlx', (x) => x.start('pixl', 10, 1.3)],
  ['a PIM', 'mrx', (x) => x.start('pim', 10, 1.3)],
  ['an exposure on PHLX', 'phlx', (x) => x.bid('A', 10, 1.3, { exposure: 'only' })],
  ['an exposure on MRX', 'mrx', (x) => x.bid('A', 10, 1.3, { exposure: 'only' })],
])('a review of a strategy in %s', (_, venue, begin) => {
  it.each([
    ['on receipt, if it filled at two prices', 1.21, '2.00 × 2.20'],
    ['at the trade, if it filled at one', 1.2, '2.00 × 2.15'],
  ])('goes by the NBBO %s', (__, second, nbbo) => {
    const x = spread(venue);
    begin(x);
    x.respond('R', 5, 1.2);
    x.respond('S', 5, second, OTHER_MAKER);
    x.away('10@2.00', '10@2.15');
    x.wait(100);
    x.send({ type: 'review', by: 'BRA1', order: 'A', kind: 'obvious' });
    const rulings = x.events.flatMap(({ ruling }) => (ruling?.series === x.series ? ruling : []));
    expect(rulings).toHaveLength(2);
    for (const { steps } of rulings) expect(steps.map(({ text }) => text).join(' ')).toContain(nbbo);
  });
});

describe('a Trade Value Allowance', () => {
  /** No price of 47 shares gives a net of 21.503 with the call at 2.00 or 2.01. */
  function oddLot(): Scene {
    const x = new Scene({ venue: 'mrx' });
    x.strategy = '+47 -1 50C';
    x.traded = { legs: legsOf(x.strategy) };
    x.ofClass('underlying', { bid: 50, ask: 50.02 });
    for (const firm of ['BRA', 'BRB', 'MMC']) x.send({ type: 'orderHandling', firm, stockBrokerage: true });
    x.quote('MMA1', '10@2.00', '10@2.01');
    return x;
  }
  const ALLOWED = { tradeValueAllowance: 0.03 };
  const prices = (x) => x.events.filter(({ type }) => type === 'trade').map(({ price }) => price);

  it("rounds the stock's price, and survives a restart", () => {
    const x = oddLot();
    x.offer('S', 10, 21.503, ALLOWED);
    x.restart();
    x.quote('MMA1', '10@2.00', '10@2.01');
    x.bid('B', 10, 21.503, ALLOWED);
    expect(prices(x)).toEqual([20_000, 500_064]);
  });

  it('must be large enough for the rounding', () => {
    const x = oddLot();
    x.offer('S', 10, 21.503, { tradeValueAllowance: '0.00001%' });
    x.bid('B', 10, 21.503, ALLOWED);
    expect(prices(x)).toEqual([]);
  });

  it('is not needed by a response in a Facilitation', () => {
    const x = oddLot();
    expect(x.start('facilitation', 50, 21.5047)).toBe('A accepted');
    x.respond('R', 50, 21.503);
    expect(x.finish()).toEqual(['R 50@21.503']);
  });

  it.each([-1, 2, 'some'])('of %s is refused', (tradeValueAllowance) => {
    expect(() => oddLot().bid('B', 10, 21.5, { tradeValueAllowance })).toThrow('a percentage from 0 to 1');
  });

  it('needs a stock leg', () => {
    expect(single('mrx').start('pim', 10, 1.1, ALLOWED)).toMatch('rejected: combination');
    expect(spread('mrx').start('pim', 10, 1.2, ALLOWED)).toMatch('rejected: combination');
  });
});

describe('several contra orders', () => {
  const cross = { type: 'cross', mechanism: 'qcc', id: 'A', by: 'BRA1', buy: 1000, price: 1.1 };
  const halves = (...ids) => ids.map((id) => ({ id, qty: 500 }));

  it.each([
    ['share an id', { contras: halves('B', 'B') }, 'duplicate-id'],
    ['come beside a contra side', { contras: halves('B', 'C'), contra: { id: 'D' } }, 'ambiguous'],
    ['are not in a QCC', { contras: halves('B', 'C'), mechanism: 'pixl' }, 'C rejected: combination'],
  ])('do not trade if they %s', (_, terms, why) => {
    const x = single();
    expect(x.send({ ...cross, series: x.series, ...terms }).at(-1)).toMatch(why);
  });

  it('get ids of their own on a staged ticket', () => {
    const x = single();
    const { id, by, ...terms } = cross;
    const request = { ...terms, series: x.series, contras: [{ qty: 600 }, { qty: 400 }] };
    x.send({ type: 'stage', by, basket: 'Morning', tickets: [{ request }] });
    const lines = x.send({ type: 'releaseTickets', by, tickets: [1] });
    expect(lines).toEqual(
      expect.arrayContaining(['S1 buys 600@1.10 from S1-C1', 'S1 buys 400@1.10 from S1-C2']),
    );
  });
});
