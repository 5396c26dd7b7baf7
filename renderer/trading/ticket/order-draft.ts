/** The order ticket as typed, and the request that it stands for. The host decides whether it is allowed. */
import {
  VENUE_PROFILES,
  type Capacity,
  type CommandRequest,
  type LockElection,
  type Port,
  type RefreshTrigger,
  type RoutingStrategy,
  type Side,
  type TimeInForce,
  type User,
  type VenueProfile,
} from '../../../engine/index.ts';
import { clearingDraft, clearingInstructions, type ClearingDraft } from './clearing-draft.ts';
import { boxesOn, noFlags, tickedFlags, type InstructionFlags } from './instruction-flags.ts';

export const ORDER_TYPE_LABELS = { market: 'Market', limit: 'Limit', stop: 'Stop', stopLimit: 'Stop Limit' };

export interface OrderDraft extends InstructionFlags {
  side: Side;
  qty: string;
  type: keyof typeof ORDER_TYPE_LABELS;
  price: string;
  stop: string;
  tif: TimeInForce;
  until: string;
  capacity: Capacity;
  port: Port;
  route: RoutingStrategy;
  sweep: boolean;
  reserve: boolean;
  display: string;
  refresh: RefreshTrigger;
  randomRefresh: boolean;
  refreshMin: string;
  refreshMax: string;
  addLiquidity: boolean;
  lockElection: LockElection;
  directed: string;
  clearing: ClearingDraft;
  /** If this is left empty, the terminal makes up an id. */
  id: string;
}

export function blankOrder(): OrderDraft {
  return {
    side: 'buy',
    qty: '1',
    type: 'limit',
    price: '',
    stop: '',
    tif: 'day',
    until: '',
    capacity: 'customer',
    port: 'fix',
    route: 'dnr',
    sweep: false,
    ...noFlags(),
    reserve: false,
    display: '',
    refresh: 'any',
    randomRefresh: false,
    refreshMin: '',
    refreshMax: '',
    addLiquidity: false,
    lockElection: 'cancel',
    directed: '',
    clearing: clearingDraft(),
    id: '',
  };
}

type Optional =
  | 'price'
  | 'stop'
  | 'until'
  | 'capacity'
  | 'reserve'
  | 'refresh'
  | 'refreshRange'
  | 'directed'
  | 'lockElection'
  | 'sweep'
  | 'port'
  | 'route';

/** The ways in which this order could route. Do Not Route is always one. */
export function routesFor(draft: OrderDraft, venue: VenueProfile): RoutingStrategy[] {
  const { type, tif, port } = draft;
  const carried = port === 'fix' || (port === 'otto' && !venue.keepsOrdersToFix);
  const mayRoute = carried && !((type === 'limit' || type === 'stopLimit') && draft.addLiquidity);
  const waits = mayRoute && (tif === 'day' || tif === 'gtc' || tif === 'gtd');
  const sweeps = mayRoute && type === 'limit' && tif === 'ioc' && !draft.aon && !draft.iso;
  return venue.routes.filter((route) => route === 'dnr' || (route === 'sweep' ? sweeps : waits));
}

/** The chosen route, or Do Not Route if the order's terms no longer allow that choice. */
export function routeOf(draft: OrderDraft, venue: VenueProfile): RoutingStrategy {
  return routesFor(draft, venue).includes(draft.route) ? draft.route : 'dnr';
}

/** Which fields apply. Both the form and the request use this, so that only what is shown is sent. */
export function applicable(
  draft: OrderDraft,
  user: User,
  venue: VenueProfile = VENUE_PROFILES.phlx,
): Readonly<Record<Optional, boolean>> {
  const price = draft.type === 'limit' || draft.type === 'stopLimit';
  const sweep = user.role === 'market-maker' && draft.type === 'limit' && draft.tif === 'opg';
  const refresh = price && draft.reserve && venue.offersRefreshChoices;
  return {
    price,
    sweep,
    port: !(sweep && draft.sweep),
    route: routesFor(draft, venue).length > 1,
    directed: venue.makersDirectOrders || user.role !== 'market-maker',
    stop: draft.type === 'stop' || draft.type === 'stopLimit',
    until: draft.tif === 'gtd',
    capacity: user.role !== 'market-maker' && draft.clearing.customer === undefined,
    reserve: price && draft.reserve,
    refresh,
    refreshRange: refresh && draft.randomRefresh,
    lockElection: price && draft.addLiquidity,
  };
}

/** The chosen port. An Opening Sweep offers no choice, because it always goes through SQF. */
export function portOf(draft: OrderDraft, user: User): Port {
  return applicable(draft, user).port ? draft.port : 'sqf';
}

/**
 * An empty field that applies is sent for the host to refuse. Leaving out a price would make a Market
 * Order.
 */
export function orderRequest(
  draft: OrderDraft,
  series: string,
  user: User,
  spareId: string,
  venue: VenueProfile = VENUE_PROFILES.phlx,
): CommandRequest {
  const applies = applicable(draft, user, venue);
  const route = routeOf(draft, venue);
  return {
    type: 'order',
    id: draft.id.trim() || spareId,
    by: user.id,
    series,
    [draft.side]: draft.qty,
    tif: draft.tif,
    port: portOf(draft, user),
    ...(applies.sweep && draft.sweep && { sweep: true }),
    ...(route !== 'dnr' && { route }),
    ...(applies.price && { price: draft.price }),
    ...(applies.stop && { stop: draft.stop }),
    ...(applies.until && { until: draft.until }),
    ...(applies.capacity && { capacity: draft.capacity }),
    ...(applies.reserve && { display: draft.display }),
    ...(applies.refresh && { refresh: draft.refresh }),
    ...(applies.refreshRange && { refreshRange: { min: draft.refreshMin, max: draft.refreshMax } }),
    ...(applies.lockElection && { addLiquidity: draft.lockElection }),
    ...tickedFlags(draft, boxesOn('single', applies.price)),
    ...(applies.directed && draft.directed !== '' && { directed: draft.directed }),
    ...(draft.clearing.customer !== undefined && { customer: draft.clearing.customer }),
    ...clearingInstructions(draft.clearing),
  };
}

/** Whether the value at a dotted path is yet to be typed, and so no cause for complaint before sending. */
export function isUntyped(request: object, path: string | undefined): boolean {
  const step = (value: unknown, key: string): unknown =>
    (value as Record<string, unknown> | undefined)?.[key];
  return path?.split('.').reduce<unknown>(step, request) === '';
}
