import type { RiskViews } from '../../../api/index.ts';
import { fields as f } from '../../../engine/index.ts';
import type { Change } from '../../host/host.ts';
import { limit, view, type ViewsFor } from './view.ts';

const RISK: Change[] = ['time', 'riskSetting', 'tripped', 'reentered', 'connection', 'quoting', 'trade'];

export const RISK_VIEWS: ViewsFor<RiskViews> = {
  badgeRisk: view(
    { user: f.memberId },
    RISK,
    ({ workspace }, { user }) =>
      workspace.exchange.inspect.risk.badge(user, workspace.sequencer.clock.now()) ?? null,
  ),
  firmRisk: view({ firm: f.memberId }, RISK, ({ workspace }, { firm }) =>
    workspace.exchange.inspect.risk.firm(firm, workspace.sequencer.clock.now()),
  ),
  trips: view({ user: f.memberId, limit }, ['tripped'], ({ workspace: { journal } }, params) =>
    journal.audit
      .trips(params.user, params.limit)
      .map(({ seq, event }) => ({ seq, trip: event, trades: journal.blotters.tradesById(event.tradeIds) })),
  ),
};
