/** Follows every order and quote through the events alone, and holds the exchange to the same count. */
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { reaches, recordOrders, SIDES, type Exchange } from '../../engine/index.ts';
import { isWithinLimit } from '../engine/market/complex/fills.ts';
import { classOf } from './tape.ts';

export class Ledger {
  readonly records = new Map();
  /** Contracts still to trade, by order id. */
  private readonly owed = new Map<number, number>();
  /** By badge and class, then by series: what is left of each side, at the price sent. */
  private readonly quotes = new Map<string, Map<string, object>>();
  private readonly replaced = new Set<number>();
  private readonly touchedOrders = new Set<number>();
  private readonly touchedQuotes = new Set<string>();
  /** FLEX Orders and responses, which trade in series that have no book. */
  private readonly flex = new Set<number>();

  termsOf({ orderId }) {
    return this.records.get(orderId)?.order;
  }

  observe(event, isFlexEntry: boolean): void {
    if (event.orderId !== undefined) this.touchedOrders.add(event.orderId);
    if (event.type === 'accepted' && isFlexEntry) this.flex.add(event.orderId);
    this.account(event);
    recordOrders(this.records, event);
  }

  isFlex({ orderId }): boolean {
    return this.flex.has(orderId);
  }

  /** Looks only at what the events since the last call have named. */
  reconcile({ inspect }: Exchange): void {
    for (const orderId of this.touchedOrders) {
      const { order, leaves, filled, nullified = 0, status } = this.records.get(orderId);
      if (status === 'rejected') continue;
      equal(leaves, this.owed.get(orderId), `the record of ${order.id} has other leaves than its events`);
      if (status === 'open') equal(filled + nullified + leaves, order.qty, `${order.id} does not add up`);
      const traded = filled + nullified;
      if (order.aon || order.tif === 'fok')
        ok(
          traded === 0 || traded === order.qty || this.replaced.has(orderId),
          `${order.id} was filled in part`,
        );
      const open = inspect.openOrder(order.by, order.id);
      equal(
        open?.orderId === orderId ? open.leaves : 0,
        leaves,
        `${order.id} has other leaves than its events`,
      );
    }
    for (const key of this.touchedQuotes) {
      const held = inspect
        .quotes(...key.split(' '))
        .map(({ series, bid, ask }) => [series, bid?.size ?? 0, ask?.size ?? 0]);
      const told = [...this.quotes.get(key)].map(([series, { buy, sell }]) => [series, buy.size, sell.size]);
      const live = told.filter(([, bid, ask]) => bid + ask > 0);
      equal(
        held.sort().join('; '),
        live.sort().join('; '),
        `the quotes of ${key} are not what its events say`,
      );
    }
    this.touchedOrders.clear();
    this.touchedQuotes.clear();
  }

  /** Finds an order that ended, or began, with no event. Quotes do not outlive a restart. */
  restarted({ inspect }: Exchange): void {
    const owed = [...this.owed].filter(([, qty]) => qty > 0);
    deepStrictEqual(
      new Map(inspect.openOrders().map(({ orderId, leaves }) => [orderId, leaves])),
      new Map(owed),
    );
    this.quotes.clear();
  }

  private account(event): void {
    switch (event.type) {
      case 'accepted':
        return void this.owed.set(event.orderId, event.order.qty);
      case 'replaced':
        this.replaced.add(event.orderId);
        return this.take(event, this.termsOf(event).qty - event.order.qty, event.leaves);
      case 'cancelled':
      case 'expired':
        ok(event.qty > 0, `${event.order.id} ended twice`);
        return this.take(event, event.qty, 0);
      case 'posted':
        return ok(event.order.tif !== 'fok' && !event.order.aon, `${event.order.id} rests`);
      case 'complexFill':
        return this.take(event, event.qty, event.leaves);
      case 'quoted':
        return void this.quotesOf(event.user, event.series).set(event.series, {
          buy: { size: 0, ...event.bid },
          sell: { size: 0, ...event.ask },
        });
      case 'purged':
        return this.quotesOf(event.user, event.class).clear();
      case 'quoteCancelled':
        return void this.takeQuote(event.user, event, event.side, 0);
      case 'trade':
        for (const side of event.away ? [event.incoming] : SIDES) this.fill(event, side);
    }
  }

  private fill(trade, side: string): void {
    const party = trade[side];
    ok(Number.isInteger(trade.qty) && trade.qty > 0 && Number.isInteger(trade.price), 'a trade is not whole');
    if (party.leg) return;
    if (party.orderId === undefined) {
      const { price } = this.takeQuote(party.user, trade, side, party.leaves);
      return ok(reaches(side, price, trade.price), `${party.user}'s quote traded past its price`);
    }
    this.take(party, trade.qty, party.leaves);
    const terms = this.termsOf(party);
    // A split price averages to the limit, so one part is past it.
    const isSplit = trade.allocation.reason?.text.includes('split between two prices');
    ok(isSplit || isWithinLimit(terms, trade.price), `${terms.id} traded past its limit`);
  }

  private take({ orderId }, qty: number, leaves: number): void {
    const left = this.owed.get(orderId) - qty;
    ok(left >= 0 && left === leaves, `order ${orderId} has ${left} left, and its event says ${leaves}`);
    this.owed.set(orderId, left);
    this.touchedOrders.add(orderId);
  }

  private takeQuote(user: string, { series, qty }, side: string, leaves: number) {
    const quote = this.quotesOf(user, series).get(series)?.[side];
    ok(quote && quote.size - qty === leaves && leaves >= 0, `${user}'s quote in ${series} does not add up`);
    quote.size = leaves;
    return quote;
  }

  private quotesOf(user: string, series: string) {
    const key = `${user} ${classOf(series)}`;
    this.touchedQuotes.add(key);
    return this.quotes.get(key) ?? this.quotes.set(key, new Map()).get(key);
  }
}
