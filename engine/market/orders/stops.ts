import type { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { formatPrice, reaches, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { stopRule } from './combinations.ts';

export interface Election {
  readonly order: Order;
  readonly reason: Reason;
}

const stopOf = (order: Order): Price => order.terms.stop ?? 0;

/** The displayed price that elects stops on `side`: the bid for buyers, the offer for sellers. */
function quotedPrice(book: SeriesBook, side: Side): Price | undefined {
  return book.state === 'open' ? book.own(side).displayedBest()?.price : undefined;
}

function elects(price: Price | undefined, order: Order): price is Price {
  return price !== undefined && reaches(order.side, price, stopOf(order));
}

function compared(order: Order, price: Price): string {
  const direction = order.side === 'buy' ? 'above' : 'below';
  return `${formatPrice(price)}, at or ${direction} the stop price of ${formatPrice(stopOf(order))}`;
}

const quoted = (order: Order): string => (order.side === 'buy' ? 'bid' : 'offered');

/** On receipt, only the present bid or offer can elect a stop. Trades from before it arrived do not count. */
export function electableOnReceipt(order: Order): Reason | undefined {
  const price = quotedPrice(order.book, order.side);
  if (!elects(price, order)) return undefined;
  const text = `The option is already ${quoted(order)} at ${compared(order, price)}, so it was electable on receipt.`;
  return reason('stop-electable', stopRule(order.terms), text);
}

/** Stops that wait for election (Options 3 §7(d), (e)). A check takes time only for the stops that it elects. */
export class Stops {
  /** For each side, the stop nearest to election is last. */
  private readonly waiting = new Map<SeriesBook, Record<Side, Order[]>>();

  add(order: Order): void {
    const sides = this.waiting.get(order.book) ?? { buy: [], sell: [] };
    this.waiting.set(order.book, sides);
    const line = sides[order.side];
    const after = line.findLastIndex((other) => reaches(order.side, stopOf(other), stopOf(order)));
    line.splice(after + 1, 0, order);
    order.waiting = true;
  }

  remove(order: Order): void {
    const sides = this.waiting.get(order.book);
    if (!order.waiting || !sides) return;
    sides[order.side].splice(sides[order.side].lastIndexOf(order), 1);
    order.waiting = false;
    if (sides.buy.length + sides.sell.length === 0) this.waiting.delete(order.book);
  }

  in(book: SeriesBook): Order[] {
    const { buy = [], sell = [] } = this.waiting.get(book) ?? {};
    return [...buy, ...sell].sort((a, b) => a.orderId - b.orderId);
  }

  any(book: SeriesBook): boolean {
    return this.waiting.size > 0 && this.waiting.has(book);
  }

  /** Takes out the stops that the book's latest trades, bid or offer elect, in time priority. */
  elect(book: SeriesBook): Election[] {
    const elections = [...this.electSide(book, 'buy'), ...this.electSide(book, 'sell')];
    return elections.sort((a, b) => a.order.priority - b.order.priority);
  }

  private *electSide(book: SeriesBook, side: Side): Generator<Election> {
    const line = this.waiting.get(book)?.[side] ?? [];
    const traded = side === 'buy' ? book.tradedHigh : book.tradedLow;
    const shown = quotedPrice(book, side);
    for (let order = line.at(-1); order; order = line.at(-1)) {
      let text;
      if (elects(traded, order)) text = `The option traded at ${compared(order, traded)}.`;
      else if (elects(shown, order)) text = `The option was ${quoted(order)} at ${compared(order, shown)}.`;
      else return;
      this.remove(order);
      yield { order, reason: reason('stop-elected', stopRule(order.terms), text) };
    }
  }
}
