/** The terms that a cancel-replace gives an order. */
import type { MemberOrder } from '../../book/member-order.ts';
import { termsOf } from '../../book/order.ts';
import type { ReplaceCommand } from '../../model/commands.ts';
import { isImmediate, type OrderTerms } from '../../model/order-terms.ts';
import { refuse } from '../../model/reason.ts';

type Amendable = { -readonly [Key in keyof OrderTerms]: OrderTerms[Key] };

/** Refuses a change to something that the order does not have. */
export function amendedTerms({ terms, user, waiting }: MemberOrder, command: ReplaceCommand): OrderTerms {
  const { id, qty = terms.qty, price = terms.price, stop, display, autoMatch, tif, until } = command;
  // `termsOf` copies an order in the shape that V8 handles fastest, but would drop the keys that a mechanism adds.
  const next: Amendable = terms.mechanism ? { ...terms } : termsOf(terms, user);
  next.qty = qty;
  next.price = price;
  if (stop !== undefined)
    next.stop = waiting
      ? stop
      : refuse('not-a-stop', `Order ${id} is not a stop that waits for election.`, 'stop');
  if (display !== undefined)
    next.display =
      terms.display === undefined
        ? refuse('not-a-reserve', `Order ${id} is not a Reserve Order.`, 'display')
        : display;
  if (autoMatch !== undefined)
    next.autoMatch =
      terms.autoMatch === undefined
        ? refuse('not-auto-match', `Order ${id} does not auto-match.`, 'autoMatch')
        : autoMatch;
  if (tif === undefined && until === undefined) return next;
  if (terms.mechanism ?? terms.respondsTo)
    refuse('not-resting', `Order ${id} lasts as long as its auction.`, 'tif');
  return { ...next, tif: tif ?? terms.tif, until };
}

/**
 * A replacement keeps priority if its price is the same and its size no larger (§7(f)). A Reserve Order's sizes may
 * not change at all.
 */
export function keepsPriority(before: OrderTerms, after: OrderTerms): boolean {
  if (after.price !== before.price || after.stop !== before.stop || isImmediate(after.tif)) return false;
  if (before.display === undefined) return after.qty <= before.qty;
  return after.qty === before.qty && after.display === before.display;
}
