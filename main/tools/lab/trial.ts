/**
 * One candidate meets the flow in its own scratch exchange.
 * Within a millisecond the order is: re-entry, requote, orders, mark.
 */
import type { LabOutcome, LabPurge, LabSetting, Taken } from '../../../api/index.ts';
import {
  CENT,
  type Command,
  type Exchange,
  type ExchangeEvent,
  type ListedSeries,
  type Price,
  type SeriesName,
  type TradeEvent,
} from '../../../engine/index.ts';
import {
  COMPETITOR_SIZES,
  every,
  quoteAt,
  stockAt,
  valueAt,
  type Flow,
  type FlowOrder,
  type Market,
} from './scenario.ts';
import { BADGE, BROKER, COMPETITOR, scratchExchange } from './scratch.ts';
import { settingCommand } from './settings.ts';

const SHARES_PER_CONTRACT = 100;

class Tally {
  private readonly market: Market;
  private readonly positions = new Map<ListedSeries, number>();
  private cash = 0;
  private contracts = 0;
  private delta = 0;

  constructor(market: Market) {
    this.market = market;
  }

  get taken(): Taken {
    // Adding zero turns a negative zero into a plain one.
    return { contracts: this.contracts, delta: Math.round(this.delta * SHARES_PER_CONTRACT) + 0 };
  }

  /** `bought` is negative for a sale. */
  fill(series: ListedSeries, bought: number, price: Price, spot: Price): void {
    this.positions.set(series, (this.positions.get(series) ?? 0) + bought);
    this.cash -= bought * price;
    this.contracts += Math.abs(bought);
    this.delta += bought * valueAt(this.market, series, spot).delta;
  }

  mark(spot: Price): Price {
    let worth = this.cash;
    for (const [series, position] of this.positions)
      worth += position * Math.round(valueAt(this.market, series, spot).value);
    return worth * SHARES_PER_CONTRACT;
  }
}

const MARKS = 240;

export function markTimes({ duration }: Flow): number[] {
  return [...every(Math.ceil(duration / MARKS), duration), duration];
}

export class Trial {
  private readonly market: Market;
  private readonly flow: Flow;
  private readonly setting: LabSetting;
  private readonly exchange: Exchange;
  private readonly tally: Tally;
  private readonly series: ReadonlyMap<SeriesName, ListedSeries>;
  private readonly traded = new Set<SeriesName>();
  private readonly purges: LabPurge[] = [];
  private beforePurge: Taken | undefined;
  /** The stock's price at the last requote. */
  private quotedSpot: Price | undefined;
  /** Set while the badge is out of the market. */
  private reentersAt: number | undefined;

  constructor(market: Market, flow: Flow, setting: LabSetting) {
    this.market = market;
    this.flow = flow;
    this.setting = setting;
    this.exchange = scratchExchange(market);
    this.tally = new Tally(market);
    this.series = new Map(market.series.map((series) => [series.name, series]));
  }

  /** Yields the share that is done after each small step, so that the caller can pause or give up. */
  *run(): Generator<number, LabOutcome> {
    const { market, flow, tally, purges } = this;
    const marks: Price[] = [];
    const timeline = [
      ...every(market.quoting.requoteEvery, flow.duration).map((at) => ({ at, act: () => this.requote(at) })),
      ...flow.orders.map((order, index) => ({ at: order.at, act: () => this.order(order, index) })),
      ...markTimes(flow).map((at) => ({ at, act: () => marks.push(tally.mark(stockAt(flow.stock, at))) })),
    ].sort((a, b) => a.at - b.at);

    this.send(settingCommand(this.setting, BADGE, market.listed.symbol), 0);
    for (const { at, act } of timeline) {
      if (this.reentersAt !== undefined && this.reentersAt <= at) this.reenter(this.reentersAt);
      act();
      yield at / flow.duration;
    }
    const timeOut = purges.reduce((sum, { at, until }) => sum + until - at, 0);
    return { purges, beforePurge: this.beforePurge, inAll: tally.taken, timeOut, marks };
  }

  private requote(at: number): void {
    const { market, quotedSpot: before } = this;
    const spot = stockAt(this.flow.stock, at);
    const hasMoved = (series: ListedSeries): boolean => {
      if (before === undefined) return true;
      const [was, now] = [quoteAt(market, series, before), quoteAt(market, series, spot)];
      return was.bid?.price !== now.bid?.price || was.ask?.price !== now.ask?.price;
    };
    const moved = spot === before ? [] : market.series.filter(hasMoved);
    const due = market.series.filter((series) => this.traded.has(series.name) || moved.includes(series));
    this.quotedSpot = spot;
    this.traded.clear();
    if (due.length === 0) return;

    const { competitors, size } = market.quoting;
    this.send({ type: 'underlying', class: market.listed.symbol, bid: spot, ask: spot + CENT }, at);
    // The competitor steps aside first, so that the two never trade with each other's old quotes.
    if (competitors && moved.length > 0)
      this.send({ type: 'quotes', by: COMPETITOR, quotes: moved.map(({ name }) => ({ series: name })) }, at);
    if (this.reentersAt === undefined) this.quote(BADGE, due, size, at);
    if (competitors) this.quote(COMPETITOR, due, COMPETITOR_SIZES * size, at);
  }

  private quote(by: string, series: readonly ListedSeries[], size: number, at: number): void {
    const { market, quotedSpot = market.spot } = this;
    const quotes = series.map((each) => quoteAt(market, each, quotedSpot, size));
    this.send({ type: 'quotes', by, quotes }, at);
  }

  private reenter(at: number): void {
    const { listed, series, quoting } = this.market;
    const scope = { by: BADGE, class: listed.symbol };
    this.reentersAt = undefined;
    if (this.setting.use === 'contract-limit')
      this.send({ type: 'decrement', ...scope, contracts: 'all' }, at);
    else this.send({ type: 'reentry', ...scope }, at);
    this.quote(BADGE, series, quoting.size, at);
  }

  private order({ at, series, ...terms }: FlowOrder, index: number): void {
    this.send(
      { type: 'order', id: String(index), by: BROKER, series: series.name, tif: 'ioc', ...terms },
      at,
    );
  }

  private send(command: Command, at: number): void {
    for (const event of this.exchange.apply(command, this.market.start + at)) this.observe(event, at);
  }

  /** Figures from a flow that the exchange partly turned away would mislead, so that ends the run. */
  private observe(event: ExchangeEvent, at: number): void {
    switch (event.type) {
      case 'trade':
        return this.noteTrade(event, at);
      case 'tripped':
        if (!event.users.includes(BADGE)) throw new Error(`The flow is too heavy. ${event.reason.text}`);
        this.beforePurge ??= this.tally.taken;
        this.reentersAt = at + this.market.quoting.reentryDelay;
        this.purges.push({
          at,
          until: Math.min(this.reentersAt, this.flow.duration),
          counter: event.counter,
          breaches: event.breaches?.map((each) => ({ ...each, since: each.since - this.market.start })),
        });
        return;
      case 'quoteRejected':
        throw new Error(`A quote in ${event.series} was rejected. ${event.reason.text}`);
      case 'rejected':
        throw new Error(`An order in ${event.order.series} was rejected. ${event.reason.text}`);
      case 'refused':
        throw new Error(event.problem.text);
      default:
    }
  }

  private noteTrade({ series: name, buy, sell, qty, price }: TradeEvent, at: number): void {
    this.traded.add(name);
    const series = this.series.get(name);
    const bought = buy.user === BADGE ? qty : sell.user === BADGE ? -qty : 0;
    if (series && bought !== 0) this.tally.fill(series, bought, price, stockAt(this.flow.stock, at));
  }
}
