/** The leg prices at which the two sides of a paired Complex Order trade. */
import { flip } from '../../../market/complex/complex-order.ts';
import { legMarketsOf } from '../../../market/complex/leg-market.ts';
import { LegPricing } from '../../../market/complex/leg-pricing.ts';
import { incrementAt } from '../../../model/increments.ts';
import type { OrderTerms } from '../../../model/order-terms.ts';
import type { Price } from '../../../model/price.ts';
import type { ExchangeSettings } from '../../../venue/settings.ts';
import type { Instrument } from '../../crossing/instrument.ts';

export interface LegPriceParts {
  readonly settings: ExchangeSettings;
}

/** How many increments either side of its fair price the option of a QCC with Stock is tried at. */
const INCREMENTS_TRIED = 20;

/**
 * The leg prices, in the canonical strategy's order. `given` are the member's own, in the order that it wrote the legs.
 */
export function legPricesFor(
  { settings }: LegPriceParts,
  { strategy, flipped, written }: Instrument,
  agency: OrderTerms,
  contra: OrderTerms,
  net: Price,
  given?: readonly Price[],
): Price[] | undefined {
  if (!strategy) return undefined;
  const parties =
    (agency.side === 'buy') === flipped ? { buy: contra, sell: agency } : { buy: agency, sell: contra };
  const pricing = new LegPricing(strategy, legMarketsOf(strategy, 1).markets, parties, settings.current);
  const fixed =
    given &&
    strategy.legs.map(({ series }) => given[written.legs?.findIndex((leg) => leg.series === series) ?? -1]);
  const prices = pricing.pricesAt(flip(flipped, net), fixed);
  const [option] = prices ?? [];
  if (option === undefined || agency.mechanism !== 'qcc' || strategy.books.length > 1) return prices;

  // The option of a QCC with Stock is a single-leg QCC, so it keeps to the series' increments (Options 3 §12(e)(1)).
  const increment = incrementAt(strategy.class.increments, option);
  if (fixed) return option % increment === 0 ? prices : undefined;
  for (let tried = 0; tried < 2 * INCREMENTS_TRIED; tried++) {
    const price = (Math.round(option / increment) + Math.ceil(tried / 2) * (-1) ** tried) * increment;
    const valid =
      price % incrementAt(strategy.class.increments, price) === 0 &&
      pricing.pricesAt(flip(flipped, net), [price]);
    if (valid) return valid;
  }
  return undefined;
}
