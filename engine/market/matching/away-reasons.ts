import type { Interest } from '../../book/interest.ts';
import { formatPrice, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';

function ruleFor(interest: Interest): string {
  return interest.isQuote ? 'Options 3 §4(b)(6)' : 'Options 3 §5(d)';
}

export function awaySide(interest: Interest, price: Price): string {
  return `the away ${interest.side === 'buy' ? 'offer' : 'bid'} of ${formatPrice(price)}`;
}

export function heldByAwayMarket(interest: Interest, away: Price, shownAt: Price | undefined): Reason {
  const display = shownAt === undefined ? 'is not displayed' : `is displayed at ${formatPrice(shownAt)}`;
  const text = `It would lock or cross ${awaySide(interest, away)}, so it rests at that price and ${display}.`;
  return reason('away-repriced', ruleFor(interest), text);
}

export function lockedByAwayMarket(interest: Interest, away: Price): Reason {
  const text = `Its displayed price is locked by ${awaySide(interest, away)}, so it now trades at that price.`;
  return reason('away-locked', ruleFor(interest), text);
}
