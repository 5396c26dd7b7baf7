import { expect, test } from 'vitest';
import { openWorkspace, order } from '../support/workspace.ts';

const ids = ({ entries }) => entries.map(({ event }) => event.order.id);

test('a search takes every word literally, in any letter case, and looks in the rule too', async () => {
  const { send, journal } = openWorkspace();
  await send(order({ id: "100%'; DROP TABLE audit", buy: 1, price: 1, tif: 'ioc' }));
  await send(order({ id: '100x', buy: 1, price: 1.005 }));
  expect(ids(journal.audit.search({ search: "CANCELLED 100%';" }, 10))).toEqual(["100%'; DROP TABLE audit"]);
  expect(ids(journal.audit.search({ search: '§3', topic: 'rejects', user: 'BRA1' }, 10))).toEqual(['100x']);
  expect(ids(journal.audit.search({ search: '100_' }, 10))).toEqual([]);
});

test('pages continue with no gap or repeat', async () => {
  const { send, journal } = openWorkspace();
  for (const id of 'ABCDE') await send(order({ id, buy: 1, price: 1.005 }));
  const first = journal.audit.search({ topic: 'rejects' }, 3);
  const second = journal.audit.search({ topic: 'rejects', before: first.older }, 3);
  expect([ids(first), ids(second), second.older]).toEqual([['E', 'D', 'C'], ['B', 'A'], undefined]);
});

test('one search reads a bounded stretch, and says where to go on', async () => {
  const { send, journal } = openWorkspace();
  await send(order({ id: 'needle', buy: 1, price: 1.005 }));
  await Promise.all(Array.from({ length: 10_000 }, (_, id) => send(order({ id, buy: 1, price: 1 }))));
  const first = journal.audit.search({ search: 'needle' }, 10);
  expect(ids(first)).toEqual([]);
  expect(ids(journal.audit.search({ search: 'needle', before: first.older }, 10))).toEqual(['needle']);
});
