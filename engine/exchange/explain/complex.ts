/** Complex orders in words. */
import type { ComplexEvent } from '../../model/complex.ts';
import { strategyName } from '../../model/legs.ts';
import { formatCount as n, formatPrice, type Price, type Side } from '../../model/price.ts';
import { timeOf } from '../../model/time.ts';
import { orderName } from './labels.ts';
import type { Description } from './risk.ts';

/** What an order on `side` pays or receives at a net price: `1.20 debit`, `0.35 credit` or `even money`. */
export function describeNet(side: Side, price: Price): string {
  if (price === 0) return 'even money';
  return `${formatPrice(Math.abs(price))} ${price > 0 === (side === 'buy') ? 'debit' : 'credit'}`;
}

export function describeComplexEvent(event: ComplexEvent): Description {
  switch (event.type) {
    case 'complexFill': {
      const { order, qty, price, reason } = event;
      const did = `${order.side === 'buy' ? 'bought' : 'sold'} ${n(qty)} of ${order.series} at ${formatPrice(price)}`;
      return {
        text: `${orderName(order)} ${did} (${describeNet(order.side, price)}). ${reason.text}`,
        rule: reason.rule,
      };
    }
    case 'legging': {
      const { order, series, side, price, qty, reason } = event;
      const what = `Legging Order to ${side} ${series} at ${formatPrice(price)}`;
      return {
        text: `${orderName(order)} ${qty > 0 ? `has a ${what} for ${n(qty)}` : `no longer has its ${what}`}. ${reason.text}`,
        rule: reason.rule,
      };
    }
    case 'exposure': {
      const { exposure, side, qty, legs, price, bestResponse: best } = event;
      const at = price === undefined ? 'the market' : formatPrice(price);
      const response = best ? ` The best response is ${n(best.size)} at ${formatPrice(best.price)}.` : '';
      return {
        text: `Exposure ${exposure}: ${side} ${n(qty)} of ${strategyName(legs)} at ${at}.${response}`,
        rule: 'Options 3 §14, Supp. .01(b)',
      };
    }
    case 'exposureBegan':
      return {
        text: `${orderName(event.order)} is exposed for price improvement until ${timeOf(event.endsAt)}.`,
        rule: 'Options 3 §14, Supp. .01',
      };
    case 'exposureEnded':
      return {
        text: `${orderName(event.order)} is no longer exposed. ${event.reason.text}`,
        rule: event.reason.rule,
      };
    case 'complexClass': {
      const { allocation, maxLegs, maxLeggingLegs, priceLevels } = event.settings;
      const text = `${event.class} strategies trade in ${allocation} priority, with up to ${maxLegs} legs. Up to ${maxLeggingLegs} may leg in, through ${priceLevels} prices.`;
      return { text, rule: 'Options 3 §14(d)' };
    }
  }
}
