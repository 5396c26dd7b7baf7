import { describe, expect, test } from 'vitest';
import { formatPrice } from '../../../engine/model/price.ts';
import { Practice } from '../../support/practice.ts';

const [NEAR, FAR] = ['XYZ 2026-03-20 45 C', 'XYZ 2026-03-20 50 C'];
const SPREAD = { legs: [`buy 1 ${NEAR}`, `sell 1 ${FAR}`] };
const FIRM = { capacity: 'firm' };

/** The different results that the review has for the trades that it corrects. */
function corrections(market, review) {
  market.send(review);
  const results = market.events
    .filter(({ type }) => type === 'corrected')
    .map(({ price }) => (price === undefined ? 'nullified' : formatPrice(price)));
  return [...new Set(results)].sort();
}

describe.each([
  ['phlx', 'pixl'],
  ['mrx', 'pim'],
])('on %s', (venue, mechanism) => {
  test.each([
    ['market', ['1.40']],
    [1.4, ['1.40']],
    [1.39, ['1.40', 'nullified']],
  ])("a customer's limit is its auto-match limit of %s, and not the stop price", (autoMatch, results) => {
    const market = new Practice({ venue });
    const contra = { id: 'I', capacity: 'customer' };
    const agency = { id: 'A', by: 'BRA1', series: NEAR, sell: 10, price: 0.2, ...FIRM };
    market.send({ type: 'cross', mechanism, ...agency, autoMatch, contra });
    market.send({ type: 'respond', id: 'R', by: 'MMB1', to: 'A', buy: 5, price: 0.9 });
    market.wait(100);
    market.restart();
    const review = { type: 'review', kind: 'catastrophic', order: 'A', by: 'BRA1', theoretical: 1.9 };
    expect(corrections(market, review)).toEqual(results);
  });

  test("an auto-matching customer's net limit is not the stop price", () => {
    const market = new Practice({ venue });
    const contra = { id: 'I', capacity: 'customer' };
    const agency = { id: 'A', by: 'BRA1', ...SPREAD, sell: 10, price: 0.2, ...FIRM };
    market.send({ type: 'cross', mechanism, ...agency, autoMatch: 'market', contra });
    market.send({ type: 'respond', id: 'R', by: 'MMB1', to: 'A', buy: 5, price: 0.9 });
    market.wait(100);
    const theoretical = [
      { series: NEAR, price: 20 },
      { series: FAR, price: 20 },
    ];
    const review = { type: 'review', kind: 'catastrophic', order: 'A', by: 'BRA1', theoretical };
    expect(corrections(market, review)).toEqual(['18.00']);
  });

  test.each([
    [100, FIRM, ['1.65']],
    [99, FIRM, ['nullified']],
    [100, { capacity: 'customer' }, ['nullified']],
  ])('%d customer spreads bought from a Complex Order of %o end as %o', (count, seller, results) => {
    const market = new Practice({ venue });
    market.send({ type: 'order', id: 'S', by: 'BRB1', ...SPREAD, sell: count, price: 3, ...seller });
    for (let sent = 0; sent < count; sent++)
      market.send({ type: 'order', id: `A${sent}`, by: 'BRA1', ...SPREAD, buy: 1, price: 3 });
    const theoretical = [
      { series: NEAR, price: 1.5 },
      { series: FAR, price: 0.01 },
    ];
    const span = { type: 'reviewSpan', ground: 'obvious', firm: 'BRA', from: '09:30', to: '16:00' };
    expect(corrections(market, { ...span, theoretical })).toEqual(results);
  });
});
