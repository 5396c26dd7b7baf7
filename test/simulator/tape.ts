/** Each series' market, here and away, rebuilt from the events alone. */
import { ensure, opposite, reaches, SIDES } from '../../engine/index.ts';

export const classOf = (series: string): string => series.split(' ', 1)[0];

/** Names an order, or one side of a quote, within its series. */
export const keyOf = ({ orderId, user }, side: string): string => `${orderId ?? user} ${side}`;

/** The highest of some bids, or the lowest of some offers. With none, it is a price that nothing can reach. */
export function bestOf(side: string, ...prices: (number | undefined)[]): number {
  const given = prices.filter((price) => price !== undefined);
  return side === 'buy' ? Math.max(-Infinity, ...given) : Math.min(Infinity, ...given);
}

const sideOf = (side: string, market) => market?.[side === 'buy' ? 'bid' : 'ask'];
const priceOn = (side: string, market): number | undefined => sideOf(side, market)?.price;

export class Tape {
  /** By series, then by `keyOf`. Legging Orders have no events, so they show only in `published`. */
  private readonly books = new Map<string, Map<string, object>>();
  private readonly published = new Map<string, object>();
  /** By series, then by market. */
  private readonly awayQuotes = new Map<string, Map<string, object>>();

  /** The orders and quotes on one side, each with the `price` at which it can trade and where it is `shownAt`. */
  resting(series: string, side: string) {
    return [...this.bookOf(series).values()].filter((each) => each.side === side);
  }

  /** The best price on the book, displayed or not. */
  internal(series: string, side: string): number {
    return bestOf(side, ...this.resting(series, side).map(({ price }) => price));
  }

  displayed(series: string, side: string): number {
    return bestOf(side, priceOn(side, this.published.get(series)));
  }

  away(series: string, side: string): number {
    const quotes = [...(this.awayQuotes.get(series)?.values() ?? [])];
    return bestOf(side, ...quotes.map((quote) => priceOn(side, quote)));
  }

  /** Whether some market's bid is above another's offer, which excuses a trade-through (Options 5 §2(b)). */
  isCrossed(series: string): boolean {
    return SIDES.some((side) => {
      const other = opposite(side);
      const best = bestOf(other, this.away(series, other), this.internal(series, other));
      return !reaches(side, best, this.away(series, side));
    });
  }

  /** The side of an earlier quote that `quoted` only shrinks, which keeps its place and is no new receipt. */
  keptBy(quoted, side: string) {
    const [earlier, sent] = [this.bookOf(quoted.series).get(keyOf(quoted, side)), sideOf(side, quoted)];
    return sent && earlier?.limit === sent.price && sent.size <= earlier.leaves ? earlier : undefined;
  }

  /** Quotes do not outlive a restart. */
  restarted(): void {
    for (const series of this.books.keys()) this.removeQuotes(series, () => true);
    this.published.clear();
  }

  observe(event): void {
    const series = event.series ?? event.order?.series;
    switch (event.type) {
      case 'posted': {
        const { side, legs } = event.order;
        const { price, shownAt } = event;
        if (!legs) this.bookOf(series).set(keyOf(event, side), { side, price, shownAt });
        return;
      }
      case 'replaced':
      case 'queued':
      case 'cancelled':
      case 'expired':
        if (!event.keptPriority) this.books.get(series)?.delete(keyOf(event, event.order.side));
        return;
      case 'quoted':
        for (const side of SIDES) {
          const price = priceOn(side, event);
          if (price === undefined) this.bookOf(series).delete(keyOf(event, side));
          else {
            const kept = this.keptBy(event, side) ?? {
              side,
              badge: event.user,
              limit: price,
              price,
              shownAt: price,
            };
            this.bookOf(series).set(keyOf(event, side), { ...kept, leaves: sideOf(side, event).size });
          }
        }
        return;
      case 'quoteRepriced':
        // A quote that later returns to its limit has no event, so it may be better than it is taken to be here.
        return void Object.assign(this.bookOf(series).get(keyOf(event, event.side)), {
          price: event.price,
          shownAt: event.shownAt,
          // Post-Only changes the quote's limit, so the same quote sent again is a new receipt.
          ...(event.reason.code.startsWith('post-only') && { limit: event.price }),
        });
      case 'quoteCancelled':
        return void this.bookOf(series).delete(keyOf(event, event.side));
      case 'purged':
        for (const name of this.books.keys())
          if (classOf(name) === event.class) this.removeQuotes(name, (badge) => badge === event.user);
        return;
      case 'trade':
        for (const side of SIDES) {
          const [book, key, { leaves }] = [this.books.get(series), keyOf(event[side], side), event[side]];
          if (leaves === 0) book?.delete(key);
          else if (book?.has(key)) book.get(key).leaves = leaves;
        }
        return;
      case 'bbo':
        // A quote that is sent again at the price to which it was moved stays there, with no event to say so.
        for (const side of SIDES) {
          const shown = priceOn(side, event);
          for (const each of shown === undefined ? [] : this.resting(series, side))
            if (each.badge && !reaches(side, shown, each.shownAt)) each.price = each.shownAt = shown;
        }
        return void this.published.set(series, event);
      case 'away':
        return void ensure(this.awayQuotes, series, () => new Map()).set(event.market, event);
      case 'state':
        if (event.state !== 'closed') return;
        for (const name of this.awayQuotes.keys())
          if (classOf(name) === event.class) this.awayQuotes.delete(name);
    }
  }

  private removeQuotes(series: string, isOf: (badge: string) => boolean): void {
    const book = this.bookOf(series);
    for (const [key, { badge }] of book) if (badge && isOf(badge)) book.delete(key);
  }

  private bookOf(series: string) {
    return ensure(this.books, series, () => new Map());
  }
}
