import { depthOf, type DepthLevel } from '../../book/depth.ts';
import { marketLimit } from '../../book/interest.ts';
import type { MemberOrder } from '../../book/member-order.ts';
import { Order } from '../../book/order.ts';
import type { ListedClass, SeriesBook } from '../../book/series-book.ts';
import { betterOf, type AwayQuote } from '../../market/matching/away-markets.ts';
import type { OpeningStatus } from '../../market/opening/opening.ts';
import type { Quote, QuoteSide } from '../../market/quotes/quote.ts';
import type { SeriesQuote } from '../../model/commands.ts';
import type {
  ClassConditions,
  OptionClass,
  TradingState,
  UnderlyingQuote,
} from '../../model/option-class.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import type { Firm, User } from '../../model/participants.ts';
import type { Price, SizedPrice, TwoSided } from '../../model/price.ts';
import type { LockOut } from '../../model/risk-state.ts';
import type { Series, SeriesName } from '../../model/series.ts';
import type { OrderElections, QuotingElections, Settings } from '../../model/settings.ts';
import type { Instant, IsoDate } from '../../model/time.ts';
import { DEFAULT_ELECTIONS } from '../../venue/elections.ts';
import type { Phase } from '../../venue/trading-day.ts';
import type { ExchangeParts } from '../assembly/parts.ts';
import { AuctionInspector } from './auction-inspector.ts';
import { ClearingInspector } from './clearing-inspector.ts';
import { ComplexInspector } from './complex-inspector.ts';
import { FeedInspector } from './feed-inspector.ts';
import { FlexInspector } from './flex-inspector.ts';
import { FloorInspector } from './floor-inspector.ts';
import { RiskInspector } from './risk-inspector.ts';
import { StagingInspector } from './staging-inspector.ts';

export interface DaySummary {
  /** The business day in progress; overnight, the one to come. */
  readonly date: IsoDate;
  readonly phase: Phase;
  readonly nextOpen: Instant;
  readonly marketHalted: boolean;
}

export interface ClassSummary extends OptionClass {
  /** The state of the class. Its series open one by one, so each has a state of its own too. */
  readonly state: TradingState;
  readonly conditions: ClassConditions;
  readonly underlying?: UnderlyingQuote;
  /** The Lead Market Maker's firm. */
  readonly lead?: string;
  /** Every appointed firm, the lead included. */
  readonly marketMakers: readonly string[];
  readonly seriesCount: number;
}

export interface ListedSeries extends Series {
  readonly name: SeriesName;
}

/** `bid` and `ask` are this exchange's, as displayed. */
export interface SeriesSummary extends ListedSeries, TwoSided {
  readonly class: string;
  readonly state: TradingState;
  /** The best of this exchange's displayed prices and the away markets'. */
  readonly nbbo: TwoSided;
  /** Where the opening stands. Present only in pre-open and during a halt. */
  readonly opening?: OpeningStatus;
  readonly last?: Price;
  readonly volume: number;
}

export interface Depth {
  readonly bids: readonly DepthLevel[];
  readonly asks: readonly DepthLevel[];
  readonly away: readonly AwayQuote[];
}

export interface OpenOrder {
  readonly orderId: number;
  readonly order: OrderTerms;
  readonly leaves: number;
  readonly displayed: number;
  /** Where it can trade; none for a stop that waits for election or a Market Order that waits for the opening. */
  readonly price?: Price;
  readonly shownAt?: Price;
}

/** Plain copies of the exchange's state. An unknown name gives nothing rather than an error. */
export class Inspector {
  readonly clearing: ClearingInspector;
  readonly risk: RiskInspector;
  readonly staging: StagingInspector;
  readonly auctions: AuctionInspector;
  readonly floor: FloorInspector;
  readonly flex: FlexInspector;
  readonly feed: FeedInspector;
  readonly complex: ComplexInspector;
  private readonly parts: ExchangeParts;

  constructor(parts: ExchangeParts) {
    this.parts = parts;
    this.clearing = new ClearingInspector(parts);
    this.risk = new RiskInspector(parts);
    this.staging = new StagingInspector(parts);
    this.auctions = new AuctionInspector(parts);
    this.floor = new FloorInspector(parts);
    this.flex = new FlexInspector(parts);
    this.feed = new FeedInspector(parts);
    this.complex = new ComplexInspector(parts);
  }

  day(): DaySummary {
    const { day } = this.parts;
    return {
      date: day.date,
      phase: day.phase,
      nextOpen: day.nextOpen(),
      marketHalted: this.parts.states.marketHalted,
    };
  }

  settings(): Settings {
    return this.parts.settings.current;
  }

  firms(): Firm[] {
    return this.parts.members.allFirms();
  }

  users(): User[] {
    return this.parts.members.allUsers();
  }

  orderElections(firm: string): OrderElections {
    return this.parts.elections.handlingOf(firm);
  }

  /** The away markets that have been told how to answer routed orders. Any other fills them. */
  awayMarkets(): { market: string; fillPercent: number }[] {
    return this.parts.away.behaviours();
  }

  /** The class's series that have a halt of their own. */
  haltedSeries(symbol: string): SeriesName[] {
    const books = [...(this.parts.listings.findClass(symbol)?.books ?? [])];
    return books
      .filter((book) => book.state !== 'open' && this.parts.states.statusOf(book).halted)
      .map(({ name }) => name)
      .sort();
  }

  lockOuts(): LockOut[] {
    return this.parts.lockOuts.all();
  }

  classes(): ClassSummary[] {
    const { listings, members, states } = this.parts;
    const firms = members.allFirms().map((firm) => firm.id);
    return listings.allClasses().map((listed) => ({
      ...listed.definition,
      state: states.stateOfClass(listed),
      conditions: listed.conditions,
      underlying: listed.underlying,
      lead: listed.lead,
      marketMakers: firms.filter((firm) => members.appointmentOf(firm, listed)),
      seriesCount: listed.books.size,
    }));
  }

  /** Earliest first. */
  expirations(symbol: string): IsoDate[] {
    return [...this.chainsOf(symbol).keys()];
  }

  /** The class's series, or one expiration's, by expiration, strike, root and right. */
  listedSeries(symbol: string, expiration?: IsoDate): ListedSeries[] {
    const chains = this.chainsOf(symbol);
    const books = expiration === undefined ? [...chains.values()].flat() : (chains.get(expiration) ?? []);
    return books.map(listedSeriesOf);
  }

  series(name: SeriesName): SeriesSummary | undefined {
    const book = this.parts.listings.findBook(name);
    return book && summaryOf(book, this.parts.opening.status(book));
  }

  /** The displayed book, as other members see it, and the away markets' quotes. */
  depth(name: SeriesName, levels: number): Depth | undefined {
    const book = this.parts.listings.findBook(name);
    if (!book) return undefined;
    const away = this.parts.away.quotesIn(book).toSorted((a, b) => (a.market < b.market ? -1 : 1));
    if (book.state !== 'open') return { bids: [], asks: [], away };
    return { bids: depthOf(book.bids, levels), asks: depthOf(book.asks, levels), away };
  }

  openOrder(user: string, id: string): OpenOrder | undefined {
    const order = this.parts.open.find(user, id);
    return order && openOrderOf(order);
  }

  /** One user's open orders, or everybody's, oldest first. */
  openOrders(user?: string): OpenOrder[] {
    const { open } = this.parts;
    return (user === undefined ? open.all() : open.ofUser(user)).map(openOrderOf);
  }

  openOrderCount(user: string): number {
    return this.parts.open.countOf(user);
  }

  /** What is left of a badge's quotes in a class, at the prices that it sent. */
  quotes(user: string, symbol: string): SeriesQuote[] {
    const held = this.quotesOf(user, this.parts.listings.findClass(symbol));
    return [...held].flatMap(([book, quote]) => liveQuoteOf(book, quote) ?? []);
  }

  /** As `quotes`, in one series. */
  quote(user: string, series: SeriesName): SeriesQuote | undefined {
    const book = this.parts.listings.findBook(series);
    const quote = book && this.quotesOf(user, book.class).get(book);
    return quote && liveQuoteOf(book, quote);
  }

  quoteCount(user: string, symbol: string): number {
    let count = 0;
    for (const quote of this.quotesOf(user, this.parts.listings.findClass(symbol)).values())
      if (isLive(quote)) count++;
    return count;
  }

  quotingElections(user: string): QuotingElections {
    const badge = this.parts.members.findUser(user);
    return badge ? this.parts.elections.of(badge) : DEFAULT_ELECTIONS;
  }

  private chainsOf(symbol: string): ReadonlyMap<IsoDate, readonly SeriesBook[]> {
    const listed = this.parts.listings.findClass(symbol);
    return listed ? this.parts.listings.chainsOf(listed) : new Map();
  }

  private quotesOf(user: string, listed: ListedClass | undefined): ReadonlyMap<SeriesBook, Quote> {
    const badge = this.parts.members.findUser(user);
    return (badge && listed && this.parts.quotes.quotesOf(badge, listed)) ?? new Map();
  }
}

function listedSeriesOf({ series: { root, expiration, strike, right }, name }: SeriesBook): ListedSeries {
  return { root, expiration, strike, right, name };
}

function summaryOf(book: SeriesBook, opening: OpeningStatus | undefined): SeriesSummary {
  const { bid, ask, bids, asks } = book;
  const { root, expiration, strike, right } = book.series;
  return {
    root,
    expiration,
    strike,
    right,
    name: book.name,
    class: book.class.definition.symbol,
    state: book.state,
    bid,
    ask,
    nbbo: { bid: betterOf('buy', bid, bids.away), ask: betterOf('sell', ask, asks.away) },
    last: book.lastSale,
    volume: book.volume,
    opening,
  };
}

function openOrderOf(order: MemberOrder): OpenOrder {
  const { orderId, terms, leaves, resting } = order;
  if (!(order instanceof Order)) {
    const price = resting ? terms.price : undefined;
    return { orderId, order: terms, leaves, displayed: resting ? leaves : 0, price, shownAt: price };
  }
  if (!resting || order.price === marketLimit(order.side))
    return { orderId, order: terms, leaves, displayed: 0 };
  const shownAt = order.book.own(order.side).shownAt(order);
  return { orderId, order: terms, leaves, displayed: order.displayed, price: order.price, shownAt };
}

function isLive({ bid, ask }: Quote): boolean {
  return bid.leaves + ask.leaves > 0;
}

function liveQuoteOf(book: SeriesBook, quote: Quote): SeriesQuote | undefined {
  return isLive(quote)
    ? { series: book.name, bid: leavesOf(quote.bid), ask: leavesOf(quote.ask) }
    : undefined;
}

function leavesOf(side: QuoteSide): SizedPrice | undefined {
  return side.leaves > 0 ? { size: side.leaves, price: (side.posting ?? side).limit } : undefined;
}
