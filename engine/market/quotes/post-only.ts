import type { LockElection } from '../../model/order-terms.ts';
import { formatPrice } from '../../model/price.ts';
import { reason } from '../../model/reason.ts';
import { lockedAwayPrice } from '../matching/matcher.ts';
import { awaySide, clashWithBook, type PassiveOutcome } from '../matching/passive.ts';
import type { QuoteSide } from './quote.ts';

const RULE = 'Options 3 §15(c)(3)';

/** What becomes of a Post-Only bid or offer. One that re-prices and locks only an away market is left to §4(b)(6). */
export function postOnlyOutcome(quote: QuoteSide, election: LockElection): PassiveOutcome | undefined {
  const { book, side } = quote;
  const returned = (why: string): PassiveOutcome => ({
    reason: reason('post-only', RULE, `${why}, so Post-Only returned it.`),
  });
  const clash = clashWithBook(book, quote);
  if (!clash) {
    const away = election === 'cancel' ? lockedAwayPrice(book, quote) : undefined;
    return away === undefined ? undefined : returned(`It would lock or cross ${awaySide(quote, away)}`);
  }
  const limit = book.own(side).priceBehind(clash.price);
  if (election === 'cancel' || limit === undefined) return returned(clash.text);
  return {
    limit,
    reason: reason(
      'post-only-repriced',
      RULE,
      `${clash.text}, so Post-Only re-priced it to ${formatPrice(limit)}.`,
    ),
  };
}
