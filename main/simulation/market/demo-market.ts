/** Decides what the demo's simulated members send next. It has no timers and sends nothing itself. */
import {
  instantOf,
  QUOTES_TIME,
  type Command,
  type Exchange,
  type ExchangeEvent,
  type Instant,
  type IsoDate,
  type ListedSeries,
  type SeriesName,
} from '../../../engine/index.ts';
import { brokerAuction } from './auction-flow.ts';
import { ClassMarket } from './class-market.ts';
import { DEMO_CLASSES, listingFor, SIMULATED_USERS } from './demo-world.ts';
import { Dice } from './dice.ts';
import { flexAnswers } from './flex-answers.ts';
import { retailCommands } from './retail-flow.ts';
import { customerSpread, makerTake } from './spread-flow.ts';

const RETAIL_ORDERS_PER_STEP = 0.2;
const SPREADS_PER_STEP = 0.02;
const AUCTIONS_PER_STEP = 0.02;
/** How often the Market Maker looks through a class's complex book. */
const LOOKS_PER_STEP = 0.3;
/** Some flow goes where people are working, so that their orders and quotes get traded with. */
const PEOPLE_SHARE = 0.25;
const PEOPLE_SERIES_KEPT = 20;

export class DemoMarket {
  private readonly dice: Dice;
  private readonly classes: ClassMarket[];
  private readonly chains = new Map<string, readonly ListedSeries[]>();
  private readonly listedOn = new Map<string, IsoDate>();
  private peopleSeries: SeriesName[] = [];
  private steps = 0;
  /** FLEX Orders that the Market Makers have heard and not yet answered. */
  private readonly unanswered: number[] = [];

  constructor(seed: number) {
    this.dice = new Dice(seed);
    this.classes = DEMO_CLASSES.map((demo) => new ClassMarket(demo, this.dice));
  }

  step(exchange: Exchange, now: Instant): Command[] {
    const answers = this.unanswered
      .splice(0)
      .flatMap((orderId) => flexAnswers(exchange, orderId, this.classes));
    return [...answers, ...this.moveClass(exchange, now)];
  }

  /** Moves one class, in turn. */
  private moveClass(exchange: Exchange, now: Instant): Command[] {
    const market = this.classes[this.steps++ % this.classes.length];
    const listed = exchange.inspect.classes().find(({ symbol }) => symbol === market?.demo.symbol);
    if (!market || !listed) return [];
    const { date } = exchange.inspect.day();
    const takesQuotes =
      listed.state === 'open' || (listed.state === 'pre-open' && now >= instantOf(date, QUOTES_TIME));
    if (!takesQuotes) return [];

    const { symbol } = listed;
    const chain = this.chains.get(symbol) ?? exchange.inspect.listedSeries(symbol);
    this.chains.set(symbol, chain);
    const commands = market.step(listed, chain, now, exchange.inspect);

    if (this.listedOn.get(symbol) !== date) {
      this.listedOn.set(symbol, date);
      const listing = listingFor(market.demo, date, market.spot);
      if (listing.series.some((series) => !exchange.inspect.series(series))) commands.push(listing);
    }
    const series = this.dice.chance(RETAIL_ORDERS_PER_STEP) ? this.retailSeries(market, chain) : undefined;
    const id = `${now.toString(36)}${this.steps % 36}`;
    const orders = series ? retailCommands(exchange, this.dice, series, `R${id}`) : [];
    const spreads = this.spreads(exchange, market, chain, `S${id}`);
    // This is sent with no other order, since one could take away the market that its price was checked against.
    const auctioned =
      spreads.length + orders.length === 0 &&
      this.dice.chance(AUCTIONS_PER_STEP) &&
      this.retailSeries(market, chain);
    const auctions = auctioned ? brokerAuction(exchange, this.dice, auctioned, `P${id}`) : [];
    // The orders go before the new quotes, because they were priced against the old quotes.
    return [...spreads, ...orders, ...auctions, ...commands];
  }

  private spreads(
    exchange: Exchange,
    { demo: { symbol }, spot }: ClassMarket,
    listed: readonly ListedSeries[],
    id: string,
  ): Command[] {
    const { dice } = this;
    const expiration = listed[0]?.expiration;
    if (expiration !== undefined && dice.chance(SPREADS_PER_STEP))
      return customerSpread(exchange, dice, { symbol, listed, expiration, underlying: spot }, id);
    return dice.chance(LOOKS_PER_STEP) ? makerTake(exchange, dice, symbol, id) : [];
  }

  observe(event: ExchangeEvent): void {
    switch (event.type) {
      case 'trade':
        for (const market of this.classes) market.topUp(event.series);
        return;
      case 'flexAnnounced':
        this.unanswered.push(event.orderId);
        return;
      case 'posted':
        if (!event.order.legs) this.notePerson(event.order.by, event.order.series);
        return;
      case 'quoted':
        return this.notePerson(event.user, event.series);
      case 'seriesListed':
      case 'seriesExpired':
        this.chains.delete(event.class);
        return;
      case 'purged':
        if (SIMULATED_USERS.includes(event.user)) this.forgetQuotes(event.class);
        return;
      case 'state':
        // Quotes sent in the pre-open stand through the opening.
        if (event.state !== 'open') this.forgetQuotes(event.class);
        return;
      case 'resumed':
        for (const market of this.classes) {
          if (event.series !== undefined) market.topUp(event.series);
          else if ((event.class ?? market.demo.symbol) === market.demo.symbol) market.forgetQuotes();
        }
        return;
      case 'appointed':
        return this.forgetQuotes(event.class);
      default:
    }
  }

  private forgetQuotes(symbol: string): void {
    this.classes.find(({ demo }) => demo.symbol === symbol)?.forgetQuotes();
  }

  private notePerson(user: string, series: SeriesName): void {
    if (SIMULATED_USERS.includes(user)) return;
    this.peopleSeries = [series, ...this.peopleSeries.filter((each) => each !== series)].slice(
      0,
      PEOPLE_SERIES_KEPT,
    );
  }

  private retailSeries(market: ClassMarket, chain: readonly ListedSeries[]): SeriesName | undefined {
    if (this.peopleSeries.length > 0 && this.dice.chance(PEOPLE_SHARE))
      return this.dice.pick(this.peopleSeries);
    const nearTheMoney = chain.filter(
      ({ strike }) => Math.abs(strike - market.spot) <= 3.5 * market.demo.strikeStep,
    );
    // The chain runs from the nearest expiration, which draws most of the flow.
    return this.dice.pick(nearTheMoney.slice(0, this.dice.between(1, Math.max(1, nearTheMoney.length))))
      ?.name;
  }
}
