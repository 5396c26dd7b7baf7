/** The Price Improvement Mechanism (MRX Options 3 §13). `arrivals.ts` has the orders that end it. */
import { betters, CENT } from '../../../model/price.ts';
import { reason } from '../../../model/reason.ts';
import { shareOut } from '../allocation/allotments.ts';
import { inCents, type AuctionPolicy } from './policy.ts';
import {
  endsWithoutTrading,
  guaranteedInitiator,
  improvedNetPrice,
  inFull,
  mustImprove,
  oversized,
  section,
  stopPriceLimits,
  worseThanStop,
} from './shared.ts';

export const BETTER_ORDER_CAME = reason(
  'better-order',
  section('13(c)(5)'),
  "An order on the agency order's own side bettered the auction's price, which ends it.",
);

export const PIM: AuctionPolicy = {
  rule: ({ strategy }) => section(strategy ? '13(e)' : '13(b)'),
  leastSize: 1,
  increment: inCents,
  improvesPrice: true,
  endsOnArrival: true,
  fixesAutoMatch: true,
  halt: endsWithoutTrading('13(d)(5)'),

  limits(proposal) {
    if (proposal.instrument.strategy) return improvedNetPrice(proposal, section('13(e)(2)'));
    return stopPriceLimits(proposal, 'always', section(mustImprove(proposal) ? '13(b)(1)' : '13(b)(2)'));
  },

  responseRejection(response) {
    if (response.instrument.strategy) return worseThanStop(response, section('13(e)(4)(i)'));
    const rule = section('13(c)(2)');
    return worseThanStop(response, rule) ?? oversized(response.terms.qty, response, rule);
  },

  responseChangeRejection(now, next) {
    const grows = next !== undefined && next.price === now.price && next.qty > now.qty;
    if (grows || betters(now.side, next?.price, now.price ?? 0)) return undefined;
    const text =
      'An Improvement Order cannot be cancelled. It can only grow at the same price, or improve its price.';
    return reason('firm-response', section(now.legs ? '13(e)(4)(ii)' : '13(c)(3)'), text);
  },

  // An elected stop reaches the book without arriving as a new order, so watch the book for it.
  endsInMarket: (market, side, stop) => {
    const { book } = market[side];
    return book?.hasOrder && betters(side, book.price, stop) ? BETTER_ORDER_CAME : undefined;
  },

  allocate(allocator) {
    const { side, qty, ended } = allocator;
    const [rule, ofContra] = ended.instrument.strategy
      ? (['13(e)(5)', '13(e)(5)(iii)'] as const)
      : (['13(d)', '13(d)(3)'] as const);
    const ladder = allocator.ladder(allocator.bestAllowed('if customer', () => CENT));
    const initiator = guaranteedInitiator(allocator, section(ofContra), 'down');
    return inFull(
      allocator,
      shareOut(ladder, { venue: allocator.market.venue, side, qty, rule: section(rule), initiator }),
      section('13(e)(5)(v)'),
    );
  },
};
