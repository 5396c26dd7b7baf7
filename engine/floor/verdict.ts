/** Tests a floor trade against a market, the present one or a Snapshot's. It changes nothing. */
import type { Pair } from '../crossing/pair.ts';
import type { FloorMarket, SeriesMarket } from '../model/floor.ts';
import { formatPrice, opposite, reaches, type Price, type Side } from '../model/price.ts';
import { reason, type Reason } from '../model/reason.ts';
import { calculate } from './calculator.ts';
import { complexBookOf } from './market.ts';
import { priorityFault, quoteWord, tradeThroughFault } from './priority.ts';
import { splitFault, splitOf, type Split } from './split-price.ts';

export interface Verdict {
  readonly obstacle?: Reason;
  readonly split?: Split;
  /** In the canonical strategy's order. */
  readonly legPrices?: readonly Price[];
}

/** What clearing the book cannot mend: an away market, a stop not elected, or interest on the agency's own side. */
export function lastingObstacle(pair: Pair, market: FloorMarket): Reason | undefined {
  const { instrument, command } = pair;
  const [series] = market.series;
  const book = instrument.strategy ? complexBookOf(market, instrument.flipped) : (series?.book ?? {});
  const ahead = command.split ? undefined : priorityFault(book, command.side, command.price);
  if (instrument.strategy || !series) return ahead;
  return (
    stopFault(pair, series) ?? (command.split ? undefined : tradeThroughFault(series, command.price)) ?? ahead
  );
}

export function verdictOn(pair: Pair, market: FloorMarket): Verdict {
  const { instrument, command } = pair;
  const { strategy, flipped } = instrument;
  const { side, price, qty } = command;
  const [series] = market.series;
  const lasting = lastingObstacle(pair, market);
  if (lasting || !series) return { obstacle: lasting };
  if (command.split) {
    const split = splitOf(instrument.class.increments, price, qty, favouredSide(pair));
    return { obstacle: splitFault(split, series), split };
  }
  const obstacle = priorityFault(
    strategy ? complexBookOf(market, flipped) : series.book,
    opposite(side),
    price,
  );
  if (obstacle || !strategy) return { obstacle };

  const legs = command.legs ?? [];
  const given =
    command.legPrices && new Map(legs.map((leg, index) => [leg.series, command.legPrices?.[index] ?? 0]));
  const sellsShort = [pair.agency, pair.contra].some((order) => order?.marking === 'short');
  const aboveBid = sellsShort && instrument.class.conditions.shortSaleTest;
  const { prices, fault } = calculate({ strategy, flipped, market, net: price, given, aboveBid });
  return { obstacle: fault, legPrices: prices };
}

/** A customer's order, and otherwise the earlier one, which is the agency's. */
function favouredSide({ agency, contra }: Pair): Side {
  return agency.capacity !== 'customer' && contra?.capacity === 'customer' ? contra.side : agency.side;
}

function stopFault(
  { command: { stop, side }, instrument }: Pair,
  { book }: SeriesMarket,
): Reason | undefined {
  if (stop === undefined) return undefined;
  const lastToday = instrument.book?.volume ? instrument.book.lastSale : undefined;
  if ([book[side]?.price, lastToday].some((price) => price !== undefined && reaches(side, price, stop)))
    return undefined;
  const text = `Its stop is not elected: neither the last sale nor the ${quoteWord(side)} has reached ${formatPrice(stop)}.`;
  return reason('not-elected', 'Options 8 §32(a)(6)', text);
}
