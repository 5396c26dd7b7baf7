import { opposite, type Leg, type Price, type SeriesName, type Side } from '../../../engine/index.ts';
import type { Instruments } from '../wire/instruments.ts';

/** An order may spell a strategy as the mirror image of its directory entry. Both conversions work either way. */
export interface Spelling {
  readonly id: number;
  /** As in the directory. */
  readonly legs?: readonly Leg[];
  side(side: Side): Side;
  price(price: Price): Price;
}

export function spellingOf(
  instruments: Instruments,
  written: { readonly series?: SeriesName; readonly legs?: readonly Leg[] },
): Spelling {
  const { id, legs, flipped } = written.legs
    ? instruments.strategy(written.legs)
    : { id: instruments.seriesId(written.series ?? ''), legs: undefined, flipped: false };
  return {
    id,
    legs,
    side: (side) => (flipped ? opposite(side) : side),
    price: (price) => (flipped ? 0 - price : price),
  };
}
