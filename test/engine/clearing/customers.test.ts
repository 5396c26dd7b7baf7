import { expect, test } from 'vitest';
import { apportion } from '../../../engine/index.ts';
import { Practice, XYZ } from '../../support/practice.ts';

const OTHER = 'XYZ 2026-03-20 55 C';
const DEFAULTS = { capacity: 'professional', subAccount: 'A1', giveUp: '0500', cmta: '0123' };
const ACME = {
  type: 'customer',
  firm: 'BRA',
  id: 'acme',
  name: 'Acme Fund',
  commission: '0.35',
  ...DEFAULTS,
};

const problem = (market, request) => (market.send(request), market.events[0].problem?.code);
const allocated = (market) =>
  market.events.map(({ parts }) => parts.map(({ qty, occ, subAccount }) => `${qty} ${occ} ${subAccount}`));

/** BRA1's order B has bought 10 at 1.00 and 20 at 1.01. */
function filled() {
  const market = new Practice();
  market.sell('S1', 10, 1);
  market.sell('S2', 20, 1.01);
  market.buy('B', 30, 1.01);
  return market;
}

test("an order takes its customer's defaults where it gives none, and keeps them", () => {
  const market = new Practice();
  market.send(ACME);
  market.restart();
  market.buy('B', 5, 1, { customer: 'ACME', subAccount: 'OWN' });
  market.send({ ...ACME, commission: '0.50', giveUp: undefined });
  market.send({ ...ACME, remove: true });
  market.restart();
  market.replace('B', { qty: 6 });
  expect(market.inspect.clearing.customers('BRA')).toEqual([]);
  expect(market.inspect.openOrders()[0].order).toMatchObject({
    ...DEFAULTS,
    customer: 'ACME',
    commission: 3500,
    subAccount: 'OWN',
  });
  market.sell('S', 5, 1);
  const trade = market.events.find(({ type }) => type === 'trade');
  expect(trade.buyClearing).toMatchObject({ occ: '0500', cmta: '0123', subAccount: 'OWN' });
  expect(JSON.stringify(trade)).not.toContain('ACME');
});

test('a customer belongs to one firm, and an auction tells nobody of it', () => {
  const market = new Practice();
  market.send({ ...ACME, capacity: 'customer' });
  const order = { type: 'order', id: 'S', by: 'BRB1', series: XYZ, side: 'sell', qty: 1, customer: 'ACME' };
  expect(market.exchange.apply(order)[0].problem.text).toBe('BRB has no customer ACME.');
  market.quote('LMM1', '10@0.90', '10@1.10');
  const cross = { type: 'cross', mechanism: 'pixl', id: 'P', by: 'BRA1', series: XYZ, buy: 60, price: 1 };
  market.send({ ...cross, customer: 'ACME', contra: { id: 'C' } });
  const customers = market.events
    .filter(({ type }) => type === 'accepted')
    .map(({ order }) => order.customer);
  expect(customers).toEqual(['ACME', undefined]);
  expect(market.inspect.auctions.running()).toHaveLength(1);
  expect(JSON.stringify(market.inspect.auctions.running())).not.toMatch(/ACME|commission/);
});

test('what is left over goes to the largest remainders, then to the earliest', () => {
  expect(apportion(100, [1, 1, 1])).toEqual([34, 33, 33]);
  expect(apportion(10, [14, 0, 86])).toEqual([1, 0, 9]);
});

test('a saved split scales to the order, and a new Give Up keeps the splits through a restart', () => {
  const market = filled();
  const splits = [1, 2].map((qty) => ({ qty, subAccount: `A${qty}` }));
  market.send({ type: 'savedSplit', firm: 'BRA', name: 'Thirds', splits });
  market.restart();
  market.send({ type: 'allocateOrder', by: 'BRA1', order: 'B', saved: 'Thirds' });
  expect(allocated(market)).toEqual([
    ['3 0101 A1', '7 0101 A2'],
    ['7 0101 A1', '13 0101 A2'],
  ]);
  market.restart();
  market.send({ type: 'changeGiveUp', by: 'BRA1', orders: ['B'], giveUp: '0500' });
  expect(allocated(market)).toEqual([
    ['3 0500 A1', '7 0500 A2'],
    ['7 0500 A1', '13 0500 A2'],
  ]);
  market.send({ type: 'allocateOrder', by: 'BRA1', order: 'B', splits: [{ qty: 30, subAccount: 'A3' }] });
  expect(allocated(market)).toEqual([['10 0500 A3'], ['20 0500 A3']]);
});

test('a strategy is allocated in units, so that every account gets the ratio', () => {
  const market = new Practice();
  const legs = [`buy 1 ${XYZ}`, `sell 2 ${OTHER}`];
  market.sell('S', 6, 0.5, { legs });
  market.buy('B', 6, 0.5, { legs });
  const splits = [5, 1].map((qty) => ({ qty, subAccount: `A${qty}` }));
  market.send({ type: 'allocateOrder', by: 'BRA1', order: 'B', splits });
  expect(allocated(market)).toEqual([
    ['5 0101 A5', '1 0101 A1'],
    ['10 0101 A5', '2 0101 A1'],
  ]);
});

test('a faulty request changes nothing', () => {
  const market = filled();
  const allocate = (...splits) => problem(market, { type: 'allocateOrder', by: 'BRA1', order: 'B', splits });
  expect(allocate({ qty: 29 })).toBe('bad-sum');
  expect(allocate({ percent: 33.33 }, { percent: 66.66 })).toBe('bad-sum');
  expect(allocate({ percent: 50 }, { qty: 15 })).toBe('bad-value');
  expect(problem(market, { ...ACME, commission: 35 })).toBe('bad-value');
  const change = { type: 'changeGiveUp', by: 'BRA1', orders: ['B'], giveUp: '0500' };
  expect(problem(market, { ...change, orders: ['B', 'NONE'] })).toBe('no-trades');
  expect(market.events).toHaveLength(1);
  market.send({ type: 'restrict', occ: '0500', immediately: true });
  expect(problem(market, change)).toBe('unauthorized');
  market.at('2026-03-03 08:31');
  expect(problem(market, { ...change, giveUp: '0101' })).toBe('no-trades');
});
