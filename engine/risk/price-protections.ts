/** The checks of an order's price against an open market. */
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import { cite } from '../model/citations.ts';
import type { OrderTerms } from '../model/order-terms.ts';
import { DOLLAR, formatPrice, type Price, type Side } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import type { Settings } from '../model/settings.ts';
import type { TradingRules } from '../venue/trading-rules.ts';

const NO_OFFER = reason(
  'no-offer',
  'Options 3 §7(a)',
  'Nobody offers this series, here or away, so a Market Order to buy has no price. Use a limit.',
);

export function priceProtectionRejection(
  order: OrderTerms,
  book: SeriesBook,
  settings: Settings,
  rules: TradingRules,
): Reason | undefined {
  const { price, side } = order;
  // IOC orders through SQF are exempt (Options 3 §7, Supp. .02(d)(2)), and SQF takes no other kind in an open series.
  const exempt = order.port === 'sqf';
  if (price !== undefined) {
    if (exempt || !settings.priceProtection) return undefined;
    return (rules.limitProtection === 'own-bbo' ? ownBboRejection : limitRejection)(
      book,
      side,
      price,
      settings,
    );
  }
  if (side === 'buy' && book.asks.referencePrice() === undefined) return NO_OFFER;
  return (
    luldRejection(book.class) ??
    (exempt && rules.sparesSqfEveryPriceCheck ? undefined : spreadRejection(book, settings))
  );
}

export function luldRejection(listed: ListedClass): Reason | undefined {
  const { luld } = listed.conditions;
  if (luld === 'normal') return undefined;
  const text = `${listed.definition.symbol} is in a ${luld === 'limit' ? 'Limit' : 'Straddle'} State, so Market Orders are not taken. Use a limit.`;
  return reason('luld', 'Options 3 §9(d)(2)', text);
}

/** Order Price Protection: 50% through a Reference BBO above $1.00, else 100%; or the set amount if that is more. */
function limitRejection(book: SeriesBook, side: Side, price: Price, settings: Settings): Reason | undefined {
  const reference = book.contra(side).referencePrice();
  if (reference === undefined) return undefined;
  const through = side === 'buy' ? price - reference : reference - price;
  if (through <= 0) return undefined;
  const allowed = Math.max(reference > DOLLAR ? reference / 2 : reference, settings.priceProtectionAmount);
  if (through <= allowed) return undefined;
  const text =
    `The price of ${formatPrice(price)} is ${formatPrice(through)} through the ${side === 'buy' ? 'offer' : 'bid'} of ` +
    `${formatPrice(reference)}, and Order Price Protection allows ${formatPrice(allowed)}.`;
  return reason(
    'price-protection',
    cite(book.class.venue, `Options 3 §15(a)(1)(B)(${reference > DOLLAR ? 'i' : 'ii'})`),
    text,
  );
}

/** MRX's Limit Order Price Protection: the greater of an amount and a percentage through its own displayed best. */
function ownBboRejection(book: SeriesBook, side: Side, price: Price, settings: Settings): Reason | undefined {
  const best = book.contra(side).displayedBest(side === 'buy' ? book.ask : book.bid)?.price;
  if (best === undefined) return undefined;
  const through = side === 'buy' ? price - best : best - price;
  const allowed = Math.max(
    settings.priceProtectionAmount,
    Math.floor((best * settings.priceProtectionPercent) / 100),
  );
  if (through <= allowed) return undefined;
  const text =
    `The price of ${formatPrice(price)} is ${formatPrice(through)} through this exchange's ${side === 'buy' ? 'offer' : 'bid'} of ` +
    `${formatPrice(best)}, and Limit Order Price Protection allows ${formatPrice(allowed)}.`;
  return reason('price-protection', cite(book.class.venue, 'Options 3 §15(a)(1)(B)'), text);
}

/** Market Order Spread Protection. A missing bid counts as zero, and with no offer there is no spread to measure. */
function spreadRejection(book: SeriesBook, { marketOrderSpread }: Settings): Reason | undefined {
  const [bid = 0, ask] = [book.bids.referencePrice(), book.asks.referencePrice()];
  if (ask === undefined || ask - bid <= marketOrderSpread) return undefined;
  const text = `The market is ${formatPrice(bid)} × ${formatPrice(ask)}, wider than the ${formatPrice(marketOrderSpread)} allowed for a Market Order. Use a limit.`;
  return reason('spread-protection', cite(book.class.venue, 'Options 3 §15(a)(2)'), text);
}
