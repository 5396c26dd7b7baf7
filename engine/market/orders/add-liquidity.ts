import type { Order } from '../../book/order.ts';
import { formatPrice } from '../../model/price.ts';
import { reason } from '../../model/reason.ts';
import type { TradingRules } from '../../venue/trading-rules.ts';
import { clashWithBook, type PassiveOutcome } from '../matching/passive.ts';

const RULE = 'Options 3 §7(n)';

/**
 * What becomes of an Add Liquidity Order that would lock or cross the book, displayed or not. On PHLX, one that
 * would lock only an away market has no outcome here, and is re-priced under Options 3 §5(d) like any order.
 */
export function addLiquidityOutcome(order: Order, rules: TradingRules): PassiveOutcome | undefined {
  const { book, side } = order;
  const clash = clashWithBook(
    book,
    order,
    rules.addLiquidityCoversAway ? book.contra(side).referencePrice() : undefined,
  );
  if (!clash) return undefined;

  const reference = book.contra(side).referencePrice() ?? clash.price;
  const limit = book.own(side).priceBehind(reference);
  if (order.terms.addLiquidity === 'cancel') {
    return {
      reason: reason(
        'would-take',
        RULE,
        `${clash.text}, and an Add Liquidity Order never ${clashWithBook(book, order) ? 'takes' : 'routes'}.`,
      ),
    };
  }
  if (limit === undefined) {
    return { reason: reason('would-take', RULE, `${clash.text}, and no valid price lies behind that.`) };
  }
  const text = `${clash.text}, so it was re-priced to ${formatPrice(limit)}, one increment behind ${formatPrice(reference)}.`;
  return { limit, reason: reason('add-liquidity-repriced', RULE, text) };
}
