/** What must hold after every command, whatever the stream. A new mechanism adds a method to `observe`. */
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import {
  describeEvent,
  explainAllocation,
  reaches,
  recordOrders,
  type Exchange,
  type ExchangeEvent,
  type OrderRecord,
  type TradeEvent,
  type TwoSided,
} from '../../../engine/index.ts';
import { BADGES } from './streams.ts';

const SIDES = ['buy', 'sell'] as const;

export class Invariants {
  private readonly exchange: Exchange;
  private readonly series: string;
  private readonly records = new Map<number, OrderRecord>();
  /** Contracts that the events say are still to trade, by order id or by badge and side. */
  private readonly owed = new Map<number | string, number>();
  private readonly away = new Map<string, TwoSided>();
  private open = true;
  /** Each side and price that was displayed after the last command. */
  private displayed = new Set<string>();

  constructor(exchange: Exchange, series: string) {
    this.exchange = exchange;
    this.series = series;
  }

  observe(events: readonly ExchangeEvent[]): void {
    for (const event of events) {
      this.account(event);
      recordOrders(this.records, event);
      if (event.type === 'away') this.away.set(event.market, event);
      this.followState(event);
      if (event.type === 'trade') this.checkTrade(event);
      const text = event.type === 'trade' ? explainAllocation(event).text : describeEvent(event).text;
      ok(!/undefined|NaN|\[object/.test(text), text);
    }
    this.checkContractsConserved();
    this.checkSweepsEnded();
    equal(this.exchange.inspect.series(this.series).state === 'open', this.open);
    if (this.open) this.checkNotCrossed();
    this.checkAwayNotLocked();
  }

  private checkSweepsEnded(): void {
    ok(
      !this.exchange.inspect.openOrders().some(({ order }) => order.route === 'sweep'),
      'a Sweep Order rests',
    );
  }

  private followState(event: ExchangeEvent): void {
    const closes = event.type === 'state' && this.series.startsWith(event.class);
    if (closes && event.state === 'closed') this.away.clear();
    if (closes || event.type === 'halted') this.open = false;
    if (event.type === 'opened') this.open = true;
    if (['trade', 'routed', 'exposed', 'elected'].includes(event.type))
      ok(this.open, `${event.type} while not open`);
  }

  private account(event: ExchangeEvent): void {
    const { owed } = this;
    const take = (key: number | string, qty: number) => owed.set(key, owed.get(key) - qty).get(key);
    switch (event.type) {
      case 'accepted':
        return void owed.set(event.orderId, event.order.qty);
      case 'replaced':
        return equal(
          take(event.orderId, this.records.get(event.orderId).order.qty - event.order.qty),
          event.leaves,
        );
      case 'cancelled':
      case 'expired':
        return equal(take(event.orderId, event.qty), 0);
      case 'quoted':
      case 'purged':
        if (event.type === 'purged' && !this.series.startsWith(event.class)) return;
        owed.set(`${event.user} buy`, event.bid?.size ?? 0);
        return void owed.set(`${event.user} sell`, event.ask?.size ?? 0);
      case 'quoteCancelled':
        return equal(take(`${event.user} ${event.side}`, event.qty), 0);
      case 'trade':
        for (const side of event.away ? [event.incoming] : ['buy', 'sell']) {
          const { orderId, user, leaves } = event[side];
          equal(take(orderId ?? `${user} ${side}`, event.qty), leaves);
          ok(event.qty > 0 && leaves >= 0, 'a fill is larger than its interest');
        }
    }
  }

  private checkTrade(trade: TradeEvent): void {
    const termsOf = (side: string) => this.records.get(trade[side].orderId)?.order;
    for (const side of ['buy', 'sell'] as const) {
      ok(reaches(side, termsOf(side)?.price ?? trade.price, trade.price), 'a trade is beyond a limit');
    }
    if (trade.away) {
      const { route, tif } = termsOf(trade.incoming);
      const shown = this.away.get(trade.away)[trade.incoming === 'buy' ? 'ask' : 'bid'];
      ok(route === 'sweep' || (route && ['day', 'gtc'].includes(tif)), 'an order that may not route did');
      ok(
        shown.price === trade.price && shown.size >= trade.qty,
        'an away market filled what it did not show',
      );
    }
    if (termsOf(trade.incoming)?.iso) return;
    for (const side of trade.opening ? SIDES : [trade.incoming]) {
      for (const price of this.awayPricesFacing(side))
        ok(reaches(side, price, trade.price), 'it traded through an away market');
    }
  }

  private awayPricesFacing(side: string): number[] {
    return [...this.away.values()].flatMap(({ bid, ask }) => (side === 'buy' ? ask : bid)?.price ?? []);
  }

  /** So the resting side trades through only at a price that was displayed before the away market reached it. */
  private checkAwayNotLocked(): void {
    const { bids, asks } = this.exchange.inspect.depth(this.series, 100);
    const before = this.displayed;
    this.displayed = new Set();
    for (const side of SIDES) {
      for (const { price } of side === 'buy' ? bids : asks) {
        const locks = this.awayPricesFacing(side).some((away) => reaches(side, price, away));
        ok(!locks || before.has(`${side} ${price}`), 'a new price locks or crosses an away market');
        this.displayed.add(`${side} ${price}`);
      }
    }
  }

  private checkContractsConserved(): void {
    const { inspect } = this.exchange;
    const open = inspect.openOrders();
    const live = new Map<number | string, number>(open.map(({ orderId, leaves }) => [orderId, leaves]));
    for (const badge of BADGES) {
      const [{ bid, ask } = {}] = inspect.quotes(badge, this.series.slice(0, 3));
      if (bid) live.set(`${badge} buy`, bid.size);
      if (ask) live.set(`${badge} sell`, ask.size);
    }
    deepStrictEqual(live, new Map([...this.owed].filter(([, qty]) => qty !== 0)));

    const recorded = [...this.records.values()].filter(({ status }) => status === 'open');
    deepStrictEqual(
      recorded.map((r) => [r.orderId, r.order.qty - r.filled, r.leaves, r.restsAt, r.shownAt]),
      open.map((o) => [o.orderId, o.leaves, o.leaves, o.price, o.shownAt]),
    );
    for (const { orderId, price, displayed } of open) {
      if (this.open) equal(this.records.get(orderId).waiting, price === undefined);
      ok(price === undefined || displayed > 0, 'a resting order displays nothing');
    }
  }

  private checkNotCrossed(): void {
    const { inspect } = this.exchange;
    const { bid, ask } = inspect.series(this.series);
    const prices = (side: string) =>
      inspect.openOrders().flatMap(({ order, price }) => (order.side === side && price ? [price] : []));
    const highestBid = Math.max(bid?.price ?? 0, ...prices('buy'));
    ok(highestBid < Math.min(ask?.price ?? Infinity, ...prices('sell')), 'the book is locked or crossed');

    const { bids, asks } = inspect.depth(this.series, 1);
    const tops = [bids[0], asks[0]].map((top) => top && { size: top.size, price: top.price });
    deepStrictEqual(tops, [bid, ask]);
  }
}
