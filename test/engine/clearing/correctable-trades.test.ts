import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TradeColumns } from '../../../engine/clearing/trade-columns.ts';
import { TradePages } from '../../../engine/clearing/trade-pages.ts';
import { factReader } from '../../../engine/model/facts.ts';
import { Outbox } from '../../../engine/model/outbox.ts';
import { NumberList } from '../../../engine/model/paged-list.ts';

const maybe = (value) => fc.option(value, { nil: undefined });
const number = fc.oneof(fc.nat(100), fc.constantFrom(2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 40));
const party = fc.record({
  user: fc.constantFrom('BRA1', 'BRB1'),
  firm: fc.constantFrom('BRA', 'BRB'),
  capacity: fc.constantFrom('customer', 'firm'),
  orderId: maybe(number),
  id: maybe(fc.constantFrom('A', 'B')),
  limit: maybe(number),
  electedBy: fc.constantFrom(undefined, undefined, undefined, [1]),
  clearing: fc.constantFrom({ occ: '0111' }, { occ: '0222' }),
});
const market = fc.record({
  class: fc.constantFrom('XYZ', 'ABC'),
  bid: maybe(number),
  ask: maybe(number),
  quotes: fc.constantFrom(undefined, [{ firm: 'MMA', side: 'buy', price: 100 }]),
  wasNarrow: fc.boolean(),
  opening: fc.boolean(),
  luld: fc.constantFrom('normal', 'limit'),
  underlying: fc.constantFrom(undefined, { bid: 1, ask: 2 }),
});
const trade = fc.record({
  at: number.map((elapsed) => 1_772_463_600_000 + elapsed),
  series: fc.constantFrom('XYZ 2026-03-20 50 C', 'XYZ'),
  qty: number,
  price: number,
  buy: maybe(party),
  sell: maybe(party),
  market,
  status: fc.constantFrom(undefined, undefined, undefined, 'adjusted'),
});

test('every trade comes out of the columns as it went in', () => {
  fc.assert(
    fc.property(fc.array(trade, { maxLength: 60, size: 'max' }), (drawn) => {
      const trades = drawn.map((each, index) => ({ tradeId: 7 + index, ...each }));
      const columns = new TradeColumns();
      for (const each of trades) columns.append(each);
      expect(JSON.stringify(columns.ids().map((id) => columns.find(id)))).toBe(JSON.stringify(trades));
      expect([6, 7.5, 7 + trades.length].map((id) => columns.find(id))).toEqual(Array(3).fill(undefined));
      expect(columns.find(7)).toBe(columns.find(7));
      const naming = trades.filter(({ buy, sell }) => buy?.id === 'A' || sell?.id === 'A');
      expect(columns.idsWithOrderId('A')).toEqual(naming.map(({ tradeId }) => tradeId));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('trades are restored from their pages as they last stood, and leave no fact behind', () => {
  const trades = fc
    .sample(trade, { seed: 1, numRuns: 350 })
    .map((each, index) => ({ tradeId: 7 + index, ...each }));
  const out = Object.assign(new Outbox(0), { keepsFacts: true });
  const stored = new Map();
  function commit() {
    for (const { kind, key, value } of out.takeChanges()) {
      if (value) stored.set(kind + key, JSON.parse(JSON.stringify({ kind, key, value })));
      else stored.delete(kind + key);
    }
  }
  let pages = new TradePages(out);
  for (const [index, each] of trades.entries()) {
    pages.add(each);
    const earlier = index >> 1;
    if (index % 9 === 0)
      pages.revise((trades[earlier] = { ...trades[earlier], price: 1, status: 'adjusted' }));
    if (index % 50 !== 49 && index % 50 !== 0) continue;
    commit();
    pages = new TradePages(out);
    const restored = [...pages.restore(factReader([...stored.values()].toReversed()))];
    expect(restored).toEqual(trades.slice(0, index + 1));
  }
  expect([...stored.values()].filter(({ kind }) => kind === 'tradePage')).toHaveLength(3);
  pages.clear();
  commit();
  expect(stored.size).toBe(0);
});

test('a list of numbers reads the same across its pages', () => {
  const numbers = Array.from({ length: 2500 }, (_, index) => [index, undefined, index * 2 ** 31][index % 3]);
  const list = new NumberList();
  for (const each of numbers) list.push(each);
  expect(numbers.map((_, index) => list.at(index))).toEqual(numbers);
});
