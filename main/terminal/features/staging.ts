import type { StagingViews, TicketRow } from '../../../api/index.ts';
import {
  commandOfTicket,
  fields as f,
  previewRelease,
  STAGING_LIMITS,
  type StagedTicket,
} from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';
import { afterRelease } from '../../journal/ticket-table.ts';
import { limit, view, type ViewsFor } from '../protocol/view.ts';
import { withStages } from './order-stages.ts';

function rowOf(workspace: Workspace, ticket: StagedTicket): TicketRow {
  const { state, terms, orderId } = ticket;
  if (state !== 'released') {
    const problem = workspace.check(commandOfTicket(terms));
    return { ...ticket, outlook: previewRelease(workspace.exchange.inspect, ticket, problem) };
  }
  const record = orderId === undefined ? undefined : workspace.journal.blotters.order(orderId);
  return { ...ticket, outcome: record && withStages(workspace, [record])[0] };
}

function withOrderHistory({ journal }: Workspace, ticket: StagedTicket): StagedTicket {
  const later = afterRelease(journal.audit, ticket, STAGING_LIMITS.changesPerTicket);
  const changes = [...ticket.changes, ...later.map(({ at, change }) => ({ at, text: change }))];
  return { ...ticket, changes: changes.sort((a, b) => a.at - b.at) };
}

export const STAGING_VIEWS: ViewsFor<StagingViews> = {
  baskets: view({ user: f.memberId }, ['ticket'], ({ workspace }, { user }) => {
    const { staging } = workspace.exchange.inspect;
    return { baskets: staging.baskets(user), undoable: staging.undoable(user) };
  }),
  tickets: view(
    { user: f.memberId, basket: f.displayName, limit, history: f.flag.optional() },
    'any commit',
    ({ workspace }, params) =>
      workspace.exchange.inspect.staging
        .tickets(params.user, params.basket)
        .slice(0, params.limit)
        .map((ticket) => rowOf(workspace, params.history ? withOrderHistory(workspace, ticket) : ticket)),
  ),
};
