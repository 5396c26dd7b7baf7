/** Market Makers' quotes. A purge visits only the series that the badge has quoted in that class. */
import type { Entry, Handler } from '../../book/interest.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import type { GiveUps } from '../../clearing/give-ups.ts';
import { cite } from '../../model/citations.ts';
import type { QuotesCommand, SeriesQuote } from '../../model/commands.ts';
import { ensure } from '../../model/maps.ts';
import type { Outbox } from '../../model/outbox.ts';
import type { User } from '../../model/participants.ts';
import type { Price, SizedPrice } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import { requireWellFormedQuote } from '../../model/well-formed.ts';
import type { Connections } from '../../risk/connections.ts';
import type { LockOuts } from '../../risk/lock-outs.ts';
import type { Elections } from '../../venue/elections.ts';
import type { Listings } from '../../venue/listings.ts';
import { notABadge, type Members } from '../../venue/members.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import { lockedAwayPrice, protectedLimit, type Matcher } from '../matching/matcher.ts';
import { awaySide } from '../matching/passive.ts';
import { notAppointed } from '../matching/price-rules.ts';
import type { TradeRange } from '../matching/trade-range.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import { postOnlyOutcome } from './post-only.ts';
import { quoteRejection } from './quote-checks.ts';
import { Quote, type QuoteSide } from './quote.ts';
import type { QuotingTime } from './quoting-time.ts';

export interface QuoteHandlerParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly listings: Listings;
  readonly matcher: Matcher;
  readonly work: WorkQueue;
  readonly elections: Elections;
  readonly lockOuts: LockOuts;
  readonly giveUps: GiveUps;
  readonly connections: Connections;
  readonly quotingTime: QuotingTime;
  readonly range: TradeRange;
  readonly day: TradingDay;
}

export class QuoteHandler implements Handler<QuoteSide> {
  private readonly parts: QuoteHandlerParts;
  private readonly quotes = new Map<ListedClass, Map<User, Map<SeriesBook, Quote>>>();

  constructor(parts: QuoteHandlerParts) {
    this.parts = parts;
  }

  quotesOf(user: User, listed: ListedClass): ReadonlyMap<SeriesBook, Quote> | undefined {
    return this.quotes.get(listed)?.get(user);
  }

  /** Every badge's quote in the series, by badge id. */
  quotesIn(book: SeriesBook): Quote[] {
    const quotes = [...(this.quotes.get(book.class)?.values() ?? [])].flatMap(
      (ofBadge) => ofBadge.get(book) ?? [],
    );
    return quotes.sort((a, b) => (a.ask.user.id < b.ask.user.id ? -1 : 1));
  }

  /** Why `enter` would reject the first quote that it rejects. */
  check(command: QuotesCommand): Reason | undefined {
    const { user, entries } = this.read(command);
    const rejections = entries.map(({ quote, book }) =>
      this.rejection(command, user, book, quote, command.reentry),
    );
    return rejections.find(Boolean);
  }

  /** Each quote of a block is an arrival of its own, taken in the order written. */
  enter(command: QuotesCommand): void {
    const { out, work, lockOuts, connections } = this.parts;
    const { user, entries } = this.read(command);
    if (command.reentry && !connections.rejection(command.connection)) {
      for (const { book } of entries) lockOuts.lift(user.id, 'rapid-fire', book.class);
    }
    for (const { quote, book } of entries) {
      const { series, bid, ask } = quote;
      const rejection = this.rejection(command, user, book, quote);
      if (rejection) {
        out.emit({ type: 'quoteRejected', at: out.now, user: user.id, series, reason: rejection });
        continue;
      }
      out.emit({ type: 'quoted', at: out.now, user: user.id, series, bid, ask });
      const sides = this.quoteIn(user, book);
      sides.zeroBid = !bid;
      // Both old sides leave before either new one arrives, so that a quote never meets its predecessor.
      const bidArrives = this.update(sides.bid, bid);
      const askArrives = this.update(sides.ask, ask);
      if (bidArrives) this.arrive(sides.bid);
      if (askArrives) this.arrive(sides.ask);
      this.noteCoverage(sides.ask);
      work.drain();
    }
  }

  /** Removes the badge's quotes in the class, and tells it so. */
  purge(user: User, listed: ListedClass, why: Reason): void {
    const { out } = this.parts;
    const { symbol } = listed.definition;
    this.remove(user, listed, why);
    const text = `Quotes in ${symbol} were removed. ${why.text}`;
    out.emit({ type: 'notice', at: out.now, to: user.id, kind: 'purge', text, rule: why.rule });
  }

  /** Removes all of the badge's quotes without a notice, and says in how many series it had one. */
  removeEverywhere(user: User, why: Reason): number {
    const quoted = this.parts.listings.allClasses().filter((listed) => this.quotesOf(user, listed));
    return quoted.reduce((count, listed) => count + this.remove(user, listed, why), 0);
  }

  /** Removes the quotes in the class of every badge that `affects` picks. */
  removeAll(listed: ListedClass, why: Reason, affects: (user: User) => boolean = () => true): void {
    for (const user of [...(this.quotes.get(listed)?.keys() ?? [])]) {
      if (affects(user)) this.remove(user, listed, why);
    }
  }

  /** As `purge`, for every badge in the class. */
  purgeAll(listed: ListedClass, why: Reason): void {
    for (const user of [...(this.quotes.get(listed)?.keys() ?? [])]) this.purge(user, listed, why);
  }

  executed(quote: QuoteSide): void {
    this.noteCoverage(quote);
  }

  posted(quote: QuoteSide, why: Reason | undefined): void {
    if (!why) return;
    const { out } = this.parts;
    const { user, book, side, price } = quote;
    const shownAt = book.own(side).shownAt(quote);
    out.emit({
      type: 'quoteRepriced',
      at: out.now,
      user: user.id,
      series: book.name,
      side,
      price,
      shownAt,
      reason: why,
    });
  }

  arrive(quote: QuoteSide, entry: Entry = 'receipt'): void {
    const { book } = quote;
    if (book.state === 'open')
      return this.tradeAndPost(quote, book.contra(quote.side).referencePrice(), entry);
    quote.displayed = quote.leaves;
    this.parts.matcher.post(book, quote);
  }

  reenter(quote: QuoteSide, reference: Price | undefined): void {
    this.tradeAndPost(quote, reference, 'wait');
  }

  private tradeAndPost(quote: QuoteSide, reference: Price | undefined, entry: Entry): void {
    const { matcher, range, elections } = this.parts;
    const { book } = quote;
    const { postOnly, awayLock } = elections.of(quote.user);
    const passive = postOnly === 'off' ? undefined : postOnlyOutcome(quote, postOnly);
    if (passive && passive.limit === undefined) return this.cancel(quote, passive.reason);
    quote.limit = passive?.limit ?? quote.limit;

    const awayBound = protectedLimit(book, quote);
    const threshold = range.threshold(book, quote.side, awayBound, reference);
    matcher.execute(book, quote, threshold ?? awayBound, undefined, undefined, entry === 'receipt');
    if (quote.leaves === 0) return;
    const outOfRange = range.ending(quote, threshold);
    if (outOfRange) return this.cancel(quote, outOfRange);
    const paused = range.pause(book, quote, threshold);
    const away = lockedAwayPrice(book, quote);
    if (away !== undefined && awayLock === 'cancel') {
      const text = `It would lock or cross ${awaySide(quote, away)}, and the badge has elected to have such quotes cancelled.`;
      return this.cancel(quote, reason('away-lock', cite(book.class.venue, 'Options 3 §4(b)(6)'), text));
    }
    if (entry !== 'wait') quote.receipt = away === undefined ? undefined : { reference };
    quote.displayed = quote.leaves;
    matcher.post(book, quote, paused ?? passive?.reason);
  }

  cancel(quote: QuoteSide, why: Reason): void {
    const { out } = this.parts;
    const { user, book, side, leaves: qty } = quote;
    this.update(quote, undefined);
    this.noteCoverage(quote);
    out.emit({
      type: 'quoteCancelled',
      at: out.now,
      user: user.id,
      series: book.name,
      side,
      qty,
      reason: why,
    });
  }

  /** Refuses the whole block if any of it is malformed. */
  private read(command: QuotesCommand): { user: User; entries: { quote: SeriesQuote; book: SeriesBook }[] } {
    const user = this.parts.members.user(command.by);
    this.parts.connections.carrying(command.connection, user, 'sqf');
    const entries = command.quotes.map((quote) => {
      const book = this.parts.listings.book(quote.series);
      requireWellFormedQuote(quote);
      return { quote, book };
    });
    return { user, entries };
  }

  /**
   * Why the quote is rejected. `reentering` ignores a Rapid Fire purge, which the command's own indicator will lift.
   */
  private rejection(
    command: QuotesCommand,
    user: User,
    book: SeriesBook,
    quote: SeriesQuote,
    reentering = false,
  ): Reason | undefined {
    const { out, day, members, lockOuts, connections, matcher } = this.parts;
    if (user.role !== 'market-maker') return notABadge(book.class.venue, user);
    if (!members.appointmentOf(user.firm, book.class)) {
      return notAppointed(user.firm, book.class, cite(book.class.venue, 'Options 3 §7, Supp. .03(C)'));
    }
    return (
      connections.rejection(command.connection) ??
      this.parts.giveUps.guaranteeRejection(user) ??
      lockOuts.quoteRejection(user, book.class, reentering) ??
      quoteRejection(book, quote, out.now >= day.quotesFrom, matcher.settings.current.maxOrderSize)
    );
  }

  /** Takes the new price and size, and says whether the side must arrive afresh or keeps its place. */
  private update(quote: QuoteSide, wanted: SizedPrice | undefined): boolean {
    const { matcher } = this.parts;
    if (
      wanted &&
      quote.resting &&
      wanted.price === (quote.posting ?? quote).limit &&
      wanted.size <= quote.leaves
    ) {
      matcher.reduce(quote.book, quote, wanted.size);
      return false;
    }
    matcher.pull(quote.book, quote);
    quote.endPosting();
    quote.leaves = wanted?.size ?? 0;
    quote.limit = wanted?.price ?? 0;
    return wanted !== undefined;
  }

  /** Tells the quoting clock when a quote becomes two-sided, or stops being so. */
  private noteCoverage({ pair, user, book }: QuoteSide): void {
    const twoSided = pair.ask.leaves > 0 && (pair.bid.leaves > 0 || pair.zeroBid);
    if (twoSided === pair.twoSided) return;
    pair.twoSided = twoSided;
    this.parts.quotingTime.quoteChanged(user.firm, book, twoSided);
  }

  private remove(user: User, listed: ListedClass, why: Reason): number {
    const { out } = this.parts;
    let quotes = 0;
    for (const { bid, ask } of this.quotesOf(user, listed)?.values() ?? []) {
      if (bid.leaves + ask.leaves > 0) quotes++;
      this.update(bid, undefined);
      this.update(ask, undefined);
      this.noteCoverage(ask);
    }
    this.quotes.get(listed)?.delete(user);
    out.emit({
      type: 'purged',
      at: out.now,
      user: user.id,
      class: listed.definition.symbol,
      quotes,
      reason: why,
    });
    return quotes;
  }

  private quoteIn(user: User, book: SeriesBook): Quote {
    const inClass = ensure(this.quotes, book.class, () => new Map<User, Map<SeriesBook, Quote>>());
    const ofBadge = ensure(inClass, user, () => new Map<SeriesBook, Quote>());
    return ensure(ofBadge, book, () => new Quote(this, user, book));
  }
}
