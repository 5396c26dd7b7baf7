import type { AuctionEvent, AuctionResultEvent } from '../../model/auction.ts';
import { averagePrice, formatCount as n, formatPrice, type Price } from '../../model/price.ts';
import { MECHANISM_LABELS, orderName } from './labels.ts';
import type { Description } from './risk.ts';

/** By how much the agency order's average price beat `benchmark`, for each contract or unit. */
export function priceImprovement(
  result: AuctionResultEvent,
  benchmark: Price | undefined,
): Price | undefined {
  const average = averagePrice(result.premium, result.filled);
  if (average === undefined || benchmark === undefined) return undefined;
  return result.order.side === 'buy' ? benchmark - average : average - benchmark;
}

export function describeAuctionEvent(event: AuctionEvent | AuctionResultEvent): Description {
  if (event.type === 'auctionResult') {
    const { order, filled, premium, reason } = event;
    const average = averagePrice(premium, filled);
    const outcome =
      average === undefined
        ? 'did not trade'
        : `traded ${n(filled)} at an average of ${formatPrice(average)}`;
    return { text: `${orderName(order)} ${outcome}. ${reason.text}`, rule: reason.rule };
  }
  const { auction, mechanism, phase, side, qty, series, price } = event;
  const name = `${MECHANISM_LABELS[mechanism]} auction ${auction}`;
  if (phase === 'ended') return { text: `${name} ended.` };
  const terms = [side, qty && n(qty), series, price !== undefined && `at ${formatPrice(price)}`].filter(
    Boolean,
  );
  return { text: `${name} ${phase === 'started' ? 'started' : 'has a better price'}: ${terms.join(' ')}.` };
}
