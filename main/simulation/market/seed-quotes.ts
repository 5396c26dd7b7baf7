/** What a simulated Market Maker quotes in a series whose prices came from a file. */
import {
  DOLLAR,
  incrementAt,
  INCREMENTS,
  roundPassive,
  validWidthAt,
  type ClassSummary,
  type Price,
  type TwoSided,
} from '../../../engine/index.ts';

/** Options 2 §4(c)(1), for a class with no width of its own. */
const USUAL_WIDTH = 5 * DOLLAR;

export interface Prices {
  /** Zero is no bid. */
  readonly bid: Price;
  readonly ask: Price;
}

/**
 * The file's prices, `behind` increments wider. If the exchange would not take so wide a quote, or could not open on
 * it, the widest that will do.
 */
export function pricesAround(seed: TwoSided, listed: ClassSummary, opening: boolean, behind: number): Prices {
  const steps = INCREMENTS[listed.increments];
  const widthAt = (bid: Price): Price =>
    opening ? validWidthAt(bid) : (listed.maxQuoteWidth ?? USUAL_WIDTH);
  const down = (price: number): Price => roundPassive(steps, 'buy', Math.max(0, price));
  const up = (price: number): Price => roundPassive(steps, 'sell', Math.max(0, price));
  const from = (bid: Price): Prices => ({ bid, ask: down(bid + widthAt(bid)) });

  const [least, most] = [seed.bid?.price ?? 0, seed.ask?.price];
  const bid = down(least - behind * incrementAt(steps, least));
  // A Market Maker that bids must also offer (Options 2 §5).
  if (most === undefined) return { bid: least, ask: down(least + validWidthAt(least)) };
  const ask = up(most + behind * incrementAt(steps, most));
  if (ask - bid <= widthAt(bid)) return { bid, ask };
  if (most - least <= widthAt(least)) return { bid: least, ask: most };
  if (least > 0) return from(Math.max(least, down((least + most - widthAt((least + most) / 2)) / 2)));
  // With no bid, a small offer marks a worthless option, and a large one a price whose bid is missing.
  return from(most <= USUAL_WIDTH ? 0 : down(most - widthAt(most)));
}
