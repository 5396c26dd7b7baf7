/** What more than one mechanism has in common. */
import { shareOf } from '../../../book/pro-rata.ts';
import type { Citation, FixedRule, ParagraphOf } from '../../../model/citations.ts';
import { CENT, formatCount as n, formatPrice, opposite, reaches, SIDES } from '../../../model/price.ts';
import { reason, type Reason } from '../../../model/reason.ts';
import type { Allocator } from '../allocation/allocator.ts';
import { totalOf, type Allotment, type Guarantee, type Initiator } from '../allocation/allotments.ts';
import { Limits, type Limit, type Strictness } from '../allocation/limits.ts';
import { nationalPrice } from '../allocation/market.ts';
import type { AuctionPolicy, Proposal, Response } from './policy.ts';

export const GUARANTEE_PERCENT = 40;
export const BLOCK_SIZE = 50;

type AuctionParagraph = ParagraphOf<'Options 3 §', FixedRule>;

export const section = (paragraph: AuctionParagraph): Citation => `Options 3 §${paragraph}`;

export function endsWithoutTrading(paragraph: AuctionParagraph): AuctionPolicy['halt'] {
  return {
    trades: false,
    reason: reason('halt', section(paragraph), 'A halt ends the auction without a trade.'),
  };
}

/** An order for fewer than 50 contracts must improve on an NBBO that is one cent wide. */
export function mustImprove({ market, qty }: Proposal): boolean {
  const [bid, ask] = SIDES.map((side) => nationalPrice(market, side));
  return qty < BLOCK_SIZE && bid !== undefined && ask !== undefined && ask - bid === CENT;
}

/**
 * The stop price must be within the NBBO, and must better the book on the agency order's own side when `ownSide`
 * says so. An ISO ignores away markets.
 */
export function stopPriceLimits(proposal: Proposal, ownSide: Strictness, rule: Citation): Limit[] {
  const { market, side, iso } = proposal;
  const far = opposite(side);
  const improves = mustImprove(proposal);
  const bookIsBest = market[far].book?.price === nationalPrice(market, far);
  const limits = new Limits(market, rule)
    .book([far], improves && bookIsBest ? 'always' : 'never')
    .book([side], ownSide);
  return (iso ? limits : limits.away([far], improves).away([side])).all;
}

/** Inside the Complex Order Book and the legs' net market, on both sides. */
export function improvedNetPrice({ market }: Proposal, rule: Citation): Limit[] {
  return new Limits(market, rule).book(SIDES, 'always').legs(SIDES, 'always').all;
}

/**
 * The best prices that can take no part in the auction may not be traded through at its start. They are the away
 * markets, unless the member has swept them or stopped the order, and Legging Orders, which the auction removes.
 */
export function withinAbsentInterest(
  { instrument, market, iso, stopped }: Proposal,
  rule: Citation,
): Limit[] {
  const legging = SIDES.filter((side) => {
    const best = instrument.book?.own(side).best;
    return best?.legging !== undefined && best.interest().length === 0;
  });
  return new Limits(market, rule).away(iso || stopped ? [] : SIDES).book(legging, 'never').all;
}

export function worseThanStop({ terms, agency, stop }: Response, rule: Citation): Reason | undefined {
  if (terms.side === agency.side)
    return reason('wrong-side', rule, 'A response must be on the other side from the agency order.');
  if (reaches(opposite(agency.side), terms.price, stop)) return undefined;
  return reason(
    'response-price',
    rule,
    `${formatPrice(terms.price)} is worse for the agency order than the auction's price of ${formatPrice(stop)}.`,
  );
}

export function oversized(size: number, { agency }: Response, rule: Citation): Reason | undefined {
  if (size <= agency.qty) return undefined;
  return reason(
    'response-size',
    rule,
    `${n(size)} at one price is more than the agency order's ${n(agency.qty)}.`,
  );
}

/** The contra side, guaranteed a share of the agency order's original size. */
export function guaranteedInitiator(
  allocator: Allocator,
  rule: Citation,
  rounding: 'up' | 'down',
): Initiator | undefined {
  const {
    contra,
    instructions: { guarantee: percent = GUARANTEE_PERCENT },
  } = allocator.ended;
  const share =
    rounding === 'up'
      ? shareOf(allocator.qty, percent, 100)
      : Math.max(Math.sign(percent), Math.floor((allocator.qty * percent) / 100));
  const how = rounding === 'up' ? 'rounded up' : 'rounded down but at least one';
  const guarantee = (): Guarantee => ({
    qty: share,
    text: `After customers, the contra side is guaranteed ${percent}% of the original ${n(allocator.qty)}, ${how}.`,
  });
  return contra && { order: contra, autoMatch: contra.terms.autoMatch, rule, guarantee };
}

/**
 * The allotments if they fill the order, and otherwise why not. The only possible cause is a lack of valid leg prices.
 */
export function inFull(
  allocator: Allocator,
  allotments: readonly Allotment[],
  rule: Citation,
): readonly Allotment[] | Reason {
  if (totalOf(allotments) === allocator.qty) return allotments;
  return reason(
    'no-leg-prices',
    rule,
    `The legs' markets leave no leg prices for ${formatPrice(allocator.ended.stop)}.`,
  );
}
