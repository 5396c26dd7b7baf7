/** Opening Sweeps (Options 3 §8(b)(i)): one for each badge and price, on either side, and only behind a Valid Width Quote. */
import type { Order } from '../../book/order.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import { noQuoteForSweep } from '../orders/state-checks.ts';
import type { QuoteHandler } from '../quotes/quote-handler.ts';
import { SWEEP_SUPERSEDED } from './opening-reasons.ts';
import { hasValidWidthQuote } from './valid-width.ts';

export class Sweeps {
  private readonly quotes: QuoteHandler;
  private readonly sweeps = new Map<SeriesBook, readonly Order[]>();

  constructor(quotes: QuoteHandler) {
    this.quotes = quotes;
  }

  books(): SeriesBook[] {
    return [...this.sweeps.keys()];
  }

  has(book: SeriesBook): boolean {
    return this.sweeps.has(book);
  }

  add(sweep: Order): void {
    const others = this.live(sweep.book).filter((each) => each !== sweep);
    const same = others.find(({ user, terms }) => user === sweep.user && terms.price === sweep.terms.price);
    same?.handler.cancel(same, SWEEP_SUPERSEDED[same.book.class.venue]);
    this.sweeps.set(sweep.book, [...others, sweep]);
  }

  review(book: SeriesBook): void {
    for (const sweep of this.live(book)) {
      if (!hasValidWidthQuote(this.quotes, sweep.user, book))
        sweep.handler.cancel(sweep, noQuoteForSweep(sweep.book.class.venue, sweep.user));
    }
    if (this.live(book).length === 0) this.sweeps.delete(book);
  }

  private live(book: SeriesBook): Order[] {
    return (this.sweeps.get(book) ?? [])
      .filter(({ leaves }) => leaves > 0)
      .sort((a, b) => a.orderId - b.orderId);
  }
}
