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

function bestOn(side: BookSide, passOver?: (best: Best) => boolean): Best | undefined {
  for (const level of side.occupiedLevels()) {
    const hasOrder = level.legging !== undefined || level.interest().some(({ isQuote }) => !isQuote);
    const best = { price: level.price, hasCustomer: level.firstCustomer !== undefined, hasOrder };
    if (!passOver?.(best)) return best;
  }
  return undefined;
}

/**
 * The market around a paired order. It includes Legging Orders, which are firm Limit Orders until an auction that has
 * passed its checks removes them (Options 3 §7(k)).
 */
export function marketOf(instrument: Instrument): Market {
  const { book, strategy, flipped } = instrument;
  const sideOf = (written: Side): MarketSide => {
    if (book) return { book: bestOn(book.own(written)), away: book.own(written).away?.price };
    const side = flipped ? opposite(written) : written;
    const resting = bestOn(strategy.own(side));
    const net = strategy.netPrice(opposite(side), (each) => bestOn(each)?.price);
    const hasCustomer = strategy.options.some((leg) => bestOn(leg.book.own(legSide(leg, side)))?.hasCustomer);
    return {
      book: resting && { ...resting, price: flip(flipped, resting.price) },
      legs: net === undefined ? undefined : { price: flip(flipped, net), hasCustomer, hasOrder: false },
    };
  };
  return { venue: instrument.class.venue, buy: sideOf('buy'), sell: sideOf('sell') };
}

/** The market, without any of the quotes on `side` if the best price there has crossed `stop`. */
export function withoutQuotesOnceCrossed(instrument: Instrument, side: Side, stop: Price): Market {
  const market = marketOf(instrument);
  if (!instrument.book || !betters(side, market[side].book?.price, stop)) return market;
  return {
    ...market,
    [side]: { ...market[side], book: bestOn(instrument.book.own(side), ({ hasOrder }) => !hasOrder) },
  };
}

/** That side of the NBBO; for a strategy, of the better of its book and its legs. */
export function nationalPrice(market: Market, side: Side): Price | undefined {
  const { book, away, legs } = market[side];
  return bestOf(side, [book?.price, away, legs?.price]);
}
