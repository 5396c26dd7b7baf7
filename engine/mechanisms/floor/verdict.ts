/** Tests a floor trade against a market, the present one or a Snapshot's. It changes nothing. */
import { legSide, type Strategy } from '../../market/complex/strategy.ts';
import { assert } from '../../model/assert.ts';
import type { CrossCommand } from '../../model/cross.ts';
import { takesPart, type FloorMarket, type SeriesMarket } from '../../model/floor.ts';
import { isStock } from '../../model/legs.ts';
import type { OrderTerms } from '../../model/order-terms.ts';
import { formatPrice, opposite, quoteWord, reaches, type Price, type Side } from '../../model/price.ts';
import { reason, type Reason } from '../../model/reason.ts';
import type { Pair } from '../crossing/pair.ts';
import { calculate } from './calculator.ts';
import type { Round } from './crowd/answers.ts';
import { sum } from './crowd/equal-shares.ts';
import { complexBookOf } from './market.ts';
import { priorityRejection, tradeThroughRejection } from './priority.ts';
import { netIncrement, sideAhead, splitOf, splitRejection, type Split } from './split-price.ts';

export interface Verdict {
  readonly obstacle?: Reason;
  readonly split?: Split;
  /** The side that has split-price priority, whose worse price trades first. */
  readonly ahead?: Side;
  /** The leg prices for each net price that trades, in the canonical strategy's order. */
  readonly legPrices?: ReadonlyMap<Price, readonly Price[]>;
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

/** What stands in the way of any of a cross's prices. */
export function firstObstacle(rounds: readonly Round[], market: FloorMarket): Reason | undefined {
  return rounds.map((round) => verdictOn(round, market).obstacle).find(Boolean);
}

export function verdictOn(pair: Round, market: FloorMarket): Verdict {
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

/** Split-price priority is earned in one series (§25(a)(2)), so each net of a split spread must be clear by itself. */
function verdictOnSpread(round: Round, strategy: Strategy, market: FloorMarket): Verdict {
  const {
    command,
    instrument: { flipped },
  } = round;
  const step = netIncrement(strategy);
  const split = command.split
    ? splitOf({ below: step, from: step }, command.price, matchedSize(command), favouredSide(round))
    : undefined;
  const nets = split ? [split.buy, split.sell].filter(({ qty }) => qty > 0) : [command];
  const book = complexBookOf(market, flipped);
  const given = fixedPrices(round);
  const aboveBid = strategy.class.conditions.shortSaleTest && stockSeller(round)?.marking === 'short';
  const legPrices = new Map<Price, readonly Price[]>();
  for (const { price: net } of nets) {
    const obstacle = priorityRejection(book, 'buy', net) ?? priorityRejection(book, 'sell', net);
    if (obstacle) return { obstacle, split };
    const { prices, rejection } = calculate({ strategy, flipped, market, net, given, aboveBid });
    if (rejection) return { obstacle: rejection, split };
    legPrices.set(net, prices);
  }
  return { split, legPrices };
}

/** At a better net than the member priced the legs for, the stock keeps its price and the options give way. */
function fixedPrices({ command: { legs = [], legPrices }, improves }: Round): Map<string, Price> | undefined {
  const priced = legPrices && legs.map((leg, index) => [leg.series, legPrices[index] ?? 0] as const);
  return priced && new Map(priced.filter(([series]) => !improves || isStock({ series })));
}

function soleSeries({ series: [series] }: FloorMarket): SeriesMarket {
  assert(series, 'a floor market has no series');
  return series;
}

/** The most contracts that the contra side and the crowd will take. */
export function matchedSize(command: CrossCommand): number {
  const { qty, contra, crowd = [] } = command;
  const sizes = crowd.filter((member) => takesPart(member, command)).map(({ size }) => size);
  return contra ? qty : Math.min(qty, sum(sizes));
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
