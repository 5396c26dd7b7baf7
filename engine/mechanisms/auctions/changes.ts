/** What may join or change while an auction runs: responses, and the initiator's own improvement. */
import type { ElectronicMarket } from '../../market/market.ts';
import { combinationFault } from '../../market/orders/combinations.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { betters, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { HeldOrder } from '../crossing/held-orders.ts';
import { admissionFault } from '../crossing/pair.ts';
import { limitFault } from './allocation/limits.ts';
import { marketOf } from './allocation/market.ts';
import { autoMatchFault, incrementFault, legPricesFault, proposalOf } from './entry-checks.ts';
import type { AuctionEntry, AuctionPolicy, ResponseFault } from './policies/policy.ts';

interface RunningAuction {
  readonly entry: AuctionEntry;
  readonly policy: AuctionPolicy;
  readonly rule: string;
  readonly stop: Price;
  readonly responses: readonly HeldOrder[];
}

/** `replaces` is the response that these terms would take the place of. */
export function responseFault(
  parts: ElectronicMarket,
  auction: RunningAuction,
  terms: OrderTerms,
  replaces?: HeldOrder,
): ResponseFault | undefined {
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
    admissionFault(parts, terms, user, instrument) ??
    // A response goes through SQF as an IOC order does.
    combinationFault({ ...terms, tif: 'ioc' }, user, parts.venue) ??
    parts.checks.standingFault(terms, user, instrument.class) ??
    (instrument.strategy && parts.complex.checks.stockFault(terms, user, instrument)) ??
    incrementFault(policy, instrument, price, rule) ??
    policy.responseFault({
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
export function contraChangeFault(
  parts: ElectronicMarket,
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
  if (price === stop) return autoMatchFault(policy, instrument, next, rule);
  return (
    incrementFault(policy, instrument, price, rule) ??
    // The new stop price may pass the Not Worse Than price, which then has nothing left to match.
    (typeof autoMatch === 'number' ? incrementFault(policy, instrument, autoMatch, rule) : undefined) ??
    limitFault(ownSide, price) ??
    legPricesFault(parts, instrument, agency, next, price)
  );
}
