/** Compares a workspace with everything that its clients have ever been told. */
import { openForReading } from '../../main/journal/workspace-file.ts';
import { Journal } from '../../main/journal/journal.ts';
import { STAGER, tradeLine } from './api-load.ts';
import { FIX_USER } from './fix-load.ts';

export function readBooks(path: string) {
  const db = openForReading(path);
  try {
    return db.transaction(() => {
      const { blotters, facts } = new Journal(db);
      return { orders: [...blotters.everyOrder()], trades: [...blotters.everyTrade()], facts: facts.all() };
    })();
  } finally {
    db.close();
  }
}

const valuesOf = (facts, kind) => facts.filter((fact) => fact.kind === kind).map(({ value }) => value);

/** Each order's fills add up, and the book holds just the open ones. */
function* faultsInBooks({ orders, trades, facts }, byId) {
  if (byId.size !== orders.length) yield 'An order is stored twice.';
  const filled = new Map();
  for (const { qty, buy, sell } of trades)
    for (const { orderId } of [buy, sell]) filled.set(orderId, (filled.get(orderId) ?? 0) + qty);
  const resting = new Map(valuesOf(facts, 'order').map(({ orderId, leaves }) => [orderId, leaves]));
  for (const { orderId, order, status, ...record } of orders) {
    if (record.filled !== (filled.get(orderId) ?? 0) || record.filled > order.qty)
      yield `Order ${order.id} and its trades disagree.`;
    if (resting.get(orderId) !== (status === 'open' ? order.qty - record.filled : undefined))
      yield `Order ${order.id} and the book disagree.`;
  }
}

function* faultsInApi({ orders, trades }, byId, api) {
  for (const [id, orderId] of api.orders) if (byId.get(id)?.orderId !== orderId) yield `Order ${id} is lost.`;
  const lines = new Map(trades.map((trade) => [trade.tradeId, tradeLine(trade)]));
  for (const [id, line] of api.trades) if (lines.get(id) !== line) yield `Trade ${id} is lost.`;
  const cancelled = new Set(
    orders.filter(({ status }) => status === 'cancelled').map(({ orderId }) => orderId),
  );
  for (const orderId of api.cancelled) if (!cancelled.has(orderId)) yield `The cancel of ${orderId} is lost.`;
}

function* faultsInTickets({ orders, facts }, byId, api) {
  const tickets = valuesOf(facts, 'ticket');
  const ids = new Set(tickets.map(({ request }) => request.id));
  if (ids.size !== tickets.length) yield 'A ticket is stored twice.';
  for (const id of api.staged) if (!ids.has(id)) yield `Ticket ${id} is lost.`;
  for (const { request, state } of tickets)
    if ((state === 'released') !== byId.has(request.id)) yield `Ticket ${request.id} and its order disagree.`;
  for (const { order } of orders)
    if (order.by === STAGER && !ids.has(order.id)) yield `Order ${order.id} has no ticket.`;
}

/** A session that has caught up knows exactly what the exchange does. */
function* faultsInFix({ orders }, byId, fix) {
  for (const id of fix.orders.keys()) if (!byId.has(id)) yield `Order ${id} is lost.`;
  for (const { order, filled, status } of orders) {
    if (order.by !== FIX_USER) continue;
    const told = fix.orders.get(order.id);
    if (told?.filled !== filled || told.cancelled !== (status === 'cancelled'))
      yield `Order ${order.id} and its FIX reports disagree.`;
  }
}

export function faultsIn(books, api, fix): string[] {
  const byId = new Map(books.orders.map((record) => [record.order.id, record]));
  return [
    ...api.faults,
    ...fix.faults,
    ...faultsInBooks(books, byId),
    ...faultsInApi(books, byId, api),
    ...faultsInTickets(books, byId, api),
    ...faultsInFix(books, byId, fix),
  ];
}
