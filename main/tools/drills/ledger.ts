import {
  deliveryOf,
  recordOrders,
  SIDES,
  type ClearingRecord,
  type ExchangeEvent,
  type Expiry,
  type Mark,
  type NoticeEvent,
  type OrderRecord,
  type Problem,
  type Reason,
  type SeriesName,
  type TradeEvent,
} from '../../../engine/index.ts';

/** What became of an order that a drill sent. */
export interface OrderOutcome extends Pick<OrderRecord, 'status' | 'filled' | 'leaves' | 'premium'> {
  /** Why it ended, and why each rejected replace was rejected. */
  readonly reasons: readonly Problem[];
}

/** What became of a badge's latest quote in a series. */
export interface QuoteOutcome {
  readonly status: 'accepted' | 'rejected';
  /** Why it was rejected, or why a side was cancelled or re-priced. */
  readonly reasons: readonly Reason[];
}

interface SentOrder {
  /** None for an order that the exchange would not even number. */
  readonly orderId?: number;
  readonly reasons: Problem[];
}

/** A user's id holds no space, so the pair is unambiguous. */
const keyOf = (user: string, name: string): string => `${user} ${name}`;

/** A drill's history, folded from events alone. */
export class Ledger {
  private readonly records = new Map<number, OrderRecord>();
  private readonly orders = new Map<string, SentOrder>();
  private readonly quotes = new Map<string, QuoteOutcome & { reasons: Reason[] }>();
  private readonly positions = new Map<string, number>();
  private readonly expiries = new Map<SeriesName, Expiry>();
  /** By trade and side. */
  private readonly fills = new Map<string, { orderId?: number; records: readonly ClearingRecord[] }>();
  private readonly trades: TradeEvent[] = [];
  private readonly notices: NoticeEvent[] = [];

  record(event: ExchangeEvent): void {
    recordOrders(this.records, event);
    switch (event.type) {
      case 'accepted':
      case 'rejected':
        this.orders.set(keyOf(event.order.by, event.order.id), { orderId: event.orderId, reasons: [] });
        break;
      case 'replaceRejected':
        this.orders.get(keyOf(event.user, event.id))?.reasons.push(event.reason);
        break;
      case 'quoted':
        this.quotes.set(keyOf(event.user, event.series), { status: 'accepted', reasons: [] });
        break;
      case 'quoteRejected':
        this.quotes.set(keyOf(event.user, event.series), { status: 'rejected', reasons: [event.reason] });
        break;
      case 'quoteCancelled':
      case 'quoteRepriced':
        this.quotes.get(keyOf(event.user, event.series))?.reasons.push(event.reason);
        break;
      case 'trade':
        this.trades.push(event);
        for (const side of SIDES) {
          const record = event[`${side}Clearing`];
          if (record)
            this.fills.set(`${event.tradeId} ${side}`, { orderId: event[side].orderId, records: [record] });
        }
        this.movePosition(event.buy.user, event.series, event.qty);
        this.movePosition(event.sell.user, event.series, -event.qty);
        break;
      case 'allocated':
        this.fills.set(`${event.tradeId} ${event.side}`, { orderId: event.orderId, records: event.parts });
        break;
      case 'corrected':
        if (event.price !== undefined) break;
        for (const side of SIDES) this.fills.delete(`${event.tradeId} ${side}`);
        if (event.buyer) this.movePosition(event.buyer, event.series, -event.qty);
        if (event.seller) this.movePosition(event.seller, event.series, event.qty);
        break;
      case 'state':
        for (const mark of event.marks ?? []) this.expire(mark);
        break;
      case 'flexExpired':
        this.expire(event.mark);
        break;
      case 'notice':
        this.notices.push(event);
        break;
      default:
    }
  }

  /** Counts a refused order as rejected. An earlier order with its id stays as it is. */
  recordAsRejected(user: string, id: string, problem: Problem): void {
    if (!this.orders.has(keyOf(user, id))) this.orders.set(keyOf(user, id), { reasons: [problem] });
  }

  order(user: string, id: string): OrderOutcome | undefined {
    const sent = this.orders.get(keyOf(user, id));
    if (!sent) return undefined;
    const record = sent.orderId === undefined ? undefined : this.records.get(sent.orderId);
    if (!record) return { status: 'rejected', filled: 0, leaves: 0, premium: 0, reasons: sent.reasons };
    return { ...record, reasons: [...sent.reasons, ...(record.reason ? [record.reason] : [])] };
  }

  /** How the order's fills now clear. */
  clearing(user: string, id: string): ClearingRecord[] {
    const orderId = this.orders.get(keyOf(user, id))?.orderId;
    if (orderId === undefined) return [];
    return [...this.fills.values()].flatMap((fill) => (fill.orderId === orderId ? fill.records : []));
  }

  quote(user: string, series: SeriesName): QuoteOutcome | undefined {
    return this.quotes.get(keyOf(user, series));
  }

  /** An expired series is flat, and a stock includes the shares that expiry delivered. */
  position(user: string, series: SeriesName): number {
    if (this.expiries.has(series)) return 0;
    let position = this.traded(user, series);
    for (const [option, expiry] of this.expiries) {
      const delivery = deliveryOf(option, this.traded(user, option), expiry);
      if (delivery?.stock === series) position += delivery.shares;
    }
    return position;
  }

  /** The trades since the last call. */
  takeTrades(): TradeEvent[] {
    return this.trades.splice(0);
  }

  /** The notices since the last call. */
  takeNotices(): NoticeEvent[] {
    return this.notices.splice(0);
  }

  private expire({ series, expiry }: Mark): void {
    if (expiry) this.expiries.set(series, expiry);
  }

  private traded(user: string, series: SeriesName): number {
    return this.positions.get(keyOf(user, series)) ?? 0;
  }

  private movePosition(user: string, series: SeriesName, qty: number): void {
    this.positions.set(keyOf(user, series), this.traded(user, series) + qty);
  }
}
