/** The order ticket as typed, and the request that it stands for. Whether that is allowed is the host's say. */
import type {
  Capacity,
  CommandRequest,
  LockElection,
  Port,
  RefreshTrigger,
  RoutingStrategy,
  Side,
  TimeInForce,
  User,
} from '../../../engine/index.ts';
import { clearingDraft, clearingInstructions, type ClearingDraft } from './clearing-draft.ts';

export const ORDER_TYPE_LABELS = { market: 'Market', limit: 'Limit', stop: 'Stop', stopLimit: 'Stop Limit' };

export interface OrderDraft {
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
  aon: boolean;
  iso: boolean;
  attributable: boolean;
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
  /** Empty for one that the terminal makes up. */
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
    aon: false,
    iso: false,
    attributable: false,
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
  | 'refreshRange'
  | 'lockElection'
  | 'sweep'
  | 'port'
  | 'route';

/** Which fields apply. The form shows by this and the request is built by it, so the two cannot differ. */
export function applicable(draft: OrderDraft, user: User): Readonly<Record<Optional, boolean>> {
  const price = draft.type === 'limit' || draft.type === 'stopLimit';
  const sweep = user.role === 'market-maker' && draft.type === 'limit' && draft.tif === 'opg';
  const rests = draft.tif === 'day' || draft.tif === 'gtc' || draft.tif === 'gtd';
  return {
    price,
    sweep,
    port: !(sweep && draft.sweep),
    route: rests && draft.port === 'fix' && !(price && draft.addLiquidity),
    stop: draft.type === 'stop' || draft.type === 'stopLimit',
    until: draft.tif === 'gtd',
    capacity: user.role !== 'market-maker',
    reserve: price && draft.reserve,
    refreshRange: price && draft.reserve && draft.randomRefresh,
    lockElection: price && draft.addLiquidity,
  };
}

/** An Opening Sweep has only one port. */
export function portOf(draft: OrderDraft, user: User): Port {
  return applicable(draft, user).port ? draft.port : 'sqf';
}

/** An empty field that applies is sent empty, to be refused. Left out, a price would make a Market Order. */
export function orderRequest(draft: OrderDraft, series: string, user: User, spareId: string): CommandRequest {
  const applies = applicable(draft, user);
  return {
    type: 'order',
    id: draft.id.trim() || spareId,
    by: user.id,
    series,
    [draft.side]: draft.qty,
    tif: draft.tif,
    port: portOf(draft, user),
    ...(applies.sweep && draft.sweep && { sweep: true }),
    ...(applies.route && draft.route !== 'dnr' && { route: draft.route }),
    ...(applies.price && { price: draft.price }),
    ...(applies.stop && { stop: draft.stop }),
    ...(applies.until && { until: draft.until }),
    ...(applies.capacity && { capacity: draft.capacity }),
    ...(applies.reserve && { display: draft.display, refresh: draft.refresh }),
    ...(applies.refreshRange && { refreshRange: { min: draft.refreshMin, max: draft.refreshMax } }),
    ...(applies.lockElection && { addLiquidity: draft.lockElection }),
    ...(applies.price && draft.iso && { iso: true }),
    ...(draft.aon && { aon: true }),
    ...(draft.attributable && { attributable: true }),
    ...(draft.directed !== '' && { directed: draft.directed }),
    ...clearingInstructions(draft.clearing),
  };
}

/** Whether the value at a dotted path is yet to be typed, and so no cause for complaint before sending. */
export function isUntyped(request: object, path: string | undefined): boolean {
  const step = (value: unknown, key: string): unknown =>
    (value as Record<string, unknown> | undefined)?.[key];
  return path?.split('.').reduce<unknown>(step, request) === '';
}
