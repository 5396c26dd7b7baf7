/** The trades that are still open to allocation and correction: the last trading day's, until 08:30 on the next. */
import type { Interest } from '../book/interest.ts';
import { MemberOrder, OrderLeg } from '../book/member-order.ts';
import { Order } from '../book/order.ts';
import type { SeriesBook } from '../book/series-book.ts';
import { assert } from '../model/assert.ts';
import type { ClearingRecord } from '../model/clearing.ts';
import type { ComplexFillEvent } from '../model/complex.ts';
import type { CorrectableParty, CorrectableTrade, RecordedMarket } from '../model/corrections.ts';
import type { TradeEvent, TradeParty } from '../model/events.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import type { OrderTerms } from '../model/order-terms.ts';
import type { Outbox } from '../model/outbox.ts';
import { reaches, type Price, type Side } from '../model/price.ts';
import type { SeriesName } from '../model/series.ts';
import { dateOf, instantOf, type Instant, type IsoDate } from '../model/time.ts';
import { nextBusinessDay } from '../venue/calendar.ts';
import type { Listings } from '../venue/listings.ts';
import type { Timers } from '../venue/timers.ts';
import type { TradingDay } from '../venue/trading-day.ts';
import type { ClearingRecords } from './clearing-records.ts';
import { noteWidth, recordMarket, recordStockMarket } from './market-record.ts';
import { TradeColumns } from './trade-columns.ts';
import { TradePages } from './trade-pages.ts';

/** A review of many trades asks for the same morning each time, and the calendar is slow. */
let latestMorning = { after: '', at: 0 };

export function morningAfter(at: Instant): Instant {
  const date = dateOf(at);
  if (date !== latestMorning.after)
    latestMorning = { after: date, at: instantOf(nextBusinessDay(date), '08:30') };
  return latestMorning.at;
}

/** Whether a trade is open to review goes by the Limit or Straddle State at its execution, not at the order's receipt. */
function withPresentLuld(market: RecordedMarket, book: SeriesBook): RecordedMarket {
  const { luld } = book.class.conditions;
  return luld === market.luld ? market : { ...market, luld };
}

export interface CorrectableTradesParts {
  readonly out: Outbox;
  readonly timers: Timers;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly records: ClearingRecords;
}

function termsOf(interest: Interest): OrderTerms | undefined {
  if (interest instanceof MemberOrder) return interest.terms;
  return interest instanceof OrderLeg ? interest.order.terms : undefined;
}

/** The worst price that the order agreed to. A contra side that auto-matches has agreed to more than the stop price. */
function limitOf({ price, autoMatch }: OrderTerms): Price | undefined {
  return autoMatch === 'market' ? undefined : (autoMatch ?? price);
}

function correctableParty(
  party: TradeParty,
  interest: Interest | undefined,
  clearing: ClearingRecord | undefined,
): CorrectableParty | undefined {
  if (!interest || !clearing) return undefined;
  const { user, firm, capacity, orderId, id } = party;
  const order = interest instanceof Order ? interest : undefined;
  const flex =
    interest instanceof OrderLeg && interest.isFlex && !interest.order.terms.legs
      ? interest.order
      : undefined;
  const terms = (order ?? flex)?.terms;
  return {
    user,
    firm,
    capacity,
    orderId,
    id,
    limit: terms && limitOf(terms),
    electedBy: order?.electedBy,
    clearing,
  };
}

export class CorrectableTrades {
  /** Called for each trade that is nullified. */
  onNullified: ((trade: CorrectableTrade) => void) | undefined = undefined;
  /** Rises whenever a trade is ruled on, corrected or dropped. */
  revision = 0;

  private readonly parts: CorrectableTradesParts;
  private trades = new TradeColumns();
  private readonly pages: TradePages;
  /** The legs' markets as they were when the Complex Order that is now trading first met them. */
  private readonly legMarkets = new Map<SeriesBook, RecordedMarket>();
  private legsOf: MemberOrder | undefined = undefined;

  constructor(parts: CorrectableTradesParts, facts: FactReader) {
    this.parts = parts;
    this.pages = new TradePages(parts.out);
    for (const trade of this.pages.restore(facts)) this.add(trade);
  }

  /** The trades in which an order with this id, of whichever user, took part. */
  withOrderId(id: string): CorrectableTrade[] {
    return this.findAll(this.trades.idsWithOrderId(id));
  }

  inSeries(series: SeriesName): CorrectableTrade[] {
    return this.findAll(this.trades.idsIn(series));
  }

  between(from: Instant, to: Instant): CorrectableTrade[] {
    return this.findAll(this.trades.idsBetween(from, to));
  }

  countUntil(at: Instant): number {
    return this.trades.countBefore(at + 1);
  }

  /** The day on which the trades were made, or today if there are none. */
  get date(): IsoDate {
    return dateOf(this.trades.since ?? this.parts.out.now);
  }

  /** The trades with an appeal that has yet to be decided. */
  awaitingPanel(): CorrectableTrade[] {
    return this.trades.awaitingPanel().sort((a, b) => a.tradeId - b.tradeId);
  }

  /** The trades of stops that were elected by a trade, and not by a bid or offer. */
  ofElectedStops(): CorrectableTrade[] {
    return this.findAll(this.trades.idsOfElectedStops());
  }

  find(tradeId: number): CorrectableTrade | undefined {
    return this.trades.find(tradeId);
  }

  /** The trade with every other that is part of the same complex transaction. */
  transactionOf(trade: CorrectableTrade): CorrectableTrade[] {
    const ids = new Set([trade.tradeId]);
    const followed = new Set<string>();
    for (const id of ids) {
      for (const { orderId, tradeIds } of this.find(id)?.executions ?? []) {
        const execution = `${orderId} ${String(tradeIds[0])}`;
        if (followed.has(execution)) continue;
        followed.add(execution);
        for (const other of tradeIds) ids.add(other);
      }
    }
    return this.findAll([...ids].sort((a, b) => a - b));
  }

  update(tradeId: number, change: Partial<CorrectableTrade>): void {
    const trade = this.find(tradeId);
    assert(trade, 'a trade that is not kept was changed');
    const changed = { ...trade, ...change };
    if (!change.executions) this.revision++;
    this.trades.revise(changed);
    this.pages.revise(changed);
    if (change.status === 'nullified') this.onNullified?.(changed);
  }

  /** Call this on each new best price, here or away. */
  marketChanged(book: SeriesBook): void {
    this.legsOf = undefined;
    noteWidth(book, this.parts.out.now);
  }

  /**
   * The market to record with a trade. Call it before the book changes. All of one arrival's trades get the same
   * market, however many levels it takes.
   */
  marketBefore(where: SeriesBook | string, incoming: Interest, opening: boolean): RecordedMarket {
    const { out, listings } = this.parts;
    // A FLEX series is not quoted, so a review of it needs a Theoretical Price.
    if (incoming instanceof OrderLeg && incoming.isFlex)
      return { ...recordStockMarket(incoming.order.listedClass), bid: undefined, ask: undefined };
    if (typeof where === 'string') return recordStockMarket(listings.class(where));
    if (opening || incoming.resting) return recordMarket(where, out.now, opening);
    if (!(incoming instanceof OrderLeg))
      return withPresentLuld((incoming.marketBefore ??= recordMarket(where, out.now, false)), where);
    if (incoming.marketBefore) return withPresentLuld(incoming.marketBefore, where);
    if (this.legsOf !== incoming.order) this.legMarkets.clear();
    this.legsOf = incoming.order;
    return ensure(this.legMarkets, where, () => recordMarket(where, out.now, false));
  }

  clearingOf(interest: Interest, series: string): ClearingRecord {
    const terms = termsOf(interest);
    const position = terms?.legPositions?.[terms.legs?.findIndex((leg) => leg.series === series) ?? -1];
    return this.parts.records.recordFor(
      interest.user,
      position ? { ...terms, position } : terms,
      this.parts.day.date,
    );
  }

  /** Records a trade. `buyer` or `seller` is undefined where an away market took that side. */
  record(
    trade: TradeEvent,
    buyer: Interest | undefined,
    seller: Interest | undefined,
    market: RecordedMarket,
  ): void {
    const { out } = this.parts;
    const { tradeId, at, series, qty, price } = trade;
    const buy = correctableParty(trade.buy, buyer, trade.buyClearing);
    const sell = correctableParty(trade.sell, seller, trade.sellClearing);
    const isOnFloor = market.luld !== 'normal' && ['floor', 'cabinet'].includes(trade.allocation.tier);
    const correctable = {
      tradeId,
      at,
      series,
      qty,
      price,
      buy,
      sell,
      market: isOnFloor ? { ...market, onFloor: true as const } : market,
    };
    this.add(correctable);
    if (out.keepsFacts) this.pages.add(correctable);
  }

  /** Of the book's latest trades, those that reach the stop price. Undefined if a bid or offer elected the stop. */
  tradesElecting(book: SeriesBook, side: Side, stop: Price): number[] | undefined {
    if (book.tradedHigh === undefined) return undefined;
    const ids = this.findAll(this.trades.ids(book.tradedFrom))
      .filter(({ series, price }) => series === book.name && reaches(side, price, stop))
      // Neither an away market's fill nor a trade between Complex Orders elects a stop.
      .filter(({ buy, sell, executions }) => buy && sell && executions?.length !== 2)
      .map(({ tradeId }) => tradeId);
    return ids.length > 0 ? ids : undefined;
  }

  /** Ties the trades of a Complex Order's legs together. */
  group({ orderId, order, qty, price, tradeIds }: ComplexFillEvent): void {
    const customerLimit = order.capacity === 'customer' ? limitOf(order) : undefined;
    const execution = { orderId, side: order.side, units: qty, net: price, customerLimit, tradeIds };
    for (const id of tradeIds)
      this.update(id, { executions: [...(this.find(id)?.executions ?? []), execution] });
  }

  private findAll(tradeIds: readonly number[]): CorrectableTrade[] {
    return tradeIds.flatMap((id) => this.find(id) ?? []);
  }

  private add(trade: CorrectableTrade): void {
    if (this.trades.size === 0) this.releaseAfter(trade);
    this.trades.append(trade);
  }

  /** Drops all the correctable trades at 08:30. Nothing trades between the close and then, so they expire together. */
  private releaseAfter(first: CorrectableTrade): void {
    this.parts.timers.schedule(morningAfter(first.at) + 1, () => {
      this.revision++;
      this.pages.clear();
      this.trades = new TradeColumns();
    });
  }
}
