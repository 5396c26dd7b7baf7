/** The auctions that are running, and what in the market ends them. With none running, a check is one comparison. */
import type { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { ComplexOrder } from '../../market/complex/complex-order.ts';
import type { Citation } from '../../model/citations.ts';
import { reason, refuse, type Reason } from '../../model/reason.ts';
import type { HeldOrders } from '../crossing/held-orders.ts';
import type { Instrument } from '../crossing/instrument.ts';
import { AFTER_EXPOSURE, endInLegs, endOnArrival } from './arrivals.ts';
import { Auction, type AuctionParts } from './auction.ts';
import type { AuctionEntry } from './policies/policy.ts';

const AT_THE_CLOSE = reason('closing', 'Options 3 §1', 'The close cut the auction short.');

export class Auctions {
  private readonly parts: AuctionParts;
  private readonly held: HeldOrders;
  /** Oldest first, which is the order in which they are processed (Options 3 §11(g)). */
  private running: readonly Auction[] = [];

  constructor(parts: AuctionParts, held: HeldOrders) {
    this.parts = parts;
    this.held = held;
    parts.complex.handler.onReplacement = (order) => this.orderEntered(order, false);
    parts.complex.handler.onEndedExposure = (order) => this.exposureEndedBy(order);
  }

  all(): readonly Auction[] {
    return this.running;
  }

  begin(entry: AuctionEntry): void {
    const onEnd = (): void => {
      this.running = this.running.filter(({ isOver }) => !isOver);
    };
    this.running = [...this.running, new Auction(this.parts, this.held, entry, onEnd)];
  }

  /** The auction that a response names, by its number or its agency order's own id. */
  named(to: number | string): Auction | undefined {
    const matches = ({ orderId, terms }: MemberOrder): boolean => orderId === to || terms.id === to;
    const [auction, another] = this.running.filter(({ agency }) => matches(agency));
    if (another ?? (auction && this.parts.complex.exposures.orders().some(matches)))
      refuse('ambiguous', `More than one auctioned order has the id ${to}. Name the auction's number.`, 'to');
    return auction;
  }

  /**
   * A strategy may have only one auction or exposure at a time. With `alone`, a series may have only one price
   * improvement auction.
   */
  concurrencyRejection(
    { book, strategy, name }: Instrument,
    alone: boolean,
    rule: Citation,
  ): Reason | undefined {
    const busy = book
      ? alone &&
        this.running.some(({ entry, policy }) => entry.instrument.book === book && policy.improvesPrice)
      : strategy.auctions > 0 || this.parts.complex.exposures.orders(strategy).length > 0;
    return busy
      ? reason(
          'auction-running',
          rule,
          `An auction is already running in ${name}, and auctions do not queue.`,
        )
      : undefined;
  }

  /** Ends the auctions in classes that are closing. Call it while those classes can still trade. */
  close(closing: readonly ListedClass[]): void {
    for (const auction of this.running) {
      if (!closing.includes(auction.entry.instrument.class)) continue;
      auction.end(AT_THE_CLOSE);
      this.parts.work.drain();
    }
  }

  halt(books: readonly SeriesBook[]): void {
    const halting = new Set(books);
    const ending = this.running.filter(({ entry }) =>
      entry.instrument.books.some((book) => halting.has(book)),
    );
    for (const auction of ending) auction.halt();
  }

  bookChanged(book: SeriesBook): void {
    if (this.running.length === 0) return;
    for (const auction of this.running)
      if (auction.entry.instrument.books.includes(book)) this.parts.work.addArrival(() => auction.review());
  }

  /** A replacement is told of twice. It counts as a new order the second time, when it has left its old place. */
  orderEntered(order: MemberOrder, isReplacement: boolean): void {
    if (this.running.length === 0 || order.terms.mechanism || order.terms.respondsTo !== undefined) return;
    const isLive =
      (order instanceof Order && order.terms.stop === undefined) || order instanceof ComplexOrder;
    if (isLive && !isReplacement) endOnArrival(this.parts, this.endable(), order);
    if (!(order instanceof ComplexOrder)) return;
    // A change on the Complex Order Book triggers no review by itself, so queue one for when the order has come to
    // rest.
    for (const auction of this.running)
      if (auction.entry.instrument.strategy === order.strategy)
        this.parts.work.addArrival(() => auction.review());
  }

  /** The order has just ended an exposure in its strategy. */
  private exposureEndedBy(order: ComplexOrder): void {
    endInLegs(this.parts, this.endable(), order, AFTER_EXPOSURE);
  }

  /** The auctions that an arriving order can end. */
  private endable(): Auction[] {
    return this.running.filter(({ policy }) => policy.endsOnArrival);
  }
}
