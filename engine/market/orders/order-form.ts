import {
  EXPOSURE_ELECTIONS,
  isPlain,
  LOCK_ELECTIONS,
  POSITION_EFFECTS,
  REFRESH_TRIGGERS,
  ROUTING_STRATEGIES,
  STOCK_MARKINGS,
  TIMES_IN_FORCE,
  type OrderInstructions,
} from '../../model/order-terms.ts';
import { CAPACITIES, PORTS } from '../../model/participants.ts';
import { SIDES } from '../../model/price.ts';
import { refuse } from '../../model/reason.ts';
import { isIsoDate } from '../../model/time.ts';
import {
  requireClearingForm,
  requireNetPrice,
  requireOneOf,
  requirePrice,
  requireSize,
} from '../../model/well-formed.ts';

const FLAGS = [true, false];

/** Refuses what is not an order at all. */
export function requireOrderForm(order: OrderInstructions): void {
  const { id, side, price, tif, capacity, port, position } = order;
  if (typeof id !== 'string' || id === '') refuse('bad-value', 'An order needs an id, as text.', 'id');
  // The usual words are tried first, as a search of the list costs more.
  if (side !== 'buy' && (side as string) !== 'sell') requireOneOf(SIDES, side, 'side');
  requireSize(order.qty, 'qty');
  if (price !== undefined) (order.legs ? requireNetPrice : requirePrice)(price, 'price');
  if (tif !== undefined && tif !== 'day') requireOneOf(TIMES_IN_FORCE, tif, 'tif');
  if (capacity !== undefined && capacity !== 'customer') requireOneOf(CAPACITIES, capacity, 'capacity');
  if (port !== undefined && port !== 'fix') requireOneOf(PORTS, port, 'port');
  if (position !== undefined || !isPlain(order)) requireFurtherInstructions(order);
}

function requireFurtherInstructions(order: OrderInstructions): void {
  const { stop, until, display, refresh, refreshRange, addLiquidity, route } = order;
  if (order.sweep !== undefined) requireOneOf(FLAGS, order.sweep, 'sweep');
  if (order.exposure !== undefined) requireOneOf(EXPOSURE_ELECTIONS, order.exposure, 'exposure');
  if (order.dntt !== undefined) requireOneOf(FLAGS, order.dntt, 'dntt');
  if (order.marking !== undefined) requireOneOf(STOCK_MARKINGS, order.marking, 'marking');
  if (stop !== undefined) requirePrice(stop, 'stop');
  if (until !== undefined && !isIsoDate(until)) {
    refuse('bad-date', `"${until}" is not a date such as 2026-03-20.`, 'until');
  }
  if (order.aon !== undefined) requireOneOf(FLAGS, order.aon, 'aon');
  if (order.iso !== undefined) requireOneOf(FLAGS, order.iso, 'iso');
  if (order.attributable !== undefined) requireOneOf(FLAGS, order.attributable, 'attributable');
  if (display !== undefined) requireSize(display, 'display');
  if (refresh !== undefined) requireOneOf(REFRESH_TRIGGERS, refresh, 'refresh');
  if (refreshRange) {
    requireSize(refreshRange.min, 'refreshRange');
    requireSize(refreshRange.max, 'refreshRange');
  }
  if (addLiquidity !== undefined) requireOneOf(LOCK_ELECTIONS, addLiquidity, 'addLiquidity');
  if (route !== undefined) requireOneOf(ROUTING_STRATEGIES, route, 'route');
  requireClearingForm(order);
  if (order.legPositions === undefined) return;
  if (order.legPositions.length !== order.legs?.length)
    refuse('bad-value', 'Mark each leg of a strategy as open or close, or none.', 'legPositions');
  for (const position of order.legPositions) requireOneOf(POSITION_EFFECTS, position, 'legPositions');
}
