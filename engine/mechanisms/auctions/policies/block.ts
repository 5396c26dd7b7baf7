/** The Block Order Mechanism (Options 3 §11(a)). It has no contra side, and all of it trades at one price. */
import { mustFillWhole } from '../../../model/instructions.ts';
import {
  bestOf,
  CENT,
  formatCount as n,
  formatPrice,
  opposite,
  reaches,
  type Price,
} from '../../../model/price.ts';
import { reason } from '../../../model/reason.ts';
import { shareOut, totalOf } from '../allocation/allotments.ts';
import { limitRejection, Limits } from '../allocation/limits.ts';
import { inCents, type AuctionPolicy } from './policy.ts';
import { BLOCK_SIZE, endsWithoutTrading, section } from './shared.ts';

const RULE = section('11(a)(2)');

export const BLOCK: AuctionPolicy = {
  rule: () => section('11(a)'),
  leastSize: BLOCK_SIZE,
  increment: inCents,
  improvesPrice: false,
  countsWholeResponses: true,
  halt: endsWithoutTrading('11(a)(3)'),
  limits: () => [],
  // To reject a response for its side, price or size would give away what the broadcast withheld.
  responseRejection: () => undefined,

  allocate(allocator) {
    const {
      side,
      qty,
      market,
      ended: { stop, agency },
    } = allocator;
    const behindOwnSide = limitRejection(
      new Limits(market, RULE).book([side], 'if customer').away([side]).all,
      stop,
    );
    if (behindOwnSide) return behindOwnSide;

    const away = market[opposite(side)].away ?? stop;
    const withinAway = (price: Price): boolean => reaches(side, away, price);
    // Each contender keeps the priority of its own price, even where the block cannot trade at that price.
    const shares = shareOut(
      allocator.ladder(undefined).filter(({ price }) => withinAway(price)),
      { venue: market.venue, side, qty, rule: RULE },
    );
    const last = shares.at(-1)?.price;
    const price = last && bestOf(side, [last, allocator.bestAllowed('if customer', () => CENT)]);
    if (price === undefined || !withinAway(price))
      return reason(
        'no-interest',
        RULE,
        `Nobody would trade at ${formatPrice(stop)} or better, within the away markets.`,
      );
    if (mustFillWhole(agency.terms) && totalOf(shares) < qty)
      return reason('aon', RULE, `It needs all ${n(qty)}, and ${n(totalOf(shares))} could trade.`);
    const better = reason(
      'better-price',
      RULE,
      `It was priced better than the block execution price of ${formatPrice(price)}, and fills at that price.`,
    );
    return shares.map((share) => (share.price === price ? share : { ...share, price, reason: better }));
  },
};
