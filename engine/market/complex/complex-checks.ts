/** Decides whether the exchange takes a Complex Order or a response. It changes nothing. */
import { ALLOWANCE_FORM, isAllowance } from '../../model/complex.ts';
import { isImmediate, type OrderTerms } from '../../model/order-terms.ts';
import type { User } from '../../model/participants.ts';
import { CENT, formatPrice, opposite, reaches } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { VENUE_WORDS } from '../../model/venues.ts';
import type { FirmLimits } from '../../risk/firm-limits.ts';
import { luldRejection } from '../../risk/price-protections.ts';
import type { Elections } from '../../venue/elections.ts';
import type { VenueProfile } from '../../venue/profile.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import { combinationRejection } from '../orders/combinations.ts';
import type { EntryChecks } from '../orders/entry-checks.ts';
import { venueTermsRejection } from '../orders/venue-terms.ts';
import type { ClassSettings } from './class-settings.ts';
import { flip } from './complex-order.ts';
import {
  bandRejection,
  flippedBand,
  legSizeRejection,
  priceBand,
  priceProtectionLimit,
} from './protections.ts';
import type { Spelling } from './strategies.ts';
import { legSide } from './strategy.ts';
import { structureRejection } from './structure.ts';

export const NO_ALLOWANCE = reason(
  'combination',
  'Options 3 §14, Supp. .03',
  'A Trade Value Allowance is offered only on MRX, for a strategy with a stock leg.',
);

export interface ComplexCheckParts {
  readonly venue: VenueProfile;
  readonly settings: ExchangeSettings;
  readonly classes: ClassSettings;
  readonly elections: Elections;
  readonly firmLimits: FirmLimits;
  readonly checks: EntryChecks;
}

export class ComplexChecks {
  private readonly parts: ComplexCheckParts;

  constructor(parts: ComplexCheckParts) {
    this.parts = parts;
  }

  newOrderRejection(order: OrderTerms, user: User, spelling: Spelling): Reason | undefined {
    const { checks, classes } = this.parts;
    const { strategy } = spelling;
    return (
      checks.accessRejection(order, user, strategy.class, order.connection) ??
      structureRejection(strategy, classes.of(strategy.class)) ??
      typeRejection(order, user, this.parts.venue) ??
      checks.standingRejection(order, user, strategy.class) ??
      this.stockRejection(order, user, spelling) ??
      stateRejection(order, spelling) ??
      this.reasonabilityRejection(order, user, spelling)
    );
  }

  /** The price and size checks of Options 3 §14(c)(1) and §16. */
  reasonabilityRejection(order: OrderTerms, user: User, spelling: Spelling): Reason | undefined {
    const { settings, firmLimits } = this.parts;
    return (
      legSizeRejection(spelling.strategy, order.qty, settings.current) ??
      firmLimits.orderRejection(order, user.firm) ??
      this.priceRejection(order, spelling)
    );
  }

  private priceRejection(
    { price, side, port }: OrderTerms,
    { strategy, flipped }: Spelling,
  ): Reason | undefined {
    const settings = this.parts.settings.current;
    if (price === undefined) return strategy.isOpen ? luldRejection(strategy.class) : undefined;
    if (!strategy.stock && price % CENT !== 0) {
      return reason(
        'increment',
        'Options 3 §14(c)(1)',
        `The net price of ${formatPrice(price)} is not a whole number of cents.`,
      );
    }
    const band = priceBand(strategy, settings);
    const outside = bandRejection(band && flipped ? flippedBand(band) : band, price);
    // Where the venue says so, an IOC order through SQF skips the check below (Options 3 §7, Supp. .02(d)(2)).
    if (outside || (port === 'sqf' && this.parts.venue.sparesSqfEveryPriceCheck)) return outside;

    const limit = priceProtectionLimit(strategy, flipped ? opposite(side) : side, settings);
    if (limit === undefined || reaches(side, flip(flipped, limit), price)) return undefined;
    const text = `A net price of ${formatPrice(price)} is too far through the legs' markets. Complex ${VENUE_WORDS[this.parts.venue.id].priceProtection} allows up to ${formatPrice(flip(flipped, limit))}.`;
    return reason('price-protection', 'Options 3 §16(c)(1)', text);
  }

  stockRejection(
    { side, marking, tradeValueAllowance }: OrderTerms,
    user: User,
    { strategy: { stock }, flipped }: Spelling,
  ): Reason | undefined {
    const sellsStock = stock !== undefined && legSide(stock, flipped ? opposite(side) : side) === 'sell';
    if (marking !== undefined && !sellsStock) {
      return reason(
        'marking',
        'Options 3 §14, Supp. .07',
        'Only an order that sells stock is marked long, short or short exempt.',
      );
    }
    if (tradeValueAllowance !== undefined && !(stock && this.parts.venue.offersTradeValueAllowance))
      return NO_ALLOWANCE;
    if (!isAllowance(tradeValueAllowance ?? 0))
      return { ...NO_ALLOWANCE, text: `A Trade Value Allowance must be ${ALLOWANCE_FORM}.` };
    if (!stock || this.parts.elections.handlingOf(user.firm).stockBrokerage) return undefined;
    return reason(
      'no-stock-agreement',
      'Options 3 §14, Supp. .02',
      `${user.firm} has no brokerage agreement with the stock desk.`,
    );
  }
}

function typeRejection(order: OrderTerms, user: User, rules: VenueProfile): Reason | undefined {
  const barred = [
    order.stop !== undefined && 'a stop',
    order.display !== undefined && 'a Reserve Order',
    order.iso && 'an Intermarket Sweep Order',
    order.addLiquidity && 'an Add Liquidity Order',
    order.sweep && 'an Opening Sweep',
    (order.route ?? 'dnr') !== 'dnr' && 'routed',
  ].find((what) => typeof what === 'string');
  if (barred) return reason('combination', 'Options 3 §14(b)', `A Complex Order cannot be ${barred}.`);
  // Check it as a Limit Order, because a Market Complex Order may be Fill-or-Kill. Check a response as an IOC
  // order, because it may come through SQF.
  return (
    venueTermsRejection(order, user, rules) ??
    combinationRejection(
      { ...order, price: order.price ?? 0, tif: order.respondsTo === undefined ? order.tif : 'ioc' },
      user,
      rules,
    )
  );
}

function stateRejection({ tif }: OrderTerms, { strategy }: Spelling): Reason | undefined {
  if (strategy.isOpen) {
    const text = 'The strategy is open, so an Opening Only order has no opening to join.';
    return tif === 'opg' ? reason('already-open', 'Options 3 §14(b)(10)', text) : undefined;
  }
  const text = 'An order that must trade at once may be sent only while every leg is open.';
  return isImmediate(tif) ? reason('not-open', 'Options 3 §14, Supp. .04', text) : undefined;
}
