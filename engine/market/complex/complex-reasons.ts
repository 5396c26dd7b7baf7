import { formatCount } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { ComplexOrder } from './complex-order.ts';

const EXPOSURE = 'Options 3 §14, Supp. .01';
const ended = (paragraph: string, text: string): Reason =>
  reason('exposure-ended', `${EXPOSURE}${paragraph}`, text);

export const PERIOD_OVER = ended('(c)', 'The exposure period is over.');
export const MARKETABLE_ORDER_CAME = ended(
  '(b)(ii)(A)',
  'A marketable Complex Order arrived, which ends an exposure early.',
);
export const BETTER_ORDER_CAME = ended(
  '(b)(ii)(B)',
  'A better-priced Complex Order arrived on the same side, which ends an exposure early.',
);
export const BOOK_BECAME_MARKETABLE = ended(
  '(b)(ii)(C)',
  'A resting Complex Order became marketable, which ends an exposure early.',
);
export const LEG_HALTED = ended('(d)', 'A leg stopped trading, which ends an exposure with no execution.');
export const ORDER_WITHDRAWN = ended('', 'The exposed order was cancelled or replaced.');
export const LOST_IN_RESTART = ended('', 'Outcry stopped during the exposure.');

export const RESPONSE_ENDED = reason(
  'response-ended',
  `${EXPOSURE}(b)(i)`,
  'The exposure is over, and what is left of a response ends with it.',
);
export const EXPOSURE_ONLY_ENDED = reason(
  'exposure-only',
  'Options 3 §14(b)(14)',
  'An Exposure Only order does not go on to the book.',
);
export const NOT_ELIGIBLE = reason(
  'exposure-only',
  'Options 3 §14(b)(14)',
  'It could not be exposed, because the strategy is not open or the order does not improve on its book.',
);
export const OPENING_ONLY_ENDED = reason(
  'opg',
  'Options 3 §14(b)(10)',
  "The strategy's opening is over, and this order was for the opening only.",
);

export function levelsUsedUp(levels: number): Reason {
  const text = `A leg with no away market has swept ${levels} ${levels === 1 ? 'price' : 'prices'}, which is all that Price Level Protection allows.`;
  return reason('price-levels', 'Options 3 §16(c)(3)', text);
}

export function unfilled({ leaves, terms }: ComplexOrder): Reason {
  return reason(
    'ioc',
    'Options 3 §14(b)(9)',
    `${formatCount(leaves)} of ${formatCount(terms.qty)} could not trade on receipt.`,
  );
}

export function notFillableInFull({ leaves, terms }: ComplexOrder, available: number): Reason {
  const text = `It needs all ${formatCount(leaves)} at once, and ${formatCount(available)} could trade.`;
  return terms.tif === 'fok'
    ? reason('fok', 'Options 3 §14(b)(8)', text)
    : reason('aon', 'Options 3 §14(b)(3)', text);
}

export const AUCTION_RUNNING = reason(
  'auction-running',
  'Options 3 §11(f)',
  'An auction or an exposure is running in the strategy, so no other can begin.',
);
