import { cite, type ParagraphOf } from '../../model/citations.ts';
import { formatCount, formatPrice, type Price } from '../../model/price.ts';
import { reason, reasonByVenue, type Reason } from '../../model/reason.ts';
import type { Venue } from '../../model/venues.ts';
import type { Outcome, PriceRange } from './opening-price.ts';

export type Branch = 'with-trade' | 'in-range' | 'by-routing' | 'forced';

export const ON_A_QUOTE = reasonByVenue(
  'on-a-quote',
  'Options 3 §8(f)',
  'Nothing locked or crossed, so it opened on its quote.',
);

export const FORCED_ON_A_QUOTE = reasonByVenue(
  'forced',
  'Options 3 §8(k)(C)(5)',
  'Price discovery ended with nothing that could trade within the Opening Quote Range, so it opened on its quote.',
);

const TIES: Readonly<Record<Outcome['tie'], string>> = {
  none: '',
  'mid-point': ' Several prices would have filled both sides, so it is their mid-point, rounded up.',
  'towards-close':
    " Several prices would have filled both sides, so it is their mid-point, rounded towards the last session's closing price.",
  'away-price': ' Several prices would have filled both sides, so it is the away price that was routed to.',
  'larger-side':
    " Several prices would have traded as many, so it is the larger side's last executable price.",
};

function ruleOf(branch: Branch, { matched, buy, sell }: Outcome): ParagraphOf<'Options 3 §8'> {
  if (branch === 'with-trade') return '(i)';
  if (branch === 'in-range') return '(k)(B)';
  if (branch === 'forced') return '(k)(C)(5)';
  if (matched === 0) return '(k)(C)(3)(i)';
  return buy.routedAtPrice + sell.routedAtPrice > 0 ? '(k)(C)(3)(iii)' : '(k)(C)(3)(ii)';
}

export function openedAt(venue: Venue, branch: Branch, outcome: Outcome, range: PriceRange): Reason {
  const { price, matched, routed, tie } = outcome;
  const inRange = `within the Opening Quote Range of ${formatPrice(range.low)} to ${formatPrice(range.high)}`;
  const where = branch === 'with-trade' ? 'inside the market' : inRange;
  const volume = `${formatCount(matched)} here${routed > 0 ? ` and ${formatCount(routed)} routed` : ''}`;
  const forced =
    branch === 'forced' ? 'Price discovery did not resolve the imbalance, so the opening was forced. ' : '';
  const text = `${forced}The Opening Price of ${formatPrice(price)} trades the most contracts ${where}: ${volume}.${TIES[tie]}`;
  return reason(branch, cite(venue, `Options 3 §8${ruleOf(branch, outcome)}`), text);
}

export function pricedThrough(venue: Venue, price: Price): Reason {
  const text = `It was priced through the Opening Price of ${formatPrice(price)}, and could not be filled there.`;
  return reason('priced-through', cite(venue, 'Options 3 §8(k)(D)'), text);
}

export const NOT_ROUTED = reason(
  'dnr-at-opening',
  'Options 3 §8(j)(6)(i)',
  'It would have had to route to an away market for the series to open, and it may not route.',
);

export const OPENING_ONLY_ENDED = reasonByVenue(
  'opg',
  'Options 3 §7, Supp. .02(e)',
  'The opening is over, and this order was for the opening only.',
);
export const SWEEP_ENDED = reason(
  'opg',
  'Options 3 §7(u)',
  'The opening is over, and an Opening Sweep ends with it.',
);
export const SWEEP_SUPERSEDED = reasonByVenue(
  'sweep-superseded',
  'Options 3 §8(b)(i)',
  'A later Opening Sweep at this price takes its place.',
);

export const NOT_OPEN_IN_TIME = reason(
  'opening-cancel-timer',
  'Options 3 §8(l)',
  'The series had not opened when the Opening Process Cancel Timer ended, and the firm has elected to have its orders back.',
);
