import type { ConnectionOrders, RiskViews } from '../../../api/index.ts';
import { fields as f, type Inspector } from '../../../engine/index.ts';
import type { Change } from '../../host/host.ts';
import { limit, ORDERS, view, type ViewsFor } from '../protocol/view.ts';

const RISK: Change[] = ['time', 'riskSetting', 'tripped', 'reentered', 'connection', 'quoting', 'trade'];

const MOST_USERS = 1000;

function connectionOrdersOf(inspect: Inspector, firm: string): ConnectionOrders[] {
  const counts = new Map<string, number>();
  for (const user of inspect.users().filter((each) => each.firm === firm)) {
    for (const {
      order: { connection },
    } of inspect.openOrders(user.id)) {
      if (connection !== undefined) counts.set(connection, (counts.get(connection) ?? 0) + 1);
    }
  }
  return [...counts].map(([connection, openOrders]) => ({ connection, openOrders }));
}

export const RISK_VIEWS: ViewsFor<RiskViews> = {
  badgeRisk: view(
    { user: f.memberId },
    RISK,
    ({ workspace }, { user }) =>
      workspace.exchange.inspect.risk.badge(user, workspace.sequencer.clock.now()) ?? null,
  ),
  firmRisk: view(
    { firm: f.memberId },
    [...RISK, 'accepted', 'replaced', 'user', 'state'],
    ({ workspace }, { firm }) => workspace.exchange.inspect.risk.firm(firm, workspace.sequencer.clock.now()),
  ),
  openOrders: view({ users: f.listOf(f.memberId, MOST_USERS), limit }, ORDERS, ({ workspace }, params) =>
    [...new Set(params.users)]
      .flatMap((user) => workspace.journal.blotters.orders(user, true, params.limit))
      .sort((a, b) => b.orderId - a.orderId)
      .slice(0, params.limit)
      .flatMap(({ order }) => workspace.exchange.inspect.openOrder(order.by, order.id) ?? []),
  ),
  connectionOrders: view({ firm: f.memberId }, ORDERS, ({ workspace }, { firm }) =>
    connectionOrdersOf(workspace.exchange.inspect, firm),
  ),
  trips: view({ user: f.memberId, limit }, ['tripped'], ({ workspace: { journal } }, params) =>
    journal.audit
      .trips(params.user, params.limit)
      .map(({ seq, event }) => ({ seq, trip: event, trades: journal.blotters.tradesById(event.tradeIds) })),
  ),
};
