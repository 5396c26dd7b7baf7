import type { Increments } from '../model/increments.ts';
import type {
  ClassConditions,
  DayRange,
  OptionClass,
  TradingState,
  UnderlyingQuote,
} from '../model/option-class.ts';
import type { Price, Side, SizedPrice } from '../model/price.ts';
import type { Series, SeriesName } from '../model/series.ts';
import type { Instant } from '../model/time.ts';
import type { Venue } from '../model/venues.ts';
import { BookSide } from './book-side.ts';
import type { Interest } from './interest.ts';

export interface ListedClass {
  /** The venue that lists it, whose words and paragraph numbers its reasons use. */
  readonly venue: Venue;
  readonly definition: OptionClass;
  readonly increments: Increments;
  readonly books: Set<SeriesBook>;
  /** The class's state by the clock alone. A halt is in `conditions`, and each series has its own state. */
  state: TradingState;
  conditions: ClassConditions;
  underlying: UnderlyingQuote | undefined;
  dayRange: DayRange | undefined;
  /** The firm appointed Lead Market Maker. */
  lead: string | undefined;
}

/** One series' market. */
export class SeriesBook {
  readonly name: SeriesName;
  readonly series: Series;
  readonly class: ListedClass;
  readonly bids: BookSide;
  readonly asks: BookSide;

  /** Only an open book is displayed and trades. Any other holds all interest at its limit, and may be crossed. */
  state: TradingState = 'closed';

  /** The displayed best bid and offer as last published. */
  bid: SizedPrice | undefined = undefined;
  ask: SizedPrice | undefined = undefined;
  /** Whether the best bid or offer may have changed since it was last published. */
  changed = false;
  /** Whether a strategy with orders uses it. A leg's ratio can reach past the best price, so depth then matters. */
  isLeg = false;
  /** Auctions running in it. */
  auctions = 0;
  /** The highest and lowest trade prices since the book was last published, which may elect stops. */
  tradedHigh: Price | undefined = undefined;
  tradedLow: Price | undefined = undefined;
  /** The id of the first trade since the book was last published. */
  tradedFrom = 0;

  /** Whether the NBBO is narrower than Options 3 §20(b)(3)'s amount, and when it last stopped being so. */
  narrow = false;
  widenedAt: Instant | undefined = undefined;

  lastSale: Price | undefined = undefined;
  /** Contracts traded today. */
  volume = 0;

  constructor(name: SeriesName, series: Series, listedClass: ListedClass) {
    this.name = name;
    this.series = series;
    this.class = listedClass;
    this.bids = new BookSide('buy', listedClass.increments);
    this.asks = new BookSide('sell', listedClass.increments);
  }

  /** Where interest on `side` rests. */
  own(side: Side): BookSide {
    return side === 'buy' ? this.bids : this.asks;
  }

  /** What interest on `side` trades against. */
  contra(side: Side): BookSide {
    return side === 'buy' ? this.asks : this.bids;
  }

  /** All resting interest, bids first. */
  interest(): Interest[] {
    return [...this.bids.interest(), ...this.asks.interest()];
  }

  recordSale(price: Price, qty: number, electsStops: boolean): void {
    this.lastSale = price;
    this.volume += qty;
    if (!electsStops) return;
    this.tradedHigh = Math.max(this.tradedHigh ?? price, price);
    this.tradedLow = Math.min(this.tradedLow ?? price, price);
  }
}

/** Books in a fixed order, whatever order they were listed or restored in. */
export function byName(books: Iterable<SeriesBook>): SeriesBook[] {
  return [...books].sort((a, b) => (a.name < b.name ? -1 : 1));
}
