import { MAX_ROWS, type OrderRow, type OrderStage } from '../../../api/index.ts';
import { ensure, type OrderRecord, type SeriesName, type TradingState } from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';

/** Adds to each open order what it is waiting on. */
export function withStages(workspace: Workspace, records: readonly OrderRecord[]): OrderRow[] {
  const states = new Map<SeriesName, TradingState>();
  return records.map((record) => {
    if (record.status !== 'open' || record.waiting) return record;
    const { series } = record.order;
    const state = ensure(states, series, () => workspace.exchange.inspect.series(series)?.state ?? 'closed');
    if (state === 'closed') return record;
    if (state === 'open') return { ...record, stage: timerOf(workspace, record) };
    return { ...record, stage: { kind: state === 'halted' ? 'halted' : 'opening' } };
  });
}

function timerOf({ journal }: Workspace, { orderId, order, restsAt }: OrderRecord): OrderStage | undefined {
  // Most orders are at their limit and do not route, so their history need not be read.
  if (restsAt === order.price && (order.route ?? 'dnr') === 'dnr') return undefined;
  const latest = journal.audit
    .ofOrder(orderId, MAX_ROWS)
    .findLast(({ event }) => ['posted', 'exposed', 'routed'].includes(event.type))?.event;
  if (latest?.type === 'exposed') return { kind: 'exposed', price: latest.price, routesAt: latest.routesAt };
  const paused = latest?.type === 'posted' && latest.reason?.code === 'trade-range-posted';
  return paused ? { kind: 'threshold' } : undefined;
}
