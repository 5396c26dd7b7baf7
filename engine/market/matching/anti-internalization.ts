/** Options 3 §15(c)(1): a Market Maker's quotes and orders do not trade with its own. */
import type { BookSide } from '../../book/book-side.ts';
import type { Interest } from '../../book/interest.ts';
import { cite } from '../../model/citations.ts';
import { reaches, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { AntiInternalizationLevel } from '../../model/settings.ts';
import type { Venue } from '../../model/venues.ts';

export function isOwn(incoming: Interest, resting: Interest, level: AntiInternalizationLevel): boolean {
  const [ours, theirs] = [incoming.user, resting.user];
  if (resting.capacity !== 'market-maker' || ours.firm !== theirs.firm) return false;
  return level === 'firm' || (level === 'account' ? ours.account === theirs.account : ours === theirs);
}

/** The contracts at `bound` or better that the incoming interest may not trade with. */
export function ownSizeThrough(
  contra: BookSide,
  incoming: Interest,
  bound: Price,
  level: AntiInternalizationLevel,
): number {
  if (incoming.capacity !== 'market-maker') return 0;
  let size = 0;
  for (const each of contra.occupiedLevels()) {
    if (!reaches(incoming.side, bound, each.price)) break;
    for (const resting of each.others()) size += isOwn(incoming, resting, level) ? resting.leaves : 0;
  }
  return size;
}

export function internalized(venue: Venue, incoming: Interest, level: AntiInternalizationLevel): Reason {
  const what = `${incoming.user.id}'s incoming ${incoming.isQuote ? 'quote' : 'order'}`;
  const text = `It would have traded with ${what}, from the same ${level}, so Anti-Internalization cancelled it.`;
  return reason('anti-internalization', cite(venue, 'Options 3 §15(c)(1)'), text);
}
