/** Tests a floor trade against a market, the present one or a Snapshot's. It changes nothing. */
import { legSide, type Strategy } from '../../market/complex/strategy.ts';
import { assert } from '../../model/assert.ts';
import type { CrossCommand } from '../../model/cross.ts';
import type { FloorMarket, SeriesMarket } from '../../model/floor.ts';
import { isStock } from '../../model/legs.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { formatPrice, opposite, quoteWord, reaches, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Pair } from '../crossing/pair.ts';
import { calculate } from './calculator.ts';
import { sum } from './crowd/equal-shares.ts';
import { complexBookOf } from './market.ts';
import { priorityRejection, tradeThroughRejection } from './priority.ts';
import { sideAhead, splitOf, splitRejection, type Split } from './split-price.ts';

export interface Verdict {
  readonly obstacle?: Reason;
  readonly split?: Split;
  /** The side that has split-price priority, whose worse price trades first. */
  readonly ahead?: Side;
  /** In the canonical strategy's order. */
  readonly legPrices?: readonly Price[];
}

/** What clearing the book cannot mend: an away market, a stop not elected, or interest on the agency's own side. */
export function lastingObstacle(pair: Pair, market: FloorMarket): Reason | undefined {
  const { instrument, command } = pair;
  const { side, price, split } = command;
  if (instrument.strategy) return priorityRejection(complexBookOf(market, instrument.flipped), side, price);
  const series = soleSeries(market);
  const atPrice = tradeThroughRejection(series, price) ?? priorityRejection(series.book, side, price);
  return stopRejection(pair, market) ?? (split ? undefined : atPrice);
}

export function verdictOn(pair: Pair, market: FloorMarket): Verdict {
  const { instrument, command } = pair;
  const lasting = lastingObstacle(pair, market);
  if (lasting) return { obstacle: lasting };
  if (instrument.strategy) return verdictOnSpread(pair, instrument.strategy, market);
  const series = soleSeries(market);
  if (!command.split)
    return { obstacle: priorityRejection(series.book, opposite(command.side), command.price) };
  const split = splitOf(instrument.class.increments, command.price, matchedSize(command), favouredSide(pair));
  return { obstacle: splitRejection(split, series), split, ahead: sideAhead(split, series) };
}

function verdictOnSpread(pair: Pair, strategy: Strategy, market: FloorMarket): Verdict {
  const { flipped } = pair.instrument;
  const { side, price, legs = [], legPrices } = pair.command;
  const obstacle = priorityRejection(complexBookOf(market, flipped), opposite(side), price);
  if (obstacle) return { obstacle };
  const given = legPrices && new Map(legs.map(({ series }, index) => [series, legPrices[index] ?? 0]));
  const aboveBid = strategy.class.conditions.shortSaleTest && stockSeller(pair)?.marking === 'short';
  const { prices, rejection } = calculate({ strategy, flipped, market, net: price, given, aboveBid });
  return { obstacle: rejection, legPrices: prices };
}

function soleSeries({ series: [series] }: FloorMarket): SeriesMarket {
  assert(series, 'a floor market has no series');
  return series;
}

/** The most contracts that the contra side and the crowd will take. */
export function matchedSize({ qty, contra, crowd = [] }: CrossCommand): number {
  return contra ? qty : Math.min(qty, sum(crowd.map(({ size }) => size)));
}

function stockSeller({ command, agency, contra }: Pair): OrderTerms | undefined {
  const stock = command.legs?.find(isStock);
  return stock && (legSide(stock, agency.side) === 'sell' ? agency : contra);
}

/** The side that an odd contract favours: a customer's order, or else the earlier one, which is the agency order. */
function favouredSide({ agency, contra, command: { crowd = [] } }: Pair): Side {
  const facesCustomer = [contra, ...crowd].some((each) => each?.capacity === 'customer');
  return agency.capacity !== 'customer' && facesCustomer ? opposite(agency.side) : agency.side;
}

export function stopRejection({ command, instrument }: Pair, market: FloorMarket): Reason | undefined {
  const { stop, side } = command;
  if (stop === undefined) return undefined;
  const lastToday = instrument.book?.volume ? instrument.book.lastSale : undefined;
  const prices = [soleSeries(market).book[side]?.price, lastToday];
  if (prices.some((price) => price !== undefined && reaches(side, price, stop))) return undefined;
  const text = `Its stop is not elected: neither the last sale nor the ${quoteWord(side)} has reached ${formatPrice(stop)}.`;
  return reason('not-elected', 'Options 8 §32(a)(6)', text);
}
