import { INSTRUCTION_LIST, type InstructionForm } from '../../model/instructions.ts';
import {
  isPlain,
  POSITION_EFFECTS,
  STOCK_MARKINGS,
  TIMES_IN_FORCE,
  type OrderInstructions,
  type SizeRange,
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

/** Refuses an order that is malformed, before any rule is applied to it. */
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
  const { stop, until } = order;
  if (order.marking !== undefined) requireOneOf(STOCK_MARKINGS, order.marking, 'marking');
  if (stop !== undefined) requirePrice(stop, 'stop');
  if (until !== undefined && !isIsoDate(until)) {
    refuse('bad-date', `"${until}" is not a date such as 2026-03-20.`, 'until');
  }
  for (const { key, form } of INSTRUCTION_LIST)
    if (order[key] !== undefined) requireForm(order[key], form, key);
  requireClearingForm(order);
  if (order.legPositions === undefined) return;
  if (order.legPositions.length !== order.legs?.length)
    refuse('bad-value', 'Mark each leg of a strategy as open or close, or none.', 'legPositions');
  for (const position of order.legPositions) requireOneOf(POSITION_EFFECTS, position, 'legPositions');
}

/** Refuses a value of the wrong form. A `memberId` is not checked here, because looking it up refuses a bad one. */
function requireForm(value: unknown, form: InstructionForm, key: string): void {
  if (typeof form !== 'string') requireOneOf(form, value, key);
  else if (form === 'flag') requireOneOf(FLAGS, value, key);
  else if (form === 'quantity') requireSize(value as number, key);
  else if (form === 'sizeRange' && value) {
    const { min, max } = value as SizeRange;
    requireSize(min, key);
    requireSize(max, key);
  }
}
