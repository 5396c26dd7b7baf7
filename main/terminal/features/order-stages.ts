import { MAX_ROWS, type OrderRow, type OrderStage } from '../../../api/index.ts';
import { ensure, type OrderRecord, type SeriesName, type TradingState } from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';

/** Adds to each open order what it is waiting on. */
export function withStages(workspace: Workspace, records: readonly OrderRecord[]): OrderRow[] {
  const { inspect } = workspace.exchange;
  const exposed = new Set(inspect.complex.exposures().map(({ exposure }) => exposure));
  const states = new Map<SeriesName, TradingState>();
  return records.map((record) => {
    if (record.status !== 'open' || record.waiting) return record;
    const { series, legs } = record.order;
    const stateNow = (): TradingState =>
      (legs ? inspect.complex.strategy(legs).summary : inspect.series(series))?.state ?? 'closed';
    const state = ensure(states, series, stateNow);
    if (state === 'closed') return record;
    if (state === 'open' && legs)
      return exposed.has(record.orderId) ? { ...record, stage: { kind: 'responses' } } : record;
    if (state === 'open') return { ...record, stage: timerOf(workspace, record) };
    return { ...record, stage: { kind: state === 'halted' ? 'halted' : 'opening' } };
  });
}

function timerOf(
  { exchange, journal }: Workspace,
  { orderId, order, restsAt }: OrderRecord,
): OrderStage | undefined {
  // Most orders are at their limit and do not route, so their history need not be read.
  if (restsAt === order.price && (order.route ?? 'dnr') === 'dnr') return undefined;
  const latestFirst = journal.audit
    .ofOrder(orderId, MAX_ROWS)
    .map(({ event }) => event)
    .reverse();
  const routesAt = latestFirst.find((event) => event.type === 'exposed')?.routesAt;
  if (routesAt !== undefined && routesAt > exchange.now) return { kind: 'exposed', routesAt };
  const paused = latestFirst.find((event) => event.type === 'posted')?.reason?.code === 'trade-range-posted';
  return paused ? { kind: 'threshold' } : undefined;
}
