/** Everything that the candidates of one run have in common. Times are milliseconds into the flow. */
import {
  INCREMENTS,
  roundPassive,
  valueSeries,
  type Capacity,
  type Instant,
  type ListedSeries,
  type OptionClass,
  type Price,
  type SeriesQuote,
  type Settings,
  type Side,
  type Valuation,
  type Venue,
} from '../../../engine/index.ts';

/** The stock has a new price this often. */
export const STOCK_STEP_MS = 50;
/** The competitor quotes this many times the badge's size. */
export const COMPETITOR_SIZES = 2;

export interface Quoting {
  readonly width: Price;
  readonly size: number;
  /** Annual, in percent. */
  readonly volatility: number;
  readonly requoteEvery: number;
  readonly reentryDelay: number;
  readonly competitors: boolean;
}

/** What is copied from the workspace, and how the badge quotes there. */
export interface Market {
  readonly venue: Venue;
  readonly start: Instant;
  readonly listed: OptionClass;
  readonly series: readonly ListedSeries[];
  readonly spot: Price;
  readonly settings: Settings;
  readonly lead?: 'badge' | 'competitor';
  readonly quoting: Quoting;
}

export interface FlowOrder {
  readonly at: number;
  readonly series: ListedSeries;
  readonly side: Side;
  readonly qty: number;
  readonly price: Price;
  readonly capacity: Capacity;
}

export interface Flow {
  readonly duration: number;
  /** One price for each step. The last holds to the end. */
  readonly stock: readonly Price[];
  readonly orders: readonly FlowOrder[];
  readonly notes: readonly string[];
}

export function stockAt(stock: readonly Price[], at: number): Price {
  const price = stock[Math.min(Math.floor(at / STOCK_STEP_MS), stock.length - 1)];
  if (price === undefined) throw new RangeError(`The stock has no price at ${at}ms.`);
  return price;
}

/** Time to expiry stands still, so that only the stock moves a mark. */
export function valueAt({ quoting, start }: Market, series: ListedSeries, spot: Price): Valuation {
  return valueSeries(series, spot, quoting.volatility / 100, start);
}

export function quoteAt(
  market: Market,
  series: ListedSeries,
  spot: Price,
  size = market.quoting.size,
): SeriesQuote {
  const increments = INCREMENTS[market.listed.increments];
  const value = Math.round(valueAt(market, series, spot).value);
  const bid = roundPassive(increments, 'buy', value - market.quoting.width / 2);
  const ask = roundPassive(increments, 'sell', value + market.quoting.width / 2);
  return { series: series.name, bid: bid > 0 ? { size, price: bid } : undefined, ask: { size, price: ask } };
}

/** Limits an order to the price quoted at the last requote. Gives nothing for a sell that has no bid. */
export function atTheQuote(
  market: Market,
  stock: readonly Price[],
  order: Omit<FlowOrder, 'price'>,
): FlowOrder[] {
  const quotedAt = order.at - (order.at % market.quoting.requoteEvery);
  const { bid, ask } = quoteAt(market, order.series, stockAt(stock, quotedAt));
  const price = (order.side === 'buy' ? ask : bid)?.price;
  return price === undefined ? [] : [{ ...order, price }];
}

/** 0, `step`, and so on, below `end`. */
export function every(step: number, end: number): number[] {
  return Array.from({ length: Math.ceil(end / step) }, (_, i) => i * step);
}
