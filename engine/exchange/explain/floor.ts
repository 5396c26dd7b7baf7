import type { Established, SeriesMarket, SnapshotEvent } from '../../model/floor.ts';
import { formatCount, formatPrice, type Price } from '../../model/price.ts';
import type { Description } from './risk.ts';

const priced = (price: Price | undefined): string => (price === undefined ? 'none' : formatPrice(price));

function established(best: Established | undefined): string {
  return (
    priced(best?.price) + (best?.customers ? ` (${formatCount(best.customers)} for Public Customers)` : '')
  );
}

function marketText({ series, book, away }: SeriesMarket): string {
  return `${series}: ${established(book.buy)} × ${established(book.sell)} here, ${priced(away.buy)} × ${priced(away.sell)} away.`;
}

export function describeSnapshot({ user, state, snapshot: { market } }: SnapshotEvent): Description {
  const rule = 'Options 8 §28(i)';
  if (state === 'taken')
    return { text: `${user} took a Snapshot. ${market.series.map(marketText).join(' ')}`, rule };
  const ending = { submitted: 'was submitted with a trade', cancelled: 'was cancelled', expired: 'expired' }[
    state
  ];
  return { text: `${user}'s Snapshot of ${market.instrument} ${ending}.`, rule };
}
