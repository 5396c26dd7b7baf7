/** Events as short lines, so that a test can compare a whole list at a glance. */
import {
  formatPrice,
  formatSizedPrice,
  restingParty,
  type ExchangeEvent,
  type Problem,
  type TradeParty,
  type TwoSided,
} from '../../engine/index.ts';

/** A citation without a title is in Options 3. */
const why = ({ code, rule }: Problem): string => (rule ? `${code} ${rule.replace('Options 3 ', '')}` : code);
const sized = (size: number, price: number): string => `${size}@${formatPrice(price)}`;
const twoSided = ({ bid, ask }: TwoSided): string => `${formatSizedPrice(bid)} × ${formatSizedPrice(ask)}`;

/** An order's id, or the badge that quoted. */
export const partyName = ({ id, user }: TradeParty): string => id ?? user;

function shown(price: number, shownAt: number | undefined): string {
  if (shownAt === price) return '';
  return shownAt === undefined ? ' unseen' : ` shown at ${formatPrice(shownAt)}`;
}

export function eventLine(event: ExchangeEvent): string {
  switch (event.type) {
    case 'refused':
      return `refused: ${why(event.problem)}`;
    case 'accepted':
    case 'queued':
      return `${event.order.id} ${event.type}`;
    case 'rejected':
    case 'elected':
      return `${event.order.id} ${event.type}: ${why(event.reason)}`;
    case 'posted': {
      const { order, leaves, displayed, price, shownAt, reason } = event;
      const showing = displayed < leaves ? ` showing ${displayed}` : '';
      return `${order.id} posted ${sized(leaves, price)}${showing}${shown(price, shownAt)}${reason ? `: ${why(reason)}` : ''}`;
    }
    case 'replaced':
      return `${event.order.id} replaced, ${event.leaves} left, priority ${event.keptPriority ? 'kept' : 'lost'}`;
    case 'replaceRejected':
      return `${event.id} not replaced: ${why(event.reason)}`;
    case 'cancelled':
    case 'expired':
      return `${event.order.id} ${event.type} ${event.qty}: ${why(event.reason)}`;
    case 'trade': {
      const [buyer, seller, what] = [
        partyName(event.buy),
        partyName(event.sell),
        sized(event.qty, event.price),
      ];
      return event.incoming === 'buy'
        ? `${buyer} buys ${what} from ${seller}`
        : `${seller} sells ${what} to ${buyer}`;
    }
    case 'quoted':
      return `${event.user} quoted ${twoSided(event)}`;
    case 'quoteRejected':
      return `${event.user} quote rejected: ${why(event.reason)}`;
    case 'quoteRepriced':
      return `${event.user} ${event.side} at ${formatPrice(event.price)}${shown(event.price, event.shownAt)}: ${why(event.reason)}`;
    case 'quoteCancelled':
      return `${event.user} ${event.side} cancelled ${event.qty}: ${why(event.reason)}`;
    case 'purged':
      return `${event.user} purged ${event.quotes} in ${event.class}: ${why(event.reason)}`;
    case 'bbo':
      return `bbo ${twoSided(event)}${event.notFirm ? ' not firm' : ''}`;
    case 'away':
      return `away ${twoSided(event)}`;
    case 'imbalance': {
      const { message, price, matched, side, unmatched } = event;
      const match = price === undefined ? 'no match' : sized(matched, price);
      return `imbalance ${message}: ${match}${side ? `, ${unmatched} more to ${side}` : ''}`;
    }
    case 'opened':
      return `opened${event.price === undefined ? '' : ` at ${formatPrice(event.price)}`}: ${why(event.reason)}`;
    case 'halted':
    case 'resumed':
      return `${event.series ?? event.class ?? 'market'} ${event.type}`;
    case 'conditions':
      return `${event.class} ${event.conditions.luld}${event.conditions.fastSince === undefined ? '' : ', fast'}`;
    case 'corporateAction':
      return `corporate action in ${event.class}`;
    case 'exposed':
      return `${event.order.id} exposed ${sized(event.qty, event.price)}`;
    case 'routed':
      return `${event.order.id} routed ${sized(event.qty, event.price)} to ${event.market}, ${event.filled} filled`;
    case 'complexFill':
      return `${event.order.id} filled ${sized(event.qty, event.price)}: ${event.reason.code}`;
    case 'legging': {
      const { order, side, qty, price, reason } = event;
      return qty > 0
        ? `${order.id} shows ${side} ${sized(qty, price)}`
        : `${order.id} withdraws ${side} at ${formatPrice(price)}: ${reason.rule.replace('Options 3 ', '')}`;
    }
    case 'exposure':
      return `exposure of ${event.qty}, best response ${formatSizedPrice(event.bestResponse)}`;
    case 'exposureBegan':
      return `${event.order.id} exposure began`;
    case 'exposureEnded':
      return `${event.order.id} ${why(event.reason)}`;
    case 'snapshot':
      return `${event.user} snapshot ${event.state}`;
    case 'awayMarket':
      return `${event.market} fills ${event.fillPercent}%`;
    case 'orderHandling':
      return `${event.firm} order handling`;
    case 'notice':
      return `${event.kind} notice to ${event.to}`;
    case 'tripped':
      return `${event.counter} tripped for ${event.users.join(', ')}`;
    case 'reentered':
      return `${event.user} re-entered after ${event.lockOut.cause}`;
    case 'connection':
      return `${event.connection.id} ${event.connection.state}`;
    case 'state':
      return `${event.class} ${event.state} ${event.date}`;
    case 'seriesListed':
    case 'seriesExpired':
      return `${event.type} ${event.series.length} in ${event.class}`;
    default:
      return event.type;
  }
}

/** Each trade from the resting side: who, how many, and under which tier. */
export function fillLines(events: readonly ExchangeEvent[]): string[] {
  return events
    .filter((event) => event.type === 'trade')
    .map((trade) => `${partyName(restingParty(trade))} ${trade.qty} ${trade.allocation.tier}`);
}
