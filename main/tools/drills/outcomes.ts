/** What each step of a drill did on one venue, in terms that can be held against another's. */
import type { VenueOutcome } from '../../../api/index.ts';
import {
  describeEvent,
  explainAllocationOn,
  formatCount,
  formatPrice,
  formatSizedPrice,
  orderName,
  quoteWord,
  recordOrders,
  SIDES,
  STATUS_LABELS,
  type Exchange,
  type ExchangeEvent,
  type OrderRecord,
  type Problem,
  type TradeEvent,
  type TradeParty,
  type TwoSided,
} from '../../../engine/index.ts';

const TRADES = 'Trades';
const REQUEST = 'The request';

const because = ({ text, rule }: Omit<Problem, 'code'>): string => (rule ? `${text} (${rule})` : text);
const market = ({ bid, ask }: TwoSided): string => `${formatSizedPrice(bid)} × ${formatSizedPrice(ask)}`;
const party = ({ user, id }: TradeParty): string => (id === undefined ? user : `${user} (${id})`);

export class Outcomes {
  private readonly exchange: Exchange;
  private readonly records = new Map<number, OrderRecord>();
  /** Orders and best prices, which stand until a later step changes them. */
  private readonly standing = new Map<string, VenueOutcome>();

  constructor(exchange: Exchange) {
    this.exchange = exchange;
  }

  /** By subject, what one step's events changed. */
  after(events: readonly ExchangeEvent[]): Map<string, VenueOutcome> {
    const changed = new Map<string, VenueOutcome>();
    const trades = events.filter((event) => event.type === 'trade');
    if (trades.length > 0) changed.set(TRADES, this.traded(trades));
    const orders = new Map<number, Problem | undefined>();
    for (const event of events) {
      recordOrders(this.records, event);
      for (const id of orderIdsIn(event))
        orders.set(id, ('reason' in event && event.reason) || orders.get(id));
      const happening = this.happening(event);
      if (happening) changed.set(...happening);
    }
    const stand = (subject: string, outcome: VenueOutcome): void => {
      changed.set(subject, outcome);
      this.standing.set(subject, outcome);
    };
    for (const [id, reason] of orders) {
      const record = this.records.get(id);
      if (record) stand(orderName(record.order), this.order(record, record.reason ?? reason));
    }
    for (const event of events) {
      if (event.type === 'bbo') stand(`Best prices in ${event.series}`, { outcome: market(event) });
    }
    return changed;
  }

  /** For a subject that only the other venue's step changed. */
  unchanged(subject: string): VenueOutcome {
    if (subject === REQUEST) return { outcome: 'Taken' };
    const none = subject.startsWith('Best prices') ? market({ bid: undefined, ask: undefined }) : 'None';
    return this.standing.get(subject) ?? { outcome: none };
  }

  private traded(trades: readonly TradeEvent[]): VenueOutcome {
    const lines = trades.map(
      ({ buy, sell, qty, series, price }) =>
        `${party(buy)} buys ${formatCount(qty)} ${series} at ${formatPrice(price)} from ${party(sell)}`,
    );
    const tiers = trades.map((trade) => {
      const { title, rule } = explainAllocationOn(this.exchange.venue, trade);
      return because({ text: title, rule });
    });
    // The same fills in another order are the same outcome.
    return { outcome: lines.sort().join('\n'), why: [...new Set(tiers)].join('\n') };
  }

  private order({ order, status, filled, leaves }: OrderRecord, reason: Problem | undefined): VenueOutcome {
    const price = status === 'open' ? this.exchange.inspect.openOrder(order.by, order.id)?.price : undefined;
    const parts = [
      STATUS_LABELS[status],
      filled > 0 && `${formatCount(filled)} traded`,
      status === 'open' &&
        `${formatCount(leaves)} left${price === undefined ? '' : ` at ${formatPrice(price)}`}`,
    ];
    return { outcome: parts.filter(Boolean).join(', '), why: reason && because(reason) };
  }

  private happening(event: ExchangeEvent): [string, VenueOutcome] | undefined {
    const told = (subject: string, outcome: string): [string, VenueOutcome] => [
      subject,
      { outcome, why: because(describeEvent(event, this.exchange.venue)) },
    ];
    switch (event.type) {
      case 'refused':
        return [REQUEST, { outcome: 'Refused', why: because(event.problem) }];
      case 'replaceRejected':
        return told(REQUEST, 'Rejected');
      case 'quoted':
        return [`${event.user}'s quote in ${event.series}`, { outcome: market(event) }];
      case 'quoteRejected':
        return told(`${event.user}'s quote in ${event.series}`, 'Rejected');
      case 'quoteCancelled':
      case 'quoteRepriced':
        return told(
          `${event.user}'s ${quoteWord(event.side)} in ${event.series}`,
          event.type === 'quoteCancelled' ? 'Cancelled' : 'Re-priced',
        );
      case 'purged':
        return told(
          `${event.user}'s quotes in ${event.class}`,
          `Removed from ${formatCount(event.quotes)} series`,
        );
      default:
        return undefined;
    }
  }
}

function orderIdsIn(event: ExchangeEvent): number[] {
  if (event.type === 'trade') return SIDES.flatMap((side) => event[side].orderId ?? []);
  return 'orderId' in event && event.orderId !== undefined ? [event.orderId] : [];
}
