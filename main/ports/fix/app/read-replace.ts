/** A replace (G, AC) restates the whole order. The engine changes only sizes and prices, so the rest must match. */
import type { OrderRecord, OrderTerms, ReplaceCommand } from '../../../../engine/index.ts';
import type { FixMessage } from '../message.ts';
import { unsupported } from './fields.ts';
import { autoMatchIn } from './read-cross.ts';
import { areSameLegs, legsAsTraded, legsIn, priceAsTraded } from './read-instrument.ts';
import { multilegIn, singleIn, type NewOrder, type Sender } from './read-order.ts';

type Fixed = readonly (readonly [keyof OrderTerms & keyof NewOrder, string])[];

const ALWAYS_FIXED: Fixed = [
  ['capacity', 'capacity (204)'],
  ['giveUp', 'Give Up (76)'],
  ['cmta', 'CMTA (439)'],
  ['subAccount', 'sub-account (440)'],
  ['marking', 'short sale marking (624)'],
];

/** An order in an auction took these from its cross or its auction, and need not repeat them. */
const FIXED_ON_THE_BOOK: Fixed = [
  ['tif', 'time in force (59)'],
  ['until', 'expiry date (432)'],
  ['aon', 'All-or-None instruction (18)'],
  ['iso', 'Intermarket Sweep instruction (18)'],
  ['refresh', 'reserve instructions (111, 1083)'],
  ['refreshRange', 'range of displayed sizes (111, 8020)'],
  ['dntt', 'price protection (1092)'],
];

function changeBarred({ order, waiting }: OrderRecord, next: NewOrder): string | undefined {
  if (next.type === 'complexOrder') {
    if (!areSameLegs(next.legs, legsAsTraded(order))) return 'legs';
  } else if (next.series !== order.series) return 'series';
  else if (next.side !== order.side) return 'side (54)';
  // A cross's side may leave tag 77 out, and a replace may not.
  if (next.position && next.position !== (order.position ?? 'open')) return 'position effect';
  const dropsLimit = next.price === undefined && order.price !== undefined;
  if (dropsLimit || (waiting && next.stop === undefined)) return 'order type (40)';
  const inAuction = order.mechanism !== undefined || order.respondsTo !== undefined;
  const fixed = inAuction ? ALWAYS_FIXED : [...ALWAYS_FIXED, ...FIXED_ON_THE_BOOK];
  return fixed.find(([key]) => JSON.stringify(next[key]) !== JSON.stringify(order[key]))?.[1];
}

export function replaceIn(message: FixMessage, sender: Sender, record: OrderRecord): ReplaceCommand {
  const { order } = record;
  const next =
    message.type === 'AC' ? multilegIn(message, sender, legsIn(message)) : singleIn(message, sender);
  const barred = changeBarred(record, next);
  if (barred)
    unsupported(`A replace cannot change the ${barred}. Repeat it, or cancel and send a new order.`);
  const autoMatch = autoMatchIn(message);
  return {
    type: 'replace',
    ...sender,
    id: order.id,
    qty: next.qty,
    price: priceAsTraded(order, next.price),
    stop: next.stop === order.stop ? undefined : next.stop,
    display: next.display,
    autoMatch: typeof autoMatch === 'number' ? priceAsTraded(order, autoMatch) : autoMatch,
  };
}
