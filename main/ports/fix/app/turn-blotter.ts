/**
 * Orders and fills as they stand in the middle of a turn. The journal's blotters are the record; they are a turn
 * behind, so this holds what the turn has done to the orders that are being reported.
 */
import {
  recordOrders,
  type ExchangeEvent,
  type OrderRecord,
  type Part,
  type Price,
  type SeriesName,
  type Side,
  type TradeEvent,
} from '../../../../engine/index.ts';
import type { Journal } from '../../../journal/journal.ts';
import type { StoredMap } from '../../../journal/port-store.ts';

/** Of a single-leg order, or of one leg. */
export interface Progress {
  readonly filled: number;
  /** Unknown for a leg that traded before anybody asked for its reports. */
  readonly premium?: number;
  readonly nullified?: number;
}

/** One side of a trade after its allocations and adjustments. */
export interface Revision {
  readonly number: number;
  readonly price?: Price;
  readonly parts?: readonly Part[];
}

export const fillId = (tradeId: number, side: Side): string => `${tradeId}${side === 'buy' ? 'B' : 'S'}`;

export class TurnBlotter {
  /** By `fillId`. */
  readonly revisions: StoredMap<Revision>;
  private readonly journal: Journal;
  /** By order, then series. A blotter counts units of the strategy, and FIX reports each leg. */
  private readonly legs: StoredMap<Record<SeriesName, Progress>>;
  private readonly orders = new Map<number, OrderRecord>();
  private readonly trades = new Map<number, TradeEvent>();

  constructor(journal: Journal) {
    this.journal = journal;
    this.revisions = journal.ports.map('fix revisions');
    this.legs = journal.ports.map('fix legs');
  }

  order(orderId: number): OrderRecord | undefined {
    const held = this.orders.get(orderId);
    if (held) return held;
    const record = this.journal.blotters.order(orderId);
    if (record) this.orders.set(orderId, record);
    return record;
  }

  trade(tradeId: number): TradeEvent | undefined {
    return this.trades.get(tradeId) ?? this.journal.blotters.tradesById([tradeId])[0];
  }

  /** Folds the event into the orders that have been read this turn, and those that it begins. */
  record(event: ExchangeEvent): void {
    recordOrders(this.orders, event);
    if (event.type === 'trade') this.trades.set(event.tradeId, event);
  }

  progress(record: OrderRecord, series: SeriesName): Progress {
    const leg = record.order.legs?.find((each) => each.series === series);
    if (!leg) return record;
    const { filled, nullified = 0 } = record;
    return (
      this.legs.get(String(record.orderId))?.[series] ?? {
        filled: filled * leg.ratio,
        nullified: nullified * leg.ratio,
        premium: filled === 0 ? 0 : undefined,
      }
    );
  }

  /** Notes every leg, since the order's own count of units moves with the first leg of a correction. */
  setLeg(record: OrderRecord, series: SeriesName, progress: Progress): void {
    const legs = (record.order.legs ?? []).map(
      (leg) => [leg.series, this.progress(record, leg.series)] as const,
    );
    this.legs.set(String(record.orderId), { ...Object.fromEntries(legs), [series]: progress });
  }

  committed(): void {
    if (this.orders.size > 0) this.orders.clear();
    if (this.trades.size > 0) this.trades.clear();
  }

  forget(needsOrder: (orderId: number) => boolean, needsTrade: (tradeId: number) => boolean): void {
    for (const [key] of this.legs.entries()) if (!needsOrder(Number(key))) this.legs.set(key, undefined);
    for (const [key] of this.revisions.entries())
      if (!needsTrade(parseInt(key))) this.revisions.set(key, undefined);
  }
}
