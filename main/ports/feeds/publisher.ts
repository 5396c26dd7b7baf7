/**
 * Turns each command's events into the five feeds' messages. Trades, auctions and changes of state are told in the
 * order that they happened. The books' other changes are told once, as the command leaves them.
 */
import {
  ensure,
  SIDES,
  type AuctionResultEvent,
  type ExchangeEvent,
  type FeedInspector,
  type InterestName,
  type OrderTerms,
  type SeriesName,
  type TradeEvent,
  type TradingState,
} from '../../../engine/index.ts';
import type { PortContext, Reporter } from '../wire/gateway.ts';
import {
  allListings,
  listingsOf,
  stateChanges,
  systemEventCodes,
  systemEventsSoFar,
  type Listing,
} from '../wire/listing.ts';
import { SYSTEM_EVENT } from './layouts/common.ts';
import { FEEDS, type Feed, type FeedContext, type Outlet } from './outlet.ts';
import { printOf, resultsByTrade, type Print } from './prints.ts';
import { SeriesPublisher } from './series-publisher.ts';
import { Strategies } from './strategies.ts';

export type Market = Pick<PortContext, 'exchange' | 'instruments' | 'date' | 'now' | 'timestamp'>;

export class Publisher implements Reporter, FeedContext {
  timestamp: number;
  private readonly market: Market;
  private readonly outlet: Outlet;
  private readonly series = new Map<SeriesName, SeriesPublisher>();
  private readonly strategies: Strategies;
  private readonly touched = new Set<SeriesPublisher>();
  /** Where each badge may have a quote displayed, by class. A purge does not name the series. */
  private readonly quoted = new Map<string, Set<SeriesName>>();
  /** The trade condition of each trade that this session has printed. Only those can be broken. */
  private readonly conditions = new Map<number, string>();
  /** Of the current command, by trade. */
  private readonly prints = new Map<number, Print>();
  private results = new Map<number, AuctionResultEvent>();
  private lastRef = 0;

  /** Begins a session with the directory and the present books. */
  constructor(market: Market, outlet: Outlet) {
    this.market = market;
    this.outlet = outlet;
    this.timestamp = market.timestamp(market.now);
    this.strategies = new Strategies(this, market.instruments, this.series);
    outlet.begin(market.date);
    for (const code of systemEventsSoFar(market)) this.systemEvent(code);
    this.list(allListings(market));
    for (const name of this.series.keys())
      for (const { kind, user } of this.inspect.namesIn(name))
        if (kind === 'quote') this.touchQuote(name, user);
    for (const order of this.inspect.complexOrders()) this.strategies.posted(order);
    this.settle();
  }

  get inspect(): FeedInspector {
    return this.market.exchange.inspect.feed;
  }

  nextRef(): number {
    return ++this.lastRef;
  }

  send(feed: Feed, message: Buffer): void {
    this.outlet.send(feed, message);
  }

  report(events: readonly ExchangeEvent[]): void {
    const codes = systemEventCodes(this.market, events);
    this.results = resultsByTrade(events);
    events.forEach((event, index) => {
      this.timestamp = this.market.timestamp(event.at);
      if (event.type === 'state' && codes[0]?.at === event.at) this.systemEvent(codes.shift()?.code);
      this.followOrders(event);
      this.followQuotes(event);
      this.followTrades(event);
      this.followAuctions(event, events[index - 1]);
      this.followListings(event);
    });
    this.prints.clear();
    this.settle();
  }

  newDay(): void {
    for (const code of ['E', 'C']) this.systemEvent(code);
    this.outlet.begin(this.market.date);
    this.timestamp = 0;
    this.conditions.clear();
    this.systemEvent('O');
    for (const series of this.series.values()) series.list('Y');
    for (const series of this.series.values()) series.tellState();
    this.strategies.relist();
  }

  committed(): void {
    // The publisher is not called for a command with no events, so it catches up here.
    this.timestamp = this.market.timestamp(this.market.now);
    this.settle();
    this.outlet.committed();
  }

  private followOrders(event: ExchangeEvent): void {
    if ((event.type === 'posted' || event.type === 'queued') && event.order.legs)
      this.strategies.posted(event.order);
    else if (event.type === 'posted' || event.type === 'replaced' || event.type === 'routed')
      this.touchOrder(event.order);
    else if (event.type === 'cancelled' || event.type === 'expired') {
      this.touchOrder(event.order);
      this.strategies.ended(event.order, 'moved');
    } else if (event.type === 'legging')
      this.touch(event.series, { kind: 'legging', user: event.order.by, id: event.order.id });
  }

  private followQuotes(event: ExchangeEvent): void {
    if (event.type === 'quoted') this.touchQuote(event.series, event.user);
    else if (event.type === 'quoteRepriced' || event.type === 'quoteCancelled') {
      this.touch(event.series, { kind: 'quote', user: event.user, side: event.side });
      if (event.type === 'quoteRepriced') this.series.get(event.series)?.repriced.add(event.user);
    } else if (event.type === 'away' || event.type === 'bbo') {
      const series = this.series.get(event.series);
      if (series?.repriced.size) this.touched.add(series);
    } else if (event.type === 'purged') {
      const key = `${event.user} ${event.class}`;
      for (const series of this.quoted.get(key) ?? []) this.touchQuote(series, event.user);
      this.quoted.delete(key);
    }
  }

  private followTrades(event: ExchangeEvent): void {
    if (event.type === 'trade') this.traded(event);
    else if (event.type === 'complexFill')
      this.strategies.filled(event, event.tradeIds.map((id) => this.prints.get(id)).find(Boolean));
    else if (event.type === 'corrected') {
      const condition = this.conditions.get(event.tradeId);
      if (condition !== undefined) this.series.get(event.series)?.corrected(event, condition);
    }
  }

  private followAuctions(event: ExchangeEvent, previous: ExchangeEvent | undefined): void {
    if (event.type === 'auction' && event.legs) this.strategies.auction(event);
    else if (event.type === 'auction') this.series.get(event.series)?.auction(event);
    else if (event.type === 'imbalance') this.series.get(event.series)?.imbalance(event);
    else if (event.type === 'exposed')
      this.series.get(event.order.series)?.exposed(event, this.firmOf(event.order));
    else if (event.type === 'exposureEnded') this.strategies.exposure(event);
    // Only its first broadcast. The later ones tell of responses.
    else if (event.type === 'exposure' && previous?.type === 'exposureBegan')
      this.strategies.exposure(previous, event.qty, event.firm);
  }

  private followListings(event: ExchangeEvent): void {
    if (event.type === 'seriesListed') this.list(listingsOf(this.market, event.series));
    if (event.type === 'seriesExpired') for (const name of event.series) this.delist(name);
    for (const { series: name, state } of stateChanges(this.market, event)) {
      const series = this.series.get(name);
      // A halt or a resumption is itself a command, so the engine's present state is its result.
      const now = event.type === 'halted' || event.type === 'resumed' ? this.inspect.state(name) : state;
      const opensLater = now === 'open' && event.type !== 'opened';
      if (series && !(opensLater && series.state === 'open'))
        this.enter(series, opensLater ? 'pre-open' : now);
    }
  }

  private traded(trade: TradeEvent): void {
    const series = this.series.get(trade.series);
    if (!series) return;
    const print = printOf(trade, this.results.get(trade.tradeId), series.hasOpened);
    if (print) {
      series.traded(trade, print);
      this.prints.set(trade.tradeId, print);
      this.conditions.set(trade.tradeId, print.TradeCondition);
    }
    series.touchParties(trade);
    this.touched.add(series);
  }

  private list(listings: readonly Listing[]): void {
    const added = listings
      .filter(({ name }) => !this.series.has(name))
      .map((listing) => new SeriesPublisher(this, listing, this.inspect.state(listing.name)));
    for (const series of added) {
      this.series.set(series.listing.name, series);
      this.touched.add(series);
      series.list('Y');
    }
    for (const series of added) series.tellState();
  }

  private delist(name: SeriesName): void {
    const series = this.series.get(name);
    if (!series) return;
    this.enter(series, 'closed');
    series.list('N');
    this.series.delete(name);
  }

  private enter(series: SeriesPublisher, state: TradingState): void {
    if (series.state === state) return;
    series.enter(state);
    this.touched.add(series);
    this.strategies.legChanged(series);
  }

  private touchOrder(order: OrderTerms): void {
    if (order.legs) this.strategies.touch(order, 'moved');
    else this.touch(order.series, { kind: 'order', user: order.by, id: order.id });
  }

  private touchQuote(name: SeriesName, user: string): void {
    const symbol = this.series.get(name)?.listing.product;
    if (symbol === undefined) return;
    ensure(this.quoted, `${user} ${symbol}`, () => new Set()).add(name);
    for (const side of SIDES) this.touch(name, { kind: 'quote', user, side });
  }

  private touch(name: SeriesName, interest: InterestName): void {
    const series = this.series.get(name);
    if (!series) return;
    series.book.touch(interest, 'moved');
    this.touched.add(series);
  }

  private settle(): void {
    // A quote's Posting Period can end with no event at all, so its series stays touched until then.
    for (const series of this.touched) if (!series.settle()) this.touched.delete(series);
    this.strategies.settle();
  }

  private firmOf({ attributable, by }: OrderTerms): string | undefined {
    return attributable ? this.market.exchange.inspect.users().find(({ id }) => id === by)?.firm : undefined;
  }

  private systemEvent(EventCode: string | undefined): void {
    const message = SYSTEM_EVENT.encode({ Timestamp: this.timestamp, EventCode });
    for (const feed of FEEDS) this.send(feed, message);
  }
}
