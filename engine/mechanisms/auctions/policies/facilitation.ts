/** The Facilitation Mechanism (Options 3 §11(b), (c)). */
import { SIDES } from '../../../model/price.ts';
import { isCustomer, shareOut } from '../allocation/allotments.ts';
import { limitRejection, Limits } from '../allocation/limits.ts';
import { inSplitPrices, type AuctionPolicy } from './policy.ts';
import {
  BLOCK_SIZE,
  endsWithoutTrading,
  guaranteedInitiator,
  inFull,
  oversized,
  section,
  withinAbsentInterest,
  worseThanStop,
} from './shared.ts';

/**
 * Subtracted from the time stamp of a customer who bettered the price, so that all its size, reserve included,
 * comes before customers who only met the price.
 */
const AHEAD = 2 ** 48;

export const FACILITATION: AuctionPolicy = {
  rule: ({ strategy }) => section(strategy ? '11(c)' : '11(b)'),
  leastSize: BLOCK_SIZE,
  increment: inSplitPrices,
  improvesPrice: false,
  halt: endsWithoutTrading('11(b)(3)(iv)'),

  limits(proposal) {
    const {
      instrument: { strategy },
      market,
      side,
    } = proposal;
    if (!strategy) return withinAbsentInterest(proposal, section('11(b)'));
    return new Limits(market, section(strategy.stock ? '11(c)(3)' : '11(c)(2)'))
      .book([side], 'never')
      .legs(strategy.stock ? SIDES : [side], 'if customer').all;
  },

  responseRejection(response) {
    if (response.instrument.strategy) return worseThanStop(response, section('11(c)(6)'));
    const rule = section('11(b)(2)');
    return worseThanStop(response, rule) ?? oversized(response.terms.qty, response, rule);
  },

  allocate(allocator) {
    const {
      side,
      qty,
      market,
      ended: { instrument, stop },
    } = allocator;
    const rule = section(instrument.strategy ? '11(c)(7)' : '11(b)(3)');
    const inferior = limitRejection(new Limits(market, rule).book([side], 'never').all, stop);
    if (inferior) return inferior;

    const best = allocator.bestAllowed('if customer', (price) => inSplitPrices(instrument, price));
    const sharing = {
      venue: market.venue,
      side,
      qty,
      rule,
      initiator: guaranteedInitiator(allocator, rule, 'up'),
    };
    const atOwnPrices = shareOut(allocator.ladder(best), sharing);
    const improved = atOwnPrices.every(({ price }) => price !== stop);
    // Unless the whole order gets a better price, customers trade at the facilitation price (§11(b)(3)(i)).
    const moved = allocator
      .contenders()
      .map((each) =>
        isCustomer(each) && each.price !== stop
          ? { ...each, price: stop, displayed: each.size, priority: each.priority - AHEAD }
          : each,
      );
    return inFull(
      allocator,
      improved ? atOwnPrices : shareOut(allocator.ladder(best, moved), sharing),
      section('11(c)(7)(D)'),
    );
  },
};
