import { cabinetReason, flexReason, type FlexEvent } from '../../model/flex.ts';
import { formatCount as n, formatPrice } from '../../model/price.ts';
import { timeOf } from '../../model/time.ts';
import type { Description } from './risk.ts';

export function describeFlexEvent(event: FlexEvent): Description {
  const { text, rule } = sentence(event);
  return { text, rule };
}

function sentence(event: FlexEvent): Description {
  switch (event.type) {
    case 'flexAnnounced': {
      const { by, id } = event.order;
      if (event.cabinetBroker !== undefined) {
        const text = `${event.cabinetBroker} announced cabinet order ${id}, to close ${by}'s FLEX position.`;
        return cabinetReason('(e)', text);
      }
      const text = `${by} represented FLEX Order ${id} to the crowd, which may respond until ${timeOf(event.endsAt)}.`;
      return flexReason(event.type, '(h)', text);
    }
    case 'flexAllocated': {
      const { order, qty, reason } = event;
      const text = `${order.by}'s FLEX response ${order.id} gets ${n(qty)} of its ${n(order.qty)}. ${reason.text}`;
      return { text, rule: reason.rule };
    }
    case 'flexClass': {
      const { class: symbol, authorized, cashSettled, standardLimit, indexLimit } = event.terms;
      const text = `${symbol} is ${authorized ? '' : 'not '}authorized for FLEX trading${cashSettled ? ', and may settle in cash' : ''}. Its standard position limit is ${n(standardLimit)}, and any separate index limit ${n(indexLimit)}.`;
      return flexReason(event.type, '(e)', text);
    }
    case 'flexFungible': {
      const closing = ' For the rest of today they may still be closed against each other as FLEX.';
      const text = `${event.series} is now listed, and its FLEX positions are fungible with it.${event.overnight ? '' : closing}`;
      return flexReason(event.type, '(e)', text);
    }
    case 'flexExpired': {
      const { series, price, expiry } = event.mark;
      const value =
        price === undefined ? 'with no underlying price to value it' : `worth ${formatPrice(price)}`;
      const delivery =
        expiry?.outcome === 'stock'
          ? ` For each contract, its holders ${expiry.shares > 0 ? 'buy' : 'sell'} ${n(Math.abs(expiry.shares))} shares of ${expiry.stock} at ${formatPrice(expiry.strike)}.`
          : '';
      return flexReason(event.type, '(f)(6)', `FLEX series ${series} expired, ${value}.${delivery}`);
    }
  }
}
