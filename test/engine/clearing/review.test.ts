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
