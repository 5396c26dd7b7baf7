/** Whether an auction or an electronic cross may begin. Nothing here changes anything. */
import type { ComplexMarket } from '../../market/complex/complex-market.ts';
import { bandRejection, flippedBand, priceBand } from '../../market/complex/protections.ts';
import { structureRejection } from '../../market/complex/structure.ts';
import { combinationRejection } from '../../market/orders/combinations.ts';
import { cite, type Citation } from '../../model/citations.ts';
import { greatestCommonDivisor } from '../../model/legs.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { betters, formatCount, formatPrice, SIDES, signOf, type Price } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { VENUE_WORDS } from '../../model/venues.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { HeldOrders } from '../crossing/held-orders.ts';
import { notOpenRejection, type Instrument } from '../crossing/instrument.ts';
import { admissionRejection, type Pair, type PairParts } from '../crossing/pair.ts';
import { legPricesFor } from './allocation/leg-prices.ts';
import { limitRejection, Limits } from './allocation/limits.ts';
import { marketOf } from './allocation/market.ts';
import type { EntryPolicy, Proposal } from './policies/policy.ts';
import { GUARANTEE_PERCENT } from './policies/shared.ts';

export interface AuctionCheckParts extends PairParts {
  readonly venue: VenueProfile;
  readonly complex: ComplexMarket;
}

export interface PairedOrder extends Pair {
  /** Of several contra orders, the one that most restricts the leg prices, which all of them share. */
  readonly contra: OrderTerms;
}

type Proposed = Pick<Proposal, 'side' | 'qty' | 'capacity' | 'iso' | 'stopped'>;

export function proposalOf(
  { venue }: AuctionCheckParts,
  instrument: Instrument,
  proposed: Proposed,
): Proposal {
  const { side, qty, capacity, iso, stopped } = proposed;
  return {
    venue,
    instrument,
    market: marketOf(instrument),
    side,
    qty,
    capacity,
    iso,
    stopped,
  };
}

export function leastQuantity({ leastSize }: EntryPolicy, { strategy }: Instrument): number {
  return Math.ceil(leastSize / Math.min(...(strategy?.options.map(({ ratio }) => ratio) ?? [1])));
}

/** The checks of each order that do not depend on the market's prices. */
export function orderRejection(
  parts: AuctionCheckParts,
  policy: EntryPolicy,
  instrument: Instrument,
  terms: OrderTerms,
  user: User,
): Reason | undefined {
  const rule = policy.rule(instrument, parts.venue);
  const { strategy } = instrument;
  // The least size is the agency order's alone, since a QCC's other side may be several smaller orders.
  const isTooSmall = terms.contraTo === undefined && terms.qty < leastQuantity(policy, instrument);
  const tooSmall = `It needs at least ${formatCount(policy.leastSize)} contracts${strategy ? ' in each option leg' : ''}.`;
  return (
    admissionRejection(parts, terms, user, instrument) ??
    (terms.port === 'sqf'
      ? reason(
          'port',
          cite(parts.venue.id, 'Options 3 §7, Supp. .03(C)'),
          'SQF carries responses, and starts no auction or cross.',
        )
      : undefined) ??
    // An ISO or All-or-None need not be IOC here, as nothing of it can rest.
    combinationRejection({ ...terms, tif: 'day', iso: undefined, aon: undefined }, user, parts.venue) ??
    (strategy && structureRejection(strategy, parts.complex.classes.of(instrument.class))) ??
    (strategy && parts.complex.checks.stockRejection(terms, user, instrument)) ??
    notOpenRejection(instrument, rule) ??
    (isTooSmall ? reason('too-small', rule, tooSmall) : undefined) ??
    incrementRejection(policy, instrument, terms.price ?? 0, rule)
  );
}

export function pairRejection(parts: AuctionCheckParts, policy: EntryPolicy, pair: Pair): Reason | undefined {
  const {
    command: { mechanism, guarantee, surrender, autoMatch, price, iso, stopped },
    user,
    instrument,
    agency,
    contras,
  } = pair;
  const { strategy, flipped } = instrument;
  const rule = policy.rule(instrument, parts.venue);
  const barred = (text: string): Reason => reason('combination', rule, text);
  if (user.role === 'market-maker' && mechanism !== 'qcc')
    return reason('role', rule, `${user.id} is a Market Maker's badge, which represents no agency order.`);
  if (mechanism === 'customer' && [agency, ...contras].some(({ capacity }) => capacity !== 'customer'))
    return reason(
      'capacity',
      rule,
      `Both sides of a Customer Cross must be for ${VENUE_WORDS[parts.venue.id].customer}s.`,
    );
  if (agency.tif !== 'day' && agency.tif !== 'ioc')
    return barred('A paired order trades in its auction or on entry, so it takes no other time in force.');
  if (guarantee !== undefined && (!strategy || guarantee > GUARANTEE_PERCENT))
    return barred(
      `Only a strategy's contra side may ask for a lower guarantee, from 0 to ${GUARANTEE_PERCENT}%.`,
    );
  if (strategy && (iso || stopped))
    return barred('A strategy cannot be an Intermarket Sweep or a Stopped Order.');
  if (surrender && autoMatch !== undefined)
    return barred('An initiator that surrenders cannot also auto-match.');
  // Options 3 §16(b) spares every auction its strategy protections, and on MRX a Customer Cross too.
  const isProtected =
    mechanism === 'qcc' || (mechanism === 'customer' && !parts.venue.sparesCustomerCrossSpreads);
  const band = isProtected && strategy ? priceBand(strategy, parts.settings.current) : undefined;
  return (
    orderRejection(parts, policy, instrument, agency, user) ??
    contras
      .map(
        (contra) =>
          orderRejection(parts, policy, instrument, contra, user) ??
          autoMatchRejection(policy, instrument, contra, rule),
      )
      .find((rejection) => rejection !== undefined) ??
    bandRejection(band && flipped ? flippedBand(band) : band, price)
  );
}

export function incrementRejection(
  policy: EntryPolicy,
  instrument: Instrument,
  price: Price,
  rule: Citation,
): Reason | undefined {
  const increment = policy.increment(instrument, price);
  if (price % increment === 0) return undefined;
  return reason(
    'increment',
    rule,
    `${formatPrice(price)} is not a multiple of ${formatPrice(increment)}, the increment in this mechanism.`,
  );
}

export function autoMatchRejection(
  policy: EntryPolicy,
  instrument: Instrument,
  { autoMatch, side, price = 0 }: OrderTerms,
  rule: Citation,
): Reason | undefined {
  if (autoMatch === undefined || autoMatch === 'market') return undefined;
  const text = `The auto-match limit of ${formatPrice(autoMatch)} is worse for the agency order than the price of ${formatPrice(price)}.`;
  return betters(side, price, autoMatch)
    ? reason('auto-match', rule, text)
    : incrementRejection(policy, instrument, autoMatch, rule);
}

/**
 * The options of a Complex QCC with Stock are a Complex QCC, so their own net price must be within the Complex Order
 * Book of the strategy that they make without the stock (Options 3 §12(f)(1)).
 */
export function optionsAloneRejection(
  parts: AuctionCheckParts,
  held: HeldOrders,
  { instrument, agency, contra, command }: PairedOrder,
  rule: Citation,
): Reason | undefined {
  const options = instrument.strategy?.options ?? [];
  if (options.length < 2) return undefined;
  const prices = legPricesFor(parts, instrument, agency, contra, command.price, command.legPrices) ?? [];
  const common = options.map(({ ratio }) => ratio).reduce(greatestCommonDivisor);
  const legs = options.map(({ series, side, ratio }) => ({ series, side, ratio: ratio / common }));
  const net = legs.reduce(
    (sum, { side, ratio }, index) => sum + signOf(side) * ratio * (prices[index] ?? 0),
    0,
  );
  const market = marketOf(held.instrumentOf({ legs }));
  const outside = limitRejection(new Limits(market, rule).book(SIDES, 'if customer').all, net);
  return outside && { ...outside, text: `Its options are tested without the stock. ${outside.text}` };
}

export function legPricesRejection(...args: Parameters<typeof legPricesFor>): Reason | undefined {
  const [, { strategy }, , , net, given] = args;
  if (!strategy || legPricesFor(...args)) return undefined;
  const { customer } = VENUE_WORDS[strategy.class.venue];
  const text = given
    ? `The leg prices must add up to ${formatPrice(net)}, and each lie within its market and clear of ${customer}s.`
    : `No leg prices add up to ${formatPrice(net)} within the legs' markets and clear of ${customer}s.`;
  return reason('no-leg-prices', 'Options 3 §14(c)(2)', text);
}
