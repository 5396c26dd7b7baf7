import { expect, test } from 'vitest';
import { Exchange, instantOf } from '../../../../engine/index.ts';
import { practiceSetup } from '../../../../main/simulation/setups/practice.ts';
import { applySetup, commandOf } from '../../../../main/simulation/setups/setup.ts';
import { FactStore } from '../../../support/fact-store.ts';

const order = (id, tif = 'ioc') =>
  commandOf({ type: 'order', id, by: 'BRA1', series: 'XYZ 2026-03-20 50 C', buy: 1, price: 1, tif });
const ids = (from, length) => Array.from({ length }, (_, index) => `A${from + index}`);

test('ids stay used across restarts, however many, and only those of open orders outlast the day', () => {
  const store = new FactStore();
  let exchange = Exchange.create({ start: instantOf('2026-03-02', '10:00'), keepFacts: true });
  const restart = () => {
    store.collect(exchange);
    exchange = Exchange.restore(store.facts(), { keepFacts: true });
  };
  const used = () => ['KEPT', ...ids(0, 1300)].filter((id) => exchange.check(order(id)));
  applySetup(exchange, practiceSetup());
  for (const id of ids(0, 1099)) exchange.apply(order(id), exchange.now + 10);
  exchange.apply(order('KEPT', 'gtc'));
  restart();
  for (const id of ids(1099, 150)) exchange.apply(order(id), exchange.now + 10);
  restart();
  expect(used()).toEqual(['KEPT', ...ids(0, 1249)]);

  exchange.apply({ type: 'advance' }, instantOf('2026-03-03', '09:00'));
  restart();
  expect(store.facts().filter(({ kind }) => kind === 'usedIds')).toHaveLength(1);
  expect(exchange.check(order('KEPT', 'day'))).toBeDefined();
  expect(ids(0, 1300).filter((id) => exchange.check(order(id, 'day')))).toEqual([]);
});

test('ids in any order and of any characters stay used across restarts', () => {
  const odd = ['Z","9', 'a\\', '5', 'ZZZZZZZZZ', '1', 'é,"'];
  const store = new FactStore();
  let exchange = Exchange.create({ start: instantOf('2026-03-02', '10:00'), keepFacts: true });
  applySetup(exchange, practiceSetup());
  for (const [index, id] of odd.entries()) {
    expect(exchange.apply({ ...order('X'), id })[0].type).toBe('accepted');
    store.collect(exchange);
    exchange = Exchange.restore(store.facts(), { keepFacts: true });
    if (index % 2 === 0) continue;
    const again = odd.slice(0, index + 1).map((id) => exchange.apply({ ...order('X'), id })[0].problem.code);
    expect(new Set(again)).toEqual(new Set(['duplicate-id']));
  }
  expect(['Z', '9', 'a', 'é'].filter((id) => exchange.check({ ...order('X'), id }))).toEqual([]);
});
