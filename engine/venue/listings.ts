import { SeriesBook, type ListedClass } from '../book/series-book.ts';
import { assert } from '../model/assert.ts';
import { cite } from '../model/citations.ts';
import type { ListClassCommand, ListSeriesCommand, UnderlyingCommand } from '../model/commands.ts';
import type { FactReader } from '../model/facts.ts';
import { INCREMENT_SCHEMES, INCREMENTS } from '../model/increments.ts';
import { ensure, groupBy } from '../model/maps.ts';
import {
  CLASS_KINDS,
  CLOSING_TIMES,
  type DayRange,
  type OptionClass,
  type UnderlyingQuote,
} from '../model/option-class.ts';
import type { Outbox } from '../model/outbox.ts';
import { formatPrice, type Price } from '../model/price.ts';
import { Refusal, refuse } from '../model/reason.ts';
import { parseSeries, seriesName, type Series, type SeriesName } from '../model/series.ts';
import type { IsoDate } from '../model/time.ts';
import type { Venue } from '../model/venues.ts';
import { requireOneOf, requirePrice } from '../model/well-formed.ts';
import type { TradingDay } from './trading-day.ts';

export const MAX_SERIES = 250_000;

type Chains = ReadonlyMap<IsoDate, readonly SeriesBook[]>;

function inChainOrder(a: SeriesBook, b: SeriesBook): number {
  if (a.series.expiration !== b.series.expiration) return a.series.expiration < b.series.expiration ? -1 : 1;
  return a.series.strike - b.series.strike || (a.name < b.name ? -1 : 1);
}

/** The classes and series that trade. */
export class Listings {
  /** Called for each series that is newly listed. */
  onListed: ((book: SeriesBook) => void) | undefined = undefined;

  readonly venue: Venue;
  private readonly out: Outbox;
  private readonly day: TradingDay;
  private readonly classes = new Map<string, ListedClass>();
  private readonly closingPrices = new Map<SeriesName, Price>();
  private readonly books = new Map<SeriesName, SeriesBook>();
  /** Each class's chains, sorted on first use and dropped when the class lists or delists a series. */
  private readonly chains = new Map<ListedClass, Chains>();
  /** The series last asked for, which is often the next one too. Any change to `books` forgets it. */
  private latestName: SeriesName | undefined = undefined;
  private latest: SeriesBook | undefined = undefined;

  constructor(out: Outbox, day: TradingDay, facts: FactReader, venue: Venue) {
    this.venue = venue;
    this.out = out;
    this.day = day;
    for (const definition of facts('class')) this.addClass(definition);
    for (const fact of facts('series')) {
      const series = parseSeries(fact.series);
      assert(series, `${fact.series} is not a series`);
      this.addBook(fact.series, series, this.class(fact.class));
    }
    for (const { class: symbol, bid, ask, dayRange } of facts('underlying')) {
      Object.assign(this.class(symbol), { underlying: { bid, ask }, dayRange });
    }
    for (const { series, price } of facts('closingPrice')) this.closingPrices.set(series, price);
    for (const { series, price, volume } of facts('lastSale')) {
      Object.assign(this.book(series), { lastSale: price, volume });
    }
  }

  allClasses(): ListedClass[] {
    return [...this.classes.values()].sort((a, b) => (a.definition.symbol < b.definition.symbol ? -1 : 1));
  }

  findClass(symbol: string): ListedClass | undefined {
    return this.classes.get(symbol);
  }

  class(symbol: string): ListedClass {
    return this.classes.get(symbol) ?? refuse('unknown-class', `No class ${symbol} is listed.`, 'class');
  }

  findBook(name: SeriesName): SeriesBook | undefined {
    return this.books.get(name);
  }

  book(name: SeriesName): SeriesBook {
    if (name !== this.latestName) {
      this.latestName = name;
      this.latest = this.books.get(name);
    }
    return this.latest ?? refuse('unknown-series', `${name} is not a listed series.`, 'series');
  }

  /** The class's books under each expiration, earliest first, by strike, root and right. */
  chainsOf(listed: ListedClass): Chains {
    return ensure(this.chains, listed, () =>
      groupBy([...listed.books].sort(inChainOrder), (book) => book.series.expiration),
    );
  }

  listClass(command: ListClassCommand): void {
    const { symbol, name, kind, increments, closes, maxQuoteWidth } = command;
    requireOneOf(CLASS_KINDS, kind, 'kind');
    requireOneOf(INCREMENT_SCHEMES, increments, 'increments');
    requireOneOf(CLOSING_TIMES, closes, 'closes');
    if (maxQuoteWidth !== undefined) requirePrice(maxQuoteWidth, 'maxQuoteWidth');
    if (this.classes.has(symbol)) refuse('duplicate-class', `${symbol} is listed already.`, 'symbol');
    if (kind === 'currency' && increments !== 'all-penny') {
      const text = 'Currency options trade in increments of $0.01 at every price.';
      throw new Refusal({
        code: 'increments',
        text,
        rule: cite(this.venue, 'Options 3 §3, Supp. .03'),
        field: 'increments',
      });
    }
    if (closes === '16:15' && (kind === 'equity' || kind === 'currency')) {
      const text = 'Only ETF and index options may trade until 16:15.';
      throw new Refusal({ code: 'closing-time', text, rule: 'Options 3 §1', field: 'closes' });
    }
    const definition = { symbol, name, kind, increments, closes, maxQuoteWidth };
    this.addClass(definition);
    this.out.save('class', symbol, definition);
    this.out.emit({ type: 'classListed', at: this.out.now, class: definition });
  }

  /** Returns the books that are new. */
  listSeries(command: ListSeriesCommand): SeriesBook[] {
    const listed = this.class(command.class);
    if (listed.conditions.closingOnly) {
      const text = `${command.class} is open to closing transactions only, so it lists no new series.`;
      throw new Refusal({ code: 'closing-only', text, rule: 'Rule 1010(a)', field: 'class' });
    }
    const fresh = new Map<SeriesName, Series>();
    for (const text of command.series) {
      const series = parseSeries(text) ?? refuse('bad-series', `"${text}" is not a series.`, 'series');
      const name = seriesName(series);
      this.requireListable(name, series, listed);
      if (!this.books.has(name)) fresh.set(name, series);
    }
    if (this.books.size + fresh.size > MAX_SERIES) {
      refuse('too-many-series', `A workspace lists at most ${MAX_SERIES} series.`, 'series');
    }
    for (const [name, series] of fresh) {
      this.addBook(name, series, listed);
      this.out.save('series', name, { class: command.class, series: name });
    }
    this.out.emit({
      type: 'seriesListed',
      at: this.out.now,
      class: command.class,
      series: [...fresh.keys()],
    });
    const books = [...fresh.keys()].map((name) => this.book(name));
    for (const book of books) this.onListed?.(book);
    return books;
  }

  quoteUnderlying({ class: symbol, bid, ask }: UnderlyingCommand): void {
    const listed = this.class(symbol);
    requirePrice(bid, 'bid');
    requirePrice(ask, 'ask');
    if (bid > ask) {
      refuse(
        'crossed-quote',
        `The bid of ${formatPrice(bid)} is above the offer of ${formatPrice(ask)}.`,
        'bid',
      );
    }
    this.setUnderlying(listed, { bid, ask }, listed.dayRange);
    this.out.emit({ type: 'underlying', at: this.out.now, class: symbol, bid, ask });
  }

  /** Delists the class's series that expire before `nextDay`. Their books must be empty. */
  expireSeries(listed: ListedClass, nextDay: IsoDate): void {
    const expired = [...listed.books].filter((book) => book.series.expiration < nextDay);
    if (expired.length === 0) return;
    this.chains.delete(listed);
    for (const book of expired) {
      assert(!book.bids.best && !book.asks.best, `${book.name} expired with interest`);
      listed.books.delete(book);
      this.books.delete(book.name);
      this.latestName = this.latest = undefined;
      this.out.save('series', book.name, undefined);
      this.out.save('lastSale', book.name, undefined);
      this.setClosingPrice(book.name, undefined);
    }
    const series = expired.map((book) => book.name).sort();
    this.out.emit({ type: 'seriesExpired', at: this.out.now, class: listed.definition.symbol, series });
  }

  beginDay(): void {
    for (const listed of this.classes.values())
      if (listed.underlying) this.setUnderlying(listed, listed.underlying, undefined);
    for (const book of this.books.values()) {
      this.setClosingPrice(book.name, book.volume > 0 ? book.lastSale : undefined);
      if (book.volume === 0 || book.lastSale === undefined) continue;
      book.volume = 0;
      this.out.save('lastSale', book.name, { series: book.name, price: book.lastSale, volume: 0 });
    }
  }

  /** The last sale of the session before this one, if it had any. */
  closingPrice(book: SeriesBook): Price | undefined {
    return this.closingPrices.get(book.name);
  }

  private setClosingPrice(series: SeriesName, price: Price | undefined): void {
    if (price === this.closingPrices.get(series)) return;
    if (price === undefined) this.closingPrices.delete(series);
    else this.closingPrices.set(series, price);
    this.out.save('closingPrice', series, price === undefined ? undefined : { series, price });
  }

  private setUnderlying(
    listed: ListedClass,
    { bid, ask }: UnderlyingQuote,
    soFar: DayRange | undefined,
  ): void {
    const { symbol } = listed.definition;
    listed.underlying = { bid, ask };
    listed.dayRange = { low: Math.min(soFar?.low ?? bid, bid), high: Math.max(soFar?.high ?? ask, ask) };
    this.out.save('underlying', symbol, { class: symbol, bid, ask, dayRange: listed.dayRange });
  }

  private requireListable(name: SeriesName, series: Series, listed: ListedClass): void {
    const owner = this.books.get(name)?.class ?? this.classes.get(series.root) ?? listed;
    if (owner !== listed) {
      refuse('wrong-class', `${name} belongs to class ${owner.definition.symbol}.`, 'series');
    }
    if (series.expiration < this.day.tradingDateOf(listed.definition)) {
      refuse('expired-series', `${name} has expired.`, 'series');
    }
  }

  private addClass(definition: OptionClass): void {
    this.classes.set(definition.symbol, {
      venue: this.venue,
      definition,
      increments: INCREMENTS[definition.increments],
      books: new Set(),
      state: this.day.stateOf(definition),
      conditions: { halted: false, luld: 'normal' },
      underlying: undefined,
      dayRange: undefined,
      lead: undefined,
    });
  }

  private addBook(name: SeriesName, series: Series, listed: ListedClass): void {
    const book = new SeriesBook(name, series, listed);
    this.books.set(name, book);
    this.latestName = this.latest = undefined;
    listed.books.add(book);
    this.chains.delete(listed);
  }
}
