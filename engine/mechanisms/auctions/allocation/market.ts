/** The prices around a paired order, as its member wrote the strategy. */
import type { BookSide } from '../../../book/book-side.ts';
import { flip } from '../../../market/complex/complex-order.ts';
import { legSide } from '../../../market/complex/strategy.ts';
import { bestOf, betters, opposite, type Price, type Side } from '../../../model/price.ts';
import type { Venue } from '../../../model/venues.ts';
import type { Instrument } from '../../crossing/instrument.ts';

export interface Best {
  readonly price: Price;
  readonly hasCustomer: boolean;
  /** Whether any of the interest at this price is an order, and not a quote. */
  readonly hasOrder: boolean;
}

interface MarketSide {
  /** The series' book, or the Complex Order Book. */
  readonly book?: Best;
  readonly away?: Price;
  /** What the legs' own books add up to. */
  readonly legs?: Best;
}

/** Bids under `buy`, offers under `sell`. */
export interface Market extends Readonly<Record<Side, MarketSide>> {
  readonly venue: Venue;
}

function bestOn(
  side: BookSide,
  countsLegging: boolean,
  passOver?: (best: Best) => boolean,
): Best | undefined {
  for (const level of side.occupiedLevels()) {
    const interest = level.interest();
    if (interest.length === 0 && !countsLegging) continue;
    const hasOrder = interest.some(({ isQuote }) => !isQuote);
    const best = { price: level.price, hasCustomer: level.firstCustomer !== undefined, hasOrder };
    if (!passOver?.(best)) return best;
  }
  return undefined;
}

/**
 * The market around a paired order. Legging Orders are removed for an auction (Options 3 §7(k)(4)(vi)), so only a
 * cross sets `countsLegging`.
 */
export function marketOf(instrument: Instrument, countsLegging = false): Market {
  const { book, strategy, flipped } = instrument;
  const sideOf = (written: Side): MarketSide => {
    if (book) return { book: bestOn(book.own(written), countsLegging), away: book.own(written).away?.price };
    const side = flipped ? opposite(written) : written;
    const resting = bestOn(strategy.own(side), false);
    const net = strategy.netPrice(opposite(side), (each) => bestOn(each, countsLegging)?.price);
    const hasCustomer = strategy.options.some(
      (leg) => bestOn(leg.book.own(legSide(leg, side)), countsLegging)?.hasCustomer,
    );
    return {
      book: resting && { ...resting, price: flip(flipped, resting.price) },
      legs: net === undefined ? undefined : { price: flip(flipped, net), hasCustomer, hasOrder: false },
    };
  };
  return { venue: instrument.class.venue, buy: sideOf('buy'), sell: sideOf('sell') };
}

/** The market without the quotes on `side` that have crossed `stop`. */
export function withoutCrossingQuotes(instrument: Instrument, side: Side, stop: Price): Market {
  const market = marketOf(instrument);
  if (!instrument.book) return market;
  const isCrossingQuote = ({ hasOrder, price }: Best): boolean => !hasOrder && betters(side, price, stop);
  return {
    ...market,
    [side]: { ...market[side], book: bestOn(instrument.book.own(side), false, isCrossingQuote) },
  };
}

/** That side of the NBBO; for a strategy, of the better of its book and its legs. */
export function nationalPrice(market: Market, side: Side): Price | undefined {
  const { book, away, legs } = market[side];
  return bestOf(side, [book?.price, away, legs?.price]);
}
