/** The opening, halts and routing in words. */
import { cite } from '../../model/citations.ts';
import { formatCount as n, formatPrice } from '../../model/price.ts';
import type { ConditionsEvent, Imbalance, SessionEvent } from '../../model/session-events.ts';
import type { OrderElections } from '../../model/settings.ts';
import { timeOf } from '../../model/time.ts';
import type { Venue } from '../../model/venues.ts';
import { HANDLING_LABELS, LULD_LABELS, orderName } from './labels.ts';
import type { Description } from './risk.ts';

/** `10 would trade at 1.05, with 5 more to buy` */
export function describeImbalance({ price, matched, side, unmatched }: Imbalance): string {
  if (price === undefined) return 'nothing would trade';
  return `${n(matched)} would trade at ${formatPrice(price)}${side ? `, with ${n(unmatched)} more to ${side}` : ''}`;
}

function describeConditions({
  class: symbol,
  conditions: { luld, fastSince, shortSaleTest, closingOnly, closingOnlySeries },
}: ConditionsEvent): Description {
  const closing = closingOnly ? 'every series' : closingOnlySeries?.join(', ');
  const underlying = luld === 'normal' ? 'trades normally' : `is in a ${LULD_LABELS[luld]}`;
  const quotes =
    fastSince === undefined ? 'its quotes are firm' : 'its market is fast, so its quotes are not firm';
  return {
    text: `${symbol}'s underlying ${underlying}, and ${quotes}.${shortSaleTest ? ' The Rule 201 price test is in force.' : ''}${closing ? ` Closing transactions only in ${closing}.` : ''}`,
    rule: luld === 'normal' && fastSince ? 'Options 3 §6(c)' : 'Options 3 §9(d)',
  };
}

export function describeHandling(elections: OrderElections): string {
  const chosen = (Object.keys(HANDLING_LABELS) as (keyof OrderElections)[]).filter((key) => elections[key]);
  return chosen.map((key) => `${HANDLING_LABELS[key]}.`).join(' ') || 'None is in force.';
}

export function describeSessionEvent(venue: Venue, event: SessionEvent): Description {
  switch (event.type) {
    case 'queued':
      return {
        text: `${orderName(event.order)} ${event.order.legs ? 'rests on the Complex Order Book' : 'waits for the opening'}.`,
        rule: event.order.legs ? 'Options 3 §14(b)(1)' : 'Options 3 §8(b)',
      };
    case 'imbalance':
      return {
        text: `Imbalance Message ${event.message} for ${event.series}: ${describeImbalance(event)}.`,
        rule: cite(venue, 'Options 3 §8(k)'),
      };
    case 'opened':
      return { text: `${event.series} opened. ${event.reason.text}`, rule: event.reason.rule };
    case 'halted':
      return {
        text: `Trading was halted in ${event.series ?? event.class ?? 'every class'}.`,
        rule: 'Options 3 §9',
      };
    case 'resumed':
      return {
        text: `The halt of ${event.series ?? event.class ?? 'every class'} was lifted.`,
        rule: 'Options 3 §9',
      };
    case 'conditions':
      return describeConditions(event);
    case 'corporateAction':
      return {
        text: `A corporate action adjusted ${event.class} options.`,
        rule: cite(venue, 'Options 3 §7, Supp. .02'),
      };
    case 'exposed': {
      const text = `${orderName(event.order)} is exposed for ${n(event.qty)} at ${formatPrice(event.price)}. Its Route Timer ends at ${timeOf(event.routesAt)}.`;
      return { text, rule: 'Options 5 §4(a)' };
    }
    case 'routed': {
      const { order, market, price, qty, filled } = event;
      const answer = filled === qty ? 'filled them' : filled === 0 ? 'filled none' : `filled ${n(filled)}`;
      const text = `${n(qty)} of ${orderName(order)} went to ${market} at ${formatPrice(price)} as an IOC ISO, and it ${answer}.`;
      return { text, rule: `Options 5 §4(a)(iii)(${order.route === 'find' ? 'B' : 'C'})` };
    }
    case 'awayMarket':
      return { text: `Away market ${event.market} fills ${event.fillPercent}% of what is routed to it.` };
    case 'orderHandling':
      return { text: `${event.firm}'s order elections were set. ${describeHandling(event.elections)}` };
  }
}
