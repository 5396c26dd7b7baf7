/** Orders, trades and positions for all time, as the screens and exports read them. */
import type { FillRow } from '../../api/index.ts';
import {
  memberSides,
  recordOrders,
  type CorrectedEvent,
  type ExchangeEvent,
  type Expiry,
  type OrderRecord,
  type HeldPosition,
  type SeriesName,
  type Side,
  type TradeEvent,
} from '../../engine/index.ts';
import { withDeliveries } from './deliveries.ts';
import type { Statements } from './statements.ts';

/** How far either side of a trade to look for the others of its allocation. */
const ALLOCATION_REACH = 500;
/** How many of the latest orders are looked through for Complex Orders that have ended. */
const COMPLEX_REACH = 2000;
/** How many of the latest orders `record` can change without reading them back. */
const RECENT_ORDERS = 8192;

export class Blotters {
  private readonly sql: Statements;
  /**
   * Only `record` may read this cache. A failed commit leaves it ahead of the file, but nothing is written after
   * that.
   */
  private readonly recent: (OrderRecord | undefined)[] = Array.from({ length: RECENT_ORDERS });

  constructor(sql: Statements) {
    this.sql = sql;
  }

  record(events: readonly ExchangeEvent[], classOf: (series: SeriesName) => string): void {
    const changed = new Map<number, OrderRecord>();
    const records = {
      get: (orderId: number) => changed.get(orderId) ?? this.recall(orderId),
      set: (orderId: number, record: OrderRecord) => changed.set(orderId, record),
    };
    for (const event of events) {
      recordOrders(records, event);
      if (event.type === 'trade') this.recordTrade(event, classOf(event.series));
      if (event.type === 'corrected' && event.price === undefined) this.nullify(event);
    }
    for (const record of changed.values()) {
      this.recent[record.orderId % RECENT_ORDERS] = record;
      this.sql.run(
        `INSERT INTO orders VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET status = excluded.status, record = excluded.record`,
        record.orderId,
        record.order.by,
        record.status,
        JSON.stringify(record),
      );
    }
  }

  order(orderId: number): OrderRecord | undefined {
    return this.sql.documents<OrderRecord>(
      'SELECT record AS json FROM orders WHERE order_id = ?',
      orderId,
    )[0];
  }

  orders(user: string | undefined, openOnly: boolean, limit: number): OrderRecord[] {
    const from = openOnly ? `orders INDEXED BY open_orders WHERE status = 'open'` : 'orders WHERE true';
    const whose = user === undefined ? '' : 'AND user = :user';
    const query = `SELECT record AS json FROM ${from} ${whose} ORDER BY order_id DESC LIMIT :limit`;
    return this.sql.documents(query, { user, limit });
  }

  /** The open ones, and those among the latest orders, so that the cost does not grow with the past. */
  complexOrders(user: string | undefined, openOnly: boolean, limit: number): OrderRecord[] {
    const whose = user === undefined ? '' : 'AND user = :user';
    const query = `SELECT record AS json FROM orders WHERE order_id IN (
        SELECT order_id FROM orders INDEXED BY open_orders WHERE status = 'open' ${whose}
        UNION SELECT * FROM (SELECT order_id FROM orders WHERE true ${whose} ORDER BY order_id DESC LIMIT :reach))
      AND json_type(record, '$.order.legs') IS NOT NULL ORDER BY order_id DESC LIMIT :limit`;
    return this.sql.documents(query, { user, limit, reach: openOnly ? 0 : COMPLEX_REACH });
  }

  trades(symbol: string | undefined, limit: number): TradeEvent[] {
    const where = symbol === undefined ? '' : 'WHERE class = :symbol';
    const query = `SELECT event AS json FROM trades ${where} ORDER BY trade_id DESC LIMIT :limit`;
    return this.sql.documents(query, { symbol, limit });
  }

  tradesById(tradeIds: readonly number[]): TradeEvent[] {
    const query =
      'SELECT event AS json FROM trades WHERE trade_id IN (SELECT value FROM json_each(?)) ORDER BY trade_id';
    return this.sql.documents(query, JSON.stringify(tradeIds));
  }

  fills(user: string | undefined, limit: number): FillRow[] {
    if (user === undefined) {
      const trades = this.trades(undefined, Math.ceil(limit / 2));
      return trades.flatMap((trade) => memberSides(trade).map((side) => ({ side, trade }))).slice(0, limit);
    }
    const rows = this.sql.rows<{ side: Side; event: string }>(
      'SELECT side, event FROM fills JOIN trades USING (trade_id) WHERE user = ? ORDER BY trade_id DESC LIMIT ?',
      user,
      limit,
    );
    return rows.map(({ side, event }) => ({ side, trade: JSON.parse(event) as TradeEvent }));
  }

  /** The consecutive trades that one incoming order or quote made at this trade's price. */
  allocation(tradeId: number): TradeEvent[] {
    const near = this.sql.documents<TradeEvent>(
      'SELECT event AS json FROM trades WHERE trade_id BETWEEN ? AND ? ORDER BY trade_id',
      tradeId - ALLOCATION_REACH,
      tradeId + ALLOCATION_REACH,
    );
    let run: TradeEvent[] = [];
    for (const trade of near) {
      const previous = run.at(-1);
      if (previous && continues(previous, trade)) run.push(trade);
      else if (trade.tradeId > tradeId) break;
      else run = [trade];
    }
    return run.some((trade) => trade.tradeId === tradeId) ? run : [];
  }

  /** What each user has traded, with what expiry has made of it. */
  positions(user?: string): (HeldPosition & { readonly user: string })[] {
    const where = user === undefined ? '' : 'WHERE user = :user';
    const rows = this.sql.rows<Omit<HeldPosition, 'expiry'> & { user: string; expiry: string | null }>(
      `SELECT user, series, bought, sold,
         (SELECT mark -> 'expiry' FROM marks WHERE marks.series = positions.series ORDER BY date DESC LIMIT 1) AS expiry
       FROM positions ${where} ORDER BY user, series`,
      { user },
    );
    return withDeliveries(
      rows.map(({ expiry, ...row }) =>
        expiry === null ? row : { ...row, expiry: JSON.parse(expiry) as Expiry },
      ),
      (row) => ({ user: row.user }),
    );
  }

  everyOrder(): Generator<OrderRecord> {
    return this.sql.eachDocument('SELECT record AS json FROM orders ORDER BY order_id');
  }

  everyTrade(): Generator<TradeEvent> {
    return this.sql.eachDocument('SELECT event AS json FROM trades ORDER BY trade_id');
  }

  /** Newest first. */
  ordersBefore(orderId = Number.MAX_SAFE_INTEGER): Generator<OrderRecord> {
    return this.sql.eachDocument(
      'SELECT record AS json FROM orders WHERE order_id < ? ORDER BY order_id DESC',
      orderId,
    );
  }

  /** Newest first. */
  tradesBefore(tradeId = Number.MAX_SAFE_INTEGER): Generator<TradeEvent> {
    return this.sql.eachDocument(
      'SELECT event AS json FROM trades WHERE trade_id < ? ORDER BY trade_id DESC',
      tradeId,
    );
  }

  private recall(orderId: number): OrderRecord | undefined {
    const recent = this.recent[orderId % RECENT_ORDERS];
    return recent?.orderId === orderId ? recent : this.order(orderId);
  }

  private recordTrade(trade: TradeEvent, symbol: string): void {
    const { tradeId, series, qty } = trade;
    this.sql.run('INSERT INTO trades VALUES (?, ?, ?)', tradeId, symbol, JSON.stringify(trade));
    for (const side of memberSides(trade)) {
      const { user } = trade[side];
      this.sql.run('INSERT INTO fills VALUES (?, ?, ?)', user, tradeId, side);
      this.movePosition(user, series, side, qty);
    }
  }

  private nullify({ buyer, seller, series, qty }: CorrectedEvent): void {
    if (buyer !== undefined) this.movePosition(buyer, series, 'buy', -qty);
    if (seller !== undefined) this.movePosition(seller, series, 'sell', -qty);
    this.sql.run(
      'DELETE FROM positions WHERE user IN (?, ?) AND series = ? AND bought + sold = 0',
      buyer ?? null,
      seller ?? null,
      series,
    );
  }

  private movePosition(user: string, series: SeriesName, side: Side, qty: number): void {
    this.sql.run(
      `INSERT INTO positions VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET bought = bought + excluded.bought, sold = sold + excluded.sold`,
      user,
      series,
      side === 'buy' ? qty : 0,
      side === 'sell' ? qty : 0,
    );
  }
}

function continues(previous: TradeEvent, next: TradeEvent): boolean {
  const [before, after] = [previous[previous.incoming], next[next.incoming]];
  return (
    previous.at === next.at &&
    previous.series === next.series &&
    previous.price === next.price &&
    previous.incoming === next.incoming &&
    before.user === after.user &&
    before.orderId === after.orderId &&
    before.leaves - next.qty === after.leaves
  );
}
