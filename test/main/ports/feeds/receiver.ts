/** A subscriber that knows only the messages, and the feeds of an exchange in memory for it to hear. */
import { deepStrictEqual, ok } from 'node:assert';
import { dateOf, ensure, instantOf, addDays, type Exchange } from '../../../../engine/index.ts';
import { DEPTH_MESSAGES } from '../../../../main/ports/feeds/layouts/depth.ts';
import { ORDER_MESSAGES } from '../../../../main/ports/feeds/layouts/order.ts';
import { SPREAD_MESSAGES } from '../../../../main/ports/feeds/layouts/spread.ts';
import { TOP_MESSAGES } from '../../../../main/ports/feeds/layouts/top.ts';
import { TRADE_MESSAGES } from '../../../../main/ports/feeds/layouts/trade.ts';
import { Publisher } from '../../../../main/ports/feeds/publisher.ts';
import { Instruments } from '../../../../main/ports/wire/instruments.ts';
import { PortStore } from '../../../../main/journal/port-store.ts';

export const MESSAGES = {
  top: TOP_MESSAGES,
  depth: DEPTH_MESSAGES,
  order: ORDER_MESSAGES,
  trade: TRADE_MESSAGES,
  spread: SPREAD_MESSAGES,
};

/** Orders by reference. It throws at a reference that is unknown, reused or overdrawn. */
class Book extends Map {
  private readonly used = new Set();

  add(ref, order) {
    ok(ref > 0 && !this.used.has(ref) && order.size > 0, `reference ${ref} cannot be added`);
    this.used.add(ref);
    this.set(ref, order);
  }

  take(ref) {
    const order = this.get(ref);
    ok(this.delete(ref), `reference ${ref} is unknown`);
    return order;
  }

  reduce(ref, volume) {
    const order = this.take(ref);
    ok(volume > 0 && volume <= order.size, `reference ${ref} is overdrawn`);
    if (volume < order.size) this.set(ref, { ...order, size: order.size - volume });
  }

  /** Best first. A Market Complex Order has no price. */
  levels(id, side) {
    const levels = new Map();
    for (const order of this.values()) {
      if (order.id !== id || order.side !== side) continue;
      const level = ensure(levels, order.price, () => ({ price: order.price, size: 0, customerSize: 0 }));
      level.size += order.size;
      if (order.capacity === 'C') level.customerSize += order.size;
    }
    const rank = ({ price }) => (price === undefined ? -Infinity : side === 'buy' ? -price : price);
    return [...levels.values()].sort((a, b) => rank(a) - rank(b));
  }
}

export class Receiver {
  readonly heard = { top: [], depth: [], order: [], trade: [], spread: [] };
  readonly depth = new Book();
  readonly spread = new Book();
  /** Open orders by reference, from the Order feed and the Spread feed's Order component. */
  readonly orders = { order: new Map(), spread: new Map() };
  readonly tops = { top: new Map(), spread: new Map() };
  readonly states = new Map();
  readonly volume = { depth: 0, trade: 0 };

  hear(feed, bytes) {
    const message = MESSAGES[feed].decode(bytes);
    ok(typeof message === 'object', `${feed}: ${message}`);
    this.heard[feed].push(message);
    const { type, InstrumentId, StrategyId, OrderRef } = message;
    const id = InstrumentId ?? StrategyId;
    if (type === 'H') return void this.states.set(`${feed} ${id}`, message.TradingState);
    if ('OrderStatus' in message) {
      if (message.OrderStatus === 'O') this.orders[feed].set(OrderRef, message.ExecutableVolume);
      else ok(this.orders[feed].delete(OrderRef));
    } else if ('QuoteCondition' in message) this.hearTop(this.tops[feed], id, message);
    else if ('BidRef' in message) this.hearQuote(id, message);
    else if (OrderRef !== undefined) this.hearOrder(this[feed], id, message);
    if ('TradeCondition' in message && feed in this.volume) this.volume[feed] += message.Volume;
  }

  private hearTop(tops, id, message) {
    const top = ensure(tops, id, () => ({}));
    const read = (prefix) => ({
      price: message[`${prefix}Price`],
      size: message[`${prefix}Size`],
      customerSize: message[`${prefix}CustSize`],
    });
    if ('BidPrice' in message) Object.assign(top, { buy: read('Bid'), sell: read('Ask') });
    else top['bBc'.includes(message.type) ? 'buy' : 'sell'] = read('');
  }

  private hearQuote(id, message) {
    for (const [name, side] of Object.entries({ Bid: 'buy', Ask: 'sell' })) {
      const [ref, original] = [message[`${name}Ref`], message[`Orig${name}Ref`]];
      const [price, size] = [message[`${name}Price`], message[`${name}Size`]];
      if (original !== undefined) deepStrictEqual(this.depth.take(original).side, side);
      if (message.type === 'Y') this.depth.take(ref);
      else if (ref > 0) this.depth.add(ref, { id, side, price, size, isQuote: true });
    }
  }

  private hearOrder(book, id, message) {
    const { type, OrderRef, NewRef, Side, Capacity: capacity, Volume: size, OrderType } = message;
    const price = OrderType === 'M' || Side === 'O' || Side === 'P' ? undefined : message.Price;
    if ('ro'.includes(type))
      book.add(OrderRef, { id, side: 'BMO'.includes(Side) ? 'buy' : 'sell', price, size, capacity });
    else if ('ectTX'.includes(type)) book.reduce(OrderRef, size ?? message.CancelledVolume);
    else if ('uUiI'.includes(type)) book.add(NewRef, { ...book.take(OrderRef), price, size });
    else if ('GP'.includes(type)) book.set(OrderRef, { ...book.take(OrderRef), price, size });
    else book.take(OrderRef);
  }
}

/** Publishes every command that `exchange` is given from now on. `receiver` is new with each session. */
export function tuneIn(exchange: Exchange) {
  const instruments = new Instruments(new PortStore({ rows: () => [] }));
  const market = {
    exchange,
    instruments,
    now: exchange.now,
    date: dateOf(exchange.now),
    timestamp: (at) => (at - midnight) * 1e6,
  };
  let midnight = instantOf(market.date, '00:00');
  let nextMidnight = instantOf(addDays(market.date, 1), '00:00');
  const tuned = { instruments, receiver: new Receiver() };
  const publisher = new Publisher(market, {
    begin: () => (tuned.receiver = new Receiver()),
    send: (feed, message) => tuned.receiver.hear(feed, message),
  });
  const apply = exchange.apply.bind(exchange);
  exchange.apply = (command, at) => {
    const events = apply(command, at);
    for (;;) {
      publisher.report(events.filter((event) => event.at >= midnight && event.at < nextMidnight));
      if (exchange.now < nextMidnight) return events;
      market.date = addDays(market.date, 1);
      [midnight, nextMidnight] = [nextMidnight, instantOf(addDays(market.date, 1), '00:00')];
      publisher.newDay();
    }
  };
  return tuned;
}
