import type { Interest } from '../../book/interest.ts';
import type { SeriesBook } from '../../book/series-book.ts';
import type { AwayQuotesCommand } from '../../model/commands.ts';
import type { FactReader } from '../../model/facts.ts';
import type { Outbox } from '../../model/outbox.ts';
import { reaches, type Side, type SizedPrice, type TwoSided } from '../../model/price.ts';
import { Refusal } from '../../model/reason.ts';
import type { AwayMarketCommand } from '../../model/session-commands.ts';
import { requireWellFormedQuote } from '../../model/well-formed.ts';
import { bounds, requireWithin } from '../../venue/bounds.ts';
import type { Listings } from '../../venue/listings.ts';
import { protectedLimit, type Matcher } from './matcher.ts';
import { lockedByAwayMarket } from './passive.ts';
import { twoSidedRejection } from './price-rules.ts';
import { referenceAfterWait } from './trade-range.ts';
import type { WorkQueue } from './work-queue.ts';

export interface AwayQuote extends TwoSided {
  readonly market: string;
}

export interface AwayInterest extends SizedPrice {
  readonly market: string;
}

export const FILL_BOUNDS = bounds(
  'The share of a routed order that is filled',
  'percent',
  0,
  100,
  'Options 5 §4(a)(i)',
);

/** The better of two prices on one side, with their sizes summed if they are equal. */
export function betterOf(side: Side, a?: SizedPrice, b?: SizedPrice): SizedPrice | undefined {
  if (!a || !b) return a ?? b;
  if (a.price === b.price) return { size: a.size + b.size, price: a.price };
  return reaches(side, a.price, b.price) ? a : b;
}

/** Options 3 §10(a): by the price that each can now reach, then Public Customers, then time. */
function byPriority(book: SeriesBook, a: Interest, b: Interest): number {
  const byPrice = (protectedLimit(book, b) - protectedLimit(book, a)) * (a.side === 'buy' ? 1 : -1);
  return (
    byPrice ||
    Number(b.capacity === 'customer') - Number(a.capacity === 'customer') ||
    a.priority - b.priority
  );
}

/** Other exchanges' quotes, and the re-pricing of the interest that they hold back. */
export class AwayMarkets {
  /** Called for each series whose away quotes have changed. The listener may only add work to the queue. */
  onChange: ((book: SeriesBook) => void) | undefined = undefined;

  private readonly out: Outbox;
  private readonly listings: Listings;
  private readonly matcher: Matcher;
  private readonly work: WorkQueue;
  private readonly fillPercents = new Map<string, number>();
  private readonly quotes = new WeakMap<SeriesBook, readonly AwayQuote[]>();

  constructor(out: Outbox, listings: Listings, matcher: Matcher, work: WorkQueue, facts: FactReader) {
    this.out = out;
    this.listings = listings;
    this.matcher = matcher;
    this.work = work;
    for (const { market, fillPercent } of facts('awayMarket')) this.fillPercents.set(market, fillPercent);
    for (const { series, market, bid, ask } of facts('away')) {
      this.record(listings.book(series), { market, bid, ask });
    }
  }

  quotesIn(book: SeriesBook): readonly AwayQuote[] {
    return this.quotes.get(book) ?? [];
  }

  /** What the away markets offer to interest on `side`: best price first, then largest, then by name. */
  facing(book: SeriesBook, side: Side): AwayInterest[] {
    const sign = side === 'buy' ? 1 : -1;
    return this.quotesIn(book)
      .flatMap(({ market, bid, ask }) => {
        const shown = side === 'buy' ? ask : bid;
        return shown ? [{ market, ...shown }] : [];
      })
      .sort((a, b) => sign * (a.price - b.price) || b.size - a.size || (a.market < b.market ? -1 : 1));
  }

  behaviours(): { market: string; fillPercent: number }[] {
    return [...this.fillPercents].sort().map(([market, fillPercent]) => ({ market, fillPercent }));
  }

  setBehaviour({ market, fillPercent }: AwayMarketCommand): void {
    requireWithin(FILL_BOUNDS, fillPercent, 'fillPercent');
    this.fillPercents.set(market, fillPercent);
    this.out.save('awayMarket', market, { market, fillPercent });
    this.out.emit({ type: 'awayMarket', at: this.out.now, market, fillPercent });
  }

  /** How much of a routed order the market would fill. */
  fillOf(market: string, qty: number): number {
    return Math.floor((qty * (this.fillPercents.get(market) ?? 100)) / 100);
  }

  /** Reduces an away market's quote to `size`, after an order on `side` was routed to it. */
  deplete(book: SeriesBook, side: Side, { market, price }: AwayInterest, size: number): void {
    const quote = this.quotesIn(book).find((each) => each.market === market);
    this.publish(book, {
      market,
      ...quote,
      [side === 'buy' ? 'ask' : 'bid']: size > 0 ? { size, price } : undefined,
    });
  }

  update({ market, quotes }: AwayQuotesCommand): void {
    for (const quote of quotes) {
      requireWellFormedQuote(quote);
      const rejection = twoSidedRejection(this.listings.book(quote.series), quote);
      if (rejection) throw new Refusal(rejection);
    }
    for (const { series, bid, ask } of quotes) {
      this.publish(this.listings.book(series), { market, bid, ask });
      this.work.drain();
    }
  }

  /** Away quotes end with the day. */
  clear(book: SeriesBook): void {
    for (const { market } of this.quotesIn(book)) this.change(book, { market });
  }

  private publish(book: SeriesBook, { market, bid, ask }: AwayQuote): void {
    this.change(book, { market, bid, ask });
    this.out.emit({ type: 'away', at: this.out.now, market, series: book.name, bid, ask });
    this.reviewHeld(book);
    this.onChange?.(book);
  }

  /** Queues a fresh look at everything that the away markets hold back: bids, then offers. */
  private reviewHeld(book: SeriesBook): void {
    const { bids, asks } = book;
    if (!bids.held?.size && !asks.held?.size) return;
    const held = [bids, asks].flatMap((side) =>
      [...(side.held ?? [])].sort((a, b) => byPriority(book, a, b)),
    );
    for (const interest of held) this.work.addArrival(() => this.review(book, interest));
  }

  /**
   * Re-prices held interest after an away quote moves (Options 5 §4(a)). If the away market has crossed its
   * displayed price, the interest stays where it is.
   */
  private review(book: SeriesBook, interest: Interest): void {
    const own = book.own(interest.side);
    if (!own.held?.has(interest)) return;
    const away = book.contra(interest.side).away?.price;
    if (away === undefined || !reaches(interest.side, interest.price, away)) {
      this.matcher.pull(book, interest);
      interest.handler.reenter(interest, referenceAfterWait(book, interest));
    } else if (interest.shownBehind && away === own.shownAt(interest)) {
      this.matcher.pull(book, interest);
      this.matcher.place(book, interest, away, false, lockedByAwayMarket(book, interest, away));
    }
  }

  private change(book: SeriesBook, quote: AwayQuote): void {
    this.record(book, quote);
    const fact = (quote.bid ?? quote.ask) ? { ...quote, series: book.name } : undefined;
    this.out.save('away', `${book.name} ${quote.market}`, fact);
  }

  private record(book: SeriesBook, quote: AwayQuote): void {
    const all = this.quotesIn(book).filter((each) => each.market !== quote.market);
    if (quote.bid ?? quote.ask) all.push(quote);
    this.quotes.set(book, all);
    book.bids.away = all.reduce<SizedPrice | undefined>((best, q) => betterOf('buy', best, q.bid), undefined);
    book.asks.away = all.reduce<SizedPrice | undefined>(
      (best, q) => betterOf('sell', best, q.ask),
      undefined,
    );
  }
}
