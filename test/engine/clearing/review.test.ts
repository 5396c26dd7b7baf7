import { describe, expect, test } from 'vitest';
import { formatPrice, MINUTE_MS } from '../../../engine/index.ts';
import { Practice, XYZ } from '../../support/practice.ts';

const FIRM = { capacity: 'firm' };

/** Order A buys through an away market of 0.90 × 1.00. */
function overpaid(price, { qty = 10, buyer = FIRM, seller = FIRM, market = new Practice() } = {}) {
  market.away('10@0.90', '10@1.00');
  market.sell('S', qty, price, seller);
  market.send({ type: 'settings', tradeRange: 1 });
  market.buy('A', qty, price, { tif: 'ioc', iso: true, ...buyer });
  return market;
}

function review(market, keys = {}) {
  market.send({ type: 'review', by: 'BRA1', order: 'A', kind: 'obvious', ...keys });
  const rulings = market.events.flatMap(({ ruling }) => ruling ?? []);
  return (
    market.events[0].problem?.code ??
    rulings.map(({ outcome, price }) => (price ? formatPrice(price) : outcome)).join(' ')
  );
}

test.each([
  ['a cent short of the amount', 1.24, {}, 'obvious', 'stands'],
  ['at the amount', 1.25, {}, 'obvious', '1.15'],
  ['with the size modifier', 1.4, { qty: 251 }, 'obvious', '1.375'],
  ['where adjusting would be worse', 1.25, { qty: 51 }, 'obvious', 'stands'],
  ['with a customer', 1.4, { seller: {} }, 'obvious', 'nullify'],
  ['a cent short of the amount', 1.49, {}, 'catastrophic', 'stands'],
  ['for a customer, with no size modifier', 1.6, { qty: 300, buyer: {} }, 'catastrophic', '1.50'],
  ["through a customer's limit", 1.6, { seller: {} }, 'catastrophic', 'nullify'],
])('%s, a buy at %d %o reviewed as %s gives %s', (_, price, terms, kind, outcome) => {
  expect(review(overpaid(price, terms), { kind })).toBe(outcome);
});

test('an erroneous sell is measured from the bid, also after a restart, and only once', () => {
  const market = new Practice();
  market.away('10@3.00', '10@3.10');
  market.buy('B', 1, 2.6, { by: 'BRB1', ...FIRM });
  market.sell('A', 1, 2.6, { by: 'BRA1', tif: 'ioc', iso: true, ...FIRM });
  market.restart();
  expect(review(market)).toBe('2.70');
  market.restart();
  expect(review(market)).toBe('not-reviewable');
});

test.each([
  [FIRM, {}, 15 * MINUTE_MS],
  [{}, {}, 30 * MINUTE_MS],
  [FIRM, { kind: 'catastrophic' }, 1350 * MINUTE_MS],
  [FIRM, { ownMotion: true }, 1350 * MINUTE_MS],
])('a buyer %o asking %o has %d ms', (buyer, keys, ms) => {
  const [inTime, late] = [ms, ms + 1].map((wait) => {
    const market = overpaid(1.6, { buyer });
    market.wait(wait);
    return review(market, keys);
  });
  expect(inTime).toMatch(/^(1\.|nullify)/);
  expect(late).toMatch(/not-reviewable|no-trades/);
});

test('on expiration day a Catastrophic Error must be filed by 45 minutes after the close', () => {
  const outcomes = ['16:45', '16:45:00.001'].map((time) => {
    const market = overpaid(1.6, { market: new Practice({ start: '2026-03-20 10:00' }) });
    market.at(time);
    return review(market, { kind: 'catastrophic' });
  });
  expect(outcomes).toEqual(['1.50', 'not-reviewable']);
});

test('only an own motion reaches a trade made in a Limit State', () => {
  const market = new Practice();
  market.send({ type: 'luld', class: 'XYZ', state: 'limit' });
  overpaid(1.4, { market });
  expect([review(market), review(market, { ownMotion: true })]).toEqual(['not-reviewable', '1.15']);
});

test('an agreement must come before 08:30', () => {
  const market = overpaid(1.1);
  market.at('2026-03-03 08:29:59.999');
  expect(market.send({ type: 'adjust', trade: 1, price: 1.05 })).toContain('correction notice to BRB1');
  market.wait(1);
  market.send({ type: 'bust', trade: 1 });
  expect(market.events[0].problem.code).toBe('too-late');
});

describe('Theoretical Price', () => {
  test('every level of a sweep is measured from the market before the order', () => {
    const market = new Practice();
    market.quote('MMA1', '1@0.90', '1@1.00');
    market.quote('MMB1', '1@0.80', '1@1.40');
    market.buy('A', 2, 1.4, FIRM);
    market.wait(5000);
    expect(review(market)).toBe('stands 1.15');
  });

  test("a party's own quote is not valid, and a model's value is only suggested", () => {
    const market = new Practice();
    market.quote('MMA1', '1@1.30', '1@1.40');
    market.buy('A', 1, 1.4, FIRM);
    expect(review(market)).toBe('needs-theoretical-price');
    expect(market.sentence()).toMatch(/no valid offer.*suggests 1\.3\d/);
    expect(review(market, { theoretical: 1 })).toBe('1.15');
  });

  test.each([
    ['0.26', 0, '1.15'],
    ['0.25', 9999, 'needs-theoretical-price'],
    ['0.25', 10_000, '1.15'],
  ])('%s × 1.00, %d ms after a narrow market, gives %s', (bid, ms, outcome) => {
    const market = new Practice();
    market.away('10@0.90', '10@1.00');
    market.away(`10@${bid}`, '10@1.00');
    market.sell('S', 1, 1.4, FIRM);
    market.wait(ms);
    market.buy('A', 1, 1.4, { tif: 'ioc', iso: true, ...FIRM });
    expect(review(market)).toBe(outcome);
  });

  test('a crossed market has none', () => {
    const market = new Practice();
    market.away('1@1.05', '1@1.50', 'OTHER');
    expect(review(overpaid(1.4, { market }))).toBe('needs-theoretical-price');
  });

  test('an opening with no away market has none', () => {
    const market = new Practice({ start: '09:26' });
    market.quote('LMM1', '5@1.00', '5@1.20');
    market.buy('A', 1, 1.2, FIRM);
    market.at('09:31');
    expect(review(market)).toBe('needs-theoretical-price');
    expect(market.sentence()).toMatch(/At the opening/);
  });
});

describe('complex trades', () => {
  const OTHER = 'XYZ 2026-03-20 55 C';
  const spread = (keys) => ({ type: 'order', legs: [`buy 1 ${XYZ}`, `sell 1 ${OTHER}`], ...keys });
  const changes = (market) => market.events.flatMap(({ orders }) => orders ?? []);

  /** A customer's spread legs in at 1.40 − 0.40. No valid offer is left to measure the first leg by. */
  function leggedIn() {
    const market = new Practice();
    market.quote('MMA1', '5@1.30', '5@1.40');
    market.quote('MMB1', '5@0.40', '5@0.50', OTHER);
    market.send(spread({ id: 'A', by: 'BRA1', buy: 2, price: 1 }));
    return market;
  }
  const prices = (first, second) => [
    { series: XYZ, price: first },
    { series: OTHER, price: second },
  ];

  test('a leg is adjusted even for a customer, and the net price follows', () => {
    const market = leggedIn();
    expect(review(market, { theoretical: prices(1, 0.4) })).toBe('1.15 stands');
    expect(changes(market)).toEqual([{ orderId: 1, filled: 0, premium: -5000 }]);
  });

  test("an adjustment through the customer's net limit nullifies every leg", () => {
    const market = leggedIn();
    const keys = { by: 'MMA1', order: undefined, trade: 1, theoretical: 1.8 };
    expect(review(market, keys)).toBe('nullify nullify');
    const total = (key) => changes(market).reduce((sum, change) => sum + change[key], 0);
    expect([total('filled'), total('premium')]).toEqual([-2, -20_000]);
  });

  test('a bust of one leg takes the others', () => {
    const market = leggedIn();
    market.restart();
    expect(market.send({ type: 'bust', trade: 2 }).filter((line) => line === 'corrected')).toHaveLength(2);
  });

  test.each([
    ['1.10', 'stands stands'],
    ['1.70', '0.35 stands'],
  ])(
    'between Complex Orders, with the first leg offered at %s, the National Spread Market gives %s',
    (ask, outcome) => {
      const market = new Practice();
      market.quote('MMA1', '5@1.00', `5@${ask}`);
      market.quote('MMA1', '5@0.40', '5@0.50', OTHER);
      market.send(spread({ id: 'S', by: 'MMA2', sell: 1, price: 0.6, exposure: 'only' }));
      market.send({ type: 'respond', id: 'A', by: 'BRA1', to: 'S', buy: 1, price: 0.6, ...FIRM });
      market.wait(1000);
      expect(review(market, { theoretical: prices(0.2, 0.4) })).toBe(outcome);
    },
  );
});

describe('an order that pauses on its way through the book', () => {
  test.each([false, true])(
    'is measured from its first market after a Route Timer (restart: %s)',
    (restart) => {
      const market = new Practice();
      market.away('10@0.90', '1@1.20');
      market.sell('S', 1, 1, FIRM);
      market.sell('T', 1, 1.4, FIRM);
      market.buy('A', 3, 1.4, { route: 'srch', ...FIRM });
      if (restart) market.restart();
      market.wait(2000);
      expect(review(market)).toBe('stands barred 1.15');
    },
  );

  test('forgets that market once it has come to rest', () => {
    const market = new Practice();
    market.away('10@0.90', '1@1.20');
    market.sell('S', 1, 1, FIRM);
    market.buy('A', 2, 1.4, { route: 'srch', ...FIRM });
    expect(market.store.facts().filter(({ value }) => value.marketBefore)).toHaveLength(1);
    market.away('10@0.90', '1@1.50');
    market.wait(2000);
    expect(market.store.facts().filter(({ value }) => value.marketBefore)).toHaveLength(0);
  });

  test('cannot have a trade reviewed that it makes after a Limit State begins', () => {
    const market = new Practice();
    market.away('10@0.90', '10@2.00');
    market.sell('S', 1, 1, FIRM);
    market.sell('T', 1, 1.6, FIRM);
    market.buy('A', 2, 1.6, FIRM);
    market.send({ type: 'luld', class: 'XYZ', state: 'limit' });
    market.wait(2000);
    expect(review(market)).toBe('stands barred');
  });
});

test("an own motion that finds no error leaves the other side's open, and a filing does not", () => {
  const seller = { by: 'BRB1', order: 'S' };
  const outcomes = [true, false].map((ownMotion) => {
    const market = overpaid(1.4);
    expect(review(market, { ...seller, ownMotion })).toBe('stands');
    return review(market, { ownMotion: true });
  });
  expect(outcomes).toEqual(['1.15', 'not-reviewable']);
});

test.each([
  [0, '1.15'],
  [1, 'nullify'],
])("of a customer's 200 trades, with %d already bust, the rest give %s", (busts, outcome) => {
  const market = new Practice();
  market.away('10@0.90', '10@1.00');
  for (let each = 0; each < 200; each++) market.sell(`S${each}`, 1, 1.4, FIRM);
  market.buy('A', 200, 1.4, { tif: 'ioc', iso: true });
  if (busts) market.send({ type: 'bust', trade: 1 });
  expect(review(market).split(' ').slice(busts)).toEqual(Array(200 - busts).fill(outcome));
});

test("a third firm's quote is valid whoever the parties are", () => {
  const market = new Practice();
  market.quote('MMA1', '1@0.90', '1@1.00');
  market.quote('MMB1', '1@0.90', '1@1.01');
  market.quote('LMM1', '1@0.90', '1@1.02');
  market.buy('A', 1, 1, { by: 'MMB1', tif: 'ioc' });
  review(market, { by: 'MMB1' });
  expect(market.events[0].ruling.theoretical).toBe(10_200);
});

describe('a stop that an erroneous trade elected', () => {
  /** Trade 1 at 1.40 elects stop B, which buys at a fair 1.45 in trade 2. */
  function elected() {
    const market = new Practice();
    market.sell('S', 1, 1.4, FIRM);
    market.sell('T', 1, 1.45, FIRM);
    market.buy('B', 2, 1.45, { stop: 1.3, ...FIRM });
    market.buy('A', 1, 1.4, FIRM);
    return market;
  }

  test('stands as long as that trade does', () => {
    expect(review(elected(), { order: 'B' })).toBe('stands');
  });

  test.each([
    [15 * MINUTE_MS, 'nullify'],
    [15 * MINUTE_MS + 1, 'not-reviewable'],
  ])('%d ms after the nullification gives %s', (ms, outcome) => {
    const market = elected();
    review(market, { order: 'B' });
    market.wait(60 * MINUTE_MS);
    market.send({ type: 'bust', trade: 1 });
    expect(market.events.filter(({ rule }) => rule === 'Options 3 §20(i)').map(({ to }) => to)).toEqual([
      'BRA1',
      'BRB1',
    ]);
    market.restart();
    market.wait(ms);
    expect(review(market, { order: 'B' })).toBe(outcome);
  });

  test('is known for one after a restart, and the other party may file', () => {
    const market = elected();
    market.restart();
    market.sell('U', 1, 1.45, FIRM);
    market.send({ type: 'bust', trade: 1 });
    expect(review(market, { by: 'BRB1', order: 'U' })).toBe('nullify');
  });

  test('stands if a sound trade of the same sweep reached its price too', () => {
    const market = new Practice();
    for (const price of [1.2, 1.35, 1.4, 1.45]) market.sell(`S${price * 100}`, 1, price, FIRM);
    market.buy('B', 1, 1.45, { stop: 1.3, ...FIRM });
    market.buy('A', 3, 1.4, FIRM);
    market.send({ type: 'bust', trade: 3 });
    expect(review(market, { order: 'B' })).toBe('stands');
    market.send({ type: 'bust', trade: 2 });
    expect(review(market, { order: 'B' })).toBe('nullify');
  });
});

test.each([
  [{}, /10:30:00.*10:45:00/],
  [FIRM, /10:15:00.*10:30:00/],
])('a routed fill of %o is left to the away market, with the deadlines', (terms, deadlines) => {
  const market = new Practice();
  market.away('10@0.90', '10@1.00');
  market.buy('A', 1, 1, { route: 'find', ...terms });
  market.wait(500);
  expect(review(market)).toBe('not-reviewable');
  expect(market.sentence()).toMatch(deadlines);
});

test.each([
  ['1@0.10', 500],
  ['1@0.11', undefined],
])('with no bid, an offer of %s gives a mark of %s', (ask, price) => {
  const market = new Practice();
  market.away('none', ask);
  expect(market.inspect.clearing.mark(XYZ).price).toBe(price);
});
