/**
 * A day's kept trades, in order of their ids, which have no gaps.
 *
 * Few are ever looked at again, and holding each as three objects costs matching a sixth of its time. So they are
 * held in columns. One that has more to it than the columns hold is kept whole beside them.
 */
import { PagedList } from '../core/paged-list.ts';
import type { KeptParty, KeptTrade, RecordedMarket } from '../model/corrections.ts';
import type { Price } from '../model/price.ts';
import type { SeriesName } from '../model/series.ts';
import type { Instant } from '../model/time.ts';

type Trader = Pick<KeptParty, 'user' | 'firm' | 'capacity' | 'clearing'>;

class PartyColumns {
  private readonly orderId = new PagedList<number | undefined>();
  private readonly trader = new PagedList<Trader | undefined>();
  private readonly id = new PagedList<string | undefined>();
  private readonly limit = new PagedList<Price | undefined>();
  /** Each user's latest, which its next fill nearly always shares. */
  private readonly traders = new Map<string, Trader>();

  append(party: KeptParty | undefined): void {
    this.trader.push(party && this.traderOf(party));
    this.orderId.push(party?.orderId);
    this.id.push(party?.id);
    this.limit.push(party?.limit);
  }

  at(row: number): KeptParty | undefined {
    const trader = this.trader.at(row);
    return (
      trader && { ...trader, orderId: this.orderId.at(row), id: this.id.at(row), limit: this.limit.at(row) }
    );
  }

  private traderOf({ user, firm, capacity, clearing }: KeptParty): Trader {
    let trader = this.traders.get(user);
    if (trader?.clearing !== clearing || trader.capacity !== capacity || trader.firm !== firm)
      this.traders.set(user, (trader = { user, firm, capacity, clearing }));
    return trader;
  }
}

const fitsColumns = ({ buy, sell, executions, status }: KeptTrade): boolean =>
  (buy?.electedBy ?? sell?.electedBy ?? executions ?? status) === undefined;

export class TradeColumns {
  /** Milliseconds since the first trade, which unlike an instant is a small integer. */
  private readonly elapsed = new PagedList<number>();
  private readonly series = new PagedList<SeriesName>();
  private readonly qty = new PagedList<number>();
  private readonly price = new PagedList<Price>();
  private readonly market = new PagedList<RecordedMarket>();
  private readonly buy = new PartyColumns();
  private readonly sell = new PartyColumns();
  private readonly whole = new Map<number, KeptTrade>();
  private firstId = 0;
  private firstAt: Instant = 0;

  get size(): number {
    return this.qty.length;
  }

  /** The ids of the trades from `from` on. */
  ids(from = this.firstId): number[] {
    return Array.from({ length: this.firstId + this.size - from }, (_, index) => from + index);
  }

  append(trade: KeptTrade): void {
    if (this.size === 0) [this.firstId, this.firstAt] = [trade.tradeId, trade.at];
    this.elapsed.push((trade.at - this.firstAt) | 0);
    this.series.push(trade.series);
    this.qty.push(trade.qty);
    this.price.push(trade.price);
    this.market.push(trade.market);
    this.buy.append(trade.buy);
    this.sell.append(trade.sell);
    if (!fitsColumns(trade)) this.revise(trade);
  }

  revise(trade: KeptTrade): void {
    this.whole.set(trade.tradeId, trade);
  }

  find(tradeId: number): KeptTrade | undefined {
    const row = tradeId - this.firstId;
    if (!Number.isInteger(row) || row < 0 || row >= this.size) return undefined;
    return (
      this.whole.get(tradeId) ?? {
        tradeId,
        at: this.firstAt + this.elapsed.at(row),
        series: this.series.at(row),
        qty: this.qty.at(row),
        price: this.price.at(row),
        buy: this.buy.at(row),
        sell: this.sell.at(row),
        market: this.market.at(row),
      }
    );
  }
}
