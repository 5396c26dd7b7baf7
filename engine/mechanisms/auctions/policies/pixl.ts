/** PIXL (PHLX Options 3 §13). Where its text is elided, this follows the Price Improvement Mechanism. */
import { bestOf, betters, CENT, formatCount as n, formatPrice, quoteWord } from '../../../model/price.ts';
import { reason } from '../../../model/reason.ts';
import type { Allocator } from '../allocation/allocator.ts';
import { shareOut, type Guarantee, type Initiator } from '../allocation/allotments.ts';
import { nationalPrice, withoutQuotesOnceCrossed } from '../allocation/market.ts';
import { inCents, type AuctionPolicy, type Response, type ResponseRejection } from './policy.ts';
import {
  GUARANTEE_PERCENT,
  improvedNetPrice,
  inFull,
  mustImprove,
  oversized,
  section,
  stopPriceLimits,
  worseThanStop,
} from './shared.ts';

const ALLOCATION = section('13(b)(5)(B)');
const RESPONSE_PRICE = section('13(b)(1)(I)');
const AGAINST_ONE_PERCENT = 50;

/** The initiator's guarantee is rounded down, because §13(b)(1)(A) allows no more than the percentage. */
function guarantee(left: number, competitors: number): Guarantee {
  const percent = competitors === 1 ? AGAINST_ONE_PERCENT : GUARANTEE_PERCENT;
  const against = competitors === 1 ? 'one competitor' : `${competitors} competitors`;
  const text = `Against ${against}, the initiator gets ${percent}% of the ${n(left)} left after customers, rounded down.`;
  return { qty: Math.floor((left * percent) / 100), text };
}

function initiatorOf({ ended: { agency, contra, instructions } }: Allocator): Initiator | undefined {
  if (!contra) return undefined;
  const surrenders =
    instructions.surrender && !(agency.capacity === 'customer' && contra.capacity === 'customer');
  const share = surrenders ? (): Guarantee => ({ qty: 0, text: '' }) : guarantee;
  return { order: contra, autoMatch: contra.terms.autoMatch, rule: ALLOCATION, guarantee: share, surrenders };
}

function outsideMarket({ terms, market, instrument }: Response): ResponseRejection | undefined {
  const best = instrument.strategy ? market[terms.side].legs?.price : nationalPrice(market, terms.side);
  if (best === undefined || !betters(terms.side, best, terms.price)) return undefined;
  const text = `${formatPrice(terms.price)} is outside the ${quoteWord(terms.side)} of ${formatPrice(best)}.`;
  return {
    ...reason('response-price', RESPONSE_PRICE, text),
    cancels: instrument.strategy ? undefined : true,
  };
}

export const PIXL: AuctionPolicy = {
  rule: () => section('13(b)'),
  leastSize: 1,
  increment: inCents,
  improvesPrice: true,
  keepsLegPrices: true,
  halt: {
    trades: true,
    reason: reason(
      'halt',
      section('13(b)(3)(C)'),
      'A halt ends the auction, and the initiator alone fills it at the stop price.',
    ),
  },

  limits(proposal) {
    if (proposal.instrument.strategy) return improvedNetPrice(proposal, section('13(a)'));
    if (mustImprove(proposal)) return stopPriceLimits(proposal, 'if order', section('13(a)(1)'));
    return proposal.capacity === 'customer'
      ? stopPriceLimits(proposal, 'if order', section('13(a)(2)'))
      : stopPriceLimits(proposal, 'always', section('13(a)(3)'));
  },

  responseRejection(response) {
    const size = oversized(response.terms.qty + response.alongside, response, section('13(b)(1)(H)'));
    const price = worseThanStop(response, RESPONSE_PRICE);
    if (price?.code === 'wrong-side') return price;
    const cancelled = size ?? price;
    return outsideMarket(response) ?? (cancelled && { ...cancelled, cancels: true });
  },

  endsInMarket(market, side, stop) {
    const { book, legs } = market[side];
    if (!betters(side, bestOf(side, [book?.price, legs?.price]), stop)) return undefined;
    const text = `The market on the agency order's own side crossed the stop price of ${formatPrice(stop)}, which ends the auction.`;
    return reason('market-crossed', section('13(b)(2)'), text);
  },

  allocate(allocator) {
    const { side, qty, ended } = allocator;
    // Trades must be a cent better than any order on the agency order's side (§13(b)(3)(A), (7), (8)). When a quote
    // has ended the auction, only an order moves a response's price, so every quote is ignored here.
    const market = withoutQuotesOnceCrossed(ended.instrument, side, ended.stop);
    const ladder = allocator.ladder(allocator.bestAllowed('if order', () => CENT, market));
    const sharing = {
      venue: allocator.market.venue,
      side,
      qty,
      rule: ALLOCATION,
      marketMakersFirst: true,
      initiator: initiatorOf(allocator),
    };
    return inFull(allocator, shareOut(ladder, sharing), section('14(c)(2)'));
  },
};
