/** Works out each series' state from the clock, the halts in force and whether it has been through its opening. */
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { FactReader, SeriesStateFact } from '../../model/facts.ts';
import type { ClassConditions, TradingState } from '../../model/option-class.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { Instant } from '../../model/time.ts';
import type { Listings } from '../../venue/listings.ts';
import type { QuotingTime } from '../quotes/quoting-time.ts';

type Status = Omit<SeriesStateFact, 'series'>;

const UNOPENED: Status = { opened: false, halted: false };
const OPENED: Status = { opened: true, halted: false };

export class SeriesStates {
  marketHalted: boolean;

  private readonly out: Outbox;
  private readonly quotingTime: QuotingTime;
  private readonly statuses = new WeakMap<SeriesBook, Status>();

  constructor(out: Outbox, listings: Listings, quotingTime: QuotingTime, facts: FactReader) {
    this.out = out;
    this.quotingTime = quotingTime;
    this.marketHalted = facts('marketHalt').length > 0;
    for (const { class: symbol, ...conditions } of facts('conditions'))
      listings.class(symbol).conditions = conditions;
    for (const { series, ...status } of facts('seriesState'))
      this.statuses.set(listings.book(series), status);
    for (const { books } of listings.allClasses()) for (const book of books) this.refresh(book);
  }

  statusOf(book: SeriesBook): Status {
    return this.statuses.get(book) ?? UNOPENED;
  }

  /** A halt shows only while the class would otherwise take orders. */
  stateOfClass({ state, conditions }: ListedClass): TradingState {
    return state !== 'closed' && (this.marketHalted || conditions.halted) ? 'halted' : state;
  }

  setMarketHalted(halted: boolean): void {
    this.marketHalted = halted;
    this.out.save('marketHalt', '', halted ? { since: this.out.now } : undefined);
  }

  setConditions(listed: ListedClass, change: Partial<ClassConditions>): void {
    const { symbol } = listed.definition;
    listed.conditions = { ...listed.conditions, ...change };
    this.out.save('conditions', symbol, { class: symbol, ...listed.conditions });
  }

  markOpened(book: SeriesBook): void {
    this.change(book, OPENED);
  }

  /** Marks the series as needing an Opening Process again. */
  markStopped(book: SeriesBook, halted = this.statusOf(book).halted, resumedAt?: Instant): void {
    this.change(book, halted || resumedAt !== undefined ? { opened: false, halted, resumedAt } : UNOPENED);
  }

  /** Something that the book's state depends on has changed. */
  refresh(book: SeriesBook): void {
    const { opened, halted } = this.statusOf(book);
    const ofClass = this.stateOfClass(book.class);
    if (ofClass === 'closed') book.state = 'closed';
    else if (halted || ofClass === 'halted') book.state = 'halted';
    else book.state = opened ? 'open' : 'pre-open';
    this.quotingTime.review(book);
  }

  private change(book: SeriesBook, status: Status): void {
    if (status !== this.statusOf(book)) {
      this.statuses.set(book, status);
      this.out.save(
        'seriesState',
        book.name,
        status === UNOPENED ? undefined : { series: book.name, ...status },
      );
    }
    this.refresh(book);
  }
}
