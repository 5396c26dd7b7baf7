/** What may join or change while an auction runs: responses, and the initiator's own improvement. */
import { combinationRejection } from '../../market/orders/combinations.ts';
import type { Citation } from '../../model/citations.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { betters, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { HeldOrder } from '../crossing/held-orders.ts';
import { admissionRejection } from '../crossing/pair.ts';
import { limitRejection } from './allocation/limits.ts';
import { marketOf } from './allocation/market.ts';
import {
  autoMatchRejection,
  incrementRejection,
  legPricesRejection,
  proposalOf,
  type AuctionCheckParts,
} from './entry-checks.ts';
import type { AuctionEntry, AuctionPolicy, ResponseRejection } from './policies/policy.ts';

interface RunningAuction {
  readonly entry: AuctionEntry;
  readonly policy: AuctionPolicy;
  readonly rule: Citation;
  readonly stop: Price;
  readonly responses: readonly HeldOrder[];
}

/** `replaces` is the response that these terms would take the place of. */
export function responseRejection(
  parts: AuctionCheckParts,
  auction: RunningAuction,
  terms: OrderTerms,
  replaces?: HeldOrder,
): ResponseRejection | undefined {
  const {
    policy,
    rule,
    stop,
    entry: { instrument, agency },
  } = auction;
  const { price = 0 } = terms;
  const user = parts.members.user(terms.by);
  const alongside = auction.responses
    .filter((other) => other !== replaces && other.user === user && other.terms.price === price)
    .reduce((sum, { leaves }) => sum + leaves, 0);
  return (
    admissionRejection(parts, terms, user, instrument) ??
    // A response goes through SQF as an IOC order does.
    combinationRejection({ ...terms, tif: 'ioc' }, user, parts.venue) ??
    parts.checks.standingRejection(terms, user, instrument.class) ??
    (instrument.strategy && parts.complex.checks.stockRejection(terms, user, instrument)) ??
    incrementRejection(policy, instrument, price, rule) ??
    policy.responseRejection({
      terms: { ...terms, price },
      instrument,
      market: marketOf(instrument),
      agency,
      stop,
      alongside,
    })
  );
}

/** The stop price and the Not Worse Than price may only get better for the agency order. */
export function contraChangeRejection(
  parts: AuctionCheckParts,
  auction: RunningAuction,
  now: OrderTerms,
  next: OrderTerms,
): Reason | undefined {
  const {
    policy,
    rule,
    stop,
    entry: { instrument, agency, instructions },
  } = auction;
  const { price = stop, autoMatch } = next;
  const matchesLess =
    autoMatch !== 'market' &&
    autoMatch !== undefined &&
    (now.autoMatch === 'market' || betters(now.side, now.autoMatch, autoMatch));
  if (next.qty !== now.qty || betters(now.side, stop, price) || matchesLess)
    return reason(
      'in-auction',
      rule,
      "The contra side can only improve its price, for the agency order's whole size.",
    );
  if (autoMatch !== now.autoMatch && policy.fixesAutoMatch)
    return reason('in-auction', 'Options 3 §13(d)(3)', 'An election to auto-match cannot be altered.');
  const ownSide = policy
    .limits(proposalOf(parts, instrument, { ...instructions, ...agency }))
    .filter(({ side }) => side === agency.side);
  if (price === stop) return autoMatchRejection(policy, instrument, next, rule);
  return (
    incrementRejection(policy, instrument, price, rule) ??
    // Check only the increment of the Not Worse Than price: the new stop price may pass it, leaving nothing to match.
    (typeof autoMatch === 'number' ? incrementRejection(policy, instrument, autoMatch, rule) : undefined) ??
    limitRejection(ownSide, price) ??
    legPricesRejection(parts, instrument, agency, next, price)
  );
}
