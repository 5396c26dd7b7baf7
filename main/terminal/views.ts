/** How each view is read from the host, and which changes can alter it. */
import { z } from 'zod';
import {
  AUDIT_TOPICS,
  isSocketConnection,
  MAX_ROWS,
  type AuditPage,
  type Directory,
  type Handling,
  type Status,
  type UserExposure,
  type ViewData,
  type ViewName,
  type ViewParams,
} from '../../api/index.ts';
import { fields as f, isStock, MINUTE_MS, type Exchange } from '../../engine/index.ts';
import { datedPath } from '../host/backups.ts';
import type { Change, Host } from '../host/host.ts';
import { Json } from '../host/job.ts';
import { workspaceName, workspacesIn } from '../host/workspace-paths.ts';
import { AWAY_MARKETS } from '../simulation/market/demo-world.ts';
import { workers } from '../tools/workers/pool.ts';
import { AUCTION_VIEWS, sealedIn } from './features/auctions.ts';
import { chainOf, strikesOf } from './features/chain.ts';
import { CLEARING_VIEWS } from './features/clearing.ts';
import { FLEX_VIEWS } from './features/flex.ts';
import { FLOOR_VIEWS } from './features/floor.ts';
import { IMPORT_VIEWS } from './features/imports.ts';
import { LAB_VIEWS } from './features/lab.ts';
import { withStages } from './features/order-stages.ts';
import { PORT_MESSAGE_VIEWS } from './features/port-messages.ts';
import { QUOTE_SHEET_VIEWS } from './features/quote-sheet.ts';
import { REHEARSAL_VIEWS } from './features/rehearsals.ts';
import { RISK_VIEWS } from './features/risk.ts';
import { SOCKET_VIEWS } from './features/sockets.ts';
import { STAGING_VIEWS } from './features/staging.ts';
import { STRATEGY_VIEWS } from './features/strategies.ts';
import {
  fromWorker,
  id,
  limit,
  list,
  LISTINGS,
  MARKET,
  ORDER_ROWS,
  ORDERS,
  QUOTES,
  view,
  type View,
} from './protocol/view.ts';

const DEPTH_LEVELS = 10;
/** What a series waits for changes as the opening's timers end, which is no event. */
const SERIES: Change[] = [...MARKET, 'time'];
/** Options 3 §6(c)(3). */
const FAST_MARKET_REVIEW_MS = 30 * MINUTE_MS;

const chainKeys = { class: f.classSymbol, expiration: f.date };

export const VIEWS: { readonly [Name in ViewName]: View<ViewData<Name>> } = {
  ...AUCTION_VIEWS,
  ...CLEARING_VIEWS,
  ...IMPORT_VIEWS,
  ...STAGING_VIEWS,
  ...FLEX_VIEWS,
  ...FLOOR_VIEWS,
  ...RISK_VIEWS,
  ...QUOTE_SHEET_VIEWS,
  ...LAB_VIEWS,
  ...REHEARSAL_VIEWS,
  ...STRATEGY_VIEWS,
  ...SOCKET_VIEWS,
  ...PORT_MESSAGE_VIEWS,
  status: view({}, ['status', 'state', 'halted', 'resumed', 'notice', 'connection', 'auction'], statusOf),
  directory: view(
    {},
    [...LISTINGS, 'firm', 'user', 'appointed', 'authorization', 'customer', 'settings'],
    directoryOf,
  ),
  handling: view({}, ['firm', 'orderHandling', 'awayMarket'], handlingOf),
  chain: view({ ...chainKeys, from: id.optional(), count: id.optional() }, SERIES, ({ workspace }, params) =>
    chainOf(workspace.exchange.inspect, params, params.from, params.count),
  ),
  strikes: view(chainKeys, ['seriesListed', 'seriesExpired'], ({ workspace }, params) =>
    strikesOf(workspace.exchange.inspect, params),
  ),
  series: view({ series: f.series }, SERIES, ({ workspace: { exchange } }, { series }) => {
    const [summary, depth] = [exchange.inspect.series(series), exchange.inspect.depth(series, DEPTH_LEVELS)];
    return summary && depth ? { ...summary, depth } : null;
  }),
  orders: view(
    { ...list, openOnly: f.flag.default(false), complexOnly: f.flag.default(false) },
    ORDER_ROWS,
    ({ workspace }, params) => {
      const read = params.complexOnly ? 'complexOrders' : 'orders';
      const records = workspace.journal.blotters[read](params.user, params.openOnly, params.limit);
      const isSealed = sealedIn(workspace.exchange);
      return withStages(
        workspace,
        params.user === undefined ? records.filter((each) => !isSealed(each)) : records,
      );
    },
  ),
  order: view({ orderId: id }, ORDER_ROWS, ({ workspace }, { orderId }) => {
    const stored = workspace.journal.blotters.order(orderId);
    const [record] = withStages(workspace, stored ? [stored] : []);
    return record ? { record, history: workspace.journal.audit.ofOrder(orderId, MAX_ROWS) } : null;
  }),
  fills: view(list, ['trade', 'corrected'], ({ workspace: { journal } }, params) =>
    journal.blotters
      .fills(params.user, params.limit)
      .map(({ side, trade }) => ({ side, ...journal.clearing.standing(trade) })),
  ),
  allocation: view({ tradeId: id }, [], ({ workspace }, { tradeId }) =>
    workspace.journal.blotters.allocation(tradeId),
  ),
  tape: view({ class: f.classSymbol.optional(), limit }, ['trade', 'corrected'], ({ workspace }, params) =>
    workspace.journal.blotters
      .trades(params.class, params.limit)
      .filter((trade) => trade.away === undefined && trade.allocation.tier !== 'cabinet' && !isStock(trade))
      .map((trade) => workspace.journal.clearing.standing(trade))
      .map(({ trade: { tradeId, at, series, price, qty }, correction }) => ({
        tradeId,
        at,
        series,
        price,
        qty,
        correction,
      })),
  ),
  positions: view(
    { user: list.user },
    ['trade', 'corrected', 'state', 'flexExpired'],
    ({ workspace }, { user }) => workspace.journal.blotters.positions(user),
  ),
  notices: view(list, ['notice'], ({ workspace: { exchange, journal } }, params) => {
    const firm = exchange.inspect.users().find((user) => user.id === params.user)?.firm;
    return journal.audit.notices(
      params.user === undefined ? undefined : [params.user, firm ?? ''],
      params.limit,
    );
  }),
  quotes: view(
    { user: f.memberId, class: f.classSymbol, series: f.series.nullish() },
    QUOTES,
    ({ workspace }, params) => quotesOf(workspace.exchange, params),
  ),
  exposure: view({ firm: f.memberId }, [...ORDERS, ...QUOTES, 'user'], ({ workspace }, { firm }) =>
    exposureOf(workspace.exchange, firm),
  ),
  audit: view(
    {
      search: z.string().max(200, 'may be at most 200 characters').optional(),
      topic: f.oneOf(AUDIT_TOPICS).optional(),
      user: list.user,
      hideSimulated: f.flag.optional(),
      before: id.optional(),
      limit,
    },
    'any commit',
    (host, filter, asJob) => {
      const { search, topic, user, hideSimulated } = filter;
      // An index finds the other pages at once.
      if (!search && !topic && !(user && hideSimulated))
        return unsealed(host.workspace.journal.audit.search(filter, filter.limit), host.workspace.exchange);
      return fromWorker(host, asJob, async ({ exchange }, options) => {
        const page = await workers.run('searchAudit', filter, options);
        return exchange.inspect.auctions.running().length > 0
          ? Json.of(unsealed(page.parse(), exchange))
          : page;
      });
    },
  ),
  workspaces: view({}, ['status'], ({ folder, ownWorkspace }) => ({
    folder,
    files: workspacesIn(folder),
    backupName: workspaceName(datedPath(ownWorkspace.path, 'backup')),
  })),
};

/** Any member can filter the trail by any other, so giving `user` must not reveal a running auction's hidden orders. */
function unsealed(page: AuditPage, exchange: Exchange): AuditPage {
  const isSealed = sealedIn(exchange);
  return { ...page, entries: page.entries.filter(({ event }) => !('order' in event && isSealed(event))) };
}

function statusOf({ workspace, ports, notice }: Host): Status {
  const { path, exchange, sequencer } = workspace;
  return {
    workspace: { name: workspaceName(path), path },
    venue: exchange.venue,
    clock: sequencer.clock.status(),
    day: exchange.inspect.day(),
    landmarks: workspace.landmarks(),
    simulation: workspace.simulationState,
    lockOuts: exchange.inspect.lockOuts(),
    connectionsDown: exchange.inspect.risk
      .connections()
      .filter((each) => each.state !== 'connected' && !isSocketConnection(each.id)),
    ports,
    failure: sequencer.failure,
    unopened: workspace.unopened,
    notice,
  };
}

function directoryOf({ workspace: { exchange, journal } }: Host): Directory {
  const { inspect } = exchange;
  const simulated = new Set(journal.meta('simulation')?.users);
  return {
    firms: inspect.firms(),
    users: inspect.users().map((user) => ({ ...user, simulated: simulated.has(user.id) })),
    authorizations: inspect.clearing.authorizations(),
    customers: inspect.firms().flatMap(({ id }) => inspect.clearing.customers(id)),
    classes: inspect.classes().map(({ underlying, ...listed }) => ({
      ...listed,
      expirations: inspect.expirations(listed.symbol),
      haltedSeries: inspect.haltedSeries(listed.symbol),
      reviewDue: listed.conditions.fastSince && listed.conditions.fastSince + FAST_MARKET_REVIEW_MS,
    })),
    settings: inspect.settings(),
  };
}

function handlingOf({ workspace }: Host): Handling {
  const { inspect } = workspace.exchange;
  const told = inspect.awayMarkets();
  const simulated = workspace.simulationState === 'none' ? [] : AWAY_MARKETS;
  const untold = simulated.filter((name) => !told.some(({ market }) => market === name));
  return {
    elections: inspect.firms().map(({ id: firm }) => ({ ...inspect.orderElections(firm), firm })),
    awayMarkets: [...told, ...untold.map((market) => ({ market, fillPercent: 100 }))],
  };
}

function quotesOf(
  { inspect }: Exchange,
  { user, class: symbol, series }: ViewParams<'quotes'>,
): ViewData<'quotes'> {
  const one = series && inspect.series(series)?.class === symbol ? inspect.quote(user, series) : undefined;
  return {
    quotes: series === undefined ? inspect.quotes(user, symbol) : one ? [one] : [],
    count: inspect.quoteCount(user, symbol),
    elections: inspect.quotingElections(user),
  };
}

function exposureOf({ inspect }: Exchange, firm: string): UserExposure[] {
  const symbols = inspect.classes().map(({ symbol }) => symbol);
  return inspect
    .users()
    .filter((user) => user.firm === firm)
    .map(({ id: user }) => ({
      user,
      openOrders: inspect.openOrderCount(user),
      quotes: symbols.reduce((count, symbol) => count + inspect.quoteCount(user, symbol), 0),
    }));
}
