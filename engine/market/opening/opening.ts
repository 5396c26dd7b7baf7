/**
 * The Opening Process (Options 3 §8): when each series may open, and the timers of price discovery.
 *
 * A waiting series is looked at when its own interest or away quotes change and when one of its timers
 * ends. So opening a class costs the sum of its series, and nothing is polled.
 */
import { byName, type ListedClass, type SeriesBook } from '../../book/series-book.ts';
import { cite } from '../../model/citations.ts';
import { formatPrice } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Imbalance } from '../../model/session-events.ts';
import { timeOf, type Instant } from '../../model/time.ts';
import { VENUE_WORDS } from '../../model/venues.ts';
import type { Elections } from '../../venue/elections.ts';
import type { Listings } from '../../venue/listings.ts';
import type { ExchangeSettings } from '../../venue/settings.ts';
import type { Timers } from '../../venue/timers.ts';
import type { TradingDay } from '../../venue/trading-day.ts';
import type { Quote } from '../quotes/quote.ts';
import { openSeries, type OpenSeriesParts } from './open-series.ts';
import { OpeningMarket } from './opening-market.ts';
import type { Outcome } from './opening-price.ts';
import { FORCED_ON_A_QUOTE, NOT_OPEN_IN_TIME, ON_A_QUOTE, openedAt, type Branch } from './opening-reasons.ts';
import type { Sweeps } from './sweeps.ts';
import { isValidWidth } from './valid-width.ts';

const RULE = 'Options 3 §8(d)';

export interface OpeningParts extends OpenSeriesParts {
  readonly timers: Timers;
  readonly settings: ExchangeSettings;
  readonly day: TradingDay;
  readonly listings: Listings;
  readonly elections: Elections;
  readonly sweeps: Sweeps;
}

/** Where the opening stands, for a series that is in pre-open or halted. */
export interface OpeningStatus {
  readonly waitingFor: Reason;
  /** What would trade if it opened now. */
  readonly indication: Imbalance;
}

interface Discovery {
  /** The fingerprint of the market when it was last looked at. */
  seen: string;
  messages: number;
  routeTimerEnded: boolean;
  messagesEnded: boolean;
}

export class Opening {
  private readonly parts: OpeningParts;
  private readonly discoveries = new Map<SeriesBook, Discovery>();

  constructor(parts: OpeningParts) {
    this.parts = parts;
  }

  /** Starts the books' opening timers once their underlying has opened or resumed. Timers already past are skipped. */
  expect(books: readonly SeriesBook[]): void {
    const { out, timers, settings, work, venue } = this.parts;
    const { openingDelay, loneQuoteWait, openingCancelTimer } = settings.current;
    const waiting = books.filter((book) => book.state === 'pre-open' && book.class.state === 'open');
    for (const from of new Set(waiting.map((book) => this.underlyingOpenedAt(book)))) {
      const after = (ms: number, action: (book: SeriesBook) => void): void => {
        if (from + ms <= out.now) return;
        timers.schedule(from + ms, () => {
          for (const book of waiting) {
            if (book.state === 'pre-open' && this.underlyingOpenedAt(book) === from) action(book);
            work.drain();
          }
        });
      };
      after(openingDelay, (book) => this.review(book));
      after(loneQuoteWait, (book) => this.review(book));
      if (!venue.opening.hasCancelTimer) continue;
      after(openingCancelTimer, (book) => {
        // Changing the setting leaves the old timer queued, so act only if this timer is still the current one.
        if (settings.current.openingCancelTimer === openingCancelTimer) this.returnOrders(book);
      });
    }
  }

  /** Something that bears on the whole class has changed. */
  reviewClass(listed: ListedClass): void {
    for (const book of byName([...listed.books].filter(({ state }) => state !== 'open')))
      this.queueReview(book);
  }

  queueReview(book: SeriesBook): void {
    if (book.state === 'open') return;
    const { work, sweeps } = this.parts;
    const relevant = book.class.state === 'open' || sweeps.has(book) || this.discoveries.has(book);
    if (relevant) work.addArrival(() => this.review(book));
  }

  status(book: SeriesBook): OpeningStatus | undefined {
    if (book.state === 'open' || book.state === 'closed') return undefined;
    const quotes = this.validQuotes(book);
    const messages = this.discoveries.get(book)?.messages ?? 0;
    const discovering = `Price discovery is looking for a better opening: Imbalance Message ${messages} has been sent.`;
    const waitingFor =
      this.obstacle(book, quotes) ??
      reason('price-discovery', cite(book.class.venue, 'Options 3 §8(k)'), discovering);
    return { waitingFor, indication: this.marketOf(book, quotes).indication() };
  }

  /**
   * Opens the series if it can. Price discovery moves on only when one of its timers ends or the interest has
   * changed, so a quote that is merely repeated does not cut it short (§8(k)(B)).
   */
  private review(book: SeriesBook, timerEnded = false): void {
    if (book.state === 'open') return;
    this.parts.sweeps.review(book);
    const quotes = this.validQuotes(book);
    if (this.obstacle(book, quotes)) {
      // The process stops, and starts again from the top once the obstacle has gone.
      this.discoveries.delete(book);
      return;
    }
    const discovery = this.discoveries.get(book);
    const market = this.marketOf(book, quotes);
    if (discovery) {
      const seen = market.fingerprint();
      if (seen === discovery.seen && !timerEnded) return;
      discovery.seen = seen;
    }
    if (!this.tryToOpen(book, market, discovery) && !discovery) this.beginDiscovery(book, market);
  }

  private tryToOpen(book: SeriesBook, market: OpeningMarket, discovery: Discovery | undefined): boolean {
    const open = (outcome: Outcome | undefined, why: Reason): true => {
      this.discoveries.delete(book);
      openSeries(this.parts, book, outcome, why);
      return true;
    };
    const openBy = (branch: Branch, outcome: Outcome | undefined): boolean =>
      outcome !== undefined &&
      open(outcome, openedAt(book.class.venue, branch, outcome, market.quoteRange()));

    if (market.opensOnQuote()) return open(undefined, ON_A_QUOTE[book.class.venue]);
    if (openBy('with-trade', market.openingWithTrade())) return true;
    if (!discovery) return false;
    if (openBy('in-range', market.openingInRange())) return true;
    if (!discovery.routeTimerEnded) return false;
    if (openBy('by-routing', market.openingByRouting())) return true;
    return (
      discovery.messagesEnded &&
      (openBy('forced', market.forcedOpening()) || open(undefined, FORCED_ON_A_QUOTE[book.class.venue]))
    );
  }

  private beginDiscovery(book: SeriesBook, market: OpeningMarket): void {
    const discovery = {
      seen: market.fingerprint(),
      messages: 0,
      routeTimerEnded: false,
      messagesEnded: false,
    };
    this.discoveries.set(book, discovery);
    this.sendImbalance(book, discovery, market);
  }

  /**
   * Sends an Imbalance Message (§8(k)). The second starts the Route Timer, and any further ones follow while it runs.
   */
  private sendImbalance(book: SeriesBook, discovery: Discovery, market: OpeningMarket): void {
    const { out, settings } = this.parts;
    const { imbalanceTimer, routeTimer, extraImbalanceMessages } = settings.current;
    const message = ++discovery.messages;
    const imbalance = message === 1 ? market.firstImbalance() : market.laterImbalance();
    out.emit({ type: 'imbalance', at: out.now, series: book.name, message, ...imbalance });

    if (message === 2) this.after(routeTimer, book, discovery, { routeTimerEnded: true });
    const isLast = message >= 2 + extraImbalanceMessages;
    this.after(imbalanceTimer, book, discovery, { messagesEnded: isLast }, !isLast);
  }

  private after(
    ms: number,
    book: SeriesBook,
    discovery: Discovery,
    reached: Partial<Discovery>,
    sendNext = false,
  ): void {
    this.parts.timers.schedule(this.parts.out.now + ms, () => {
      if (this.discoveries.get(book) !== discovery) return;
      Object.assign(discovery, reached);
      this.review(book, true);
      if (sendNext && this.discoveries.get(book) === discovery) {
        this.sendImbalance(book, discovery, this.marketOf(book, this.validQuotes(book)));
      }
    });
  }

  /** What keeps the Opening Process from running. */
  private obstacle(book: SeriesBook, quotes: readonly Quote[]): Reason | undefined {
    const { out, settings } = this.parts;
    const { state, conditions, lead } = book.class;
    if (book.state !== 'pre-open')
      return reason('halt', 'Options 3 §9', 'It is halted until Market Operations resumes it.');
    const from = this.underlyingOpenedAt(book);
    if (state !== 'open' || out.now < from + settings.current.openingDelay) {
      return reason('underlying', cite(book.class.venue, RULE), 'It opens just after its underlying does.');
    }
    if (conditions.luld !== 'normal') {
      return reason(
        'luld',
        'Options 3 §9(d)(1)',
        'It cannot open while its underlying is in a Limit or Straddle State.',
      );
    }
    const [bid, ask] = [book.bids.away?.price, book.asks.away?.price];
    if (bid !== undefined && ask !== undefined && bid > ask) {
      return reason(
        'abbo-crossed',
        cite(book.class.venue, RULE),
        `The away markets are crossed, at ${formatPrice(bid)} × ${formatPrice(ask)}.`,
      );
    }
    const firms = new Set(quotes.map((quote) => quote.ask.user.firm));
    const loneFrom = from + settings.current.loneQuoteWait;
    if (firms.size >= (out.now >= loneFrom ? 1 : 2) || (lead !== undefined && firms.has(lead)))
      return undefined;
    const whose =
      out.now >= loneFrom
        ? 'any Market Maker'
        : `the ${VENUE_WORDS[book.class.venue].leadMaker} or two others, or from ${timeOf(loneFrom).slice(0, 8)} any one`;
    return reason(
      'no-valid-width-quote',
      cite(book.class.venue, RULE),
      `It needs a Valid Width Quote from ${whose}.`,
    );
  }

  /**
   * Cancels the orders of firms that want them back when a series is late to open (§8(l)). GTC and GTD orders stay,
   * and so do Opening Sweeps, which came through SQF.
   */
  private returnOrders(book: SeriesBook): void {
    for (const order of this.parts.handler.allIn(book)) {
      const { tif, port } = order.terms;
      const returnable = tif !== 'gtc' && tif !== 'gtd' && port !== 'sqf';
      if (returnable && this.parts.elections.handlingOf(order.user.firm).returnUnopened)
        order.handler.cancel(order, NOT_OPEN_IN_TIME);
    }
  }

  private underlyingOpenedAt(book: SeriesBook): Instant {
    return this.parts.states.statusOf(book).resumedAt ?? this.parts.day.opensAt;
  }

  private validQuotes(book: SeriesBook): Quote[] {
    return this.parts.quotes.quotesIn(book).filter(isValidWidth);
  }

  private marketOf(book: SeriesBook, quotes: readonly Quote[]): OpeningMarket {
    const { away, settings, listings, venue } = this.parts;
    return new OpeningMarket(book, quotes, {
      away: { buy: away.facing(book, 'buy'), sell: away.facing(book, 'sell') },
      close: venue.opening.rounding === 'towards-close' ? listings.closingPrice(book) : undefined,
      settings: settings.current,
      rules: venue.opening,
    });
  }
}
