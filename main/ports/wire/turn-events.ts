/** The journal's orders and trades, with those of the current turn, which it has yet to store. */
import {
  ensure,
  SIDES,
  type AllocatedEvent,
  type CorrectedEvent,
  type ExchangeEvent,
  type Mechanism,
  type OrderTerms,
  type TradeEvent,
} from '../../../engine/index.ts';
import type { Journal } from '../../journal/journal.ts';

export type TradeChange = AllocatedEvent | CorrectedEvent;

const WITHOUT_AUCTION: readonly (Mechanism | undefined)[] = [undefined, 'qcc', 'customer', 'floor'];

/** Events are indexed only when something is asked, so a turn that concerns no client costs nothing. */
export class TurnEvents {
  private readonly journal: Journal;
  private unread: (readonly ExchangeEvent[])[] = [];
  private readonly orders = new Map<number, OrderTerms | undefined>();
  private readonly trades = new Map<number, TradeEvent>();
  private readonly changes = new Map<number, TradeChange[]>();

  constructor(journal: Journal) {
    this.journal = journal;
  }

  add(events: readonly ExchangeEvent[]): void {
    this.unread.push(events);
  }

  committed(): void {
    this.unread = [];
    for (const index of [this.orders, this.trades, this.changes]) if (index.size > 0) index.clear();
  }

  order(orderId: number | undefined): OrderTerms | undefined {
    if (orderId === undefined) return undefined;
    this.read();
    return ensure(this.orders, orderId, () => this.journal.blotters.order(orderId)?.order);
  }

  trade(tradeId: number): TradeEvent | undefined {
    this.read();
    return this.trades.get(tradeId) ?? this.journal.blotters.tradesById([tradeId])[0];
  }

  /** This turn's, oldest first. */
  newTrades(): TradeEvent[] {
    this.read();
    return [...this.trades.values()];
  }

  /** This turn's, oldest first. */
  changesTo(tradeId: number): readonly TradeChange[] {
    this.read();
    return this.changes.get(tradeId) ?? [];
  }

  /** The auction or exposure in which the trade was made, and its mechanism if it has one. */
  auctionOf(trade: TradeEvent): { id: number; mechanism?: Mechanism } | undefined {
    for (const side of SIDES) {
      const { orderId = 0 } = trade[side];
      const { respondsTo, mechanism, contraTo } = this.order(trade[side].orderId) ?? {};
      if (respondsTo !== undefined) return { id: respondsTo, mechanism };
      if (contraTo === undefined && !WITHOUT_AUCTION.includes(mechanism)) return { id: orderId, mechanism };
    }
    return undefined;
  }

  private read(): void {
    if (this.unread.length === 0) return;
    for (const event of this.unread.splice(0).flat()) {
      if (event.type === 'accepted' || event.type === 'replaced') this.orders.set(event.orderId, event.order);
      else if (event.type === 'trade') this.trades.set(event.tradeId, event);
      else if (event.type === 'allocated' || event.type === 'corrected')
        ensure(this.changes, event.tradeId, () => []).push(event);
    }
  }
}
