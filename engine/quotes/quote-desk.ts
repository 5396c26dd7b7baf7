/** Market Makers' quotes. A purge costs the series that the badge has quoted in that class. */
import type { Desk } from '../book/interest.ts';
import type { ListedClass, SeriesBook } from '../book/series-book.ts';
import type { Outbox } from '../core/outbox.ts';
import type { Listings } from '../directory/listings.ts';
import type { Members } from '../directory/members.ts';
import { awaySide } from '../matching/away-reasons.ts';
import { lockedAwayPrice, protectedLimit, type Matcher } from '../matching/matcher.ts';
import { notAppointed } from '../matching/price-rules.ts';
import type { WorkQueue } from '../matching/work-queue.ts';
import type { PurgeCommand, QuotesCommand, QuotingCommand, SeriesQuote } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import { ensure } from '../model/maps.ts';
import { LOCK_ELECTIONS } from '../model/order-terms.ts';
import type { User } from '../model/participants.ts';
import type { SizedPrice } from '../model/price.ts';
import { reason, Refusal, type Reason } from '../model/reason.ts';
import type { QuotingElections } from '../model/settings.ts';
import { requireOneOf, requireWellFormedQuote } from '../model/well-formed.ts';
import { quoteFault } from './quote-checks.ts';
import { QuoteSide, type Quote } from './quote.ts';

export const DEFAULT_ELECTIONS: QuotingElections = { awayLock: 'reprice' };

const PURGE_REQUESTED = reason(
  'purge-requested',
  'Options 3 §15(c)(2)(E)',
  'The Market Maker asked for a purge.',
);

export interface QuoteDeskParts {
  readonly out: Outbox;
  readonly members: Members;
  readonly listings: Listings;
  readonly matcher: Matcher;
  readonly work: WorkQueue;
}

export class QuoteDesk implements Desk<QuoteSide> {
  private readonly parts: QuoteDeskParts;
  private readonly quotes = new Map<ListedClass, Map<User, Map<SeriesBook, Quote>>>();
  private readonly elections = new Map<string, QuotingElections>();

  constructor(parts: QuoteDeskParts, facts: FactReader) {
    this.parts = parts;
    for (const { user, elections } of facts('quoting')) {
      this.elections.set(user, { ...DEFAULT_ELECTIONS, ...elections });
    }
  }

  electionsOf(user: string): QuotingElections {
    return this.elections.get(user) ?? DEFAULT_ELECTIONS;
  }

  quotesOf(user: User, listed: ListedClass): ReadonlyMap<SeriesBook, Quote> | undefined {
    return this.quotes.get(listed)?.get(user);
  }

  /** Why `enter` would reject the first quote that it rejects. */
  check(command: QuotesCommand): Reason | undefined {
    const user = this.requireWellFormed(command);
    const faults = command.quotes.map((quote) =>
      this.fault(user, this.parts.listings.book(quote.series), quote),
    );
    return faults.find(Boolean);
  }

  /** Each quote of a block is an arrival of its own, taken in the order written. */
  enter(command: QuotesCommand): void {
    const { out, listings, work } = this.parts;
    const user = this.requireWellFormed(command);
    for (const quote of command.quotes) {
      const { series, bid, ask } = quote;
      const book = listings.book(series);
      const fault = this.fault(user, book, quote);
      if (fault) {
        out.emit({ type: 'quoteRejected', at: out.now, user: user.id, series, reason: fault });
        continue;
      }
      out.emit({ type: 'quoted', at: out.now, user: user.id, series, bid, ask });
      const sides = this.quoteIn(user, book);
      // Both old sides leave before either new one arrives, so that a quote never meets its predecessor.
      const bidArrives = this.update(sides.bid, bid);
      const askArrives = this.update(sides.ask, ask);
      if (bidArrives) this.arrive(sides.bid);
      if (askArrives) this.arrive(sides.ask);
      work.drain();
    }
  }

  purgeOnRequest(command: PurgeCommand): void {
    const { listings, members } = this.parts;
    const user = this.badge(command.by);
    const classes =
      command.class === undefined
        ? listings.allClasses().filter((listed) => members.appointmentOf(user.firm, listed))
        : [listings.class(command.class)];
    for (const listed of classes) this.purge(user, listed, PURGE_REQUESTED);
  }

  /** Removes the badge's quotes in the class, and tells it so. */
  purge(user: User, listed: ListedClass, why: Reason): void {
    const { out } = this.parts;
    const { symbol } = listed.definition;
    this.remove(user, listed, why);
    const text = `Quotes in ${symbol} were removed. ${why.text}`;
    out.emit({ type: 'notice', at: out.now, to: user.id, kind: 'purge', text, rule: why.rule });
  }

  /** Removes the quotes in the class of every badge that `affects` picks. */
  removeAll(listed: ListedClass, why: Reason, affects: (user: User) => boolean = () => true): void {
    for (const user of [...(this.quotes.get(listed)?.keys() ?? [])]) {
      if (affects(user)) this.remove(user, listed, why);
    }
  }

  elect(command: QuotingCommand): void {
    const { out } = this.parts;
    const user = this.badge(command.by).id;
    const elections = { awayLock: command.awayLock ?? this.electionsOf(user).awayLock };
    requireOneOf(LOCK_ELECTIONS, elections.awayLock, 'awayLock');
    this.elections.set(user, elections);
    out.save('quoting', user, { user, elections });
    out.emit({ type: 'quoting', at: out.now, user, elections });
  }

  executed(): void {
    // The book has already reduced the side, and a quote keeps no other count.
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

  reenter(quote: QuoteSide): void {
    this.arrive(quote);
  }

  private badge(id: string): User {
    const user = this.parts.members.user(id);
    if (user.role === 'market-maker') return user;
    throw new Refusal({ ...notABadge(user), field: 'by' });
  }

  private requireWellFormed(command: QuotesCommand): User {
    const user = this.parts.members.user(command.by);
    for (const quote of command.quotes) {
      this.parts.listings.book(quote.series);
      requireWellFormedQuote(quote);
    }
    return user;
  }

  private fault(user: User, book: SeriesBook, quote: SeriesQuote): Reason | undefined {
    if (user.role !== 'market-maker') return notABadge(user);
    if (!this.parts.members.appointmentOf(user.firm, book.class)) {
      return notAppointed(user.firm, book, 'Options 3 §7, Supp. .03(C)');
    }
    return quoteFault(book, quote, this.quotesOf(user, book.class)?.get(book));
  }

  /** Takes the new price and size, and says whether the side must arrive afresh or keeps its place. */
  private update(quote: QuoteSide, wanted: SizedPrice | undefined): boolean {
    const { matcher } = this.parts;
    if (wanted && quote.resting && wanted.price === quote.limit && wanted.size <= quote.leaves) {
      matcher.reduce(quote.book, quote, wanted.size);
      return false;
    }
    matcher.pull(quote.book, quote);
    quote.leaves = wanted?.size ?? 0;
    quote.limit = wanted?.price ?? 0;
    return wanted !== undefined;
  }

  private arrive(quote: QuoteSide): void {
    const { matcher } = this.parts;
    const { book } = quote;
    matcher.execute(book, quote, protectedLimit(book, quote));
    if (quote.leaves === 0) return;
    const away = lockedAwayPrice(book, quote);
    if (away !== undefined && this.electionsOf(quote.user.id).awayLock === 'cancel') {
      const text = `It would lock or cross ${awaySide(quote, away)}, and the badge has elected to have such quotes cancelled.`;
      return this.cancel(quote, reason('away-lock', 'Options 3 §4(b)(6)', text));
    }
    quote.displayed = quote.leaves;
    matcher.post(book, quote);
  }

  private cancel(quote: QuoteSide, why: Reason): void {
    const { out } = this.parts;
    const { user, book, side, leaves: qty } = quote;
    this.update(quote, undefined);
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

  private remove(user: User, listed: ListedClass, why: Reason): void {
    const { out } = this.parts;
    let quotes = 0;
    for (const { bid, ask } of this.quotesOf(user, listed)?.values() ?? []) {
      if (bid.leaves + ask.leaves > 0) quotes++;
      this.update(bid, undefined);
      this.update(ask, undefined);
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
  }

  private quoteIn(user: User, book: SeriesBook): Quote {
    const inClass = ensure(this.quotes, book.class, () => new Map<User, Map<SeriesBook, Quote>>());
    const ofBadge = ensure(inClass, user, () => new Map<SeriesBook, Quote>());
    return ensure(ofBadge, book, () => ({
      bid: new QuoteSide(this, user, book, 'buy'),
      ask: new QuoteSide(this, user, book, 'sell'),
    }));
  }
}

function notABadge(user: User): Reason {
  return reason(
    'role',
    'Options 3 §7, Supp. .03(C)',
    `Only a Market Maker's badge quotes, and ${user.id} is not one.`,
  );
}
