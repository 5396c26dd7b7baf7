/** A strategy's book changes, in the Spread feed's Depth and Order components. */
import type { Values } from '../wire/layout.ts';
import { capacityCode, sideCode } from './codes.ts';
import { fitsShort, type OF_STRATEGY } from './layouts/common.ts';
import { SPREAD } from './layouts/spread.ts';
import { orderFields, type OrderState } from './order-messages.ts';
import type { Change } from './shown-book.ts';

export type StrategyHead = Omit<Values<typeof OF_STRATEGY>, 'TrackingNumber'>;

/** National if no leg may trade through its NBBO, else local. */
export const scopeCode = (dntt: boolean | undefined): string => (dntt ? 'N' : 'L');

export function spreadDepthMessage(head: StrategyHead, { kind, was, now }: Change): Buffer {
  if (kind === 'delete') return SPREAD.delete.encode({ ...head, OrderRef: was.ref });
  const values = {
    ...head,
    ...{ OrderRef: (was ?? now).ref, Price: now.price, Volume: now.size },
    ...{ OrderType: now.isMarket ? 'M' : 'L', Scope: scopeCode(now.dntt) },
  };
  if (kind === 'update') return SPREAD.update.encode({ ...values, ChangeReason: 'U' });
  if (kind === 'replace')
    return (fitsShort(now) ? SPREAD.replaceShort : SPREAD.replaceLong).encode({ ...values, NewRef: now.ref });
  const Side = now.isMarket ? { buy: 'O', sell: 'P' }[now.side] : sideCode(now.side);
  const layout = fitsShort(now) ? SPREAD.addShort : SPREAD.addLong;
  return layout.encode({ ...values, Side, Capacity: capacityCode(now.capacity) });
}

export function spreadOrderMessage(head: StrategyHead, state: OrderState): Buffer {
  return SPREAD.order.encode({ ...head, ...orderFields(state), Scope: scopeCode(state.entry.dntt) });
}
