/** A replace (G, AC) restates the whole order. The engine changes only sizes, prices and the time in force. */
import type { OrderRecord, OrderTerms, ReplaceCommand } from '../../../../engine/index.ts';
import { positionIn } from '../../wire/positions.ts';
import type { FixMessage } from '../codec/message.ts';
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

/** A side of a cross or a response took these from its auction, and need not repeat them. */
const FIXED_ON_THE_BOOK: Fixed = [
  ['aon', 'All-or-None instruction (18)'],
  ['iso', 'Intermarket Sweep instruction (18)'],
  ['refresh', 'reserve instructions (111, 1083)'],
  ['refreshRange', 'range of displayed sizes (111, 8020)'],
  ['dntt', 'price protection (1092)'],
];

function followsAuction({ mechanism = 'block', respondsTo }: OrderTerms): boolean {
  return mechanism !== 'block' || respondsTo !== undefined;
}

/** A cross's side may leave its position effect out, and a replace may not. */
function changesPosition(order: OrderTerms, next: NewOrder): boolean {
  return (order.legs ?? [order]).some(({ series }) => {
    const position = positionIn(next, series);
    return position !== undefined && position !== (positionIn(order, series) ?? 'open');
  });
}

function changeBarred({ order, waiting }: OrderRecord, next: NewOrder): string | undefined {
  if (next.type === 'complexOrder') {
    if (!areSameLegs(next.legs, legsAsTraded(order))) return 'legs';
  } else if (next.series !== order.series) return 'series';
  else if (next.side !== order.side) return 'side (54)';
  if (changesPosition(order, next)) return 'position effect';
  const dropsLimit = next.price === undefined && order.price !== undefined;
  if (dropsLimit || (waiting && next.stop === undefined)) return 'order type (40)';
  const fixed = followsAuction(order) ? ALWAYS_FIXED : [...ALWAYS_FIXED, ...FIXED_ON_THE_BOOK];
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
  const { tif, until } = next;
  // Day and IOC both mean that it lasts as long as its auction.
  const keepsTime = followsAuction(order)
    ? tif === 'day' || tif === 'ioc'
    : tif === order.tif && until === order.until;
  return {
    type: 'replace',
    ...sender,
    id: order.id,
    qty: next.qty,
    price: priceAsTraded(order, next.price),
    stop: next.stop === order.stop ? undefined : next.stop,
    display: next.display,
    ...(!keepsTime && { tif, until }),
    autoMatch: typeof autoMatch === 'number' ? priceAsTraded(order, autoMatch) : autoMatch,
  };
}
