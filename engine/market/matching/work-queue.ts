/**
 * What one arrival sets off. Nothing here runs until that arrival has finished trading, so the matcher is
 * never re-entered. The queue then always takes the first of these that has work:
 *
 * 1. completions: the other leg of a Legging Order that was hit;
 * 2. upkeep: Reserve Order refreshes, risk trips and checks of Legging Orders, as they were triggered;
 * 3. publication of each changed book's best bid and offer, which may elect stops;
 * 4. the next waiting arrival: an elected stop, released interest, an opening or an uncrossing.
 */
import type { SeriesBook } from '../../book/series-book.ts';
import type { Outbox } from '../../model/outbox.ts';

type Job = () => void;

/** First in, first out, without the cost of shifting an array. */
class Line<Item> {
  private readonly items: (Item | undefined)[] = [];
  private head = 0;
  private tail = 0;

  push(item: Item): void {
    this.items[this.tail++] = item;
  }

  take(): Item | undefined {
    if (this.head === this.tail) return undefined;
    const item = this.items[this.head];
    this.items[this.head++] = undefined;
    if (this.head === this.tail) this.head = this.tail = 0;
    return item;
  }
}

export class WorkQueue {
  /** Called for each changed book once its best prices are published. It may only add work. */
  onPublished: ((book: SeriesBook) => void) | undefined = undefined;

  private readonly out: Outbox;
  private readonly completions = new Line<Job>();
  private readonly upkeep = new Line<Job>();
  private readonly changedBooks = new Line<SeriesBook>();
  private readonly arrivals = new Line<Job>();
  /** Lets `drain` return at once, since most commands set nothing off. */
  private hasWork = false;

  constructor(out: Outbox) {
    this.out = out;
  }

  addCompletion(job: Job): void {
    this.completions.push(job);
    this.hasWork = true;
  }

  addUpkeep(job: Job): void {
    this.upkeep.push(job);
    this.hasWork = true;
  }

  addArrival(job: Job): void {
    this.arrivals.push(job);
    this.hasWork = true;
  }

  /** The book has traded, or its best prices may have changed. Changes deeper in it need no call. */
  bookChanged(book: SeriesBook): void {
    if (book.changed) return;
    book.changed = this.hasWork = true;
    this.changedBooks.push(book);
  }

  drain(): void {
    while (this.hasWork) {
      const urgent = this.completions.take() ?? this.upkeep.take();
      const book = urgent ? undefined : this.changedBooks.take();
      const job = book ? undefined : (urgent ?? this.arrivals.take());
      if (book) this.publish(book);
      else if (job) job();
      else this.hasWork = false;
    }
  }

  private publish(book: SeriesBook): void {
    book.changed = false;
    const open = book.state === 'open';
    const bid = open ? book.bids.displayedBest(book.bid) : undefined;
    const ask = open ? book.asks.displayedBest(book.ask) : undefined;
    if (bid !== book.bid || ask !== book.ask) {
      book.bid = bid;
      book.ask = ask;
      const notFirm = book.class.conditions.fastSince === undefined ? undefined : true;
      this.out.emit({ type: 'bbo', at: this.out.now, series: book.name, bid, ask, notFirm });
    }
    this.onPublished?.(book);
    book.tradedHigh = undefined;
    book.tradedLow = undefined;
  }
}
