/** The Solicited Order Mechanism (Options 3 §11(d), (e)). The agency order trades in full, or not at all. */
import { formatCount as n, formatPrice, opposite, SIDES } from '../../../model/price.ts';
import { reason } from '../../../model/reason.ts';
import { VENUE_WORDS } from '../../../model/venues.ts';
import { isCustomer, shareOut, totalOf } from '../allocation/allotments.ts';
import { limitRejection, Limits } from '../allocation/limits.ts';
import { inSplitPrices, type AuctionPolicy } from './policy.ts';
import { endsWithoutTrading, inFull, section, withinAbsentInterest, worseThanStop } from './shared.ts';

const LEAST_SOLICITED = 500;

export const SOLICITATION: AuctionPolicy = {
  rule: ({ strategy }) => section(strategy ? '11(e)' : '11(d)'),
  leastSize: LEAST_SOLICITED,
  increment: inSplitPrices,
  improvesPrice: false,
  countsWholeResponses: true,
  halt: endsWithoutTrading('11(d)(2)(iv)'),

  limits(proposal) {
    if (!proposal.instrument.strategy) return withinAbsentInterest(proposal, section('11(d)'));
    return new Limits(proposal.market, section('11(e)(1)')).book(SIDES, 'never').legs(SIDES, 'if customer')
      .all;
  },

  responseRejection: (response) =>
    worseThanStop(response, section(response.instrument.strategy ? '11(e)(3)' : '11(d)(1)')),

  allocate(allocator) {
    const {
      side,
      qty,
      market,
      ended: { instrument, stop, contra },
    } = allocator;
    const rule = section(instrument.strategy ? '11(e)(4)' : '11(d)(2)');
    const behindOwnSide = limitRejection(new Limits(market, rule).book([side], 'if customer').all, stop);
    if (behindOwnSide) return behindOwnSide;

    const ladder = allocator.ladder(
      allocator.bestAllowed('if customer', (price) => inSplitPrices(instrument, price)),
    );
    const others = shareOut(ladder, { venue: market.venue, side, qty, rule });
    const enough = totalOf(others) === qty;
    if (enough && others.every(({ price }) => price !== stop)) return others;

    const atStop = ladder.at(-1);
    const customers = atStop?.contenders.filter(
      (each) => isCustomer(each) && (instrument.strategy ?? each.role === 'book'),
    );
    if (customers?.length || atStop?.legsForCustomers.length) {
      const text = `A ${VENUE_WORDS[market.venue].customer} is at ${formatPrice(stop)}, and only ${n(totalOf(others))} of ${n(qty)} could trade without the solicited order.`;
      return enough ? others : reason('customer-priority', rule, text);
    }
    const far = [opposite(side)];
    const inferior = limitRejection(new Limits(market, rule).book(far, 'never').legs(far, 'never').all, stop);
    if (inferior) return inferior;
    const legPrices = contra && atStop?.legPrices?.get(contra);
    const why = reason(
      'solicited',
      rule,
      'There was not enough at better prices to fill the agency order, so the solicited order fills it.',
    );
    const tradable = contra && (instrument.book ?? legPrices);
    return inFull(
      allocator,
      tradable
        ? [{ to: contra, role: 'contra', qty, price: stop, reason: why, legPrices, contracts: qty }]
        : [],
      rule,
    );
  },
};
