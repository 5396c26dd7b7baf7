import type { DeckRow, ReleaseSummary, StagingViews, TicketRow } from '../../../api/index.ts';
import {
  commandOfTicket,
  fields as f,
  previewRelease,
  STAGING_LIMITS,
  type StagedTicket,
  type TicketState,
  type TicketTerms,
} from '../../../engine/index.ts';
import type { Workspace } from '../../host/workspace.ts';
import { afterRelease } from '../../journal/ticket-table.ts';
import { id, limit, ORDERS, view, type ViewsFor } from '../protocol/view.ts';
import { withStages } from './order-stages.ts';

const SUMMARY_ROWS = 200;

function rowOf(workspace: Workspace, ticket: StagedTicket): TicketRow {
  const { state, terms, orderId } = ticket;
  if (state !== 'released') {
    const problem = workspace.check(commandOfTicket(terms));
    const { inspect } = workspace.exchange;
    const outlook = previewRelease(inspect, ticket, problem);
    return { ...ticket, outlook, warning: inspect.staging.warning(ticket) };
  }
  const record = orderId === undefined ? undefined : workspace.journal.blotters.order(orderId);
  return { ...ticket, outcome: record && withStages(workspace, [record])[0] };
}

function withOrderHistory({ journal }: Workspace, ticket: StagedTicket): StagedTicket {
  const later = afterRelease(journal.audit, ticket, STAGING_LIMITS.changesPerTicket);
  const changes = [...ticket.changes, ...later.map(({ at, change }) => ({ at, text: change }))];
  return { ...ticket, changes: changes.sort((a, b) => a.at - b.at) };
}

function marketOf(
  { exchange: { inspect } }: Workspace,
  { series = '', legs }: Pick<TicketTerms, 'series' | 'legs'>,
): Pick<DeckRow, 'bid' | 'ask'> {
  if (legs) return inspect.complex.strategy(legs).summary?.national ?? {};
  const nbbo = inspect.series(series)?.nbbo;
  return { bid: nbbo?.bid?.price, ask: nbbo?.ask?.price };
}

/** The ids of the user's open orders that no ticket stands for. A cross's agency side stands for its contra side. */
function unticketed({ exchange }: Workspace, user: string, tickets: readonly StagedTicket[]): number[] {
  const ticketed = new Set(tickets.map(({ orderId }) => orderId));
  return exchange.inspect
    .openOrders(user)
    .filter(({ orderId, order }) => !ticketed.has(orderId) && order.contraTo === undefined)
    .map(({ orderId }) => orderId);
}

function summaryOf(workspace: Workspace, user: string, numbers: readonly number[]): ReleaseSummary {
  const chosen = new Set(numbers);
  const rows = workspace.exchange.inspect.staging
    .tickets(user)
    .filter(({ number, state }) => chosen.has(number) && state !== 'released')
    // An armed ticket is judged as if it went now, since that is what is being asked.
    .map((ticket) => rowOf(workspace, { ...ticket, armed: undefined, changes: [] }));
  const rank = ({ outlook, warning }: TicketRow): number =>
    outlook?.kind === 'rejected' ? 0 : warning ? 1 : 2;
  return {
    total: rows.length,
    rejected: rows.filter((row) => rank(row) === 0).length,
    warned: rows.filter(({ warning }) => warning).length,
    rows: rows.sort((a, b) => rank(a) - rank(b)).slice(0, SUMMARY_ROWS),
  };
}

const scope = { user: f.memberId, basket: f.displayName.optional() };

export const STAGING_VIEWS: ViewsFor<StagingViews> = {
  deck: view(
    { ...scope, from: id.default(0), count: limit },
    'any commit',
    ({ workspace }, { user, basket, from, count }) => {
      const tickets = workspace.exchange.inspect.staging.tickets(user, basket);
      const entries = [...tickets, ...(basket === undefined ? unticketed(workspace, user, tickets) : [])];
      const rows = entries.slice(from, from + count).flatMap((entry): DeckRow[] => {
        if (typeof entry !== 'number')
          return [{ ticket: rowOf(workspace, entry), ...marketOf(workspace, entry.terms) }];
        const record = workspace.journal.blotters.order(entry);
        const orders = withStages(workspace, record ? [record] : []);
        return orders.map((order) => ({ order, ...marketOf(workspace, order.order) }));
      });
      return { total: entries.length, from, rows };
    },
  ),
  ticketNumbers: view(scope, ['ticket', ...ORDERS], ({ workspace }, { user, basket }) => {
    const { inspect } = workspace.exchange;
    const numbers: Record<TicketState | 'working', number[]> = {
      staged: [],
      armed: [],
      released: [],
      working: [],
    };
    const open = new Set(inspect.openOrders(user).map(({ orderId }) => orderId));
    for (const { number, state, orderId } of inspect.staging.tickets(user, basket)) {
      numbers[state].push(number);
      if (orderId !== undefined && open.has(orderId)) numbers.working.push(number);
    }
    return numbers;
  }),
  releaseSummary: view(
    { user: f.memberId, tickets: f.listOf(f.quantity, STAGING_LIMITS.ticketsPerUser) },
    'any commit',
    ({ workspace }, { user, tickets }) => summaryOf(workspace, user, tickets),
  ),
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
