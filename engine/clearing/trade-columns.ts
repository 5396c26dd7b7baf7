/**
 * A day's correctable trades, in order of their ids, which have no gaps.
 *
 * Few are ever looked at again, and holding each as four objects costs matching a quarter of its time. So they are
 * held in columns, and what they have in common is held once. One that is looked at, or has more to it, is kept whole
 * beside them. A trade comes out with its keys in the order that they went in, since `verify` digests its JSON.
 */
import { assert } from '../model/assert.ts';
import type { CorrectableParty, CorrectableTrade, RecordedMarket } from '../model/corrections.ts';
import { ensure } from '../model/maps.ts';
import { NumberList, PagedList } from '../model/paged-list.ts';
import type { Price } from '../model/price.ts';
import type { SeriesName } from '../model/series.ts';
import type { Instant } from '../model/time.ts';
import { countWhile } from './review-history.ts';

interface Trader extends Pick<CorrectableParty, 'user' | 'firm' | 'capacity' | 'clearing'> {
  readonly index: number;
}

class PartyColumns {
  private readonly traders: Trader[] = [];
  /** Each user's latest trader record, which its next fill can nearly always share. */
  private readonly latest = new Map<string, Trader>();
  private readonly trader = new NumberList<number | undefined>();
  private readonly orderId = new NumberList<number | undefined>();
  private readonly limit = new NumberList<Price | undefined>();
  private readonly id = new PagedList<string | undefined>();

  append(party: CorrectableParty | undefined): void {
    this.trader.push(party && this.traderOf(party).index);
    this.orderId.push(party?.orderId);
    this.limit.push(party?.limit);
    this.id.push(party?.id);
  }

  at(row: number): CorrectableParty | undefined {
    const trader = this.traders[this.trader.at(row) ?? -1];
    if (!trader) return undefined;
    const { user, firm, capacity, clearing } = trader;
    const [orderId, id, limit] = [this.orderId.at(row), this.id.at(row), this.limit.at(row)];
    return { user, firm, capacity, orderId, id, limit, clearing };
  }

  names(row: number, id: string): boolean {
    return this.id.at(row) === id;
  }

  private traderOf({ user, firm, capacity, clearing }: CorrectableParty): Trader {
    const known = this.latest.get(user);
    if (known?.clearing === clearing && known.capacity === capacity && known.firm === firm) return known;
    const trader = { index: this.traders.length, user, firm, capacity, clearing };
    this.traders.push(trader);
    this.latest.set(user, trader);
    return trader;
  }
}

const differOnlyInPrice = (a: RecordedMarket, b: RecordedMarket): boolean =>
  a.class === b.class &&
  a.quotes === b.quotes &&
  a.wasNarrow === b.wasNarrow &&
  a.opening === b.opening &&
  a.luld === b.luld &&
  a.onFloor === b.onFloor &&
  a.underlying === b.underlying;

class MarketColumns {
  /** The parts of the market other than its bid and offer. An entry is added only when they differ from the last. */
  private readonly contexts: RecordedMarket[] = [];
  private readonly contextIndex = new NumberList();
  private readonly bid = new NumberList<Price | undefined>();
  private readonly ask = new NumberList<Price | undefined>();

  append(market: RecordedMarket): void {
    const latest = this.contexts.at(-1);
    if (!latest || !differOnlyInPrice(latest, market)) this.contexts.push(market);
    this.contextIndex.push(this.contexts.length - 1);
    this.bid.push(market.bid);
    this.ask.push(market.ask);
  }

  at(row: number): RecordedMarket {
    const context = this.contexts[this.contextIndex.at(row)];
    assert(context, 'a correctable trade has no market');
    const { class: symbol, bid, ask, ...rest } = context;
    return { class: symbol, bid: this.bid.at(row), ask: this.ask.at(row), ...rest };
  }
}

/** Whether it is a single-leg trade that stands as it printed, and in which no stop that a trade elected took part. */
export const isPlainTrade = ({ buy, sell, executions, status, allocated }: CorrectableTrade): boolean =>
  (buy?.electedBy ?? sell?.electedBy ?? executions ?? status ?? allocated) === undefined;

export class TradeColumns {
  /** Milliseconds since the first trade. */
  private readonly elapsed = new NumberList();
  private readonly series = new PagedList<SeriesName>();
  private readonly qty = new NumberList();
  private readonly price = new NumberList();
  private readonly market = new MarketColumns();
  private readonly buy = new PartyColumns();
  private readonly sell = new PartyColumns();
  private readonly whole = new Map<number, CorrectableTrade>();
  private firstId = 0;
  private firstAt: Instant = 0;

  get size(): number {
    return this.qty.length;
  }

  /** The ids of the trades from `from` on. */
  ids(from = this.firstId): number[] {
    return Array.from({ length: this.firstId + this.size - from }, (_, index) => from + index);
  }

  /** The ids of the trades in which an order with this id, of whichever user, took part. */
  idsWithOrderId(id: string): number[] {
    return this.ids().filter((_, row) => this.buy.names(row, id) || this.sell.names(row, id));
  }

  idsIn(series: SeriesName): number[] {
    return this.ids().filter((_, row) => this.series.at(row) === series);
  }

  /** The ids of the trades made at or between two times. */
  idsBetween(from: Instant, to: Instant): number[] {
    const [first, end] = [this.countBefore(from), this.countBefore(to + 1)];
    return Array.from({ length: end - first }, (_, index) => this.firstId + first + index);
  }

  /** When the first trade was made. */
  get since(): Instant | undefined {
    return this.size === 0 ? undefined : this.firstAt;
  }

  awaitingPanel(): CorrectableTrade[] {
    return [...this.whole.values()].filter(
      ({ determination }) => determination?.appellants && !determination.decision,
    );
  }

  countBefore(at: Instant): number {
    return countWhile(this.size, (row) => this.firstAt + this.elapsed.at(row) < at);
  }

  idsOfElectedStops(): number[] {
    const elected = [...this.whole.values()].filter(({ buy, sell }) => buy?.electedBy ?? sell?.electedBy);
    return elected.map(({ tradeId }) => tradeId).sort((a, b) => a - b);
  }

  append(trade: CorrectableTrade): void {
    if (this.size === 0) [this.firstId, this.firstAt] = [trade.tradeId, trade.at];
    assert(trade.tradeId === this.firstId + this.size, 'a trade was not kept');
    this.elapsed.push(trade.at - this.firstAt);
    this.series.push(trade.series);
    this.qty.push(trade.qty);
    this.price.push(trade.price);
    this.market.append(trade.market);
    this.buy.append(trade.buy);
    this.sell.append(trade.sell);
    if (!isPlainTrade(trade)) this.revise(trade);
  }

  revise(trade: CorrectableTrade): void {
    this.whole.set(trade.tradeId, trade);
  }

  /** The same object each time, until the trade is revised. */
  find(tradeId: number): CorrectableTrade | undefined {
    const row = tradeId - this.firstId;
    if (!Number.isInteger(row) || row < 0 || row >= this.size) return undefined;
    return ensure(this.whole, tradeId, () => ({
      tradeId,
      at: this.firstAt + this.elapsed.at(row),
      series: this.series.at(row),
      qty: this.qty.at(row),
      price: this.price.at(row),
      buy: this.buy.at(row),
      sell: this.sell.at(row),
      market: this.market.at(row),
    }));
  }
}
