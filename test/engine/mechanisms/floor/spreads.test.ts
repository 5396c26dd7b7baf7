import { describe, expect, it } from 'vitest';
import { formatPrice, parseLeg, parsePrice } from '../../../../engine/index.ts';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { C55, fills, legsOf, prints, VERTICAL } from '../../../support/complex.ts';
import { ACCEPTED, Pit, rejected, returned, spreadPit, unneeded } from '../../../support/floor.ts';

const NOW = { tif: 'ioc' };
const RATIO = '+1 50C -4 55C';

function calculated(x, net, legs = VERTICAL) {
  const { prices, problem } = x.inspect.floor.calculate(
    legsOf(legs, x.symbol).map(parseLeg),
    parsePrice(net),
  );
  return problem?.text ?? prices.map((price) => formatPrice(price)).join(' ');
}

describe('spread priority', () => {
  it("trades a leg at a customer's price when another betters its market", () => {
    const x = spreadPit();
    x.sell('S', 5, 2.2);
    expect(x.spread(10, 1.39, { legPrices: [2.2, 0.81] })).toEqual([
      ...ACCEPTED,
      'A buys 10@2.20 from B',
      'A sells 10@0.81 to B',
      'B filled 10@1.39: crossing-guarantee',
      'A filled 10@1.39: crossing-guarantee',
    ]);
  });

  it('yields to a customer when no leg can be bettered, but not to quotes', () => {
    expect(prints(spreadPit().spread(10, 1.4))).toEqual(['A buys 10@2.20 from B', 'A sells 10@0.80 to B']);
    const x = spreadPit();
    x.sell('S', 5, 2.2);
    expect(x.spread(10, 1.4, NOW)).toEqual([...ACCEPTED, ...returned(10, '24(j)')]);
  });

  it('is not for a ratio beyond one to three', () => {
    const [x, y] = [spreadPit(), spreadPit()];
    for (const each of [x, y]) each.sell('S', 5, 2.2);
    const terms = { legs: RATIO, ...NOW };
    expect(x.spread(10, -1.4, { ...terms, legPrices: [2.2, 0.9] })).toEqual([
      ...ACCEPTED,
      ...returned(10, '24(j)'),
    ]);
    expect(prints(y.spread(10, -1.4, { ...terms, legPrices: [2.16, 0.89] }))).toEqual([
      'A buys 10@2.16 from B',
      'A sells 40@0.89 to B',
    ]);
  });

  it('yields to the Complex Order Book', () => {
    const x = spreadPit();
    x.offer('S', 5, -1.2, { legs: '+1 55C -1 50C' });
    expect(x.spread(10, 1.2, NOW)).toEqual([...ACCEPTED, ...returned(10, '25(a)(1)')]);
  });

  it('rejects leg prices that miss the net before it clears anything', () => {
    const x = spreadPit();
    expect(x.spread(10, 1.5, { legPrices: [2.1, 0.9], clearBook: true })).toEqual(
      rejected('no-leg-prices Options 8 §28(e)(3)'),
    );
    expect(x.sentence()).toBe('The leg prices come to 1.20, not 1.50.');
  });

  it('takes fifteen legs, and not sixteen', () => {
    const all = ['03-20', '04-17'].flatMap((day) =>
      [40, 45, 50, 55, 60].flatMap((strike) => [`+1 ${strike}C@${day}`, `-1 ${strike}P@${day}`]),
    );
    const x = spreadPit();
    expect(prints(x.spread(2, 3, { legs: all.slice(0, 15).join(' ') }))).toHaveLength(15);
    const paid = x.events
      .filter(({ type }) => type === 'trade')
      .map(({ price, incoming }) => (incoming === 'buy' ? price : -price));
    expect(paid.reduce((sum, each) => sum + each)).toBe(30000);
    expect(spreadPit().spread(2, 3, { legs: all.slice(0, 16).join(' ') })).toEqual(
      rejected('strategy Options 8 §28(e)(4)'),
    );
  });

  it('is cancelled by a restart', () => {
    const x = spreadPit();
    x.spread(10, 1.5);
    x.restart();
    expect(x.wait(2000)).toEqual(['A cancelled 10: restart §18', 'B cancelled 10: restart §18']);
  });
});

describe('a stock leg', () => {
  function buyWrite(terms = {}) {
    const x = spreadPit();
    x.ofClass('underlying', { bid: 50, ask: 50.02 });
    x.ofClass('shortSaleTest', { on: true });
    return x.spread(2, 47.9, { legs: '+100 -1 50C', legPrices: [50, 2.1], ...NOW, ...terms });
  }

  it('prints in shares', () => {
    expect(prints(buyWrite())).toEqual(['A sells 2@2.10 to B', 'A buys 200@50.00 from B']);
  });

  it('keeps only its short seller above the bid', () => {
    expect(buyWrite({ contra: { id: 'B', marking: 'short' } })).toEqual([
      ...ACCEPTED,
      ...returned(2, '24(j)'),
    ]);
    expect(prints(buyWrite({ marking: 'short' }))).toHaveLength(2);
  });
});

describe('clearing the book for a spread', () => {
  it('takes a better net price in the legs', () => {
    const x = spreadPit();
    expect(fills(x.spread(60, 1.45, { clearBook: true }))).toEqual([
      'A filled 50@1.40: legged-in',
      'B filled 10@1.45: crossing-guarantee',
      'A filled 10@1.45: crossing-guarantee',
    ]);
  });

  it('may fill the whole order there', () => {
    expect(spreadPit().spread(10, 1.45, { clearBook: true })).toEqual([
      ...ACCEPTED,
      'A buys 10@2.20 from MMA1',
      'A sells 10@0.80 to MMB1',
      'A filled 10@1.40: legged-in',
      'bbo 50@2.00 × 40@2.20',
      'bbo 40@0.80 × 50@1.00',
      unneeded(10),
    ]);
  });

  it("takes a customer's leg with its reserve, and leaves the quote beside it", () => {
    const x = spreadPit();
    x.sell('S', 8, 2.2, { display: 5 });
    expect(prints(x.spread(20, 1.4, { clearBook: true }))).toEqual([
      'A buys 5@2.20 from S',
      'A sells 5@0.80 to MMB1',
      'A buys 3@2.20 from S',
      'A sells 3@0.80 to MMB1',
      'A buys 12@2.20 from B',
      'A sells 12@0.80 to B',
    ]);
  });

  it('takes better Complex Orders, and at the price only customers', () => {
    const x = spreadPit();
    x.offer('BETTER', 2, 1.19, { capacity: 'firm' });
    x.offer('FIRM', 3, 1.2, { capacity: 'firm' });
    x.offer('CUSTOMER', 4, 1.2);
    expect(fills(x.spread(20, 1.2, { clearBook: true })).filter((line) => !line.startsWith('A '))).toEqual([
      'BETTER filled 2@1.19: complex-book',
      'CUSTOMER filled 4@1.20: complex-book',
      'B filled 14@1.20: crossing-guarantee',
    ]);
  });

  it('lets a Legging Order that it hits finish first', () => {
    const x = spreadPit();
    x.quote('MMC1', '5@0.30', '5@0.40', 'XYZ 2026-03-20 60 C');
    x.offer('OTHER', 5, 1.75, { legs: '+1 50C -1 60C' });
    expect(fills(x.spread(20, 1.4, { clearBook: true }))).toEqual([
      'A filled 5@1.35: legged-in',
      'OTHER filled 5@1.75: legging-order',
      'B filled 15@1.40: crossing-guarantee',
      'A filled 15@1.40: crossing-guarantee',
    ]);
  });

  it.each([
    ["through the spread's bid", 0.9, () => []],
    ['through an away market', 1.45, (x) => x.away('5@2.00', '5@2.19')],
  ])('neither clears nor promises to, %s', (_name, price, arrange) => {
    const x = spreadPit();
    arrange(x);
    const terms = { legs: VERTICAL, clearBook: true, ...NOW };
    expect(x.inspect.floor.outlook(commandOf(x.request(10, price, terms))).obstacle.code).toBe('leg-outside');
    expect(x.cross(10, price, terms)).toEqual([...ACCEPTED, ...returned(10, '24(j)')]);
  });
});

describe('the Complex Calculator', () => {
  it('suggests prices in the order written', () => {
    expect(calculated(spreadPit(), '1.20')).toBe('2.10 0.90');
    expect(calculated(spreadPit(), '-1.20', '+1 55C -1 50C')).toBe('0.90 2.10');
  });

  it.each([
    ['1.41', VERTICAL, /allow a net price of at most 1\.40\.$/],
    ['0.99', VERTICAL, /allow a net price of at least 1\.00\.$/],
    ['1.205', VERTICAL, /^No leg prices in whole increments come to exactly 1\.205/],
    ['1.40', VERTICAL, /Public Customer's price on the book, and no leg can better/],
    ['-1.00', RATIO, /only a conforming ratio/],
    ['1.00', '+2 50C -2 55C', /^Every ratio divides by 2/],
  ])('says why %s will not do for %s', (net, legs, why) => {
    const x = spreadPit();
    x.sell('S', 5, 2.2);
    expect(calculated(x, net, legs)).toMatch(why);
  });

  it('names a leg whose markets are crossed', () => {
    const x = spreadPit();
    x.send({ type: 'away', series: C55, bid: '5@1.05', ask: '5@1.10' });
    expect(calculated(x, '1.20')).toBe(`${C55} has no price that lies within its bid and offer.`);
  });

  it.each([
    ['2.80', '3.10', '1.10', [3.1, 0.5]],
    ['2.90', '3.30', '0.95', [2.95, 0.5]],
  ])('finds the increments on either side of $3 in %s × %s', (bid, ask, net, legPrices) => {
    const x = Object.assign(new Pit({ series: 'ABC 2026-03-20 100 C' }), { symbol: 'ABC' });
    const legs = '+1 100C -4 105C';
    x.quote('MMA1', `10@${bid}`, `10@${ask}`);
    x.quote('MMA1', '10@0.50', '10@0.55', 'ABC 2026-03-20 105 C');
    x.send({ type: 'away', series: 'ABC 2026-03-20 105 C', bid: '5@0.45', ask: '5@0.50' });
    expect(calculated(x, net, legs)).toBe(legPrices.map((price) => price.toFixed(2)).join(' '));
    expect(prints(x.cross(1, Number(net), { legs, legPrices }))).toHaveLength(2);
  });
});
