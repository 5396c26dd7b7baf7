import { describe, expect, it } from 'vitest';
import { commandOf } from '../../../../main/simulation/setups/setup.ts';
import { prints } from '../../../support/complex.ts';
import { ACCEPTED, nickelPit, pit, rejected, returned, unneeded } from '../../../support/floor.ts';

const CROSSED = [...ACCEPTED, 'A buys 100@1.10 from B'];

describe('a two-sided order', () => {
  it.each([1.0, 1.1, 1.2])('trades at %s, where quotes yield to the crowd', (price) => {
    expect(pit().cross(100, price)).toEqual([...ACCEPTED, `A buys 100@${price.toFixed(2)} from B`]);
  });

  it.each([
    ['through the offer', 1.25, () => [], '23(a)'],
    ['through the bid', 0.95, () => [], '23(a)'],
    ["at a customer's offer", 1.1, (x) => x.sell('S', 1, 1.1), '25(a)(1)'],
    ["at a customer's bid", 1.1, (x) => x.buy('S', 1, 1.1), '25(a)(1)'],
    ['through an away offer', 1.1, (x) => x.away('5@1.00', '5@1.09'), '28(e)(4)'],
    ['through an away bid', 1.1, (x) => x.away('5@1.11', '5@1.20'), '28(e)(4)'],
  ])('%s is returned after one second', (_name, price, arrange, rule) => {
    const x = pit();
    arrange(x);
    expect(x.cross(100, price)).toEqual(ACCEPTED);
    expect(x.wait(999)).toEqual([]);
    expect(x.wait(1)).toEqual(returned(100, rule));
  });

  it('trades at the next try once its way is clear', () => {
    const x = pit();
    x.sell('S', 1, 1.1);
    x.cross(100, 1.1);
    x.wait(250);
    x.cancel('S');
    expect(x.wait(49)).toEqual([]);
    expect(x.wait(1)).toEqual(['A buys 100@1.10 from B']);
    expect(x.wait(2000)).toEqual([]);
  });

  it('is tried for as long as the setting says', () => {
    const x = pit();
    x.apply({ type: 'settings', floorRetryPeriod: 250 });
    x.cross(100, 1.25);
    expect(x.wait(249)).toEqual([]);
    expect(x.wait(1)).toEqual(returned(100, '23(a)'));
  });

  it('elects a stop on the book', () => {
    const x = pit();
    x.buy('STOP', 1, undefined, { stop: 1.1 });
    expect(prints(x.cross(100, 1.1))).toEqual(['A buys 100@1.10 from B', 'STOP buys 1@1.20 from MMA1']);
  });
});

describe('order types', () => {
  it.each([{ market: true }, { notHeld: true }, { aon: true }, { tif: 'ioc' }, { stop: 1.0 }])(
    '%j trades',
    (terms) => {
      expect(pit().cross(100, 1.1, terms)).toEqual(CROSSED);
    },
  );

  it('tries Immediate-or-Cancel once', () => {
    expect(pit().cross(100, 1.25, { tif: 'ioc' })).toEqual([...ACCEPTED, ...returned(100, '23(a)')]);
  });

  it('holds a stop until the bid elects it', () => {
    const x = pit();
    expect(x.cross(100, 1.1, { stop: 1.05 })).toEqual(ACCEPTED);
    x.quote('MMA1', '10@1.05', '10@1.20');
    expect(x.wait(100)).toEqual(['A buys 100@1.10 from B']);
  });

  it('keeps a stop elected when clearing the book prints below it', () => {
    const x = pit();
    x.buy('LAST', 1, 1.2);
    x.sell('S', 30, 1.1);
    expect(prints(x.cross(100, 1.1, { stop: 1.2, clearBook: true }))).toEqual([
      'A buys 30@1.10 from S',
      'A buys 70@1.10 from B',
    ]);
  });

  it.each([
    [{ by: 'BRA1' }, 'role Options 8 §22(a)(2)'],
    [{ by: 'MMA1' }, 'combination Options 8 §29(d)'],
    [{ tif: 'gtc' }, 'combination Options 8 §32(b)'],
    [{ notHeld: true, capacity: 'market-maker' }, 'combination Options 8 §31(c)'],
    [{ snapshot: true, clearBook: true }, 'combination Options 8 §28(i)(3)(C)'],
    [{ legPrices: [1.1] }, 'combination Options 8 §28(e)(3)'],
    [{ split: true }, 'combination Options 8 §25(a)(2)'],
    [{ price: 1.105 }, 'increment §3'],
  ])('rejects both sides of %j', (terms, why) => {
    expect(pit().cross(100, 1.1, terms)).toEqual(rejected(why));
  });

  it.each([
    [{ contra: undefined }, 'missing'],
    [{ contra: { id: 'A' } }, 'duplicate-id'],
    [{ price: 0 }, 'bad-price'],
    [{ crowd: [{ by: 'NOBODY', size: 1 }] }, 'unknown-user'],
  ])('refuses %j, and uses up no id', (terms, code) => {
    const x = pit();
    expect(x.cross(100, 1.1, terms)).toEqual([`refused: ${code}`]);
    expect(x.cross(100, 1.1)).toEqual(CROSSED);
  });
});

describe('clearing the book', () => {
  it('takes better prices, then customers at the price with their reserve, and no one else', () => {
    const x = pit();
    x.sell('BETTER', 5, 1.09, { capacity: 'firm' });
    x.sell('FIRM', 5, 1.1, { capacity: 'firm' });
    x.sell('RESERVE', 20, 1.1, { display: 5 });
    x.sell('LATE', 3, 1.1);
    expect(x.cross(100, 1.1, { clearBook: true })).toEqual([
      ...ACCEPTED,
      'A buys 5@1.09 from BETTER',
      'A buys 5@1.10 from RESERVE',
      'A buys 3@1.10 from LATE',
      'A buys 15@1.10 from RESERVE',
      'A buys 72@1.10 from B',
      unneeded(28),
      'bbo 10@1.00 × 5@1.10',
    ]);
  });

  it('may leave nothing for the contra side or the crowd', () => {
    const x = pit();
    x.buy('S', 30, 1.1);
    expect(x.cross(0, 1.1, { sell: 20, clearBook: true, crowd: [{ by: 'MMB1', size: 20 }] })).toEqual([
      ...ACCEPTED,
      'A sells 20@1.10 to S',
      unneeded(20),
      'bbo 10@1.10 × 10@1.20',
    ]);
  });

  it.each([
    ['an away market is better', (x) => x.away('5@1.00', '5@1.12'), 1.15, '28(e)(4)'],
    ["the interest is on the agency's own side", (x) => x.buy('OWN', 1, 1.05), 1.05, '25(a)(1)'],
  ])('trades nothing when %s', (_name, arrange, price, rule) => {
    const x = pit();
    x.sell('S', 30, 1.1);
    arrange(x);
    expect(x.cross(100, price, { clearBook: true, tif: 'ioc' })).toEqual([
      ...ACCEPTED,
      ...returned(100, rule),
    ]);
  });

  it('is foreseen by the outlook', () => {
    const x = pit();
    x.sell('S', 30, 1.1);
    const outlook = (terms) => x.inspect.floor.outlook(commandOf(x.request(100, 1.1, terms)));
    expect(outlook({}).obstacle.code).toBe('customer-priority');
    expect(outlook({ clearBook: true })).toMatchObject({ clears: { code: 'customer-priority' } });
  });
});

describe('a split price', () => {
  const split = (x, qty, terms = {}) => x.cross(qty, 1.025, { split: true, tif: 'ioc', ...terms });

  it("buys at the higher price, and then ahead of a customer's bid", () => {
    const x = nickelPit();
    x.buy('S', 5, 1.0);
    expect(split(x, 100)).toEqual([...ACCEPTED, 'A buys 50@1.05 from B', 'A buys 50@1.00 from B']);
  });

  it("trades at the lower price first when it is the seller who passes a customer's offer", () => {
    const x = nickelPit();
    x.sell('S', 5, 1.05);
    expect(split(x, 100)).toEqual([...ACCEPTED, 'A buys 50@1.00 from B', 'A buys 50@1.05 from B']);
  });

  it('earns no priority under 100 contracts, or against customers on both sides', () => {
    const [small, both] = [nickelPit(), nickelPit()];
    for (const x of [small, both]) x.buy('BID', 5, 1.0);
    both.sell('OFFER', 5, 1.05);
    expect(split(small, 98)).toEqual([...ACCEPTED, ...returned(98, '25(a)(1)')]);
    expect(split(both, 100)).toEqual([...ACCEPTED, ...returned(100, '25(a)(1)')]);
  });

  it('earns none on contracts that the crowd is not good for', () => {
    const x = nickelPit();
    x.buy('S', 5, 1.0);
    expect(split(x, 100, { contra: undefined, crowd: [{ by: 'MMB1', size: 60 }] })).toEqual([
      'A accepted',
      returned(100, '25(a)(1)')[0],
    ]);
  });

  it('gives the odd contract to the customer', () => {
    expect(prints(split(nickelPit(), 11))).toEqual(['A buys 5@1.05 from B', 'A buys 6@1.00 from B']);
    expect(
      prints(split(nickelPit(), 11, { capacity: 'firm', contra: { id: 'B', capacity: 'customer' } })),
    ).toEqual(['A buys 6@1.05 from B', 'A buys 5@1.00 from B']);
  });
});

describe('a trade in flight', () => {
  function inFlight(options = {}) {
    const x = pit(options);
    x.cross(100, 1.25);
    return x;
  }

  it.each([
    ['A', 'B'],
    ['B', 'A'],
  ])('loses both sides when %s is cancelled', (id, other) => {
    const x = inFlight();
    expect(x.send({ type: 'cancel', by: 'FLR1', id }).map((line) => line.split(':')[0])).toEqual([
      `${id} cancelled 100`,
      `${other} cancelled 100`,
    ]);
    expect(x.wait(2000)).toEqual([]);
  });

  it('cannot be replaced', () => {
    expect(inFlight().send({ type: 'replace', by: 'FLR1', id: 'A', price: 1.1 })).toEqual([
      'A not replaced: in-flight Options 8 §28(e)(4)',
    ]);
  });

  it('is cancelled by the Kill Switch', () => {
    const x = inFlight();
    expect(x.send({ type: 'killSwitch', by: 'FLR1', users: ['FLR1'] })).toEqual([
      'A cancelled 100: kill-switch §17(a)(1)',
      'B cancelled 100: kill-switch §17(a)(1)',
      'kill-switch notice to FLR1',
    ]);
    x.quote('MMA1', '10@1.00', '10@1.30');
    expect(x.wait(2000)).toEqual([]);
  });

  it('is returned in a halt, which rejects the next', () => {
    const x = inFlight();
    x.ofClass('halt');
    expect(x.wait(100)).toEqual(['A cancelled 100: returned §9(f)', 'B cancelled 100: returned §9(f)']);
    expect(x.cross(1, 1.1, { id: 'C', contra: { id: 'D' } })).toEqual([
      'C rejected: halt §9(f)',
      'D rejected: halt §9(f)',
    ]);
  });

  it('is returned in a Limit State if it is a Market Order', () => {
    const x = pit();
    x.cross(100, 1.25, { market: true });
    x.ofClass('luld', { state: 'limit' });
    x.quote('MMA1', '10@1.00', '10@1.30');
    expect(prints(x.wait(100))).toEqual([]);
    expect(x.openIds()).toEqual([]);
  });

  it('ends at the close', () => {
    const x = pit();
    x.at('15:59:59');
    x.wait(500);
    x.cross(100, 1.25);
    expect(x.wait(2000).filter((line) => /^[AB] /.test(line))).toEqual([
      'A expired 100: day-ended §7, Supp. .02(a)',
      'B cancelled 100: day-ended §7, Supp. .02(a)',
    ]);
  });

  it('is cancelled by a restart, which takes away the quote in its way', () => {
    const x = inFlight();
    x.restart();
    expect(x.wait(2000)).toEqual(['A cancelled 100: restart §18', 'B cancelled 100: restart §18']);
  });
});
