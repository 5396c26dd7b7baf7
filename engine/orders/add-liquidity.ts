import { formatPrice, reaches, type Price } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { Order } from './order.ts';

const RULE = 'Options 3 §7(n)';

/** With no `limit`, the order is cancelled. */
export interface AddLiquidityOutcome {
  readonly limit?: Price;
  readonly reason: Reason;
}

/**
 * What becomes of an Add Liquidity Order that would lock or cross the book, displayed or not. One that
 * would lock only an away market has no outcome here: the paragraph hands it to §5(d), like any order.
 */
export function addLiquidityOutcome(order: Order): AddLiquidityOutcome | undefined {
  const { book, side } = order;
  const contra = book.contra(side);
  const best = contra.best?.price;
  if (best === undefined || !reaches(side, order.limit, best)) return undefined;

  const reference = contra.referencePrice() ?? best;
  const limit = book.own(side).priceBehind(reference);
  const clash = `At ${formatPrice(order.limit)} it would lock or cross the ${side === 'buy' ? 'offer' : 'bid'} of ${formatPrice(best)}`;
  if (order.terms.addLiquidity === 'cancel') {
    return { reason: reason('would-take', RULE, `${clash}, and an Add Liquidity Order never takes.`) };
  }
  if (limit === undefined) {
    return { reason: reason('would-take', RULE, `${clash}, and no valid price lies behind that.`) };
  }
  const text = `${clash}, so it was re-priced to ${formatPrice(limit)}, one increment behind ${formatPrice(reference)}.`;
  return { limit, reason: reason('add-liquidity-repriced', RULE, text) };
}
